#include "ark-pointer.h"

#include "ark-fuel-rate.h"
#include "ark-real-airports.h"
#include "ark-scene-builder.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define WHEEL_ZOOM 1.35
#define PIXELS_PER_NOTCH 20 /* Of a touchpad. */
#define LABEL_REACH 16

typedef enum
{
  IDLE,
  CHAINING, /* No button is down, and a chain of routes waits for its next click. */
  PRESSING, /* A button is down, and it may yet be a click. A chain may still be waiting. */
  DRAGGING,
} State;

struct _ArkPointer
{
  GObject parent_instance;

  GtkWidget *view;
  ArkWorkspace *workspace;
  ArkTool tool;
  gboolean locked;

  ArkPoint point;
  gboolean inside;
  ArkItem hover;
  const ArkCatalogueEntry *offered; /* The real airport that a click would add. */
  guint labelled;                   /* The route whose cost was last pointed at, */
  ArkPoint label_point;             /* and where. */
  guint clicked_cost;               /* The route that took the first of two clicks. */
  ArkGesture *gesture, *chain;      /* Of the button that is down, and of the chain that waits. */
  double pinched;
};

G_DEFINE_FINAL_TYPE (ArkPointer, ark_pointer, G_TYPE_OBJECT)

enum
{
  PROP_TOOL = 1,
  PROP_LOCKED,
};

static guint changed_signal, clicked_signal, refused_signal, menu_signal, cost_signal;

static State
get_state (ArkPointer *self)
{
  if (self->gesture)
    return self->gesture->dragged ? DRAGGING : PRESSING;
  return self->chain ? CHAINING : IDLE;
}

static gboolean
can_edit (ArkPointer *self)
{
  return !ark_player_is_presenting (self->workspace->player);
}

static const char *
choose_cursor (ArkPointer *self)
{
  if (get_state (self) == DRAGGING)
    return self->gesture->kind->cursor;
  if (!can_edit (self))
    return NULL;
  if (self->hover.index != ARK_NONE &&
      (self->hover.kind == ARK_KIND_AIRPORT || self->tool == ARK_TOOL_SELECT))
    return "pointer";
  return self->tool == ARK_TOOL_SELECT ? "grab" : "crosshair";
}

static void
set_hover (ArkPointer *self, ArkItem hover, const ArkCatalogueEntry *offered)
{
  if (get_state (self) != IDLE || !ark_item_equal (hover, self->hover) || offered != self->offered)
    gtk_widget_queue_draw (self->view);
  self->offered = offered;
  self->hover = hover;
  gtk_widget_set_cursor_from_name (self->view, choose_cursor (self));
  g_signal_emit (self, changed_signal, 0);
}

/* A label steps aside when its route is pointed at, so it counts until the pointer moves on. */
static ArkItem
pick (ArkPointer *self)
{
  ArkItem target = ark_pick_target (self->workspace, self->point);
  guint route = ark_globe_view_find_cost (ARK_GLOBE_VIEW (self->view), self->point);

  if (route != ARK_NONE || ark_point_distance (self->point, self->label_point) > LABEL_REACH)
    {
      self->labelled = route;
      self->label_point = self->point;
    }
  if (self->tool != ARK_TOOL_SELECT || !can_edit (self) ||
      (target.kind == ARK_KIND_AIRPORT && target.index != ARK_NONE) ||
      self->labelled >= ark_document_get_instance (self->workspace->document)->n_routes)
    self->labelled = ARK_NONE;
  return self->labelled == ARK_NONE ? target : (ArkItem){ ARK_KIND_ROUTE, self->labelled };
}

static void
update_hover (ArkPointer *self)
{
  gboolean hovers = self->inside && can_edit (self) && get_state (self) == IDLE;
  ArkItem hover = hovers ? pick (self) : ARK_NO_ITEM;
  gboolean offers = hovers && self->tool == ARK_TOOL_AIRPORT &&
                    (hover.index == ARK_NONE || hover.kind != ARK_KIND_AIRPORT);

  set_hover (self, hover, offers ? ark_real_airport_at (self->workspace, self->point) : NULL);
}

gboolean
ark_pointer_cancel (ArkPointer *self)
{
  State state = get_state (self);
  g_autoptr (ArkGesture) gesture = g_steal_pointer (&self->gesture);

  g_clear_pointer (&self->chain, ark_gesture_free);
  if (state == IDLE)
    return FALSE;
  if (gesture)
    ark_gesture_cancel (gesture);
  gtk_widget_queue_draw (self->view);
  update_hover (self);
  return TRUE;
}

void
ark_pointer_cancel_drag (ArkPointer *self)
{
  if (get_state (self) >= PRESSING)
    ark_pointer_cancel (self);
}

