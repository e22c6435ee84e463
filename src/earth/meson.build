catalogue_dir = meson.project_source_root() / 'resources' / 'catalogue'

earth_lib = static_library(
  'ark-earth',
  'ark-airport-search.c',
  'ark-catalogue.c',
  'ark-cells.c',
  'ark-chain.c',
  'ark-connect.c',
  'ark-directory.c',
  'ark-finder.c',
  'ark-import.c',
  'ark-import-airports.c',
  'ark-import-report.c',
  'ark-import-routes.c',
  'ark-import-rows.c',
  'ark-mapping.c',
  'ark-point-tree.c',
  'ark-role.c',
  'ark-table.c',
  'ark-units.c',
  gnome.compile_resources(
    'ark-catalogue-resources',
    catalogue_dir / 'gresource.xml',
    source_dir: catalogue_dir,
    c_name: 'ark_catalogue',
  ),
  dependencies: [core_dep, formats_dep, gio_dep],
)
earth_dep = declare_dependency(
  link_with: earth_lib,
  include_directories: '.',
  dependencies: [core_dep, formats_dep, gio_dep],
)
