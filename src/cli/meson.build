# Loading libraries is a good part of a run. Where GLib has no static library, the shared one is used.
# The C library stays shared: a static one crashes in iconv once the system's is upgraded.
early_deps = []
if get_option('static_glib') and get_option('b_sanitize') == 'none'
  static_glib_dep = dependency('glib-2.0', static: true, required: false)
  if cc.has_function('g_regex_new', dependencies: static_glib_dep)
    early_deps += static_glib_dep
  endif
endif

year2012 = executable(
  'year2012',
  'year2012.c',
  'ark-terminal-progress.c',
  dependencies: early_deps + formats_dep,
  install: true,
)

arkflight_cli = executable(
  'arkflight-cli',
  'arkflight-cli.c',
  'ark-check-command.c',
  'ark-command-io.c',
  'ark-command.c',
  'ark-convert-command.c',
  'ark-generate-command.c',
  'ark-import-command.c',
  'ark-judging.c',
  'ark-plan-command.c',
  'ark-render-command.c',
  'ark-solve-command.c',
  'ark-stress-command.c',
  'ark-terminal-progress.c',
  'ark-via-option.c',
  dependencies: [contest_dep, import_dep, export_dep, formats_dep],
  install: true,
)

programs = [year2012, arkflight_cli]