static void
forget_hover (ArkPointer *self)
{
  self->labelled = ARK_NONE;
  if (self->hover.index != ARK_NONE || self->offered)
    set_hover (self, ARK_NO_ITEM, NULL);
}

static void
on_document_changed (ArkPointer *self)
{
  const ArkInstance *committed = ark_document_get_committed (self->workspace->document);

  /* A chain outlasts the costs that are typed along it. */
  if (self->chain && self->chain->base->airports == committed->airports)
    ark_gesture_rebase (self->chain);
  if ((self->gesture && ark_gesture_is_void (self->gesture)) ||
      (self->chain && ark_gesture_is_void (self->chain)))
    ark_pointer_cancel (self);
  forget_hover (self);
}

static void
on_workspace_changed (ArkPointer *self)
{
  if ((self->hover.index != ARK_NONE || self->offered) && ark_build_scene (self->workspace).moving)
    forget_hover (self);
}

static void
on_motion (ArkPointer *self, double x, double y)
{
  /* GTK repeats the last motion whenever the layout changes. */
  if (self->inside && x == self->point.x && y == self->point.y)
    return;
  self->point = (ArkPoint){ x, y };
  self->inside = TRUE;
  if (self->chain)
    ark_gesture_move (self->chain, self->point);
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
  ArkItem target = pick (self);
  gboolean was_pressed = get_state (self) >= PRESSING;

  ark_pointer_cancel (self);
  if (was_pressed || !can_edit (self))
    return;
  if (!ark_selection_contains (ark_document_get_selection (document), target))
    ark_document_select (document, target);
  g_signal_emit (self, menu_signal, 0);
}

/* While a chain waits, a drag turns the globe, unless it draws a route from an airport. */
static void
begin (ArkPointer *self, gboolean is_primary, gboolean extends)
{
  ArkItem target = pick (self);
  gboolean uses_tool =
      is_primary && (!self->chain || (target.kind == ARK_KIND_AIRPORT && target.index != ARK_NONE));

  /* A presenter can drag what is there, and nothing else. */
  ArkTool tool = can_edit (self) ? self->tool : ARK_TOOL_SELECT;

  self->gesture =
      ark_gesture_begin (self->workspace, uses_tool ? &tool : NULL, self->point, extends);
  if (uses_tool && self->labelled != ARK_NONE)
    ark_gesture_aim_at_label (self->gesture, self->labelled);
  if (self->locked)
    ark_gesture_forbid_moving (self->gesture);
}

