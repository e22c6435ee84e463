#include "ark-file-chooser.h"

#include "ark-prompts.h"

#include <glib/gi18n.h>
#include <string.h>

#define CHOOSER_KEY "ark-chooser"

/* GTK does not keep a native chooser alive, so its window does. */
typedef struct
{
  gpointer native;
  GtkWindow *window;
  GPtrArray *blockers; /* A controller on the window, and on each that it is a dialog of. */
  char *offered_suffix;
  ArkFileFunc func;
  gpointer data;
} Chooser;

/* A portal's chooser has to go while its window still has a surface. */
static void
free_chooser (Chooser *self)
{
  g_object_set_data (G_OBJECT (self->window), CHOOSER_KEY, NULL);
  for (guint i = 0; i < self->blockers->len; i++)
    {
      GtkWidget *blocked = gtk_event_controller_get_widget (self->blockers->pdata[i]);

      g_signal_handlers_disconnect_by_data (blocked, self);
      gtk_widget_remove_controller (blocked, self->blockers->pdata[i]);
    }
  gtk_native_dialog_destroy (self->native);
  g_object_unref (self->native);
  g_ptr_array_unref (self->blockers);
  g_free (self->offered_suffix);
  g_free (self);
}

static void
finish (Chooser *self, const char *path)
{
  Chooser request = *self;

  free_chooser (self);
  request.func (request.data, path);
}

void
ark_file_chooser_cancel (gpointer parent)
{
  Chooser *self = g_object_get_data (G_OBJECT (gtk_widget_get_root (parent)), CHOOSER_KEY);

  if (self)
    finish (self, NULL);
}

static gboolean
on_close_request (Chooser *self)
{
  finish (self, NULL);
  return GDK_EVENT_PROPAGATE;
}

static gboolean
starts_input (GtkEventController *controller, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);

  return type == GDK_KEY_PRESS || type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN;
}

/* GTK makes a portal's chooser modal only for the default group of windows, and ours have their
 * own. */
static void
block_input (Chooser *self, GtkWindow *window)
{
  GtkEventController *blocker = gtk_event_controller_legacy_new ();

  gtk_event_controller_set_propagation_phase (blocker, GTK_PHASE_CAPTURE);
  g_signal_connect (blocker, "event", G_CALLBACK (starts_input), NULL);
  gtk_widget_add_controller (GTK_WIDGET (window), blocker);
  g_ptr_array_add (self->blockers, blocker);
  g_signal_connect_swapped (window, "close-request", G_CALLBACK (on_close_request), self);
  g_signal_connect_swapped (window, "unmap", G_CALLBACK (free_chooser), self);
}

static void
add_filter (GtkFileChooser *chooser, const ArkFileFilter *wanted)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  char **suffixes = g_strsplit (wanted->suffixes ? wanted->suffixes : "", " ", -1);

  gtk_file_filter_set_name (filter, _ (wanted->name));
  for (char **suffix = suffixes; *suffix; suffix++)
    gtk_file_filter_add_suffix (filter, *suffix);
  if (*suffixes == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  g_object_set_data_full (G_OBJECT (filter), "ark-suffixes", suffixes, (GDestroyNotify) g_strfreev);
  gtk_file_chooser_add_filter (chooser, filter);
}

static const char *
chosen_suffix (const Chooser *self)
{
  GtkFileFilter *filter = gtk_file_chooser_get_filter (self->native);
  char **suffixes = filter ? g_object_get_data (G_OBJECT (filter), "ark-suffixes") : NULL;

  return suffixes && suffixes[0] ? suffixes[0] : self->offered_suffix;
}

/* The chooser asked about replacing the name as typed, so no other file may be replaced unasked. */
static char *
find_free_name (const char *stem, const char *suffix)
{
  char *name = g_strdup_printf ("%s.%s", stem, suffix);

  for (guint copy = 2; g_file_test (name, G_FILE_TEST_EXISTS); copy++)
    {
      g_free (name);
      name = g_strdup_printf ("%s %u.%s", stem, copy, suffix);
    }
  return name;
}

static char *
complete_name (const Chooser *self, const char *path)
{
  const char *dot = strrchr (strrchr (path, '/'), '.');
  g_autofree char *stem = dot ? g_strndup (path, dot - path) : g_strdup (path);

  if (self->offered_suffix == NULL || (dot && (!g_str_equal (dot + 1, self->offered_suffix) ||
                                               g_str_equal (dot + 1, chosen_suffix (self)))))
    return g_strdup (path);
  return find_free_name (stem, chosen_suffix (self));
}

static void
refuse_location (GtkWindow *window, GFile *file)
{
  g_autofree char *name = g_file_get_parse_name (file);
  g_autofree char *details = g_strdup_printf (
      _ ("“%s” is not in a folder of this computer. Choose one that is, or mount that location first."),
      name);

  ark_prompt_tell (window, _ ("Cannot Use That Location"), details);
}

static void
on_response (Chooser *self, int response)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (self->native) : NULL;
  g_autofree char *path =
      file && g_file_peek_path (file) ? complete_name (self, g_file_peek_path (file)) : NULL;

  if (file && path == NULL)
    refuse_location (self->window, file);
  finish (self, path);
}

static gpointer
new_native (GtkWindow *window, const ArkFileRequest *request)
{
  gpointer native = gtk_file_chooser_native_new (
      request->title, window,
      request->new_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GFile) beside = request->beside ? g_file_new_for_path (request->beside) : NULL;
  g_autoptr (GFile) folder = beside ? g_file_get_parent (beside) : NULL;

  for (const ArkFileFilter *filter = request->filters; filter && filter->name; filter++)
    add_filter (native, filter);
  if (folder)
    gtk_file_chooser_set_current_folder (native, folder, NULL);
  if (request->new_name)
    gtk_file_chooser_set_current_name (native, request->new_name);
  gtk_native_dialog_set_modal (native, TRUE);
  return native;
}

void
ark_file_chooser_show (gpointer parent, const ArkFileRequest *request, ArkFileFunc func,
                       gpointer data)
{
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (parent));
  const char *dot = request->new_name ? strrchr (request->new_name, '.') : NULL;
  Chooser *self = g_new (Chooser, 1);

  ark_file_chooser_cancel (window);
  *self = (Chooser){ new_native (window, request),    window, g_ptr_array_new (),
                     dot ? g_strdup (dot + 1) : NULL, func,   data };
  g_object_set_data (G_OBJECT (window), CHOOSER_KEY, self);
  for (GtkWindow *blocked = window; blocked; blocked = gtk_window_get_transient_for (blocked))
    block_input (self, blocked);
  g_signal_connect_swapped (self->native, "response", G_CALLBACK (on_response), self);
  gtk_native_dialog_show (self->native);
}
