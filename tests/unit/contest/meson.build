# Unsanitized, so that it starts quickly and crashes as a contestant's program would.
wrong_solution = executable(
  'wrong-solution',
  'wrong-solution.c',
  dependencies: math_dep,
  override_options: ['b_sanitize=none'],
)

foreach name : ['check', 'fit', 'generate', 'stress', 'contest-commands']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, contest_dep]),
    suite: 'contest',
    kwargs: test_options + {'depends': programs + wrong_solution},
  )
endforeach
