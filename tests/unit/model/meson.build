model_tests = []
foreach name, link_args : {
  'answer': ['-Wl,--wrap=ark_solve,--wrap=ark_tank_chart_new'],
  'document': [],
  'frame-pipeline': [],
  'job': [],
}
  model_tests += executable(
    'test-' + name,
    'test-' + name + '.c',
    link_args: link_args,
    dependencies: [support_dep, model_dep],
  )
  test('model-' + name, model_tests[-1], suite: 'model', kwargs: test_options + {'depends': []})
endforeach

# For ./dev threads, which builds nothing else.
alias_target('model-tests', model_tests)
