/* How the window uses the width that it has. A narrow one has a shorter header, and its panel lies
 * over the globe. The panel is open or closed for each of the two layouts apart. */

#include "ark-window-private.h"

#include "ark-form.h"
#include "ark-menus.h"
#include "ark-settings.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

/* With text of the usual size. */
#define LEAST_WIDE 940
#define LEAST_NARROW 600
#define WIDEST_PANEL 480

#define PANEL_SHARE 0.29

static const char *const panel_keys[] = { "panel-beside", "panel-over" };

static int
scale_with_text (int width)
{
  return (int) (width * fmax (ark_appearance_get_preferences ().text_scale, 1));
}

static void
place_panel (ArkWindow *self)
{
  GtkWidget *panel = GTK_WIDGET (self->panel);
  GtkLayoutManager *grid = gtk_widget_get_layout_manager (gtk_widget_get_parent (panel));
  gboolean open = ark_panel_is_open (self->panel);
  gboolean shown = open && !ark_player_is_presenting (self->player);

  self->panel_is_open[self->narrow] = open;
  if (!shown && gtk_widget_get_focus_child (panel))
    gtk_widget_grab_focus (GTK_WIDGET (self->globe));
  g_object_set (gtk_layout_manager_get_layout_child (grid, panel), "column", !self->narrow, NULL);
  gtk_widget_set_visible (panel, shown);
  ark_globe_set_room (self->globe, self->narrow, self->narrow && shown);
}

static void
shorten_button (GtkMenuButton *button, const char *label, const char *icon, gboolean narrow)
{
  if (narrow)
    gtk_menu_button_set_icon_name (button, icon);
  else
    gtk_menu_button_set_label (button, label);
  ark_menu_button_name_by_tooltip (button);
}

/* What leaves the header goes into the main menu. */
static void
fit_header (ArkWindow *self)
{
  GtkWidget *spare[] = { self->redo, self->search_button, self->save_button, self->present_label };

  for (guint i = 0; i < G_N_ELEMENTS (spare); i++)
    gtk_widget_set_visible (spare[i], !self->narrow);
  g_menu_remove_all (self->overflow);
  if (!self->narrow)
    return;
  g_menu_append (self->overflow, _ ("Redo"), "win.redo");
  g_menu_append (self->overflow, _ ("Find an Airport…"), "win.search");
  g_menu_append (self->overflow, _ ("Save"), "win.save");
}

/* A style that changes between a frame's measuring and its layout leaves widgets too small, so
 * this waits for the next frame. */
static gboolean
restyle (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  ArkWindow *self = ARK_WINDOW (widget);

  ark_set_css_class (self, "narrow", self->narrow);
  shorten_button (self->new_button, _ ("New"), "document-new-symbolic", self->narrow);
  shorten_button (self->open_button, _ ("Open"), "document-open-symbolic", self->narrow);
  return G_SOURCE_REMOVE;
}

static void
fit_width (ArkWindow *self, int width)
{
  gboolean narrow = width < MAX (scale_with_text (LEAST_WIDE), self->least_wide);

  gtk_widget_set_size_request (GTK_WIDGET (self->panel),
                               MIN ((int) (width * PANEL_SHARE), scale_with_text (WIDEST_PANEL)),
                               -1);
  if (narrow == self->narrow)
    return;
  self->narrow = narrow;
  g_object_set (self->panel, "open", self->panel_is_open[narrow], NULL);
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_add_tick_callback (GTK_WIDGET (self), restyle, NULL, NULL);
  else
    restyle (GTK_WIDGET (self), NULL, NULL);
  fit_header (self);
}

/* The surface tells of its width before the window is laid out in it. */
static void
follow_surface (ArkWindow *self)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (self));
  double shadow = 0, unused;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || gdk_surface_get_width (surface) <= 1)
    return;
  gtk_native_get_surface_transform (GTK_NATIVE (self), &shadow, &unused);
  fit_width (self, gdk_surface_get_width (surface) - (int) (2 * shadow));
}

static void
on_appearance_changed (ArkWindow *self)
{
  self->least_wide = 0;
  follow_surface (self);
}

static void
on_realized (ArkWindow *self)
{
  ark_watch (gtk_native_get_surface (GTK_NATIVE (self)), "notify::width", follow_surface, self);
}

/* A wide window must let itself be made narrow in one step, as tiling does. */
void
ark_window_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                    int *natural, int *least_baseline, int *natural_baseline)
{
  GtkWidgetClass *parent = g_type_class_peek (GTK_TYPE_APPLICATION_WINDOW);
  gboolean is_width = orientation == GTK_ORIENTATION_HORIZONTAL;

  parent->measure (widget, GTK_ORIENTATION_HORIZONTAL, is_width ? for_size : -1, least, natural,
                   least_baseline, natural_baseline);
  if (!is_width)
    parent->measure (widget, orientation, for_size < 0 ? for_size : MAX (for_size, *least), least,
                     natural, least_baseline, natural_baseline);
  else if (!ARK_WINDOW (widget)->narrow)
    {
      ARK_WINDOW (widget)->least_wide = *least;
      *least = MIN (*least, scale_with_text (LEAST_NARROW));
    }
}

gboolean
ark_window_uncover_globe (ArkWindow *self)
{
  if (!self->narrow || !ark_panel_is_open (self->panel))
    return FALSE;
  g_object_set (self->panel, "open", FALSE, NULL);
  return TRUE;
}

static void
restore_size (ArkWindow *self)
{
  GListModel *monitors = gdk_display_get_monitors (gdk_display_get_default ());
  g_autoptr (GdkMonitor) monitor = g_list_model_get_item (monitors, 0);
  g_autoptr (GVariant) stored = g_settings_get_user_value (ark_settings_get (), "window-size");
  GdkRectangle screen = { .width = G_MAXINT, .height = G_MAXINT };
  int width, height;

  if (monitor && g_list_model_get_n_items (monitors) == 1)
    gdk_monitor_get_geometry (monitor, &screen);
  g_settings_get (ark_settings_get (), "window-size", "(ii)", &width, &height);
  width = CLAMP (stored ? width : scale_with_text (width), 1, screen.width);
  height = CLAMP (stored ? height : scale_with_text (height), 1, screen.height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  fit_width (self, width);
  if (g_settings_get_boolean (ark_settings_get (), "maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

void
ark_window_store_layout (ArkWindow *self)
{
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (ark_settings_get (), "window-size", "(ii)", width, height);
  g_settings_set_boolean (ark_settings_get (), "maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  for (guint i = 0; i < G_N_ELEMENTS (panel_keys); i++)
    g_settings_set_boolean (ark_settings_get (), panel_keys[i], self->panel_is_open[i]);
}

void
ark_window_init_layout (ArkWindow *self)
{
  g_autoptr (GPropertyAction) action = g_property_action_new ("panel", self->panel, "open");

  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
  for (guint i = 0; i < G_N_ELEMENTS (panel_keys); i++)
    self->panel_is_open[i] = g_settings_get_boolean (ark_settings_get (), panel_keys[i]);
  ark_watch (self->panel, "notify::open", place_panel, self);
  ark_watch (self->player, "notify::presenting", place_panel, self);
  ark_watch (ark_appearance_get (), "changed", on_appearance_changed, self);
  g_signal_connect (self, "realize", G_CALLBACK (on_realized), NULL);
  g_signal_connect (self, "map", G_CALLBACK (follow_surface), NULL);
  g_object_set (self->panel, "open", self->panel_is_open[FALSE], NULL);
  restore_size (self);
}
