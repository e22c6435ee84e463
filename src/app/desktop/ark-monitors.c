#include "ark-monitors.h"

#include "ark-settings.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

static GListModel *
get_monitors (void)
{
  return gdk_display_get_monitors (gdk_display_get_default ());
}

static gboolean
has_own_connector (GdkMonitor *monitor, guint index)
{
  const char *connector = gdk_monitor_get_connector (monitor);

  for (guint i = 0; connector && i < index; i++)
    {
      g_autoptr (GdkMonitor) other = g_list_model_get_item (get_monitors (), i);

      if (g_strcmp0 (connector, gdk_monitor_get_connector (other)) == 0)
        return FALSE;
    }
  return connector && *connector;
}

/* A connector outlasts a change in the order of the monitors, but not every system names it. */
static char *
identify (GdkMonitor *monitor, guint index)
{
  return has_own_connector (monitor, index) ? g_strdup (gdk_monitor_get_connector (monitor))
                                            : g_strdup_printf ("%u", index + 1);
}

static void
append_choice (GMenu *section, const char *label, const char *id)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target (item, "win.presentation-monitor", "s", id);
  g_menu_append_item (section, item);
}

static void
append_monitor (GMenu *section, guint index)
{
  g_autoptr (GdkMonitor) monitor = g_list_model_get_item (get_monitors (), index);
  g_autofree char *id = identify (monitor, index);
  g_autoptr (GString) label = g_string_new (NULL);
  GdkRectangle area;

  gdk_monitor_get_geometry (monitor, &area);
  g_string_printf (label, _ ("On Monitor %1$s (%2$d × %3$d)"), id, area.width, area.height);

  /* A single underscore would mark a mnemonic. */
  g_string_replace (label, "_", "__", 0);
  append_choice (section, label->str, id);
}

static void
fill_menu (GMenu *section)
{
  guint count = g_list_model_get_n_items (get_monitors ());

  g_menu_remove_all (section);
  if (count < 2)
    return;
  append_choice (section, _ ("On the _Window’s Monitor"), "");
  for (guint i = 0; i < count; i++)
    append_monitor (section, i);
}

void
ark_monitors_bind_menu (GMenu *section)
{
  ark_watch (get_monitors (), "items-changed", fill_menu, section);
  fill_menu (section);
}

GdkMonitor *
ark_monitors_dup_chosen (void)
{
  g_autofree char *chosen = g_settings_get_string (ark_settings_get (), "presentation-monitor");

  for (guint i = 0; i < g_list_model_get_n_items (get_monitors ()); i++)
    {
      g_autoptr (GdkMonitor) monitor = g_list_model_get_item (get_monitors (), i);
      g_autofree char *id = identify (monitor, i);

      if (g_str_equal (id, chosen))
        return g_steal_pointer (&monitor);
    }
  return NULL;
}
