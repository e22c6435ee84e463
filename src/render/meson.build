map_folder = meson.project_source_root() / 'resources' / 'map'
map_resources = gnome.compile_resources(
  'ark-map-resources',
  map_folder / 'map.gresource.xml',
  source_dir: map_folder,
  c_name: 'ark_map',
)

render_deps = [core_dep, solver_dep, cairo_dep, pango_dep, gio_dep]
render_lib = static_library(
  'ark-render',
  'ark-aircraft-layer.c',
  'ark-airport-layer.c',
  'ark-camera.c',
  'ark-canvas.c',
  'ark-cloud-layer.c',
  'ark-editing-layer.c',
  'ark-flight-layer.c',
  'ark-ground-layer.c',
  'ark-label-layer.c',
  'ark-legend-layer.c',
  'ark-lines.c',
  'ark-map.c',
  'ark-markers.c',
  'ark-mask-painting.c',
  'ark-mask.c',
  'ark-obstacles.c',
  'ark-outline.c',
  'ark-paint.c',
  'ark-picking.c',
  'ark-placer.c',
  'ark-renderer.c',
  'ark-route-layer.c',
  'ark-search-layer.c',
  'ark-shading.c',
  'ark-style.c',
  'ark-tags.c',
  'ark-view.c',
  map_resources,
  # The loops over pixels are short and of fixed length.
  c_args: cc.get_supported_arguments('-funroll-loops'),
  dependencies: render_deps,
)
render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: '.',
  dependencies: render_deps,
)
