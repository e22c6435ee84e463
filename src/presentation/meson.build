presentation_deps = [formats_dep, render_dep]
presentation_lib = static_library(
  'ark-presentation',
  'ark-caption-box.c',
  'ark-caption-layout.c',
  'ark-captions.c',
  'ark-camera-path.c',
  'ark-fuel-curve.c',
  'ark-lesson-narration.c',
  'ark-lesson.c',
  'ark-narration.c',
  'ark-playback.c',
  'ark-search-board.c',
  'ark-search-comparison.c',
  'ark-slide.c',
  'ark-tank-plot.c',
  'ark-text-line.c',
  'ark-timeline.c',
  include_directories: 'private',
  dependencies: presentation_deps,
)
presentation_dep = declare_dependency(
  link_with: presentation_lib,
  include_directories: '.',
  dependencies: presentation_deps,
)
