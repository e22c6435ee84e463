/* Presentation mode: the window full screen, with nothing but the show. */

#include "ark-window-private.h"

#include "ark-signal.h"

#include <glib/gi18n.h>

#define STILL_MILLISECONDS 3000

static void
show_pointer (ArkWindow *self, gboolean shown)
{
  const char *hint = _ (
      "Space pauses · ← → step · [ ] speed · L loops · V view · drag to turn, F follows · Esc leaves");

  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->globe), shown ? NULL : "none");
  ark_globe_view_set_hint (ark_globe_get_view (self->globe), shown ? hint : NULL);
}

static void
on_still (gpointer data)
{
  ARK_WINDOW (data)->stillness_timer = 0;
  show_pointer (data, FALSE);
}

static void
wake_pointer (ArkWindow *self)
{
  show_pointer (self, TRUE);
  g_clear_handle_id (&self->stillness_timer, g_source_remove);
  self->stillness_timer = g_timeout_add_once (STILL_MILLISECONDS, on_still, self);
}

/* The motions that GTK makes up after a layout have no time. */
static void
on_motion (ArkWindow *self, double x, double y, GtkEventController *motion)
{
  if (ark_player_is_presenting (self->player) &&
      gtk_event_controller_get_current_event_time (motion) != GDK_CURRENT_TIME)
    wake_pointer (self);
}

static void
set_presenting (ArkWindow *self, gboolean presenting)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
  gtk_widget_set_visible (self->header, !presenting);
  gtk_widget_set_visible (GTK_WIDGET (self->panel), !presenting);
  gtk_widget_set_visible (self->bottom, !presenting);
  g_object_set (self->player, "presenting", presenting, NULL);
  g_object_set (self, "fullscreened", presenting || self->was_fullscreen, NULL);
}

static void
begin (ArkWindow *self, GVariant *unused)
{
  if (!ark_window_solve (self))
    return;
  self->was_fullscreen = gtk_window_is_fullscreen (GTK_WINDOW (self));
  set_presenting (self, TRUE);
  wake_pointer (self);
  ark_window_inhibit (self, &self->idle_cookie, GTK_APPLICATION_INHIBIT_IDLE,
                      _ ("Presenting a flight"));
  if (ark_animations_enabled ())
    ark_player_play_from_start (self->player);
}

void
ark_window_release_screen (ArkWindow *self)
{
  g_clear_handle_id (&self->stillness_timer, g_source_remove);
  ark_window_inhibit (self, &self->idle_cookie, 0, NULL);
}

static void
end (ArkWindow *self, GVariant *unused)
{
  if (!ark_player_is_presenting (self->player) ||
      ark_pointer_cancel (ark_globe_get_pointer (self->globe)))
    return;
  ark_window_release_screen (self);
  show_pointer (self, TRUE);
  set_presenting (self, FALSE);
}

static void
on_document_replaced (ArkWindow *self)
{
  gboolean presents = self->presents_when_open;

  self->presents_when_open = FALSE;
  end (self, NULL);
  if (presents)
    begin (self, NULL);
}

void
ark_window_present_when_open (ArkWindow *self)
{
  self->presents_when_open = ark_opener_is_busy (self->opener);
  if (!self->presents_when_open)
    g_action_group_activate_action (G_ACTION_GROUP (self), "present", NULL);
}

void
ark_window_init_presentation (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "present", begin, NULL, ARK_ACTION_NEEDS_FIELD },
    { "end-presentation", end, NULL, ARK_ACTION_ANY_MODE },
    { 0 },
  };
  GtkEventController *motion = gtk_event_controller_motion_new ();

  ark_window_add_actions (self, actions);
  gtk_widget_add_controller (GTK_WIDGET (self->globe), motion);
  ark_watch (motion, "motion", on_motion, self);
  ark_watch (self->document, "replaced", on_document_replaced, self);
}
