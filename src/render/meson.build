render_deps = [core_dep, solver_dep, cairo_dep, pango_dep, gio_dep]
render_lib = static_library(
  'ark-render',
  'ark-camera.c',
  'ark-paint.c',
  'ark-renderer.c',
  'ark-style.c',
  'ark-view.c',
  dependencies: render_deps,
)
render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: '.',
  dependencies: render_deps,
)
