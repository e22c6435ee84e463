with_display = find_program('with-display.sh')

driver_lib = static_library('ark-driver', 'ark-driver.c', 'ark-widgets.c', dependencies: [app_dep, support_dep])
driver_dep = declare_dependency(link_with: driver_lib, include_directories: '.', dependencies: [app_dep, support_dep])

window_tests = {}
foreach name : ['contest', 'earth', 'editing', 'files', 'globe', 'keyboard', 'monkey', 'showing']
  window_tests += {name: executable('test-' + name, 'test-' + name + '.c', dependencies: driver_dep)}
endforeach

window_options = test_options + {
  'depends': programs + [arkflight, schemas, wrong_solution],
  'suite': 'window',
}
foreach name, program : window_tests
  test('window-' + name, with_display, args: program, kwargs: window_options)
endforeach

test(
  'window-globe-at-scale-2',
  find_program('env'),
  args: ['GDK_SCALE=2', 'ARK_SCREEN=2200x1400', with_display.full_path(), window_tests['globe']],
  kwargs: window_options,
)
