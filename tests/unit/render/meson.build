picture_lib = static_library(
  'ark-test-picture',
  'ark-test-picture.c',
  include_directories: render_private,
  dependencies: [support_dep, render_dep],
)
foreach name : ['camera', 'lines', 'land', 'picking', 'labels', 'long-flights', 'frames', 'overlays', 'views', 'terrain']
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      link_with: picture_lib,
      include_directories: render_private,
      dependencies: [support_dep, render_dep],
    ),
    suite: 'render',
    kwargs: test_options,
  )
endforeach
