foreach name : ['cloud', 'connect', 'edit', 'fuel-rate', 'history', 'sphere', 'units', 'words']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, name == 'units' ? formats_dep : []]),
    suite: 'core',
    kwargs: test_options,
  )
endforeach
