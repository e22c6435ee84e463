/* Cut, copy, duplicate, and pasting into the document.
 *
 * Other programs get a copy as text. All windows share one process, so they take the items
 * themselves. */

#include "ark-window-private.h"

#include "ark-copy.h"
#include "ark-document-edits.h"
#include "ark-fragment.h"
#include "ark-import-dialog.h"
#include "ark-item-description.h"
#include "ark-paste.h"
#include "ark-route-page.h"

#include <glib/gi18n.h>

#define SHIFT_PIXELS 28

typedef struct
{
  ArkInstance *base;
  char *text;
  GArray *routes;
} Pasting;

static GdkClipboard *
get_clipboard (ArkWindow *self)
{
  return gtk_widget_get_clipboard (GTK_WIDGET (self));
}

static GdkContentProvider *
new_copy (ArkWindow *self)
{
  return ark_copy_new (ark_document_get_committed (self->document),
                       ark_document_get_selection (self->document));
}

static gboolean
copy_selection (ArkWindow *self)
{
  g_autoptr (GdkContentProvider) content = new_copy (self);

  if (ark_selection_size (ark_document_get_selection (self->document)) > 0)
    return gdk_clipboard_set_content (get_clipboard (self), content);
  ark_notices_say (self->notices, _ ("Select something to copy first"));
  return FALSE;
}

static void
copy (ArkWindow *self, GVariant *unused)
{
  if (copy_selection (self))
    ark_notices_say (self->notices, _ ("Copied the selection"));
}

static void
cut (ArkWindow *self, GVariant *unused)
{
  if (copy_selection (self))
    ark_document_delete_selected (self->document);
}

static void
insert (ArkWindow *self, const ArkInstance *fragment, const char *step)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self->document);
  g_autoptr (GError) error = NULL;
  g_autoptr (GString) report = g_string_new (NULL);
  g_autofree char *added = NULL;
  double radius = ark_camera_radius (ark_viewport_get_camera (self->workspace->viewport));
  ArkItem first = { ARK_KIND_AIRPORT, next->n_airports };
  ArkInsertion insertion;

  if (fragment->n_airports == 0)
    first = (ArkItem){ ARK_KIND_CLOUD, next->n_clouds };
  if (!ark_instance_insert (next, fragment, SHIFT_PIXELS / radius / ARK_DEGREE, &insertion, &error))
    {
      ark_notices_show_error (self->notices, error->message);
      return;
    }
  added = ark_describe_additions (ark_document_get_committed (self->document), next);
  g_string_printf (
      report, insertion.shifted ? _ ("Added %s, a little to the east.") : _ ("Added %s."), added);
  if (insertion.n_codes_in_use > 0)
    g_string_append_printf (g_string_append_c (report, ' '),
                            ngettext ("%u code was in use, and is left out.",
                                      "%u codes were in use, and are left out.",
                                      insertion.n_codes_in_use),
                            insertion.n_codes_in_use);
  ark_document_commit_additions (self->document, next, step);
  ark_viewport_reveal (self->workspace->viewport, first, FALSE);
  ark_notices_say (self->notices, "%s", report->str);
}

static void
duplicate (ArkWindow *self, GVariant *unused)
{
  g_autoptr (GdkContentProvider) content = new_copy (self);
  g_autoptr (ArkInstance) fragment = ark_copy_extract (ARK_COPY (content));

  if (fragment)
    insert (self, fragment, _ ("Duplicate"));
  else
    ark_notices_say (self->notices, _ ("Select airports or clouds to duplicate first"));
}

gboolean
ark_window_paste_items (ArkWindow *self)
{
  GdkContentProvider *content = gdk_clipboard_get_content (get_clipboard (self));
  g_autoptr (ArkInstance) fragment =
      ARK_IS_COPY (content) ? ark_copy_extract (ARK_COPY (content)) : NULL;

  if (fragment)
    insert (self, fragment, _ ("Paste"));
  return fragment != NULL;
}

static void
free_pasting (gpointer data)
{
  Pasting *pasting = data;

  ark_instance_unref (pasting->base);
  g_free (pasting->text);
  g_array_unref (pasting->routes);
  g_free (pasting);
}

static gpointer
read_text (gpointer input, const ArkProgress *progress, GError **error)
{
  const Pasting *pasting = input;

  return ark_paste_text (pasting->base, pasting->text, pasting->routes, progress, error);
}

static void
commit_paste (ArkWindow *self, const ArkInstance *base, const ArkPaste *paste)
{
  g_autofree char *summary = ark_describe_intake (base, paste->instance);
  g_autoptr (GString) report = g_string_new (summary);

  if (paste->n_skipped > 0)
    g_string_append_printf (g_string_append_c (report, ' '),
                            ngettext ("Skipped %u row.", "Skipped %u rows.", paste->n_skipped),
                            paste->n_skipped);
  for (guint i = 0; i < paste->remarks->len; i++)
    g_string_append_printf (report, "\n%s", (char *) paste->remarks->pdata[i]);
  ark_document_commit_additions (self->document, paste->instance, _ ("Paste"));
  if (paste->instance->n_airports > base->n_airports)
    ark_viewport_reveal (self->workspace->viewport, (ArkItem){ ARK_KIND_AIRPORT, base->n_airports },
                         FALSE);
  if (paste->remarks->len > 0)
    ark_notices_offer (self->notices, ARK_PASTE_NOTICE, report->str);
  else
    ark_notices_say (self->notices, "%s", report->str);
}

static void
on_text_read (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkWindow *self = owner;
  const Pasting *pasting = input;
  g_autoptr (ArkPaste) paste = result;

  if (paste && paste->kind == ARK_PASTE_OPEN)
    ark_opener_open_text (self->opener, pasting->text, NULL);
  else if (paste && paste->kind == ARK_PASTE_PREVIEW)
    ark_import_dialog_add_text (ark_window_show_dialog (self, ARK_TYPE_IMPORT_DIALOG),
                                pasting->text);
  else if (paste && pasting->base == ark_document_get_committed (self->document))
    commit_paste (self, pasting->base, paste);
  else if (!ark_error_is_cancelled (error))
    ark_notices_say (self->notices, _ ("Nothing was pasted: %s"),
                     error ? error->message : _ ("the document changed meanwhile"));
}

static const ArkJobKind paste_job = { read_text, on_text_read, free_pasting,
                                      (GDestroyNotify) ark_paste_free };

void
ark_window_paste_text (ArkWindow *self, const char *text)
{
  const ArkSelection *selection = ark_document_get_selection (self->document);
  Pasting pasting = { ark_instance_ref (ark_document_get_committed (self->document)),
                      g_strdup (text) };

  /* A column goes onto the routes as they are listed, so the list is put on show. */
  if (ark_selection_count (selection, ARK_KIND_ROUTE) > 0)
    pasting.routes =
        ark_route_page_list_selected (ARK_ROUTE_PAGE (ark_panel_show (self->panel, "routes")));
  else
    pasting.routes = g_array_new (FALSE, FALSE, sizeof (guint));
  ark_notices_withdraw (self->notices, ARK_PASTE_NOTICE);
  ark_job_start (&self->pasting, &paste_job, g_memdup2 (&pasting, sizeof pasting), self);
  ark_notices_follow (self->notices, _ ("Pasting…"), self->pasting);
}

void
ark_window_init_clipboard_actions (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "cut", cut },
    { "copy", copy },
    { "duplicate", duplicate },
    { 0 },
  };

  ark_window_add_actions (self, actions);
}
