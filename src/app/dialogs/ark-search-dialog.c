#include "ark-search-dialog.h"

#include "ark-airport-search.h"
#include "ark-document-edits.h"
#include "ark-form.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define MOST_RESULTS 20

typedef struct
{
  ArkInstance *instance;
  char *text;
  GArray *chain, *matches; /* Either may be NULL. */
  GString *remarks;        /* On the stops of the chain. */
  GError *chain_error;
} Search;

struct _ArkSearchDialog
{
  ArkDialog parent_instance;

  GtkEditable *entry;
  GtkListBox *results;
  GtkLabel *status;

  ArkJob *searching;
  GArray *chain, *matches; /* As listed: the chain first, if there is one. */
  char *remarks;           /* On that chain, or NULL. */
  gboolean entered;        /* Before the results were there. */
};

G_DEFINE_FINAL_TYPE (ArkSearchDialog, ark_search_dialog, ARK_TYPE_DIALOG)

static void
free_search (gpointer data)
{
  Search *search = data;

  ark_instance_unref (search->instance);
  g_free (search->text);
  g_clear_pointer (&search->chain, g_array_unref);
  g_clear_pointer (&search->matches, g_array_unref);
  g_string_free (search->remarks, TRUE);
  g_clear_error (&search->chain_error);
  g_free (search);
}

static gpointer
run_search (gpointer input, const ArkProgress *progress, GError **error)
{
  Search *search = input;

  search->chain = ark_chain_parse (search->instance, search->text, search->remarks, progress,
                                   &search->chain_error);
  if (search->chain && search->chain->len == 0)
    g_clear_pointer (&search->chain, g_array_unref);
  search->matches =
      ark_search_airports (search->instance, search->text, MOST_RESULTS, progress, error);
  return search->matches;
}

static void
add_row (ArkSearchDialog *self, const char *title, const char *details, const char *verb)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (ARK_UI "search-row.ui");

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "title")), title);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "details")), details);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "verb")), verb);
  gtk_list_box_append (self->results, GTK_WIDGET (gtk_builder_get_object (builder, "row")));
}

/* The countries show which of several namesakes each stop was taken as. */
static void
add_chain_row (ArkSearchDialog *self, const ArkInstance *instance)
{
  g_autoptr (GString) title = g_string_new (NULL);
  g_autoptr (GString) countries = g_string_new (NULL);

  for (guint i = 0; i < self->chain->len; i++)
    {
      ArkMatch match = g_array_index (self->chain, ArkMatch, i);
      g_autofree char *stop = ark_match_title (instance, match);
      const char *arrow = i > 0 ? " → " : "";

      g_string_append_printf (title, "%s%s", arrow, stop);
      g_string_append_printf (countries, "%s%s", arrow, match.entry ? match.entry->country : stop);
    }
  add_row (self, title->str, countries->str, _ ("Add Chain"));
}

static void
list_results (ArkSearchDialog *self, const ArkInstance *instance)
{
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (self->results, 0)))
    gtk_list_box_remove (self->results, GTK_WIDGET (row));
  if (self->chain)
    add_chain_row (self, instance);
  for (guint i = 0; i < self->matches->len; i++)
    {
      ArkMatch match = g_array_index (self->matches, ArkMatch, i);
      g_autofree char *title = ark_match_title (instance, match);
      g_autofree char *details = ark_match_details (instance, match);

      add_row (self, title, details, match.airport == ARK_NONE ? _ ("Add") : _ ("Show"));
    }
  gtk_list_box_select_row (self->results, gtk_list_box_get_row_at_index (self->results, 0));
}

static gboolean
take_chain (ArkSearchDialog *self, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_dialog_get_document (self));
  g_autoptr (GArray) stops = g_array_copy (self->chain);
  g_autofree ArkVec *points = g_new (ArkVec, stops->len);

  if (!ark_instance_add_chain (next, stops, error))
    return FALSE;
  for (guint i = 0; i < stops->len; i++)
    points[i] = next->airports[g_array_index (stops, ArkMatch, i).airport].at;
  ark_dialog_return (self, (ArkDialogResult){ next, _ ("Add Chain"), .notice = self->remarks });
  ark_viewport_frame (ark_dialog_get_workspace (self)->viewport, points, stops->len);
  return TRUE;
}

static gboolean
take_match (ArkSearchDialog *self, ArkMatch match, GError **error)
{
  ArkDocument *document = ark_dialog_get_document (self);

  if (match.airport != ARK_NONE)
    ark_document_select (document, (ArkItem){ ARK_KIND_AIRPORT, match.airport });
  else if (!ark_document_add_real_airport (document, match.entry, error))
    return FALSE;
  ark_viewport_visit (ark_dialog_get_workspace (self)->viewport,
                      ark_document_get_selected (document, ARK_KIND_AIRPORT));
  ark_dialog_return (self, (ArkDialogResult){ .action = "show-selection" });
  return TRUE;
}

