#include "ark-legs.h"

#include "ark-airport-names.h"
#include "ark-gtk-internals.h"
#include "ark-phrase.h"
#include "ark-quantities.h"
#include "ark-rows.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define LEFT_TO_RIGHT "\xe2\x80\x8e"

struct _ArkLegs
{
  GtkBox parent_instance;

  GtkColumnView *view;
  ArkPlayer *player;
  ArkDocument *document;
  ArkRows *rows;
  GtkSingleSelection *selection;
  ArkFlight *flight; /* What the rows show. */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (ArkLegs, ark_legs, GTK_TYPE_BOX)

enum
{
  COLUMN_LEG,
  COLUMN_LEFT,
};

/* The names have a line to themselves, over the figures. */
static GtkWidget *
new_leg_cell (void)
{
  GtkWidget *cell = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0), *figures = ark_text_cell_new ();

  gtk_widget_add_css_class (figures, "caption");
  gtk_widget_add_css_class (figures, "dim-label");
  gtk_box_append (GTK_BOX (cell), ark_text_cell_new ());
  gtk_box_append (GTK_BOX (cell), figures);
  return cell;
}

static GtkWidget *
new_gauge_cell (void)
{
  GtkWidget *cell = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *figure = g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, NULL);

  gtk_widget_add_css_class (figure, "numeric");
  gtk_box_append (GTK_BOX (cell), figure);
  gtk_box_append (GTK_BOX (cell),
                  g_object_new (GTK_TYPE_PROGRESS_BAR, "valign", GTK_ALIGN_CENTER,
                                "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_widget_add_css_class (cell, "gauge");
  return cell;
}

static void
fill_gauge (GtkWidget *cell, const ArkFlight *flight, guint leg)
{
  gint64 left = flight->legs[leg].fuel_left;
  g_autofree char *figure = ark_format_count (left);

  gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (gtk_widget_get_last_child (cell)),
                                 (double) left / flight->instance->tank);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (cell)), figure);
}

/* The mark keeps the arrow pointing at @to, even between names that run from right to left. */
static char *
join_with_arrow (const char *from, const char *to)
{
  return ark_phrase (g_str_is_ascii (from) ? "{from} → {to}" : LEFT_TO_RIGHT "{from} → {to}",
                     "from", g_strdup (from), "to", g_strdup (to), NULL);
}

static char *
name_end (const ArkInstance *instance, guint airport)
{
  const char *name = instance->airports[airport].name;

  return name ? g_strdup (name) : ark_airport_label (instance, airport);
}

static char *
name_leg (const ArkFlight *flight, guint leg)
{
  g_autofree char *from = name_end (flight->instance, flight->legs[leg].from);
  g_autofree char *to = name_end (flight->instance, flight->legs[leg].to);
  g_autofree char *ends = join_with_arrow (from, to);

  /* The ring is the mark of fuel on the globe too. */
  return g_strconcat (ends, ark_flight_refuels_after (flight, leg) ? " ○" : "", NULL);
}

static char *
describe_leg (const ArkInstance *instance, const ArkLeg *leg)
{
  g_autofree char *distance = ark_format_distance (instance, leg->distance);
  g_autofree char *time = ark_format_time (instance, leg->time);
  g_autofree char *fuel = ark_format_count (leg->fuel);

  return g_strdup_printf (instance->units == ARK_UNITS_NONE
                              ? _ ("Length %1$s · time %2$s · burns %3$s")
                              : _ ("%1$s · %2$s · burns %3$s"),
                          distance, time, fuel);
}

static void
fill_leg (GtkWidget *cell, const ArkFlight *flight, guint leg)
{
  g_autofree char *from = ark_airport_title (flight->instance, flight->legs[leg].from);
  g_autofree char *to = ark_airport_title (flight->instance, flight->legs[leg].to);
  g_autofree char *titles = join_with_arrow (from, to);

  ark_cell_take_text (gtk_widget_get_first_child (cell), name_leg (flight, leg));
  ark_cell_take_text (gtk_widget_get_last_child (cell),
                      describe_leg (flight->instance, &flight->legs[leg]));
  gtk_widget_set_tooltip_text (cell, titles);
}

