core_lib = static_library(
  'ark-core',
  'ark-airport-names.c',
  'ark-cloud.c',
  'ark-connect.c',
  'ark-error.c',
  'ark-history.c',
  'ark-instance-edits.c',
  'ark-instance.c',
  'ark-point-tree.c',
  'ark-program.c',
  'ark-quantities.c',
  'ark-selection.c',
  'ark-sphere.c',
  'ark-units.c',
  include_directories: 'private',
  dependencies: [glib_dep, math_dep],
)
core_dep = declare_dependency(
  link_with: core_lib,
  include_directories: '.',
  dependencies: [glib_dep, math_dep],
)
