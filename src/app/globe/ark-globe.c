#include "ark-globe.h"

#include "ark-context-menu.h"
#include "ark-cost-editor.h"
#include "ark-globe-voice.h"
#include "ark-item-description.h"
#include "ark-menus.h"
#include "ark-quantities.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define KEY_TURN_PIXELS 70

struct _ArkGlobe
{
  GtkWidget parent_instance;

  GtkWidget *overlay, *tool_buttons, *tools, *snap, *views, *view_buttons, *welcome, *real_advice,
      *find_real;
  GtkLabel *hint, *readout;
  GtkMenuButton *ground;
  GMenuModel *grounds;
  ArkGlobeView *view;

  ArkWorkspace *workspace;
  ArkPointer *pointer;
  ArkGlobeVoice *voice;
  gboolean covered;
};

G_DEFINE_FINAL_TYPE (ArkGlobe, ark_globe, GTK_TYPE_WIDGET)

static ArkDocument *
get_document (ArkGlobe *self)
{
  return self->workspace->document;
}

static const char *
choose_hint (ArkGlobe *self)
{
  const ArkInstance *instance = ark_document_get_instance (get_document (self));
  ArkTool tool = ark_pointer_get_tool (self->pointer);
  gboolean has_routes =
      ark_selection_count (ark_document_get_selection (get_document (self)), ARK_KIND_ROUTE) > 0;

  if (ark_your_way_is_active (self->workspace->your_way))
    return _ ("Click airports in order. Backspace takes one back");
  if (tool == ARK_TOOL_AIRPORT)
    return instance->units == ARK_UNITS_NONE
               ? _ ("Click to place an airport")
               : _ ("Click to place an airport, or zoom in to pick a real one");
  if (tool == ARK_TOOL_CLOUD)
    return _ ("Drag out a cloud, or drag one by its middle or rim");
  if (has_routes)
    return tool == ARK_TOOL_ROUTE ? _ ("Type the cost, click on (Shift for a fuel stop), or Escape")
                                  : _ ("Type a number to set the fuel cost");
  if (tool == ARK_TOOL_ROUTE)
    return _ ("Click from place to place, or drag from an airport");
  return NULL;
}

static void
show_names_of_tools (ArkGlobe *self, gboolean shown)
{
  for (GtkWidget *tool = gtk_widget_get_first_child (self->tool_buttons); tool;
       tool = gtk_widget_get_next_sibling (tool))
    gtk_widget_set_visible (gtk_widget_get_last_child (gtk_button_get_child (GTK_BUTTON (tool))),
                            shown);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->tool_buttons),
                                  shown ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
}

static void
update_chrome (ArkGlobe *self)
{
  const ArkInstance *instance = ark_document_get_instance (get_document (self));
  gboolean editing = !ark_player_is_presenting (self->workspace->player);
  ArkTool tool = ark_pointer_get_tool (self->pointer);
  const char *hint = choose_hint (self);

  gtk_widget_set_visible (self->tools, editing);
  gtk_widget_set_visible (self->views, editing);
  gtk_widget_set_visible (self->view_buttons, editing);
  gtk_widget_set_visible (GTK_WIDGET (self->readout), editing);
  gtk_widget_set_visible (self->snap, editing && tool == ARK_TOOL_AIRPORT);
  gtk_widget_set_visible (self->welcome, editing && !self->covered && tool == ARK_TOOL_SELECT &&
                                             instance->n_airports + instance->n_clouds == 0);
  gtk_widget_set_visible (self->real_advice, instance->units != ARK_UNITS_NONE);
  gtk_widget_set_visible (self->find_real, instance->units != ARK_UNITS_NONE);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), editing && hint);
  gtk_label_set_text (self->hint, hint ? hint : "");
  gtk_widget_queue_draw (GTK_WIDGET (self->view));
}

static void
update_readout (ArkGlobe *self)
{
  const ArkCamera *camera = ark_viewport_get_camera (self->workspace->viewport);
  g_autofree char *text = NULL;
  ArkPoint point;
  ArkVec ground;

  if (ark_pointer_get_point (self->pointer, &point) &&
      ark_camera_unproject (camera, point, &ground))
    text = ark_format_position (ark_position_from_vec (ground), camera->zoom < 20 ? 2 : 4);
  gtk_label_set_text (self->readout, text ? text : "");
  gtk_widget_set_opacity (GTK_WIDGET (self->readout), text != NULL);
}

/* Other ground is passing under the pointer, too fast to read. */
static void
hide_readout_in_motion (ArkGlobe *self)
{
  if (ark_viewport_is_animating (self->workspace->viewport))
    gtk_widget_set_opacity (GTK_WIDGET (self->readout), 0);
}

static gboolean
on_query_tooltip (ArkGlobe *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const ArkInstance *instance = ark_document_get_instance (get_document (self));
  ArkItem hover = ark_pointer_get_hover (self->pointer);
  g_autofree char *title = NULL;
  g_autofree char *details = NULL;
  g_autofree char *markup = NULL;

  if (hover.index == ARK_NONE)
    return FALSE;
  title = ark_item_title (instance, hover);
  details = ark_item_details (instance, hover);
  markup = g_markup_printf_escaped ("<b>%s</b>\n%s", title, details);
  gtk_tooltip_set_markup (tooltip, markup);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 8, y - 8, 16, 16 });
  return TRUE;
}

static void
show_menu_at (ArkGlobe *self, ArkPoint point)
{
  ark_context_menu_show (GTK_WIDGET (self), ark_document_get_selection (get_document (self)),
                         point.x, point.y);
}

static void
on_menu_wanted (ArkGlobe *self)
{
  ArkPoint point;

  ark_pointer_get_point (self->pointer, &point);
  show_menu_at (self, point);
}

