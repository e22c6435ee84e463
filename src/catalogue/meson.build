catalogue_dir = meson.project_source_root() / 'resources' / 'catalogue'

catalogue_lib = static_library(
  'ark-catalogue',
  'ark-airport-search.c',
  'ark-alternatives.c',
  'ark-catalogue.c',
  'ark-airport-chain.c',
  'ark-finder.c',
  'ark-plan.c',
  'ark-resolver.c',
  'ark-trip-explanation.c',
  'ark-way-search.c',
  'ark-waypoints.c',
  gnome.compile_resources(
    'ark-catalogue-resources',
    catalogue_dir / 'gresource.xml',
    source_dir: catalogue_dir,
    c_name: 'ark_catalogue',
  ),
  include_directories: 'private',
  dependencies: [formats_dep, gio_dep],
)
catalogue_dep = declare_dependency(link_with: catalogue_lib, include_directories: '.', dependencies: formats_dep)
