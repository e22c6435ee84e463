#include "ark-suggestions.h"

#include "ark-airport-search.h"
#include "ark-announce.h"
#include "ark-job.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define MOST_ROWS 7

struct _ArkSuggestions
{
  GObject parent_instance;

  ArkField *field;
  ArkDocument *document;
  GtkWidget *popover; /* NULL until it is first wanted. */
  GtkListBox *list;

  char *text; /* NULL where nothing has been typed. */
  ArkJob *job;
  GArray *matches; /* NULL while there is no list. */
  int cursor;      /* The row that is marked, or -1. Keys move it even before the rows are there. */
  gboolean entered; /* Before the rows were there. */
};

G_DEFINE_FINAL_TYPE (ArkSuggestions, ark_suggestions, G_TYPE_OBJECT)

typedef struct
{
  ArkInstance *instance;
  char *text;
} Request;

static guint chosen_signal;

static void
free_request (gpointer data)
{
  Request *request = data;

  ark_instance_unref (request->instance);
  g_free (request->text);
  g_free (request);
}

static gpointer
search (gpointer input, const ArkProgress *progress, GError **error)
{
  const Request *request = input;
  GArray *matches =
      ark_search_airports (request->instance, request->text, MOST_ROWS, progress, error);

  /* A contest's sphere has no real airports. */
  for (guint i = matches && request->instance->units == ARK_UNITS_NONE ? matches->len : 0; i-- > 0;)
    if (g_array_index (matches, ArkMatch, i).airport == ARK_NONE)
      g_array_remove_index (matches, i);
  return matches;
}

static void
close_list (ArkSuggestions *self)
{
  ark_job_abandon (&self->job);
  g_clear_pointer (&self->matches, g_array_unref);
  self->cursor = -1;
  self->entered = FALSE;
  if (self->popover)
    gtk_popover_popdown (GTK_POPOVER (self->popover));
}

static void
choose (ArkSuggestions *self, int row)
{
  ArkMatch match = g_array_index (self->matches, ArkMatch, row);

  ark_fields_revert (GTK_WIDGET (self->field));
  g_signal_emit (self, chosen_signal, 0, &match, self->field);
}

/* The list box's own “row-activated” ignores a click that is held for a moment. */
static void
on_released (ArkSuggestions *self, int n_presses, double x, double y)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_y (self->list, (int) y);

  if (self->matches && row && gtk_widget_contains (GTK_WIDGET (self->list), x, y))
    choose (self, gtk_list_box_row_get_index (row));
}

static void
remove_popover (ArkSuggestions *self)
{
  close_list (self);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
}

static void
build_popover (ArkSuggestions *self)
{
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  self->list = g_object_new (GTK_TYPE_LIST_BOX, "focus-on-click", FALSE, NULL);
  self->popover = g_object_new (GTK_TYPE_POPOVER, "child", self->list, "autohide", FALSE,
                                "has-arrow", FALSE, "can-focus", FALSE, NULL);
  gtk_widget_add_css_class (self->popover, "suggestions");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Suggested airports"), -1);
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self->field));
  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self->list), click);
  ark_watch (click, "released", on_released, self);
}

static void
on_row_chosen (GtkListBoxRow *row)
{
  ArkSuggestions *self = g_object_get_data (G_OBJECT (row), "ark-suggestions");

  if (self->matches)
    choose (self, gtk_list_box_row_get_index (row));
}

/* Assistive programs can neither click a row nor focus it, but can run its actions. */
static void
make_accessible (ArkSuggestions *self, GtkWidget *row, char *name)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GSimpleAction) action = g_simple_action_new ("choose", NULL);

  g_object_set_data (G_OBJECT (row), "ark-suggestions", self);
  g_object_set_data_full (G_OBJECT (row), "ark-name", name, g_free);
  ark_watch (action, "activate", on_row_chosen, row);
  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (action));
  gtk_widget_insert_action_group (row, "row", G_ACTION_GROUP (actions));
  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static GtkWidget *
new_row (ArkSuggestions *self, const ArkInstance *instance, ArkMatch match)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (ARK_UI "search-row.ui");
  g_autofree char *title = ark_match_title (instance, match);
  g_autofree char *details = ark_match_place (instance, match);
  GtkWidget *row =
      g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", gtk_builder_get_object (builder, "row"),
                    "focus-on-click", FALSE, NULL);

  g_object_set (gtk_builder_get_object (builder, "title"), "label", title, "max-width-chars", 1,
                NULL);
  g_object_set (gtk_builder_get_object (builder, "details"), "label", details, "max-width-chars", 1,
                NULL);
  make_accessible (self, row, g_strjoin (", ", title, details, NULL));
  return row;
}

static void
mark_row (ArkSuggestions *self, GtkListBoxRow *row)
{
  gtk_list_box_select_row (self->list, row);
  if (row)
    ark_announce (self->field, g_object_get_data (G_OBJECT (row), "ark-name"));
}

