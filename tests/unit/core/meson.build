foreach name : ['cloud', 'connect', 'edit', 'history', 'sphere', 'units', 'words']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, name == 'units' ? formats_dep : []]),
    suite: 'core',
    kwargs: test_options,
  )
endforeach
