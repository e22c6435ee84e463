xgettext_args = ['--keyword=N_PLURAL:1,2']
i18n.gettext(meson.project_name(), preset: 'glib', args: xgettext_args)
