#include "ark-announce.h"

#include <gmodule.h>

#define PRIORITY_MEDIUM 1

static gpointer
find_in_gtk (const char *name)
{
  GModule *program = g_module_open (NULL, G_MODULE_BIND_LAZY);
  gpointer function = NULL;

  g_module_symbol (program, name, &function);
  g_module_close (program);
  return function;
}

/* With no accessibility bus, GTK 4.18 uses a stand-in that crashes on an announcement. */
static gboolean
is_on_the_bus (GtkAccessible *accessible)
{
  GObject *(*get_context) (GtkAccessible *) = find_in_gtk ("gtk_accessible_get_at_context");
  g_autoptr (GObject) context = get_context (accessible);

  return context && g_str_equal (G_OBJECT_TYPE_NAME (context), "GtkAtSpiContext");
}

void
ark_announce (gpointer widget, const char *text)
{
  void (*announce) (GtkAccessible *, const char *, int) = find_in_gtk ("gtk_accessible_announce");

  if (announce && gtk_widget_get_mapped (widget) && is_on_the_bus (widget))
    announce (widget, text, PRIORITY_MEDIUM);
}
