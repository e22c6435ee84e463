foreach name : ['cloud', 'edit', 'history', 'sphere', 'words']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    suite: 'core',
    kwargs: test_options,
  )
endforeach
