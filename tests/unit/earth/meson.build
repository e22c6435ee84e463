foreach name : ['airport-search', 'catalogue', 'connect', 'units', 'table', 'import', 'import-command', 'examples']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, earth_dep]),
    suite: 'earth',
    kwargs: test_options,
  )
endforeach
