test_env = environment({
  'G_DEBUG': 'gc-friendly,fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'GIO_USE_VFS': 'local',
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'TSAN_OPTIONS': 'halt_on_error=1:suppressions=' + meson.current_source_dir() / 'threads.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'ARK_PROGRAMS': meson.project_build_root() / 'src' / 'cli',
})
test_options = {'env': test_env, 'protocol': 'tap', 'timeout': 1500, 'depends': programs}

subdir('support')
subdir('unit/core')
subdir('unit/solver')
subdir('unit/formats')
subdir('unit/catalogue')
subdir('unit/import')
subdir('unit/contest')
subdir('unit/render')
subdir('unit/presentation')
subdir('unit/export')
subdir('unit/model')
subdir('fuzz')
subdir('window')
subdir('manual')
if get_option('bench')
  subdir('bench')
endif
