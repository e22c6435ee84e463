#include "ark-playback-bar.h"

#include "ark-fuel-curve.h"
#include "ark-menus.h"
#include "ark-narration.h"
#include "ark-number.h"
#include "ark-outcome.h"
#include "ark-quantities.h"
#include "ark-rows.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define CURVE_HEIGHT 80

/* With text larger than this, the caption and the gauges do not fit side by side. */
#define LARGE_TEXT 1.25

struct _ArkPlaybackBar
{
  GtkBox parent_instance;

  GtkButton *play;
  GtkWidget *caption, *gauges, *curve;
  GtkMenuButton *speed;
  GtkLabel *speed_label;
  GMenuModel *speed_menu;

  ArkWorkspace *workspace;
  ArkPlayer *player;
};

G_DEFINE_FINAL_TYPE (ArkPlaybackBar, ark_playback_bar, GTK_TYPE_BOX)

static void
draw_curve (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  ArkPlaybackBar *self = data;
  const ArkFlight *flight =
      ark_player_is_stale (self->player) ? NULL : ark_player_get_flight (self->player);
  double scale = ark_appearance_get_preferences ().text_scale;

  cairo_scale (cr, scale, scale);
  ark_fuel_curve_draw (cr, flight,
                       ark_playback_state (ark_player_get_playback (self->player)).fraction,
                       ark_appearance_get_style (), width / scale, height / scale);
}

static void
show_words (ArkPlaybackBar *self, const ArkPlaybackState *state)
{
  g_auto (ArkOutcome) outcome = { 0 };

  if (ark_player_has_aircraft (self->player) && !ark_player_is_stale (self->player))
    {
      ark_cell_take_text (self->caption, ark_narrate_leg (state));
      ark_cell_take_text (self->gauges, ark_narrate_gauges (state));
      return;
    }
  outcome = ark_outcome_describe (self->workspace, state->flight);
  ark_cell_take_text (self->caption, g_strjoin (": ", outcome.heading, outcome.result, NULL));
  ark_cell_take_text (self->gauges, g_steal_pointer (&outcome.summary));
}

/* Play solves first, so a trip that has not been solved may have something. */
static gboolean
has_something_to_play (ArkPlaybackBar *self)
{
  const ArkInstance *instance = ark_document_get_instance (self->workspace->document);
  const ArkFlight *flight = ark_answer_get_flight (self->workspace->answer);

  return ark_replay_get_trace (self->workspace->replay) ||
         (flight ? flight->n_legs > 0 : ark_instance_has_trip (instance) && instance->n_routes > 0);
}

static void
update (ArkPlaybackBar *self)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);
  const char *icon =
      playback->playing ? "media-playback-pause-symbolic" : "media-playback-start-symbolic";
  ArkPlaybackState state = ark_playback_state (playback);

  if (ark_player_is_presenting (self->player))
    return;
  if (g_strcmp0 (icon, gtk_button_get_icon_name (self->play)) != 0)
    gtk_button_set_icon_name (self->play, icon);
  gtk_widget_set_sensitive (GTK_WIDGET (self->play), has_something_to_play (self));
  show_words (self, &state);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->curve), GTK_ACCESSIBLE_PROPERTY_VALUE_NOW,
                                  round (100 * state.fraction), -1);
  gtk_widget_queue_draw (self->curve);
}

static void
update_speed (ArkPlaybackBar *self)
{
  g_autofree char *speed =
      ark_localize (ark_number_format (ark_player_get_playback (self->player)->speed));
  g_autofree char *label = g_strdup_printf ("%s×", speed);

  gtk_label_set_text (self->speed_label, label);
}

static void
update_appearance (ArkPlaybackBar *self)
{
  double scale = ark_appearance_get_preferences ().text_scale;

  gtk_drawing_area_set_content_height (GTK_DRAWING_AREA (self->curve),
                                       (int) (CURVE_HEIGHT * scale));
  gtk_orientable_set_orientation (GTK_ORIENTABLE (gtk_widget_get_parent (self->caption)),
                                  scale > LARGE_TEXT ? GTK_ORIENTATION_VERTICAL
                                                     : GTK_ORIENTATION_HORIZONTAL);
  gtk_inscription_set_xalign (GTK_INSCRIPTION (self->gauges), scale > LARGE_TEXT ? 0 : 1);
  update (self);
}

static void
on_scrubbed (ArkPlaybackBar *self, double unused_x, double unused_y, GtkGesture *drag)
{
  double x = 0, scale = ark_appearance_get_preferences ().text_scale;

  gtk_gesture_get_point (drag, gtk_gesture_single_get_current_sequence (GTK_GESTURE_SINGLE (drag)),
                         &x, NULL);
  gtk_widget_grab_focus (self->curve);
  ark_player_seek (self->player, ark_fuel_curve_fraction_at (
                                     x / scale, gtk_widget_get_width (self->curve) / scale));
}

static gboolean
on_key_pressed (ArkPlaybackBar *self, guint key)
{
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    ark_player_step (self->player, key == GDK_KEY_Right ? 1 : -1);
  else if (key == GDK_KEY_Home || key == GDK_KEY_End)
    ark_player_seek (self->player, key == GDK_KEY_End);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void
ark_playback_bar_set_workspace (ArkPlaybackBar *self, ArkWorkspace *workspace)
{
  self->workspace = g_object_ref (workspace);
  self->player = workspace->player;
  ark_watch (self->player, "changed", update, self);
  ark_watch (self->player, "notify::speed", update_speed, self);
  ark_watch (ark_appearance_get (), "changed", update_appearance, self);
  ark_watch (workspace->answer, "changed", update, self);
  ark_watch (workspace->replay, "changed", update, self);

  /* Play is made sensitive when it meets its action, which is after this. */
  g_signal_connect (self, "map", G_CALLBACK (update), NULL);
  update_appearance (self);
  update_speed (self);
}

static void
ark_playback_bar_finalize (GObject *object)
{
  g_clear_object (&ARK_PLAYBACK_BAR (object)->workspace);
  G_OBJECT_CLASS (ark_playback_bar_parent_class)->finalize (object);
}

static void
ark_playback_bar_class_init (ArkPlaybackBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ark_playback_bar_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "playback-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkPlaybackBar, play);
  gtk_widget_class_bind_template_child (widget_class, ArkPlaybackBar, caption);
  gtk_widget_class_bind_template_child (widget_class, ArkPlaybackBar, gauges);
  gtk_widget_class_bind_template_child (widget_class, ArkPlaybackBar, curve);
  gtk_widget_class_bind_template_child (widget_class, ArkPlaybackBar, speed);
  gtk_widget_class_bind_template_child (widget_class, ArkPlaybackBar, speed_label);
  gtk_widget_class_bind_template_child (widget_class, ArkPlaybackBar, speed_menu);
  gtk_widget_class_bind_template_callback (widget_class, on_scrubbed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
ark_playback_bar_init (ArkPlaybackBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ark_menu_button_set_menu (self->speed, self->speed_menu);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->curve), draw_curve, self, NULL);
}
