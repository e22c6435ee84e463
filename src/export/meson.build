export_lib = static_library(
  'ark-export',
  'ark-codecs.c',
  'ark-encoder.c',
  'ark-export-lesson.c',
  'ark-export-video.c',
  'ark-export.c',
  'ark-storyboard.c',
  include_directories: 'private',
  dependencies: [presentation_dep, catalogue_dep, gio_dep],
)
export_dep = declare_dependency(
  link_with: export_lib,
  include_directories: '.',
  dependencies: presentation_dep,
)
