/* The actions that solve, play, and change what is looked at. */

#include "ark-window-private.h"

#include "ark-check-pane.h"
#include "ark-outcome.h"
#include "ark-shortcuts-dialog.h"

#include <glib/gi18n.h>

#define KEY_ZOOM 1.6

gboolean
ark_window_solve (ArkWindow *self)
{
  const char *advice = ark_advise_next_step (ark_document_get_instance (self->document));

  if (advice)
    {
      ark_notices_say (self->notices, "%s", advice);
      ark_panel_show (self->panel, "flight");
    }
  else
    ark_answer_solve (self->workspace->answer);
  return advice == NULL;
}

static void
solve (ArkWindow *self, GVariant *unused)
{
  if (!ark_window_solve (self))
    return;
  ark_panel_turn_to_answer (self->panel);
  ark_window_uncover_globe (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
  if (ark_animations_enabled ())
    ark_player_play_from_start (self->player);
  ark_viewport_fit_when_solved (self->workspace->viewport);
}

static void
play (ArkWindow *self, GVariant *unused)
{
  ArkReplay *replay = self->workspace->replay;
  const ArkFlight *flight = ark_answer_get_flight (self->workspace->answer);

  if (ark_player_is_presenting (self->player)
          ? ark_presenter_shows_every_step (self->workspace->presenter)
          : ark_replay_get_trace (replay) != NULL)
    ark_replay_set_playing (replay, !ark_replay_is_playing (replay));
  else if (ark_player_is_presenting (self->player) &&
           ark_presenter_get_slide (self->workspace->presenter).page.kind != ARK_PAGE_FLIGHT)
    ark_presenter_step (self->workspace->presenter, 1);
  else if (flight == NULL && !ark_player_get_playback (self->player)->playing)
    {
      if (ark_window_solve (self))
        ark_player_play_from_start (self->player);
    }
  else if (ark_player_get_flight (self->player)->n_legs > 0)
    ark_player_toggle (self->player);
  else if (!ark_player_is_presenting (self->player))
    ark_notices_say (self->notices, _ ("There is no flight to play"));
}

static void
step (ArkWindow *self, GVariant *parameter)
{
  ArkReplay *replay = self->workspace->replay;
  int direction = g_variant_get_int32 (parameter);

  if (ark_player_is_presenting (self->player))
    ark_presenter_step (self->workspace->presenter, direction);
  else if (ark_replay_get_trace (replay))
    ark_replay_step (replay, direction);
  else
    ark_player_step (self->player, direction);
}

static void
rewind_show (ArkWindow *self, GVariant *unused)
{
  ArkChapter chapter = ark_presenter_get_slide (self->workspace->presenter).page.chapter;

  ark_player_stop (self->player);
  if (ark_player_is_presenting (self->player) && chapter != ARK_CHAPTER_FLIGHT)
    ark_presenter_jump (self->workspace->presenter, chapter);
  else if (ark_player_is_presenting (self->player))
    g_object_set (self->workspace->viewport, "following", TRUE, NULL);
  else
    ark_viewport_fit (self->workspace->viewport);
}

static void
shift_speed (ArkWindow *self, GVariant *direction)
{
  ark_player_shift_speed (self->player, g_variant_get_int32 (direction));
}

static void
zoom (ArkWindow *self, GVariant *direction)
{
  ark_viewport_zoom (self->workspace->viewport, NULL,
                     pow (KEY_ZOOM, g_variant_get_int32 (direction)));
}

static void
fit (ArkWindow *self, GVariant *unused)
{
  ark_viewport_fit (self->workspace->viewport);
}

static void
next_view (ArkWindow *self, GVariant *unused)
{
  ArkViewport *viewport = self->workspace->viewport;
  const char *next = ark_view_names[ark_viewport_get_chosen_view (viewport) + 1];

  g_object_set (viewport, "view", next ? next : ark_view_names[0], NULL);
}

static void
copy_result (ArkWindow *self, GVariant *unused)
{
  const ArkFlight *flight = ark_answer_get_flight (self->workspace->answer);
  g_autofree char *result = flight ? ark_format_result (flight) : NULL;

  if (result == NULL)
    return;
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), result);
  ark_notices_say (self->notices, _ ("Copied %s"), result);
}

static void
show_page (ArkWindow *self, GVariant *name)
{
  ark_panel_show (self->panel, g_variant_get_string (name, NULL));
}

static void
go_to_page (ArkWindow *self, GVariant *name)
{
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_widget_child_focus (
      GTK_WIDGET (ark_panel_show (self->panel, g_variant_get_string (name, NULL))),
      GTK_DIR_TAB_FORWARD);
}

static void
focus_globe (ArkWindow *self, GVariant *unused)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
}

static void
toggle_check (ArkWindow *self, GVariant *unused)
{
  focus_globe (self, NULL);
  if (self->check_pane)
    {
      gtk_box_remove (GTK_BOX (self->bottom), g_steal_pointer (&self->check_pane));
      return;
    }
  self->check_pane = GTK_WIDGET (ark_page_new (ARK_TYPE_CHECK_PANE, self->workspace));
  gtk_box_prepend (GTK_BOX (self->bottom), self->check_pane);
}

static void
add_property_action (ArkWindow *self, gpointer object, const char *property)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (property, object, property);

  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
ark_window_init_view_actions (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "solve", solve, NULL, ARK_ACTION_NEEDS_FIELD },
    { "play", play, NULL, ARK_ACTION_ANY_MODE },
    { "step", step, "i", ARK_ACTION_ANY_MODE },
    { "rewind", rewind_show, NULL, ARK_ACTION_ANY_MODE },
    { "shift-speed", shift_speed, "i", ARK_ACTION_ANY_MODE },
    { "zoom", zoom, "i", ARK_ACTION_ANY_MODE },
    { "fit", fit },
    { "next-view", next_view, NULL, ARK_ACTION_ANY_MODE },
    { "copy-result", copy_result },
    { "show-page", show_page, "s" },
    { "go-to-page", go_to_page, "s" },
    { "check", toggle_check, NULL, ARK_ACTION_NEEDS_FIELD },
    { "focus-globe", focus_globe, NULL, ARK_ACTION_KEEPS_CHAIN },
    { "shortcuts", .flags = ARK_ACTION_ANY_MODE, .dialog = ark_shortcuts_dialog_get_type },
    { 0 },
  };

  ark_window_add_actions (self, actions);
  add_property_action (self, ark_globe_get_pointer (self->globe), "tool");
  add_property_action (self, ark_globe_get_pointer (self->globe), "locked");
  add_property_action (self, self->workspace->viewport, "following");
  add_property_action (self, self->workspace->viewport, "view");
  add_property_action (self, self->workspace, "ground");
  add_property_action (self, self->workspace->replay, "by-arrival");
  add_property_action (self, self->workspace->player, "shows-direct");
  add_property_action (self, self->player, "speed");
  add_property_action (self, self->player, "loop");
}
