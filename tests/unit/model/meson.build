# A workspace reads the settings.
model_env = test_env
model_env.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data')
model_options = test_options + {'env': model_env, 'depends': schemas}

model_tests = []
foreach name, link_args : {
  'answer': ['-Wl,--wrap=ark_solve_again,--wrap=ark_tank_chart_new'],
  'costs': [],
  'document': [],
  'job': [],
  'paste': [],
  'planning': [],
  'your-way': [],
}
  model_tests += executable(
    'test-' + name,
    'test-' + name + '.c',
    link_args: link_args,
    dependencies: [support_dep, model_dep],
  )
  test('model-' + name, model_tests[-1], suite: 'model', kwargs: model_options)
endforeach

# ThreadSanitizer cannot see the locks of GLib's queues, so this stays out of the model's suite.
test(
  'frame-pipeline',
  executable('test-frame-pipeline', 'test-frame-pipeline.c', dependencies: [support_dep, model_dep]),
  suite: 'render',
  kwargs: test_options,
)

# For ./dev threads, which builds nothing else.
alias_target('model-tests', model_tests, schemas)
