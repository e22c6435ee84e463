#include "ark-pointer.h"

#include "ark-scene-builder.h"
#include "ark-signal.h"

#define WHEEL_ZOOM 1.35
#define PIXELS_PER_NOTCH 20 /* Of a touchpad. */

struct _ArkPointer
{
  GObject parent_instance;

  GtkWidget *view;
  ArkWorkspace *workspace;
  ArkTool tool;

  ArkPoint point;
  gboolean inside;
  ArkItem hover;
  ArkGesture *pressed;   /* The gesture of the button that is down. */
  ArkGesture *lingering; /* One that waits for its second click, while the globe can be turned. */
  double pinched;
};

G_DEFINE_FINAL_TYPE (ArkPointer, ark_pointer, G_TYPE_OBJECT)

static guint changed_signal, clicked_signal, refused_signal, menu_signal;

static gboolean
can_edit (ArkPointer *self)
{
  return !ark_player_is_presenting (self->workspace->player);
}

static const char *
choose_cursor (ArkPointer *self)
{
  if (self->pressed && self->pressed->dragged)
    return self->pressed->kind->cursor;
  if (!can_edit (self))
    return NULL;
  if (self->hover.index != ARK_NONE &&
      (self->hover.kind == ARK_KIND_AIRPORT || self->tool == ARK_TOOL_SELECT))
    return "pointer";
  return self->tool == ARK_TOOL_SELECT ? "grab" : "crosshair";
}

static void
set_hover (ArkPointer *self, ArkItem hover)
{
  if (self->pressed || self->lingering || !ark_item_equal (hover, self->hover))
    gtk_widget_queue_draw (self->view);
  self->hover = hover;
  gtk_widget_set_cursor_from_name (self->view, choose_cursor (self));
  g_signal_emit (self, changed_signal, 0);
}

static void
update_hover (ArkPointer *self)
{
  gboolean hovers = self->inside && can_edit (self) && !self->pressed && !self->lingering;

  set_hover (self, hovers ? ark_pick_target (self->workspace, self->point) : ARK_NO_ITEM);
}

gboolean
ark_pointer_cancel (ArkPointer *self)
{
  g_autoptr (ArkGesture) pressed = g_steal_pointer (&self->pressed);
  g_autoptr (ArkGesture) lingering = g_steal_pointer (&self->lingering);

  if (pressed == NULL && lingering == NULL)
    return FALSE;
  if (pressed)
    ark_gesture_cancel (pressed);
  gtk_widget_queue_draw (self->view);
  update_hover (self);
  return TRUE;
}

static void
on_document_changed (ArkPointer *self)
{
  if ((self->pressed && ark_gesture_is_void (self->pressed)) ||
      (self->lingering && ark_gesture_is_void (self->lingering)))
    ark_pointer_cancel (self);
  if (self->hover.index != ARK_NONE)
    set_hover (self, ARK_NO_ITEM);
}

static void
on_workspace_changed (ArkPointer *self)
{
  if (self->hover.index != ARK_NONE && ark_build_scene (self->workspace).moving)
    set_hover (self, ARK_NO_ITEM);
}

static void
on_motion (ArkPointer *self, double x, double y)
{
  /* GTK repeats the last motion whenever the layout changes. */
  if (self->inside && x == self->point.x && y == self->point.y)
    return;
  self->point = (ArkPoint){ x, y };
  self->inside = TRUE;
  if (self->lingering)
    ark_gesture_move (self->lingering, self->point);
  update_hover (self);
}

static void
on_leave (ArkPointer *self)
{
  self->inside = FALSE;
  update_hover (self);
}

static void
ask_for_menu (ArkPointer *self)
{
  ArkDocument *document = self->workspace->document;
  ArkItem target = ark_pick_target (self->workspace, self->point);

  if (ark_pointer_cancel (self) || !can_edit (self))
    return;
  if (!ark_selection_contains (ark_document_get_selection (document), target))
    ark_document_select (document, target);
  g_signal_emit (self, menu_signal, 0);
}

