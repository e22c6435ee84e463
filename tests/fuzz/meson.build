# Each target, with the folders that its seeds are in.
fuzz_targets = {
  'contest': [formats_dep, ['seeds/contest', '../cases']],
  'json': [[formats_dep, json_dep], ['seeds/json', '../cases/frozen']],
  'paste': [model_dep, ['seeds/paste', 'seeds/table', 'seeds/map']],
  'position': [formats_dep, ['seeds/position']],
  'table': [import_dep, ['seeds/table', 'seeds/map', '../cases/maps']],
}

foreach name, target : fuzz_targets
  if get_option('fuzz')
    executable(
      'fuzz-' + name,
      'fuzz-' + name + '.c',
      dependencies: [target[0], formats_dep],
      link_args: '-fsanitize=fuzzer',
    )
  else
    test(
      'fuzz-' + name,
      executable('fuzz-' + name, 'fuzz-' + name + '.c', 'driver.c', dependencies: [target[0], formats_dep, support_dep]),
      args: target[1],
      suite: 'fuzz',
      kwargs: test_options,
    )
  endif
endforeach
