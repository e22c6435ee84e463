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

# AppStream 1.0 asks for a homepage, which the project does not have. Older ones reject the option.
appstreamcli = find_program('appstreamcli')
no_homepage = appstreamcli.version().version_compare('>= 1.0') ? ['--override=url-homepage-missing=info'] : []
test(
  'metainfo',
  appstreamcli,
  args: ['validate', '--no-net', '--explain', no_homepage, metainfo_file],
  suite: 'manual',
)
