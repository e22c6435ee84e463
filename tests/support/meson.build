support_lib = static_library('ark-test', 'ark-test.c', dependencies: [core_dep, gio_dep])
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: '.',
  dependencies: [core_dep, gio_dep],
)