static void
on_row_activated (ArkSearchDialog *self, GtkListBoxRow *row)
{
  g_autoptr (GError) error = NULL;
  int index = gtk_list_box_row_get_index (row) - (self->chain != NULL);

  if (index < 0 ? take_chain (self, &error)
                : take_match (self, g_array_index (self->matches, ArkMatch, index), &error))
    gtk_window_close (GTK_WINDOW (self));
  else
    ark_status_show (self->status, NULL, error);
}

static void
on_entered (ArkSearchDialog *self)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->results);

  self->entered = self->searching != NULL;
  if (row && !self->entered)
    on_row_activated (self, row);
}

static void
on_searched (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkSearchDialog *self = owner;
  Search *search = input;
  gboolean found = search->chain || search->matches->len > 0;
  GArray *chain = self->chain, *matches = self->matches;

  self->chain = search->chain;
  self->matches = search->matches;
  search->chain = chain;
  search->matches = matches;
  g_free (self->remarks);
  self->remarks = self->chain && search->remarks->len > 0 ? g_strdup (search->remarks->str) : NULL;
  list_results (self, search->instance);
  if (*search->text == '\0')
    ark_status_show (self->status,
                     g_strdup (_ ("Try “Kathmandu”, “SOF”, or a chain such as “LAX-ANC-NRT”.")),
                     NULL);
  else
    ark_status_show (self->status, g_strdup (found ? self->remarks : _ ("No airports match.")),
                     found ? NULL : search->chain_error);
  if (self->entered)
    on_entered (self);
}

static const ArkJobKind search_job = { run_search, on_searched, free_search };

static void
start_search (ArkSearchDialog *self)
{
  Search *search = g_new0 (Search, 1);

  search->instance = ark_instance_ref (ark_dialog_get_instance (self));
  search->text = g_strdup (gtk_editable_get_text (self->entry));
  search->remarks = g_string_new (NULL);
  ark_job_start (&self->searching, &search_job, search, self);
}

/* The arrows move through the results while the entry keeps the focus. */
static gboolean
on_key_pressed (ArkSearchDialog *self, guint key)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->results);
  int step = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  GtkAllocation place;

  if (step == 0 || row == NULL)
    return GDK_EVENT_PROPAGATE;
  row = gtk_list_box_get_row_at_index (self->results, gtk_list_box_row_get_index (row) + step);
  if (row)
    {
      gtk_list_box_select_row (self->results, row);
      gtk_widget_get_allocation (GTK_WIDGET (row), &place);
      gtk_adjustment_clamp_page (gtk_list_box_get_adjustment (self->results), place.y,
                                 place.y + place.height);
    }
  return GDK_EVENT_STOP;
}

static void
add_large_airports (ArkSearchDialog *self, gboolean in_view)
{
  ark_dialog_return (
      self, (ArkDialogResult){ .action = "add-large-airports", g_variant_new_boolean (in_view) });
  gtk_window_close (GTK_WINDOW (self));
}

static void
on_add_all_clicked (ArkSearchDialog *self)
{
  add_large_airports (self, FALSE);
}

static void
on_add_in_view_clicked (ArkSearchDialog *self)
{
  add_large_airports (self, TRUE);
}

static void
bind (ArkDialog *dialog)
{
  ark_watch (ark_dialog_get_document (dialog), "replaced", gtk_window_close, dialog);
  start_search (ARK_SEARCH_DIALOG (dialog));
}

static void
ark_search_dialog_dispose (GObject *object)
{
  ArkSearchDialog *self = ARK_SEARCH_DIALOG (object);

  ark_job_abandon (&self->searching);
  g_clear_pointer (&self->chain, g_array_unref);
  g_clear_pointer (&self->matches, g_array_unref);
  g_clear_pointer (&self->remarks, g_free);
  G_OBJECT_CLASS (ark_search_dialog_parent_class)->dispose (object);
}

static void
ark_search_dialog_class_init (ArkSearchDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_search_dialog_dispose;
  ARK_DIALOG_CLASS (klass)->bind = bind;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "search-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkSearchDialog, entry);
  gtk_widget_class_bind_template_child (widget_class, ArkSearchDialog, results);
  gtk_widget_class_bind_template_child (widget_class, ArkSearchDialog, status);
  gtk_widget_class_bind_template_callback (widget_class, start_search);
  gtk_widget_class_bind_template_callback (widget_class, on_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_add_all_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_add_in_view_clicked);
}

static void
ark_search_dialog_init (ArkSearchDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
