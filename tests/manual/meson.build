test(
  'manual',
  find_program('python3'),
  args: [files('test-manual.py'), meson.project_source_root()],
  suite: 'manual',
  kwargs: test_options,
)

test('tools', find_program('python3'), args: files('test-tools.py'), suite: 'manual')

test(
  'desktop-file',
  find_program('desktop-file-validate'),
  args: desktop_file,
  suite: 'manual',
)
test(
  'metainfo',
  find_program('appstreamcli'),
  args: ['validate', '--no-net', '--explain', metainfo_file],
  suite: 'manual',
)
