# Unsanitized, so that it starts quickly and crashes as a contestant's program would.
wrong_solution = executable(
  'wrong-solution',
  'stress/wrong-solution.c',
  dependencies: math_dep,
  override_options: ['b_sanitize=none'],
)

foreach name, folder : {
  'check': 'check',
  'fit': 'fit',
  'generate': 'generate',
  'judge': 'stress',
  'stress': 'stress',
  'contest-commands': '.',
}
  test(
    name,
    executable(
      'test-' + name,
      folder / 'test-' + name + '.c',
      # The stress tests try the process runner by itself.
      include_directories: name == 'stress' ? '../../../src/contest/private' : [],
      dependencies: [support_dep, contest_dep],
    ),
    suite: 'contest',
    kwargs: test_options + {'depends': programs + wrong_solution},
  )
endforeach
