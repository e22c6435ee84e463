with_display = find_program('with-display.sh')

driver_lib = static_library(
  'ark-driver',
  'ark-driver.c',
  'ark-portal.c',
  'ark-widgets.c',
  dependencies: [app_dep, support_dep],
)
driver_dep = declare_dependency(link_with: driver_lib, include_directories: '.', dependencies: [app_dep, support_dep])

window_options = test_options + {
  'depends': programs + [arkflight, schemas, wrong_solution],
  'suite': 'window',
}

# Each program, and for each run of it a suffix for the name and the display's settings.
plain_display = {'': []}
through_gl = {'-through-gl': ['ARK_RENDERER=opengl']}
render_node = 'ARK_DEVICE=/dev/dri/renderD129'
window_tests = {
  'appearance': plain_display,
  'clipboard': plain_display,
  'contest': plain_display,
  'costs': plain_display,
  'earth': plain_display,
  'editing': plain_display,
  'files': plain_display,
  'globe': plain_display + {'-at-scale-2': ['ARK_SCALE=2', 'ARK_SCREEN=2200x1400']},
  'graphics': {
    '-no-3d': ['ARK_RENDERER=own', 'ARK_DEVICE=/dev/dri/card0', 'ARK_EXPECTED=cairo'],
    '-emulated': ['ARK_RENDERER=own', render_node, 'ARK_EXPECTED=cairo'],
    # Mesa takes its name from this variable.
    '-gpu': ['ARK_RENDERER=own', render_node, 'force_gl_renderer=Some GPU', 'ARK_EXPECTED=gpu'],
  },
  'keyboard': plain_display,
  'layout': {'': ['ARK_SCREEN=1366x768']},
  'lesson': plain_display,
  'locale': plain_display,
  'monitors': {'': ['ARK_DISPLAY=wayland', 'ARK_MONITOR=900x700']},
  'monkey': plain_display,
  'notices': plain_display,
  'portal': plain_display,
  'released': plain_display + {'-2': ['ARK_RELEASE=2']},
  'safety': plain_display,
  'showing': plain_display + through_gl,
  'translation': plain_display,
  'trip': plain_display,
  'views': plain_display,
  'wayland': {'': ['ARK_DISPLAY=wayland']},
  'your-way': plain_display,
}
foreach name, displays : window_tests
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    link_args: name == 'graphics' ? ['-Wl,--wrap=g_file_test'] : [],
    dependencies: driver_dep,
  )
  foreach suffix, settings : displays
    test(
      'window-' + name + suffix,
      find_program('env'),
      args: [settings, with_display.full_path(), program],
      kwargs: window_options,
    )
  endforeach
endforeach

test(
  'window-screen-reader',
  with_display,
  args: [files('test-screen-reader.py'), arkflight],
  kwargs: window_options,
)
