import_lib = static_library(
  'ark-import',
  'ark-cell-scanner.c',
  'ark-airport-index.c',
  'ark-import-airports.c',
  'ark-import-report.c',
  'ark-import-routes.c',
  'ark-import-rows.c',
  'ark-import.c',
  'ark-column-mapping.c',
  'ark-column-role.c',
  'ark-table.c',
  include_directories: 'private',
  dependencies: catalogue_dep,
)
import_dep = declare_dependency(link_with: import_lib, include_directories: '.', dependencies: catalogue_dep)
