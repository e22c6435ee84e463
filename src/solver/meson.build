solver_lib = static_library(
  'ark-solver',
  'ark-attempt.c',
  'ark-explanation.c',
  'ark-flight.c',
  'ark-fuel-table.c',
  'ark-network.c',
  'ark-pseudocode.c',
  'ark-reach.c',
  'ark-search.c',
  'ark-solver.c',
  'ark-tank-chart.c',
  'ark-trace-narration.c',
  'ark-trace.c',
  'ark-via.c',
  include_directories: 'private',
  dependencies: core_dep,
)
solver_dep = declare_dependency(link_with: solver_lib, include_directories: '.', dependencies: core_dep)
