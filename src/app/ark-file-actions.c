/* The actions that bring documents into a window and take them out, drops and pastes included. */

#include "ark-window-private.h"

#include "ark-export-dialog.h"
#include "ark-import-dialog.h"
#include "ark-import.h"
#include "ark-random-dialog.h"
#include "ark-signal.h"

#include <glib/gi18n.h>
#include <string.h>

static void
new_document (ArkWindow *self, GVariant *kind)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  /* As in the task's sample. */
  if (g_str_equal (g_variant_get_string (kind, NULL), "contest"))
    {
      instance->units = ARK_UNITS_NONE;
      instance->rate = 0;
      instance->radius = 5;
      instance->speed = 1;
      instance->tank = 10;
    }
  ark_opener_open_instance (self->opener, instance);
}

/* A new Earth begins with its trip. It may arrive well after the action, past a question. */
static void
on_document_replaced (ArkWindow *self)
{
  g_autoptr (ArkInstance) blank = ark_instance_new ();

  if (ark_instance_equal (ark_document_get_committed (self->document), blank))
    ark_page_edit (ark_panel_show (self->panel, "flight"));
}

static void
open_chosen (ArkWindow *self, GVariant *unused)
{
  ark_opener_choose_file (self->opener);
}

static void
open_file (ArkWindow *self, GVariant *path)
{
  ArkWindow *holder = ark_window_find_file (gtk_window_get_application (GTK_WINDOW (self)),
                                            g_variant_get_bytestring (path));

  if (holder && holder != self)
    gtk_window_present (GTK_WINDOW (holder));
  else
    ark_opener_open_file (self->opener, g_variant_get_bytestring (path));
}

static void
open_example (ArkWindow *self, GVariant *name)
{
  ark_opener_open_example (self->opener, g_variant_get_string (name, NULL));
}

static void
open_text (ArkWindow *self, GVariant *request)
{
  const char *text, *label;

  g_variant_get (request, "(&s&s)", &text, &label);
  ark_opener_open_text (self->opener, text, label);
}

static void
reload (ArkWindow *self, GVariant *unused)
{
  ark_opener_reload (self->opener);
}

static void
save (ArkWindow *self, GVariant *unused)
{
  ark_saver_save (self->saver);
}

static void
save_as (ArkWindow *self, GVariant *unused)
{
  ark_saver_save_as (self->saver);
}

static void
import_tables (ArkWindow *self, GVariant *path)
{
  ArkImportDialog *dialog = ark_window_show_dialog (self, ARK_TYPE_IMPORT_DIALOG);

  if (path)
    ark_import_dialog_add_file (dialog, g_variant_get_bytestring (path));
}

static void
export_to (ArkWindow *self, GVariant *request)
{
  const char *path;
  guint width, height, chapters;

  g_variant_get (request, "(^&ayuuu)", &path, &width, &height, &chapters);
  ark_exporter_write (self->exporter, path, (int) width, (int) height, chapters);
}

static void
copy_contest_text (ArkWindow *self, GVariant *unused)
{
  ark_exporter_copy_contest_text (self->exporter);
}

static void
copy_picture (ArkWindow *self, GVariant *unused)
{
  ark_exporter_copy_picture (self->exporter);
}

static void
recover_draft (ArkWindow *self, GVariant *id)
{
  ArkDraft *draft = ark_draft_claim (g_variant_get_string (id, NULL));
  gboolean is_free = ark_saver_is_all_saved (self->saver) && !ark_opener_is_busy (self->opener) &&
                     !ark_document_get_origin (self->document)->path;
  ArkWindow *window;

  if (draft == NULL)
    {
      ark_notices_say (self->notices, _ ("Another window has already taken that draft"));
      return;
    }
  window = is_free ? self : ark_window_new (gtk_window_get_application (GTK_WINDOW (self)));
  ark_opener_open_draft (window->opener, draft, window->drafter);
  gtk_window_present (GTK_WINDOW (window));
}

static void
discard_draft (ArkWindow *self, GVariant *id)
{
  ark_recovery_discard (self->recovery, g_variant_get_string (id, NULL));
}

static void
undo_discard_draft (ArkWindow *self, GVariant *id)
{
  ark_recovery_undo_discard (self->recovery, g_variant_get_string (id, NULL));
}