static void
on_cost_wanted (ArkGlobe *self)
{
  ArkPoint point;

  ark_pointer_get_point (self->pointer, &point);
  ark_cost_editor_show (GTK_WIDGET (self), get_document (self), point.x, point.y);
}

static void
on_clicked (ArkGlobe *self)
{
  /* Leaving the Why? page would end the way. */
  if (!ark_your_way_is_active (self->workspace->your_way))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.show-selection", NULL);
}

static gboolean
turn_by_key (ArkGlobe *self, guint key)
{
  int east = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int south = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

  if (east != 0 || south != 0)
    ark_viewport_turn (self->workspace->viewport, -east * KEY_TURN_PIXELS,
                       -south * KEY_TURN_PIXELS);
  return east != 0 || south != 0;
}

static gboolean
walk_by_key (ArkGlobe *self, guint key)
{
  int along = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int turn = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

  if ((along == 0 && turn == 0) || ark_player_is_presenting (self->workspace->player))
    return FALSE;
  ark_pointer_cancel (self->pointer);
  ark_globe_voice_walk (self->voice, along, turn);
  return TRUE;
}

static void
enter (ArkGlobe *self)
{
  guint airport = ark_document_get_selected (get_document (self), ARK_KIND_AIRPORT);

  if (ark_pointer_get_tool (self->pointer) == ARK_TOOL_AIRPORT)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.add", NULL);
  else if (!ark_your_way_is_active (self->workspace->your_way))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.edit-selection", NULL);
  else if (airport != ARK_NONE)
    ark_your_way_extend (self->workspace->your_way, airport);
}

static gboolean
on_key_pressed (ArkGlobe *self, guint key, guint keycode, GdkModifierType modifiers)
{
  const ArkCamera *camera = ark_viewport_get_camera (self->workspace->viewport);

  if (modifiers & GDK_ALT_MASK)
    return GDK_EVENT_PROPAGATE;
  if (modifiers & GDK_CONTROL_MASK)
    return walk_by_key (self, key);
  if (turn_by_key (self, key))
    return GDK_EVENT_STOP;
  if (ark_player_is_presenting (self->workspace->player))
    return GDK_EVENT_PROPAGATE;

  if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers & GDK_SHIFT_MASK))
    show_menu_at (self, (ArkPoint){ camera->width / 2, camera->height / 2 });
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    enter (self);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
keep_labels_clear (ArkGlobe *self, ArkScene *scene)
{
  GtkWidget *floating[] = { self->tools, self->snap, self->views, self->view_buttons,
                            GTK_WIDGET (self->readout) };
  graphene_rect_t bounds;

  for (guint i = 0; i < G_N_ELEMENTS (floating); i++)
    if (gtk_widget_get_visible (floating[i]) &&
        gtk_widget_compute_bounds (floating[i], GTK_WIDGET (self->view), &bounds))
      scene->keep_out[i] =
          (ArkRect){ bounds.origin.x, bounds.origin.y, bounds.size.width, bounds.size.height };
}

void
ark_globe_set_workspace (ArkGlobe *self, ArkWorkspace *workspace)
{
  self->workspace = g_object_ref (workspace);
  self->pointer = ark_pointer_new (self->view, workspace);
  self->voice = ark_globe_voice_new (GTK_WIDGET (self->view), workspace);
  ark_globe_view_set_workspace (self->view, workspace);

  ark_watch (self->pointer, "changed", update_readout, self);
  ark_watch (workspace, "changed", hide_readout_in_motion, self);
  ark_watch (self->pointer, "clicked", on_clicked, self);
  ark_watch (self->pointer, "menu-wanted", on_menu_wanted, self);
  ark_watch (self->pointer, "cost-wanted", on_cost_wanted, self);
  ark_watch (self->pointer, "notify::tool", update_chrome, self);
  ark_watch (get_document (self), "changed", update_chrome, self);
  ark_watch (get_document (self), "selection-changed", update_chrome, self);
  ark_watch (workspace->player, "notify::presenting", update_chrome, self);
  ark_watch (workspace->your_way, "changed", update_chrome, self);
  update_chrome (self);
}

ArkGlobeView *
ark_globe_get_view (ArkGlobe *self)
{
  return self->view;
}

ArkPointer *
ark_globe_get_pointer (ArkGlobe *self)
{
  return self->pointer;
}

void
ark_globe_set_room (ArkGlobe *self, gboolean narrow, gboolean covered)
{
  show_names_of_tools (self, !narrow);
  self->covered = covered;
  update_chrome (self);
}

static gboolean
ark_globe_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (ARK_GLOBE (widget)->view));
}

static void
ark_globe_dispose (GObject *object)
{
  g_clear_object (&ARK_GLOBE (object)->voice);
  g_clear_object (&ARK_GLOBE (object)->pointer);
  gtk_widget_dispose_template (GTK_WIDGET (object), ARK_TYPE_GLOBE);
  g_clear_object (&ARK_GLOBE (object)->workspace);
  G_OBJECT_CLASS (ark_globe_parent_class)->dispose (object);
}

static void
ark_globe_class_init (ArkGlobeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_globe_dispose;
  widget_class->grab_focus = ark_globe_grab_focus;

  g_type_ensure (ARK_TYPE_GLOBE_VIEW);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "globe.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, overlay);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, view);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, tools);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, tool_buttons);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, snap);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, views);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, ground);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, grounds);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, view_buttons);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, welcome);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, real_advice);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, find_real);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, hint);
  gtk_widget_class_bind_template_child (widget_class, ArkGlobe, readout);
  gtk_widget_class_bind_template_callback (widget_class, on_query_tooltip);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, keep_labels_clear);
}

static void
ark_globe_init (ArkGlobe *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ark_menu_button_set_menu (self->ground, self->grounds);
}
