/* Presentation mode: the window full screen, with nothing but the show. */

#include "ark-window-private.h"

#include "ark-document-edits.h"
#include "ark-monitors.h"
#include "ark-settings.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define STILL_MILLISECONDS 3000

static const char *const shortcuts[][2] = {
  { "Escape", "win.end-presentation" },
  { "b|<Shift>b|period|KP_Decimal", "win.blank" },
  { "space", "win.play" },
  { "Right|Down|Page_Down", "win.step(1)" },
  { "Left|Up|Page_Up", "win.step(-1)" },
  { "Home", "win.rewind" },
  { "BackSpace", "win.take-click-back" },
  { "bracketright", "win.shift-speed(1)" },
  { "bracketleft", "win.shift-speed(-1)" },
  { "1|KP_1", "win.jump-to-chapter(0)" },
  { "2|KP_2", "win.jump-to-chapter(1)" },
  { "3|KP_3", "win.jump-to-chapter(2)" },
  { "4|KP_4", "win.jump-to-chapter(3)" },
  { "5|KP_5", "win.jump-to-chapter(4)" },
  { "s", "win.next-search" },
  { "a", "win.every-step" },
  { "<Control>Up", "win.shift-tank(1)" },
  { "<Control>Down", "win.shift-tank(-1)" },
  { "<Control>z", "win.undo" },
  { "<Control><Shift>z|<Control>y", "win.redo" },
  { "l", "win.loop" },
  { "f", "win.following" },
  { "v", "win.next-view" },
  { "plus|equal|KP_Add", "win.zoom(1)" },
  { "minus|KP_Subtract", "win.zoom(-1)" },
};

static const char *
choose_hint (ArkWindow *self)
{
  ArkChapter chapter = ark_presenter_get_slide (self->workspace->presenter).page.chapter;

  if (ark_your_way_is_active (self->workspace->your_way))
    return _ ("Click airports in order · Backspace takes one back · ← → step · Esc leaves");
  if (chapter == ARK_CHAPTER_FLIGHT)
    return _ ("← → step · Space pauses · [ ] speed · Ctrl+↑ ↓ tank · B blanks · Esc leaves");
  if (chapter == ARK_CHAPTER_SEARCH)
    return _ ("← → step · A every step · S another search · B blanks · Esc leaves");
  return _ ("← → step · 1–5 chapter · Ctrl+↑ ↓ tank · drag to edit · B blanks · Esc leaves");
}

static void
show_pointer (ArkWindow *self, gboolean shown)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->globe), shown ? NULL : "none");
  ark_globe_view_set_hint (ark_globe_get_view (self->globe), shown ? choose_hint (self) : NULL);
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
  ArkSlide slide;

  if (!ark_player_is_presenting (self->player) ||
      gtk_event_controller_get_current_event_time (motion) == GDK_CURRENT_TIME)
    return;
  slide = ark_presenter_get_slide (self->workspace->presenter);
  ark_replay_set_pointed (self->workspace->replay,
                          ark_slide_pick (&slide,
                                          ark_viewport_get_camera (self->workspace->viewport),
                                          (ArkPoint){ x, y }));
  wake_pointer (self);
}

static void
fill_screen (ArkWindow *self, gboolean presenting)
{
  g_autoptr (GdkMonitor) monitor = presenting ? ark_monitors_dup_chosen () : NULL;

  ark_notices_hold (self->notices, presenting);
  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
  gtk_widget_set_visible (self->header, !presenting);
  gtk_widget_set_visible (self->bottom, !presenting);
  if (monitor)
    gtk_window_fullscreen_on_monitor (GTK_WINDOW (self), monitor);
  else
    g_object_set (self, "fullscreened", presenting || self->was_fullscreen, NULL);
}

static void
present_chapters (ArkWindow *self, GVariant *chapters)
{
  if (!ark_window_solve (self))
    return;
  self->was_fullscreen = gtk_window_is_fullscreen (GTK_WINDOW (self));
  ark_presenter_begin (self->workspace->presenter, chapters ? g_variant_get_uint32 (chapters) : 0);
  fill_screen (self, TRUE);
  wake_pointer (self);
  ark_window_inhibit (self, &self->idle_cookie, GTK_APPLICATION_INHIBIT_IDLE,
                      _ ("Presenting a flight"));
}

static void
present_lesson (ArkWindow *self, GVariant *unused)
{
  g_action_group_activate_action (G_ACTION_GROUP (self), "present-chapters",
                                  g_variant_new_uint32 (ARK_ALL_CHAPTERS));
}

static void
jump (ArkWindow *self, GVariant *chapter)
{
  if (ark_player_is_presenting (self->player))
    ark_presenter_jump (self->workspace->presenter, g_variant_get_int32 (chapter));
}

static void
next_search (ArkWindow *self, GVariant *unused)
{
  const ArkTrace *trace = ark_replay_get_trace (self->workspace->replay);

  if (ark_player_is_presenting (self->player))
    ark_presenter_next_search (self->workspace->presenter);
  else if (trace)
    g_object_set (self->workspace->replay, "search", (trace->kind + 1) % ARK_N_SEARCHES, NULL);
}

