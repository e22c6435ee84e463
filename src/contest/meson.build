contest_deps = [core_dep, solver_dep, formats_dep]
contest_lib = static_library(
  'ark-contest',
  'ark-case.c',
  'ark-check.c',
  'ark-fit-fuel.c',
  'ark-fit.c',
  'ark-generate.c',
  'ark-layout.c',
  'ark-networks.c',
  'ark-process.c',
  'ark-random.c',
  'ark-records.c',
  'ark-rules.c',
  'ark-shrink.c',
  'ark-skies.c',
  'ark-spelling.c',
  'ark-stress-report.c',
  'ark-stress.c',
  'ark-traps.c',
  'ark-trial.c',
  'ark-violations.c',
  dependencies: contest_deps,
)
contest_dep = declare_dependency(
  link_with: contest_lib,
  include_directories: '.',
  dependencies: contest_deps,
)
