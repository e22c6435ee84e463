foreach name : ['export', 'lesson', 'lesson-pages', 'render-command']
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      dependencies: [presentation_support_dep, export_dep],
    ),
    suite: 'export',
    kwargs: test_options,
  )
endforeach
