#include "ark-application.h"

#include "ark-desktop.h"
#include "ark-graphics.h"
#include "ark-lesson.h"
#include "ark-quantities.h"
#include "ark-resources.h"
#include "ark-settings.h"
#include "ark-theme.h"
#include "ark-window.h"

#include <glib/gi18n.h>
#include <stdio.h>

#define FIRST_EXAMPLE "himalayas.json"
#define EXIT_USAGE 2

struct _ArkApplication
{
  GtkApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (ArkApplication, ark_application, GTK_TYPE_APPLICATION)

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (GTK_WINDOW (ark_window_new (self)));
}

/* Each window asks about its own work. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *window = windows; window; window = window->next)
    gtk_window_close (window->data);
}

static void
about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_show_about_dialog (
      gtk_application_get_active_window (self), "program-name", _ ("Arkflight"), "logo-icon-name",
      ARK_APP_ID, "version", ARK_VERSION, "license-type", GTK_LICENSE_MIT_X11, "copyright",
      _ ("© 2026 The Arkflight contributors"), "comments",
      _ ("The fastest flight that a limited tank allows, on a sphere with no wind. Not for navigation.\n\nThe problem is “A New Beginning” from BalkanOI 2009. The map is from Natural Earth, the terrain is from NASA, and the airports are from OurAirports."),
      NULL);
}

/* Keys that an entry has a use for are in window.ui instead: from here they would be taken from it.
 */
static void
set_accelerators (GtkApplication *self)
{
  static const char *const accelerators[][4] = {
    { "app.new-window", "<Control><Shift>n" },
    { "app.quit", "<Control>q" },
    { "win.shortcuts", "<Control>question", "F1" },
    { "window.close", "<Control>w" },
    { "win.new::earth", "<Control>n" },
    { "win.open", "<Control>o" },
    { "win.save", "<Control>s" },
    { "win.save-as", "<Control><Shift>s" },
    { "win.import", "<Control>i" },
    { "win.export", "<Control>e" },
    { "win.copy-contest-text", "<Control><Shift>c" },
    { "win.add", "<Control>t" },
    { "win.search", "<Control>k" },
    { "win.connect", "<Control>j" },
    { "win.solve", "<Control>Return", "<Control>KP_Enter" },
    { "win.present", "F5" },
    { "win.present-lesson", "<Shift>F5" },
    { "win.view::globe", "<Control>1" },
    { "win.view::glass", "<Control>2" },
    { "win.view::flat", "<Control>3" },
    { "win.focus-globe", "F6" },
    { "win.check", "F7" },
    { "win.panel", "F9" },
    { "win.go-to-page::flight", "<Alt>1" },
    { "win.go-to-page::airports", "<Alt>2" },
    { "win.go-to-page::routes", "<Alt>3" },
    { "win.go-to-page::clouds", "<Alt>4" },
    { "win.go-to-page::why", "<Alt>5" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (self, accelerators[i][0], &accelerators[i][1]);
}

static void
ark_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", new_window },
    { "quit", quit },
    { "about", about },
  };
  static const char *const keys[] = { "style", "snap" };

  G_APPLICATION_CLASS (ark_application_parent_class)->startup (application);
  ark_marks_follow_locale ();
  ark_graphics_choose_renderer (gdk_display_get_default ());
  gtk_window_set_default_icon_name (ARK_APP_ID);
  ark_desktop_follow (g_application_get_dbus_connection (application));
  ark_theme_install ();
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (ark_settings_get (), keys[i]);

      g_action_map_add_action (G_ACTION_MAP (application), action);
    }
  set_accelerators (GTK_APPLICATION (application));
}

static void
ark_application_shutdown (GApplication *application)
{
  g_settings_sync ();
  G_APPLICATION_CLASS (ark_application_parent_class)->shutdown (application);
}

static ArkWindow *
adopt_folder (ArkWindow *window, GApplicationCommandLine *command_line)
{
  if (g_application_command_line_get_cwd (command_line))
    ark_window_set_folder (window, g_application_command_line_get_cwd (command_line));
  return window;
}

static ArkWindow *
open_argument (GtkApplication *self, GApplicationCommandLine *command_line, const char *argument)
{
  g_autoptr (GFile) file = g_application_command_line_create_file_for_arg (command_line, argument);
  const char *path =
      g_str_equal (argument, "-") || !g_file_peek_path (file) ? argument : g_file_peek_path (file);

  return adopt_folder (ark_window_for_file (self, path), command_line);
}

