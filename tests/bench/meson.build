add_languages('cpp', native: false)

executable('stopwatch', 'stopwatch.c')
executable('empty-program', 'empty-program.c')
executable('textbook', 'textbook.c', dependencies: math_dep)
executable('stroke-baseline', 'stroke-baseline.c', dependencies: [cairo_dep, math_dep])
executable(
  'boost-peer',
  'boost-peer.cpp',
  cpp_args: '-DNDEBUG',
  dependencies: dependency('boost', include_type: 'system'),
  override_options: ['cpp_std=c++17'],
)

executable('empty-window', 'empty-window.c', dependencies: gtk_dep)
shared_module('first-frame', 'first-frame.c', dependencies: [gtk_dep, dependency('dl')])
executable('frames', 'frames.c', dependencies: app_dep)
executable('blank-frames', 'blank-frames.c', dependencies: gtk_dep)
shared_module('frame-rate', 'frame-rate.c', dependencies: [gtk_dep, dependency('dl')])