static void
on_press (ArkPointer *self, double x, double y, GtkGestureSingle *drag)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (drag));
  guint button = gtk_gesture_single_get_current_button (drag);
  gboolean uses_tool = button == GDK_BUTTON_PRIMARY && !self->lingering;

  /* A presenter can drag what is there, and nothing else. */
  ArkTool tool = can_edit (self) ? self->tool : ARK_TOOL_SELECT;

  /* First, so that a field being left applies its text to the item that it was typed for. */
  gtk_widget_grab_focus (self->view);

  self->point = (ArkPoint){ x, y };
  if (button == GDK_BUTTON_SECONDARY)
    {
      gtk_gesture_set_state (GTK_GESTURE (drag), GTK_EVENT_SEQUENCE_DENIED);
      ask_for_menu (self);
    }
  else if (self->pressed == NULL)
    self->pressed = ark_gesture_begin (self->workspace, uses_tool ? &tool : NULL, self->point,
                                       (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
}

static void
on_drag (ArkPointer *self, double dx, double dy)
{
  if (self->pressed == NULL)
    return;
  ark_gesture_move (self->pressed,
                    (ArkPoint){ self->pressed->pressed.x + dx, self->pressed->pressed.y + dy });
  update_hover (self);
}

static void
finish (ArkPointer *self, ArkGesture *taken)
{
  g_autoptr (ArkGesture) gesture = taken;
  g_autoptr (GError) error = NULL;

  if (!ark_gesture_release (gesture, &error))
    g_signal_emit (self, refused_signal, 0, error->message);
  if (gesture->lingers)
    self->lingering = g_steal_pointer (&gesture);
  else if (gesture->dragged ? gesture->kind->drop_selects : gesture->kind->click != NULL)
    g_signal_emit (self, clicked_signal, 0);
}

static void
on_release (ArkPointer *self, double dx, double dy, GtkGestureSingle *drag)
{
  if (self->pressed == NULL)
    return;
  if (self->lingering && !self->pressed->dragged &&
      gtk_gesture_single_get_current_button (drag) != GDK_BUTTON_MIDDLE)
    {
      ark_gesture_move (self->lingering, self->pressed->pressed);
      g_clear_pointer (&self->pressed, ark_gesture_free);
      self->pressed = g_steal_pointer (&self->lingering);
    }
  finish (self, g_steal_pointer (&self->pressed));
  gtk_widget_queue_draw (self->view);
  update_hover (self);
}

/* After a layout GTK makes up a motion from the pointer's present state. Between the press and the
 * release of a quick click that has no button down, which cancels the gesture though it is sound.
 */
static void
on_drag_cancelled (ArkPointer *self, GdkEventSequence *sequence, GtkEventController *drag)
{
  GdkEvent *cause = gtk_event_controller_get_current_event (drag);

  if (cause == NULL || gdk_event_get_event_type (cause) != GDK_MOTION_NOTIFY)
    ark_pointer_cancel (self);
}

static gboolean
on_scroll (ArkPointer *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  gboolean by_pixels = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_SURFACE;

  if (self->pressed == NULL)
    ark_viewport_zoom (self->workspace->viewport, self->inside ? &self->point : NULL,
                       pow (WHEEL_ZOOM, by_pixels ? -dy / PIXELS_PER_NOTCH : -dy));
  return GDK_EVENT_STOP;
}

static void
on_pinch_begun (ArkPointer *self)
{
  ark_pointer_cancel (self);
  self->pinched = 1;
}

static void
on_pinch (ArkPointer *self, double scale, GtkGesture *pinch)
{
  ArkPoint middle = self->point;

  gtk_gesture_get_bounding_box_center (pinch, &middle.x, &middle.y);
  if (scale > 0)
    {
      ark_viewport_zoom (self->workspace->viewport, &middle, scale / self->pinched);
      self->pinched = scale;
    }
}

static void
decorate (ArkPointer *self, ArkScene *scene)
{
  ArkGesture *gesture = self->lingering ? self->lingering : self->pressed;

  scene->hover = self->hover;
  if (gesture && gesture->kind->decorate)
    gesture->kind->decorate (gesture, scene);
  if (self->pressed && self->pressed->dragged && self->pressed->kind->drag)
    scene->moving = TRUE;
}

ArkTool
ark_pointer_get_tool (ArkPointer *self)
{
  return self->tool;
}

ArkItem
ark_pointer_get_hover (ArkPointer *self)
{
  return self->hover;
}

gboolean
ark_pointer_get_point (ArkPointer *self, ArkPoint *point)
{
  *point = self->point;
  return self->inside;
}

static void
ark_pointer_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkPointer *self = ARK_POINTER (object);

  self->tool = g_value_get_enum (value);
  ark_pointer_cancel (self);
  update_hover (self);
}