/* Leaves @chapters alone where none are named. */
static gboolean
read_chapters (GVariantDict *options, guint *chapters)
{
  g_autoptr (GError) error = NULL;
  const char *text = NULL;

  if (g_variant_dict_lookup (options, "chapters", "&s", &text) &&
      !ark_chapters_parse (text, chapters, &error))
    g_printerr ("%s: --chapters: %s\n", g_get_prgname (), error->message);
  return error == NULL;
}

static int
ark_application_command_line (GApplication *application, GApplicationCommandLine *command_line)
{
  GtkApplication *self = GTK_APPLICATION (application);
  GVariantDict *options = g_application_command_line_get_options_dict (command_line);
  gboolean is_first = gtk_application_get_windows (self) == NULL;
  gboolean presents =
      g_variant_dict_contains (options, "present") || g_variant_dict_contains (options, "chapters");
  guint chapters = 0;
  g_autofree const char **files = NULL;
  ArkWindow *window = NULL;

  g_variant_dict_lookup (options, G_OPTION_REMAINING, "^a&ay", &files);
  for (const char **file = files; file && *file; file++)
    window = open_argument (self, command_line, *file);
  if (window == NULL)
    {
      window = adopt_folder (ark_window_new (self), command_line);
      if (is_first || presents)
        g_action_group_activate_action (G_ACTION_GROUP (window), "open-example",
                                        g_variant_new_string (FIRST_EXAMPLE));
      gtk_window_present (GTK_WINDOW (window));
    }
  if (presents && read_chapters (options, &chapters))
    ark_window_present_when_open (window, chapters);
  else if (is_first)
    ark_window_offer_drafts (window);
  return EXIT_SUCCESS;
}

static int
ark_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  g_autofree const char **files = NULL;

  if (g_variant_dict_contains (options, "version"))
    return printf ("arkflight %s\n", ARK_VERSION) < 0;

  if (!read_chapters (options, &(guint){ 0 }))
    return EXIT_FAILURE;

  /* A process that is already running could not read our standard input. */
  if (g_variant_dict_lookup (options, G_OPTION_REMAINING, "^a&ay", &files) &&
      g_strv_contains (files, "-"))
    g_application_set_flags (application,
                             g_application_get_flags (application) | G_APPLICATION_NON_UNIQUE);
  return -1;
}

/* GApplication fails in the same way for wrong options as for anything else. */
static gboolean
ark_application_local_command_line (GApplication *application, char ***arguments, int *status)
{
  gboolean handled = G_APPLICATION_CLASS (ark_application_parent_class)
                         ->local_command_line (application, arguments, status);

  if (*status == EXIT_FAILURE && !g_application_get_is_registered (application))
    {
      g_printerr (_ ("Try “%s --help”.\n"), g_get_prgname ());
      *status = EXIT_USAGE;
    }
  return handled;
}

static void
ark_application_class_init (ArkApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = ark_application_startup;
  application_class->shutdown = ark_application_shutdown;
  application_class->command_line = ark_application_command_line;
  application_class->handle_local_options = ark_application_handle_local_options;
  application_class->local_command_line = ark_application_local_command_line;
  ark_register_resource ();
}

static void
ark_application_init (ArkApplication *self)
{
  static const GOptionEntry options[] = {
    { "present", 0, 0, G_OPTION_ARG_NONE, NULL, N_ ("Start in presentation mode") },
    { "chapters", 0, 0, G_OPTION_ARG_STRING, NULL,
      N_ ("Present the lesson, or these chapters of it"), "all|trip,direct,search,flight,tank" },
    { "version", 0, 0, G_OPTION_ARG_NONE, NULL, N_ ("Print the version") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, N_ ("[FILE…]") },
    G_OPTION_ENTRY_NULL,
  };

  g_set_application_name (_ ("Arkflight"));
  g_application_add_main_option_entries (G_APPLICATION (self), options);
  g_application_set_option_context_summary (
      G_APPLICATION (self), _ ("Build, solve and show fuel-limited flights on a globe."));
}

ArkApplication *
ark_application_new (void)
{
  return g_object_new (ARK_TYPE_APPLICATION, "application-id", ARK_APP_ID, "flags",
                       G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