static void
fill_cell (gpointer data, GtkWidget *cell, guint leg, guint column)
{
  (column == COLUMN_LEG ? fill_leg : fill_gauge) (cell, ARK_LEGS (data)->flight, leg);
}

static void
show_flight (ArkLegs *self, const ArkFlight *flight)
{
  if (flight == self->flight)
    return;
  g_clear_pointer (&self->flight, ark_flight_unref);
  self->flight = flight ? ark_flight_ref (flight) : NULL;
  ark_rows_update (self->rows, flight ? flight->n_legs : 0);
}

static void
update (ArkLegs *self)
{
  guint leg = GTK_INVALID_LIST_POSITION;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  self->updating = TRUE;
  show_flight (self, ark_player_get_flight (self->player));
  gtk_widget_set_visible (gtk_widget_get_first_child (GTK_WIDGET (self)),
                          self->flight && self->flight->n_legs > 0);
  gtk_widget_set_opacity (GTK_WIDGET (self), ark_player_is_stale (self->player) ? 0.35 : 1);
  if (ark_player_has_aircraft (self->player))
    leg = ark_playback_state (ark_player_get_playback (self->player)).moment.leg;
  if (leg != GTK_INVALID_LIST_POSITION &&
      leg != gtk_single_selection_get_selected (self->selection))
    ark_list_scroll_to (self->view, leg);
  gtk_single_selection_set_selected (self->selection, leg);
  self->updating = FALSE;
}

static void
on_leg_chosen (ArkLegs *self)
{
  guint leg = gtk_single_selection_get_selected (self->selection);

  if (!self->updating && leg != GTK_INVALID_LIST_POSITION)
    ark_player_seek (self->player, (ark_flight_leg_fraction (self->flight, leg) +
                                    ark_flight_leg_fraction (self->flight, leg + 1)) /
                                       2);
}

/* A flight of any other instance numbers its routes otherwise. */
static void
on_leg_activated (ArkLegs *self, guint leg)
{
  if (self->flight->instance == ark_document_get_instance (self->document))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.edit-route", "u",
                                self->flight->legs[leg].route);
}

void
ark_legs_set_workspace (ArkLegs *self, ArkWorkspace *workspace)
{
  self->player = workspace->player;
  self->document = workspace->document;
  ark_watch (self->player, "changed", update, self);
  ark_watch (self->selection, "notify::selected", on_leg_chosen, self);
  g_signal_connect (self, "map", G_CALLBACK (update), NULL);
}

static void
ark_legs_finalize (GObject *object)
{
  g_clear_pointer (&ARK_LEGS (object)->flight, ark_flight_unref);
  G_OBJECT_CLASS (ark_legs_parent_class)->finalize (object);
}

static void
ark_legs_class_init (ArkLegsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ark_legs_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "legs.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkLegs, view);
  gtk_widget_class_bind_template_child (widget_class, ArkLegs, selection);
  gtk_widget_class_bind_template_callback (widget_class, on_leg_activated);
}

static void
ark_legs_init (ArkLegs *self)
{
  static const ArkListColumn columns[] = {
    { N_ ("Leg"), new_leg_cell },
    { N_ ("Fuel left"), new_gauge_cell, 1 },
  };
  g_autoptr (ArkRows) rows = ark_rows_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->rows = rows;
  gtk_single_selection_set_model (self->selection, G_LIST_MODEL (rows));
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    {
      ark_rows_add_column (rows, self->view, &columns[i], fill_cell, self);
      if (i != COLUMN_LEG)
        ark_column_view_align_last_title (self->view, GTK_ALIGN_END);
    }
}