static void
move_cursor (ArkSuggestions *self, int step)
{
  self->cursor =
      CLAMP (self->cursor + step, -1, (self->job ? MOST_ROWS : (int) self->matches->len) - 1);
  if (self->job == NULL)
    mark_row (self, gtk_list_box_get_row_at_index (self->list, self->cursor));
}

/* A button shares the field's row, and the names need that width too. */
static void
span_the_page (ArkSuggestions *self)
{
  GtkWidget *field = GTK_WIDGET (self->field);
  int width = gtk_widget_get_width (gtk_widget_get_ancestor (field, GTK_TYPE_GRID));

  gtk_widget_set_size_request (GTK_WIDGET (self->list), width, -1);
  gtk_popover_set_offset (GTK_POPOVER (self->popover), (width - gtk_widget_get_width (field)) / 2,
                          0);
}

static void
on_found (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkSuggestions *self = owner;

  g_clear_pointer (&self->matches, g_array_unref);
  self->matches = result;
  if (result == NULL || self->matches->len == 0 ||
      !gtk_widget_get_mapped (GTK_WIDGET (self->field)))
    {
      close_list (self);
      return;
    }
  if (self->popover == NULL)
    build_popover (self);
  while (gtk_list_box_get_row_at_index (self->list, 0))
    gtk_list_box_remove (self->list, GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, 0)));
  for (guint i = 0; i < self->matches->len; i++)
    gtk_list_box_append (self->list, new_row (self, ((Request *) input)->instance,
                                              g_array_index (self->matches, ArkMatch, i)));
  move_cursor (self, 0);
  span_the_page (self);
  if (self->entered)
    choose (self, self->cursor);
  else
    gtk_popover_popup (GTK_POPOVER (self->popover));
}

static const ArkJobKind search_job = { search, on_found, free_request,
                                       (GDestroyNotify) g_array_unref };

static void
start_search (ArkSuggestions *self)
{
  Request request = { ark_instance_ref (ark_document_get_committed (self->document)),
                      g_strdup (self->text) };

  self->cursor = -1;
  self->entered = FALSE;
  ark_job_start (&self->job, &search_job, g_memdup2 (&request, sizeof request), self);
}

static void
on_typed (ArkSuggestions *self, const char *text)
{
  g_free (self->text);
  self->text = g_strdup (text);
  if (text)
    start_search (self);
  else
    close_list (self);
}

static gboolean
on_key_pressed (ArkSuggestions *self, guint key)
{
  int step = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  gboolean enters = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

  if (step != 0 && self->text)
    {
      if (self->job == NULL && self->matches == NULL)
        start_search (self);
      move_cursor (self, step);
      return GDK_EVENT_STOP;
    }

  /* If the field refuses the text, the list must move down from the explanation. */
  if (enters && self->popover)
    gtk_widget_queue_resize (self->popover);
  if (self->cursor < 0 || !(enters || key == GDK_KEY_Tab))
    return GDK_EVENT_PROPAGATE;
  if (self->job)
    self->entered = TRUE;
  else
    choose (self, self->cursor);

  /* A choice may have passed the focus on already. */
  return enters || gtk_widget_get_focus_child (GTK_WIDGET (self->field)) == NULL;
}

static void
ark_suggestions_finalize (GObject *object)
{
  ArkSuggestions *self = ARK_SUGGESTIONS (object);

  close_list (self);
  g_free (self->text);
  G_OBJECT_CLASS (ark_suggestions_parent_class)->finalize (object);
}

static void
ark_suggestions_class_init (ArkSuggestionsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_suggestions_finalize;
  chosen_signal = g_signal_new ("chosen", ARK_TYPE_SUGGESTIONS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 2, G_TYPE_POINTER, ARK_TYPE_FIELD);
}

static void
ark_suggestions_init (ArkSuggestions *self)
{
  self->cursor = -1;
}

/* A choice that is waiting for its rows still counts. */
static void
on_focus_left (ArkSuggestions *self)
{
  if (!self->entered)
    close_list (self);
}

ArkSuggestions *
ark_suggestions_attach (ArkField *field, ArkDocument *document)
{
  ArkSuggestions *self = g_object_new (ARK_TYPE_SUGGESTIONS, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->field = field;
  self->document = document;
  g_object_set_data_full (G_OBJECT (field), "ark-suggestions", self, g_object_unref);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (field), keys);
  gtk_widget_add_controller (GTK_WIDGET (field), focus);

  ark_watch (keys, "key-pressed", on_key_pressed, self);
  ark_watch (focus, "leave", on_focus_left, self);
  ark_watch (field, "typed", on_typed, self);
  ark_watch (field, "unmap", remove_popover, self);
  ark_watch (document, "changed", close_list, self);
  return self;
}
