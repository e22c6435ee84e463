show_deps = [core_dep, solver_dep, formats_dep, render_dep, gio_dep]
show_lib = static_library(
  'ark-show',
  'ark-captions.c',
  'ark-codecs.c',
  'ark-director.c',
  'ark-encoder.c',
  'ark-export-video.c',
  'ark-export.c',
  'ark-fuel-curve.c',
  'ark-lettering.c',
  'ark-narration.c',
  'ark-plate.c',
  'ark-playback.c',
  'ark-tank-plot.c',
  'ark-timeline.c',
  dependencies: show_deps,
)
show_dep = declare_dependency(
  link_with: show_lib,
  include_directories: '.',
  dependencies: show_deps,
)
