import_support_dep = declare_dependency(
  link_with: static_library('import-support', 'support.c', dependencies: [support_dep, import_dep]),
  dependencies: [support_dep, import_dep],
)

foreach name, dependencies : {
  'import': [],
  'import-command': [],
  'import-limits': [archive_dep],
  'map-lines': [],
  'networks': [],
  'spellings': [model_dep],
  'table': [],
  'understanding': [],
}
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: dependencies + import_support_dep),
    suite: 'import',
    kwargs: test_options,
  )
endforeach
