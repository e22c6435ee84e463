#include "ark-announce.h"

#include <gmodule.h>

#define PRIORITY_MEDIUM 1

void
ark_announce (gpointer widget, const char *text)
{
  GModule *program = g_module_open (NULL, G_MODULE_BIND_LAZY);
  gpointer announce = NULL;

  if (gtk_widget_get_mapped (widget) &&
      g_module_symbol (program, "gtk_accessible_announce", &announce))
    ((void (*) (GtkAccessible *, const char *, int)) announce) (widget, text, PRIORITY_MEDIUM);
  g_module_close (program);
}
