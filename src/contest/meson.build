contest_deps = [core_dep, solver_dep, formats_dep]
contest_folders = ['.', 'check', 'fit', 'generate', 'stress']
contest_lib = static_library(
  'ark-contest',
  'ark-without-clouds.c',
  'check/ark-check.c',
  'check/ark-records.c',
  'check/ark-rules.c',
  'check/ark-syntax.c',
  'check/ark-violations.c',
  'fit/ark-fit-fuel.c',
  'fit/ark-fit.c',
  'generate/ark-case.c',
  'generate/ark-contest-set.c',
  'generate/ark-edge-case-families.c',
  'generate/ark-generate.c',
  'generate/ark-layout.c',
  'generate/ark-network-families.c',
  'generate/ark-precision-families.c',
  'generate/ark-random.c',
  'stress/ark-judge.c',
  'stress/ark-process.c',
  'stress/ark-shrink.c',
  'stress/ark-stress-report.c',
  'stress/ark-stress.c',
  'stress/ark-trial.c',
  include_directories: contest_folders + 'private',
  dependencies: contest_deps,
)
contest_dep = declare_dependency(
  link_with: contest_lib,
  include_directories: contest_folders,
  dependencies: contest_deps,
)