static gboolean
is_table_file (GFile *file)
{
  g_auto (GStrv) extensions = g_strsplit (ARK_IMPORT_EXTENSIONS, " ", -1);
  const char *dot = g_file_peek_path (file) ? strrchr (g_file_peek_path (file), '.') : NULL;
  g_autofree char *extension = dot ? g_ascii_strdown (dot + 1, -1) : NULL;

  return extension && g_strv_contains ((const char *const *) extensions, extension);
}

/* Two tables are airports and their routes, which may be a plain list. */
static gboolean
import_pair (ArkWindow *self, const GSList *files)
{
  if (g_slist_length ((GSList *) files) != 2 ||
      !(is_table_file (files->data) || is_table_file (files->next->data)))
    return FALSE;
  for (const GSList *file = files; file; file = file->next)
    if (!is_table_file (file->data) && !(g_file_peek_path (file->data) &&
                                         g_str_has_suffix (g_file_peek_path (file->data), ".txt")))
      return FALSE;
  for (const GSList *file = files; file; file = file->next)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.import-file", "^ay",
                                g_file_peek_path (file->data));
  return TRUE;
}

/* The first file opens here, and any others in windows of their own. */
static gboolean
open_files (ArkWindow *self, const GSList *files)
{
  gboolean opened = FALSE;

  for (const GSList *file = files; file; file = file->next)
    {
      const char *path = g_file_peek_path (file->data);

      if (path && opened)
        ark_window_for_file (gtk_window_get_application (GTK_WINDOW (self)), path);
      else if (path)
        gtk_widget_activate_action (GTK_WIDGET (self), "win.open-file", "^ay", path);
      opened = opened || path;
    }
  if (!opened)
    ark_notices_say (self->notices, _ ("Only files on this computer can be opened"));
  return opened;
}

static gboolean
open_value (ArkWindow *self, const GValue *value)
{
  if (G_VALUE_HOLDS (value, GDK_TYPE_FILE_LIST))
    return import_pair (self, g_value_get_boxed (value)) ||
           open_files (self, g_value_get_boxed (value));
  ark_window_paste_text (self, g_value_get_string (value) ? g_value_get_string (value) : "");
  return TRUE;
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (ArkWindow) self = data;
  const GValue *value = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (gtk_window_get_application (GTK_WINDOW (self)) == NULL)
    return;
  if (value)
    open_value (self, value);
  else
    ark_notices_say (self->notices, _ ("The clipboard holds no text to paste"));
}

static void
paste (ArkWindow *self, GVariant *unused)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));
  gboolean has_files = gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard),
                                                              "text/uri-list");

  if (!ark_window_paste_items (self))
    gdk_clipboard_read_value_async (clipboard, has_files ? GDK_TYPE_FILE_LIST : G_TYPE_STRING,
                                    G_PRIORITY_DEFAULT, NULL, on_pasted, g_object_ref (self));
}

static void
accept_drops (ArkWindow *self)
{
  GType types[] = { GDK_TYPE_FILE_LIST, G_TYPE_STRING };
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_INVALID, GDK_ACTION_COPY);

  gtk_drop_target_set_gtypes (target, types, G_N_ELEMENTS (types));
  g_signal_connect_swapped (target, "drop", G_CALLBACK (open_value), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}

void
ark_window_init_file_actions (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "new", new_document, "s", ARK_ACTION_NEEDS_FIELD },
    { "new-random", .dialog = ark_random_dialog_get_type },
    { "open", open_chosen },
    { "open-file", open_file, "ay" },
    { "open-example", open_example, "s" },
    { "open-text", open_text, "(ss)" },
    { "paste", paste },
    { "reload", reload },
    { "recover-draft", recover_draft, "s" },
    { "discard-draft", discard_draft, "s" },
    { "undo-discard-draft", undo_discard_draft, "s" },
    { "save", save, NULL, ARK_ACTION_NEEDS_FIELD },
    { "save-as", save_as, NULL, ARK_ACTION_NEEDS_FIELD },
    { "import", import_tables },
    { "import-file", import_tables, "ay" },
    { "export", .flags = ARK_ACTION_NEEDS_FIELD, .dialog = ark_export_dialog_get_type },
    { "export-to", export_to, "(ayuuu)" },
    { "copy-contest-text", copy_contest_text, NULL, ARK_ACTION_NEEDS_FIELD },
    { "copy-picture", copy_picture },
    { 0 },
  };

  ark_window_add_actions (self, actions);
  accept_drops (self);
  ark_watch (self->document, "replaced", on_document_replaced, self);
}
