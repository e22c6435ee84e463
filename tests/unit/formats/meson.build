formats_support_lib = static_library('ark-test-formats', 'support.c', dependencies: [formats_dep, support_dep])

foreach name, folder : {
  'contest': 'contest',
  'coordinates': 'values',
  'document': 'document',
  'document-rate': 'document',
  'edit-runs': '.',
  'export': 'flight',
  'file': 'file',
  'limits': '.',
  'number': 'values',
  'programs': '.',
  'text': 'text',
}
  test(
    name,
    executable(
      'test-' + name,
      folder / 'test-' + name + '.c',
      link_with: formats_support_lib,
      dependencies: [formats_dep, json_dep, support_dep],
    ),
    suite: 'formats',
    kwargs: test_options,
  )
endforeach

test(
  'plurals',
  find_program('python3'),
  args: [files('test-plurals.py'), meson.project_source_root(), xgettext_args],
  suite: 'formats',
  kwargs: test_options,
)
