plain_search_dep = declare_dependency(
  link_with: static_library('ark-plain-search', 'ark-plain-search.c', dependencies: solver_dep),
  include_directories: '.',
  dependencies: solver_dep,
)

solver_test_deps = [support_dep, plain_search_dep]
shapes_lib = static_library('ark-shapes', 'ark-shapes.c', dependencies: solver_test_deps)

foreach name : ['solver', 'explanation', 'trace', 'searches', 'limits', 'via']
  test(
    'solver-' + name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      # The search is also tried with options that ark_solve() does not offer.
      include_directories: '../../../src/solver/private',
      link_with: shapes_lib,
      dependencies: solver_test_deps + formats_dep,
    ),
    suite: 'solver',
    kwargs: test_options + {'depends': programs},
  )
endforeach
