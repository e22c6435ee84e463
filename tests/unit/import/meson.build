foreach name : ['table', 'import', 'understanding', 'import-command']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, import_dep]),
    suite: 'import',
    kwargs: test_options,
  )
endforeach
