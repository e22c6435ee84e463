presentation_support_dep = declare_dependency(
  link_with: static_library(
    'ark-test-presentation',
    'ark-test-presentation.c',
    dependencies: [support_dep, presentation_dep],
  ),
  include_directories: '.',
  dependencies: [support_dep, presentation_dep],
)

foreach name : ['playback', 'narration', 'camera-path', 'drawing']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: presentation_support_dep),
    suite: 'presentation',
    kwargs: test_options,
  )
endforeach
