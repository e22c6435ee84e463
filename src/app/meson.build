app_resources = gnome.compile_resources(
  'ark-resources',
  '../../resources/arkflight.gresource.xml',
  source_dir: ['../../resources', '../../data', '../..'],
  c_name: 'ark',
  extra_args: '--manual-register',
)

app_sources = files(
  'ark-application.c',
  'ark-closing.c',
  'ark-edit-actions.c',
  'ark-file-actions.c',
  'ark-presentation.c',
  'ark-view-actions.c',
  'ark-window.c',
  'desktop/ark-desktop.c',
  'desktop/ark-theme.c',
  'dialogs/ark-connect-dialog.c',
  'dialogs/ark-dialog.c',
  'dialogs/ark-export-dialog.c',
  'dialogs/ark-globe-thumbnail.c',
  'dialogs/ark-import-dialog.c',
  'dialogs/ark-random-dialog.c',
  'dialogs/ark-rate-dialog.c',
  'dialogs/ark-search-dialog.c',
  'dialogs/ark-stress-dialog.c',
  'dialogs/ark-table-preview.c',
  'files/ark-draft.c',
  'files/ark-drafter.c',
  'files/ark-exporter.c',
  'files/ark-file-watch.c',
  'files/ark-opener.c',
  'files/ark-recent.c',
  'files/ark-recovery.c',
  'files/ark-saver.c',
  'globe/ark-adding-gestures.c',
  'globe/ark-frame-output.c',
  'globe/ark-gesture.c',
  'globe/ark-globe-view.c',
  'globe/ark-globe.c',
  'globe/ark-moving-gestures.c',
  'globe/ark-playback-bar.c',
  'globe/ark-pointer.c',
  'globe/ark-viewing-gestures.c',
  'panel/ark-airport-page.c',
  'panel/ark-check-pane.c',
  'panel/ark-cloud-page.c',
  'panel/ark-flight-page.c',
  'panel/ark-item-columns.c',
  'panel/ark-item-list.c',
  'panel/ark-item-model.c',
  'panel/ark-item-query.c',
  'panel/ark-legs.c',
  'panel/ark-page.c',
  'panel/ark-panel.c',
  'panel/ark-result-card.c',
  'panel/ark-route-page.c',
  'panel/ark-search-view.c',
  'panel/ark-tank-view.c',
  'panel/ark-why-page.c',
  'widgets/ark-context-menu.c',
  'widgets/ark-field.c',
  'widgets/ark-file-chooser.c',
  'widgets/ark-form.c',
  'widgets/ark-gtk-internals.c',
  'widgets/ark-job-bar.c',
  'widgets/ark-menus.c',
  'widgets/ark-notices.c',
  'widgets/ark-prompts.c',
  'widgets/ark-rows.c',
)

app_base_dep = declare_dependency(
  compile_args: [
    '-DARK_RESOURCES="/io/github/arkflight/Arkflight/"',
    '-DARK_UI="/io/github/arkflight/Arkflight/ui/"',
  ],
  include_directories: ['.', 'desktop', 'dialogs', 'files', 'globe', 'panel', 'widgets'],
  dependencies: [model_dep, export_dep, import_dep, contest_dep, gtk_dep],
)

x11_deps = [dependency('gtk4-x11', required: false), dependency('cairo-xlib', required: false)]
has_x11 = x11_deps[0].found() and x11_deps[1].found()

# A library, so that the tests of the window link the very code that the program does.
app_lib = static_library(
  'ark-app',
  app_sources,
  app_resources,
  c_args: has_x11 ? ['-DARK_HAVE_X11'] : [],
  dependencies: [app_base_dep, x11_deps],
)
app_dep = declare_dependency(link_with: app_lib, dependencies: app_base_dep)

arkflight = executable('arkflight', 'main.c', dependencies: app_dep, install: true)