/* The lesson and the Why? page each have a coarser way to step. */
static void
every_step (ArkWindow *self, GVariant *unused)
{
  if (ark_player_is_presenting (self->player))
    ark_presenter_toggle_every_step (self->workspace->presenter);
  else
    g_action_group_activate_action (G_ACTION_GROUP (self), "by-arrival", NULL);
}

static void
blank (ArkWindow *self, GVariant *unused)
{
  if (!ark_player_is_presenting (self->player))
    return;
  ark_pointer_cancel (ark_globe_get_pointer (self->globe));
  ark_globe_view_set_blank (ark_globe_get_view (self->globe), TRUE);
}

/* Nothing may change unseen, so a key only brings the page back. Escape still leaves. */
static gboolean
on_key_captured (ArkWindow *self, guint key, guint keycode, GdkModifierType modifiers,
                 GtkEventController *keys)
{
  ArkGlobeView *view = ark_globe_get_view (self->globe);

  if (!ark_globe_view_is_blank (view) || key == GDK_KEY_Escape ||
      gdk_key_event_is_modifier (gtk_event_controller_get_current_event (keys)))
    return GDK_EVENT_PROPAGATE;
  ark_globe_view_set_blank (view, FALSE);
  return GDK_EVENT_STOP;
}

/* By a round amount of about a tenth of it at most. */
static void
shift_tank (ArkWindow *self, GVariant *parameter)
{
  gint64 direction = g_variant_get_int32 (parameter),
         tank = ark_document_get_committed (self->document)->tank, step = 1;

  while (100 * step <= tank - (direction < 0))
    step *= 10;
  ark_pointer_cancel (ark_globe_get_pointer (self->globe));
  ark_document_set_tank (self->document, (guint) CLAMP (tank + direction * step, 1, ARK_MAX_FUEL));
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
  ark_globe_view_set_blank (ark_globe_get_view (self->globe), FALSE);
  ark_presenter_end (self->workspace->presenter);
  fill_screen (self, FALSE);
}

static void
on_document_replaced (ArkWindow *self)
{
  gboolean presents = self->presents_when_open;

  self->presents_when_open = FALSE;
  end (self, NULL);
  if (presents)
    g_action_group_activate_action (G_ACTION_GROUP (self), "present-chapters",
                                    g_variant_new_uint32 (self->chapters_when_open));
}

void
ark_window_present_when_open (ArkWindow *self, guint chapters)
{
  self->chapters_when_open = chapters;
  self->presents_when_open = ark_opener_is_busy (self->opener);
  if (!self->presents_when_open)
    g_action_group_activate_action (G_ACTION_GROUP (self), "present-chapters",
                                    g_variant_new_uint32 (chapters));
}

static void
add_shortcuts (ArkWindow *self)
{
  self->presenting_keys = gtk_shortcut_controller_new ();
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    {
      g_autoptr (GVariant) argument = NULL;
      g_autofree char *action = NULL;
      GtkShortcut *shortcut;

      g_action_parse_detailed_name (shortcuts[i][1], &action, &argument, NULL);
      shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i][0]),
                                   gtk_named_action_new (action));
      gtk_shortcut_set_arguments (shortcut, argument);
      gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (self->presenting_keys),
                                            shortcut);
    }
  gtk_event_controller_set_propagation_phase (self->presenting_keys, GTK_PHASE_NONE);
  gtk_widget_add_controller (GTK_WIDGET (self), self->presenting_keys);
}

void
ark_window_init_presentation (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "present", present_chapters, NULL, ARK_ACTION_NEEDS_FIELD },
    { "present-chapters", present_chapters, "u", ARK_ACTION_NEEDS_FIELD },
    { "present-lesson", present_lesson },
    { "jump-to-chapter", jump, "i", ARK_ACTION_ANY_MODE },
    { "next-search", next_search, NULL, ARK_ACTION_ANY_MODE },
    { "every-step", every_step, NULL, ARK_ACTION_ANY_MODE },
    { "blank", blank, NULL, ARK_ACTION_ANY_MODE },
    { "shift-tank", shift_tank, "i", ARK_ACTION_ANY_MODE },
    { "end-presentation", end, NULL, ARK_ACTION_ANY_MODE },
    { 0 },
  };
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  g_autoptr (GAction) monitor =
      g_settings_create_action (ark_settings_get (), "presentation-monitor");

  ark_window_add_actions (self, actions);
  add_shortcuts (self);
  g_action_map_add_action (G_ACTION_MAP (self), monitor);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  ark_watch (keys, "key-pressed", on_key_captured, self);
  gtk_widget_add_controller (GTK_WIDGET (self->globe), motion);
  ark_watch (motion, "motion", on_motion, self);
  ark_watch (self->document, "replaced", on_document_replaced, self);
}
