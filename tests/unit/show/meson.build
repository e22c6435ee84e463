show_support_lib = static_library(
  'ark-test-show',
  'ark-test-show.c',
  dependencies: [support_dep, show_dep],
)

foreach name : ['playback', 'narration', 'director', 'drawing', 'export', 'render-command']
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      link_with: show_support_lib,
      dependencies: [support_dep, show_dep],
    ),
    suite: 'show',
    kwargs: test_options,
  )
endforeach
