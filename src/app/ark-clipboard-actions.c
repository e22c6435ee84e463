/* Cut, copy, duplicate, and pasting into the document.
 *
 * Other programs get a copy as text. All windows share one process, so they take the items
 * themselves, which are attached to the clipboard's content. */

#include "ark-window-private.h"

#include "ark-document-edits.h"
#include "ark-fragment.h"
#include "ark-item-description.h"
#include "ark-item-table.h"
#include "ark-paste.h"
#include "ark-route-page.h"

#include <glib/gi18n.h>

#define FRAGMENT "ark-fragment"
#define PASTE_NOTICE "paste"
#define SHIFT_PIXELS 28

typedef struct
{
  ArkInstance *instance;
  ArkSelection *selection;
  GdkContentProvider *placeholder; /* Only compared, as it belongs to the main thread. */
} Copying;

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

/* NULL where only routes are selected, which are nothing without their airports. */
static ArkInstance *
extract_selection (ArkWindow *self)
{
  const ArkSelection *selection = ark_document_get_selection (self->document);

  if (ark_selection_count (selection, ARK_KIND_ROUTE) == ark_selection_size (selection))
    return NULL;
  return ark_instance_extract (ark_document_get_committed (self->document), selection);
}

static const ArkInstance *
get_fragment (ArkWindow *self)
{
  GdkContentProvider *content = gdk_clipboard_get_content (get_clipboard (self));

  return content ? g_object_get_data (G_OBJECT (content), FRAGMENT) : NULL;
}

static GdkContentProvider *
set_clipboard (ArkWindow *self, const char *text, const ArkInstance *fragment)
{
  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_typed (G_TYPE_STRING, text);

  if (fragment)
    g_object_set_data_full (G_OBJECT (content), FRAGMENT, ark_instance_ref (fragment),
                            (GDestroyNotify) ark_instance_unref);
  gdk_clipboard_set_content (get_clipboard (self), content);
  return gdk_clipboard_get_content (get_clipboard (self));
}

static void
free_copying (gpointer data)
{
  Copying *copying = data;

  ark_instance_unref (copying->instance);
  ark_selection_free (copying->selection);
  g_free (copying);
}

static gpointer
write_tables (gpointer input, const ArkProgress *progress, GError **error)
{
  const Copying *copying = input;

  return ark_format_item_tables (copying->instance, copying->selection);
}

static void
on_tables_written (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  g_autofree char *text = result;

  if (text && gdk_clipboard_get_content (get_clipboard (owner)) == ((Copying *) input)->placeholder)
    set_clipboard (owner, text, get_fragment (owner));
}

static const ArkJobKind copy_job = { write_tables, on_tables_written, free_copying, g_free };

/* The items can be pasted at once, and their text follows. */
static gboolean
copy_selection (ArkWindow *self)
{
  const ArkSelection *selection = ark_document_get_selection (self->document);
  g_autoptr (ArkInstance) fragment = extract_selection (self);
  Copying copying;

  if (ark_selection_size (selection) == 0)
    {
      ark_notices_say (self->notices, _ ("Select something to copy first"));
      return FALSE;
    }
  copying = (Copying){ ark_instance_ref (ark_document_get_committed (self->document)),
                       ark_selection_copy (selection), set_clipboard (self, "", fragment) };
  ark_job_start (&self->copying, &copy_job, g_memdup2 (&copying, sizeof copying), self);
  ark_job_wait_briefly (&self->copying);
  return TRUE;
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
  g_autoptr (ArkInstance) fragment = extract_selection (self);

  if (fragment)
    insert (self, fragment, _ ("Duplicate"));
  else
    ark_notices_say (self->notices, _ ("Select airports or clouds to duplicate first"));
}

gboolean
ark_window_paste_items (ArkWindow *self)
{
  const ArkInstance *fragment = get_fragment (self);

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
  g_autofree char *added = ark_describe_additions (base, paste->instance);
  g_autoptr (GString) report = g_string_new (NULL);

  if (added)
    g_string_printf (report, _ ("Added %s."), added);
  else
    g_string_assign (report, ark_instance_equal (base, paste->instance)
                                 ? _ ("The document already has all of that.")
                                 : _ ("Changed the fuel costs."));
  for (guint i = 0; i < paste->remarks->len; i++)
    g_string_append_printf (report, "\n%s", (char *) paste->remarks->pdata[i]);
  ark_document_commit_additions (self->document, paste->instance, _ ("Paste"));
  if (paste->instance->n_airports > base->n_airports)
    ark_viewport_reveal (self->workspace->viewport, (ArkItem){ ARK_KIND_AIRPORT, base->n_airports },
                         FALSE);
  if (paste->remarks->len > 0)
    ark_notices_offer (self->notices, PASTE_NOTICE, report->str);
  else
    ark_notices_say (self->notices, "%s", report->str);
}

static void
on_text_read (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkWindow *self = owner;
  const Pasting *pasting = input;
  g_autoptr (ArkPaste) paste = result;

  if (paste && paste->instance == NULL)
    ark_opener_open_text (self->opener, pasting->text, NULL);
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
  ark_notices_withdraw (self->notices, PASTE_NOTICE);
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
