foreach name : ['airport-search', 'catalogue', 'examples', 'plan']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, catalogue_dep]),
    suite: 'catalogue',
    kwargs: test_options,
  )
endforeach
