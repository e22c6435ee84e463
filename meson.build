project(
  'arkflight',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'io.github.arkflight.Arkflight'

math_dep = cc.find_library('m', required: false)
glib_dep = dependency('glib-2.0', version: '>= 2.74')
gio_dep = dependency('gio-unix-2.0')
archive_dep = dependency('libarchive', version: '>= 3.4')
uchardet_dep = dependency('uchardet')
json_dep = dependency('json-glib-1.0', version: '>= 1.6')
cairo_dep = dependency('cairo', version: '>= 1.16')
pango_dep = dependency('pangocairo')
gtk_dep = dependency('gtk4', version: '>= 4.8')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DARK_APP_ID="@0@"'.format(app_id),
  '-DARK_VERSION="@0@"'.format(meson.project_version()),
  '-DGETTEXT_PACKAGE="@0@"'.format(meson.project_name()),
  '-DG_LOG_DOMAIN="Arkflight"',
  # Pinned both ways, so that newer toolkits neither warn nor let newer calls in.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  cc.get_supported_arguments(
    # Fused multiply-add would make answers and generated tests differ between machines.
    '-ffp-contract=off',
    '-fno-math-errno',
    '-Wfloat-conversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

subdir('po')
subdir('data')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
