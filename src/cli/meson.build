cli_sources = ['arkflight-cli.c', 'ark-command.c']
cli_deps = [core_dep, solver_dep]
cli_commands = ''
foreach name : ['solve', 'convert', 'render', 'import', 'check', 'generate', 'stress']
  if fs.exists('ark-' + name + '-command.c')
    cli_sources += 'ark-' + name + '-command.c'
    cli_commands += 'X(' + name + ')'
  endif
endforeach
if fs.exists('ark-command-input.c')
  cli_sources += 'ark-command-input.c'
endif
foreach layer : ['formats', 'earth', 'contest', 'render', 'show']
  cli_deps += get_variable(layer + '_dep', [])
endforeach

programs = [
  executable('arkflight-cli', cli_sources, c_args: '-DARK_COMMANDS=' + cli_commands, dependencies: cli_deps, install: true),
]
if fs.exists('year2012.c')
  programs += executable('year2012', 'year2012.c', dependencies: formats_dep, install: true)
endif