static void
on_press (ArkPointer *self, double x, double y, GtkGestureSingle *drag)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (drag));
  guint button = gtk_gesture_single_get_current_button (drag);

  /* First, so that a field being left applies its text to the item that it was typed for. */
  gtk_widget_grab_focus (self->view);

  self->point = (ArkPoint){ x, y };
  if (button == GDK_BUTTON_SECONDARY)
    {
      gtk_gesture_set_state (GTK_GESTURE (drag), GTK_EVENT_SEQUENCE_DENIED);
      ask_for_menu (self);
    }
  else if (get_state (self) < PRESSING)
    begin (self, button == GDK_BUTTON_PRIMARY,
           (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
}

static void
on_drag (ArkPointer *self, double dx, double dy)
{
  if (self->gesture == NULL)
    return;
  ark_gesture_move (self->gesture,
                    (ArkPoint){ self->gesture->pressed.x + dx, self->gesture->pressed.y + dy });
  if (get_state (self) == DRAGGING && self->gesture->kind->decorate)
    g_clear_pointer (&self->chain, ark_gesture_free);
  update_hover (self);
}

static void
finish (ArkPointer *self, ArkGesture *taken)
{
  g_autoptr (ArkGesture) gesture = taken;
  g_autoptr (GError) error = NULL;

  if (!ark_gesture_release (gesture, &error))
    g_signal_emit (self, refused_signal, 0, error->message);
  else if (gesture->blocked && gesture->dragged)
    g_signal_emit (self, refused_signal, 0, _ ("positions are locked; Ctrl+L unlocks them"));
  if (gesture->dragged ? gesture->kind->drop_selects : gesture->kind->click && !gesture->waits)
    g_signal_emit (self, clicked_signal, 0);
  if (gesture->waits)
    self->chain = g_steal_pointer (&gesture);
}

static void
on_release (ArkPointer *self, double dx, double dy, GtkGestureSingle *drag)
{
  if (self->gesture == NULL)
    return;
  if (self->chain && get_state (self) == PRESSING &&
      gtk_gesture_single_get_current_button (drag) != GDK_BUTTON_MIDDLE)
    {
      ark_gesture_move (self->chain, self->gesture->pressed);
      self->chain->extends = self->gesture->extends;
      g_clear_pointer (&self->gesture, ark_gesture_free);
      self->gesture = g_steal_pointer (&self->chain);
    }
  finish (self, g_steal_pointer (&self->gesture));
  gtk_widget_queue_draw (self->view);
  update_hover (self);
}

/* The first click selects the route, which moves its label, so the label is looked for then. */
static void
on_click_pressed (ArkPointer *self, int n_presses, double x, double y)
{
  ArkItem target;

  if (n_presses != 1)
    return;
  self->point = (ArkPoint){ x, y };
  target = pick (self);
  self->clicked_cost = target.kind == ARK_KIND_ROUTE ? target.index : ARK_NONE;
}

static void
on_click_released (ArkPointer *self, int n_presses)
{
  ArkDocument *document = self->workspace->document;

  if (n_presses != 2 || self->tool != ARK_TOOL_SELECT || !can_edit (self) ||
      self->clicked_cost >= ark_document_get_instance (document)->n_routes)
    return;
  ark_pointer_cancel (self);
  ark_document_select (document, (ArkItem){ ARK_KIND_ROUTE, self->clicked_cost });
  g_signal_emit (self, cost_signal, 0);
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

  if (get_state (self) < PRESSING)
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
  if (scale <= 0)
    return;
  ark_viewport_zoom (self->workspace->viewport, &middle, scale / self->pinched);
  self->pinched = scale;
}

static void
decorate (ArkPointer *self, ArkScene *scene)
{
  ArkGesture *gesture = self->chain ? self->chain : self->gesture;

  scene->hover = self->hover;
  if (scene->instance->units != ARK_UNITS_NONE && scene->selection &&
      ark_selection_count (scene->selection, ARK_KIND_AIRPORT) == 1)
    scene->range =
        ark_instance_range (scene->instance, scene->instance->tank) / scene->instance->radius;
  if (self->tool == ARK_TOOL_AIRPORT && can_edit (self))
    ark_real_airports_show (self->workspace, self->offered, scene);
  if (gesture && gesture->kind->decorate)
    gesture->kind->decorate (gesture, scene);
  if (get_state (self) == DRAGGING && self->gesture->kind->drag)
    scene->moving = TRUE;
}

ArkTool
ark_pointer_get_tool (ArkPointer *self)
{
  return self->tool;
}

gboolean
ark_pointer_is_chaining (ArkPointer *self)
{
  return self->chain != NULL;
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

  if (id == PROP_LOCKED)
    self->locked = g_value_get_boolean (value);
  else
    self->tool = g_value_get_enum (value);
  ark_pointer_cancel (self);
  update_hover (self);
}

static void
ark_pointer_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id == PROP_LOCKED)
    g_value_set_boolean (value, ARK_POINTER (object)->locked);
  else
    g_value_set_enum (value, ARK_POINTER (object)->tool);
}

static void
ark_pointer_finalize (GObject *object)
{
  g_clear_pointer (&ARK_POINTER (object)->gesture, ark_gesture_free);
  g_clear_pointer (&ARK_POINTER (object)->chain, ark_gesture_free);
  G_OBJECT_CLASS (ark_pointer_parent_class)->finalize (object);
}

static void
ark_pointer_class_init (ArkPointerClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = ark_pointer_set_property;
  object_class->get_property = ark_pointer_get_property;
  object_class->finalize = ark_pointer_finalize;
  g_object_class_install_property (object_class, PROP_TOOL,
                                   g_param_spec_enum ("tool", NULL, NULL, ark_tool_get_type (),
                                                      ARK_TOOL_SELECT, G_PARAM_READWRITE));
  ark_install_flag (klass, PROP_LOCKED, "locked");
  cost_signal = ark_signal_new (klass, "cost-wanted");
  changed_signal = ark_signal_new (klass, "changed");
  clicked_signal = ark_signal_new (klass, "clicked");
  menu_signal = ark_signal_new (klass, "menu-wanted");
  refused_signal = ark_message_signal_new (klass, "refused");
}

static void
ark_pointer_init (ArkPointer *self)
{
  self->hover = ARK_NO_ITEM;
  self->labelled = ARK_NONE;
}

static void
listen (ArkPointer *self)
{
  gpointer click = gtk_gesture_click_new (), motion = gtk_event_controller_motion_new ();
  gpointer drag = g_object_new (GTK_TYPE_GESTURE_DRAG, "button", 0, NULL);
  gpointer pinch = gtk_gesture_zoom_new ();
  gpointer scroll = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  gpointer controllers[] = { click, motion, drag, pinch, scroll };

  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (self->view, controllers[i]);
  ark_watch (click, "pressed", on_click_pressed, self);
  ark_watch (click, "released", on_click_released, self);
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
  ark_watch (workspace->document, "replaced", on_leave, self);
  ark_watch (workspace->player, "notify::presenting", ark_pointer_cancel, self);
  return self;
}
