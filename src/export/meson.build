export_deps = [presentation_dep, gio_dep]
export_lib = static_library(
  'ark-export',
  'ark-codecs.c',
  'ark-encoder.c',
  'ark-export-video.c',
  'ark-export.c',
  include_directories: 'private',
  dependencies: export_deps,
)
export_dep = declare_dependency(
  link_with: export_lib,
  include_directories: '.',
  dependencies: export_deps,
)
