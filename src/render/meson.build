map_folder = meson.project_source_root() / 'resources' / 'map'
map_resources = gnome.compile_resources(
  'ark-map-resources',
  map_folder / 'map.gresource.xml',
  source_dir: [map_folder, map_folder / '..'],
  c_name: 'ark_map',
)

render_deps = [core_dep, solver_dep, cairo_dep, pango_dep, gio_dep, dependency('libjpeg')]
render_public = include_directories('.', 'camera', 'paint')
render_private = include_directories('curves', 'ground', 'labels', 'layers', 'raster')
render_lib = static_library(
  'ark-render',
  'ark-picking.c',
  'ark-renderer.c',
  'ark-scene.c',
  'camera/ark-camera.c',
  'camera/ark-equal-earth.c',
  'camera/ark-framing.c',
  'camera/ark-glass-angle.c',
  'camera/ark-navigation.c',
  'camera/ark-projection.c',
  'curves/ark-lines.c',
  'curves/ark-outline.c',
  'ground/ark-ground-layer.c',
  'ground/ark-lighting.c',
  'ground/ark-map.c',
  'ground/ark-shading.c',
  'ground/ark-terrain.c',
  'labels/ark-label-layer.c',
  'labels/ark-labeller.c',
  'labels/ark-obstacles.c',
  'labels/ark-placer.c',
  'labels/ark-tags.c',
  'layers/ark-aircraft-layer.c',
  'layers/ark-airport-layer.c',
  'layers/ark-cloud-layer.c',
  'layers/ark-editing-layer.c',
  'layers/ark-flight-layer.c',
  'layers/ark-legend-layer.c',
  'layers/ark-route-layer.c',
  'layers/ark-search-layer.c',
  'paint/ark-paint.c',
  'paint/ark-style.c',
  'raster/ark-canvas.c',
  'raster/ark-markers.c',
  'raster/ark-mask-painting.c',
  'raster/ark-mask.c',
  'raster/ark-parallel.c',
  map_resources,
  # These let the loops over pixels become vector instructions.
  c_args: cc.get_supported_arguments(
    '-O3',
    '-funroll-loops',
    '-ffp-contract=fast',
    '-fno-math-errno',
    '-fno-trapping-math',
  ),
  include_directories: [render_public, render_private],
  dependencies: render_deps,
)
render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: render_public,
  dependencies: render_deps,
)