static void
ark_pointer_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_enum (value, ARK_POINTER (object)->tool);
}

static void
ark_pointer_finalize (GObject *object)
{
  g_clear_pointer (&ARK_POINTER (object)->pressed, ark_gesture_free);
  g_clear_pointer (&ARK_POINTER (object)->lingering, ark_gesture_free);
  G_OBJECT_CLASS (ark_pointer_parent_class)->finalize (object);
}

static void
ark_pointer_class_init (ArkPointerClass *klass)
{
  static const GEnumValue tools[] = {
    { ARK_TOOL_SELECT, "ARK_TOOL_SELECT", "select" },
    { ARK_TOOL_AIRPORT, "ARK_TOOL_AIRPORT", "airport" },
    { ARK_TOOL_ROUTE, "ARK_TOOL_ROUTE", "route" },
    { ARK_TOOL_CLOUD, "ARK_TOOL_CLOUD", "cloud" },
    { 0 },
  };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = ark_pointer_set_property;
  object_class->get_property = ark_pointer_get_property;
  object_class->finalize = ark_pointer_finalize;
  g_object_class_install_property (object_class, 1,
                                   g_param_spec_enum ("tool", NULL, NULL,
                                                      g_enum_register_static ("ArkTool", tools),
                                                      ARK_TOOL_SELECT, G_PARAM_READWRITE));
  changed_signal = ark_signal_new (klass, "changed");
  clicked_signal = ark_signal_new (klass, "clicked");
  menu_signal = ark_signal_new (klass, "menu-wanted");
  refused_signal = ark_message_signal_new (klass, "refused");
}

static void
ark_pointer_init (ArkPointer *self)
{
  self->hover = ARK_NO_ITEM;
}

static gpointer
add_controller (ArkPointer *self, gpointer controller)
{
  gtk_widget_add_controller (self->view, controller);
  return controller;
}

static void
listen (ArkPointer *self)
{
  gpointer motion = add_controller (self, gtk_event_controller_motion_new ());
  gpointer drag = add_controller (self, g_object_new (GTK_TYPE_GESTURE_DRAG, "button", 0, NULL));
  gpointer pinch = add_controller (self, gtk_gesture_zoom_new ());
  gpointer scroll =
      add_controller (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL));

  ark_watch (motion, "motion", on_motion, self);
  ark_watch (motion, "leave", on_leave, self);
  ark_watch (drag, "drag-begin", on_press, self);
  ark_watch (drag, "drag-update", on_drag, self);
  ark_watch (drag, "drag-end", on_release, self);
  ark_watch (drag, "cancel", on_drag_cancelled, self);
  ark_watch (pinch, "begin", on_pinch_begun, self);
  ark_watch (pinch, "scale-changed", on_pinch, self);
  ark_watch (scroll, "scroll", on_scroll, self);
}

ArkPointer *
ark_pointer_new (ArkGlobeView *view, ArkWorkspace *workspace)
{
  ArkPointer *self = g_object_new (ARK_TYPE_POINTER, NULL);

  self->view = GTK_WIDGET (view);
  self->workspace = workspace;
  listen (self);
  ark_watch (view, "decorate", decorate, self);
  ark_watch (workspace, "changed", on_workspace_changed, self);
  ark_watch (workspace->document, "changed", on_document_changed, self);
  ark_watch (workspace->player, "notify::presenting", ark_pointer_cancel, self);
  return self;
}
