show_deps = [core_dep, solver_dep, render_dep, gio_dep]
show_lib = static_library(
  'ark-show',
  'ark-director.c',
  'ark-narration.c',
  'ark-playback.c',
  'ark-timeline.c',
  dependencies: show_deps,
)
show_dep = declare_dependency(
  link_with: show_lib,
  include_directories: '.',
  dependencies: show_deps,
)
