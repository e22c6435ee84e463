model_deps = [catalogue_dep, presentation_dep, gio_dep]
model_lib = static_library(
  'ark-model',
  'ark-answer.c',
  'ark-appearance.c',
  'ark-camera-motion.c',
  'ark-document-edits.c',
  'ark-document.c',
  'ark-field-text.c',
  'ark-frame-pipeline.c',
  'ark-item-description.c',
  'ark-job.c',
  'ark-origin.c',
  'ark-outcome.c',
  'ark-player.c',
  'ark-presenter.c',
  'ark-replay.c',
  'ark-scene-builder.c',
  'ark-settings.c',
  'ark-viewport.c',
  'ark-workspace.c',
  dependencies: model_deps,
)
model_dep = declare_dependency(link_with: model_lib, include_directories: '.', dependencies: model_deps)
