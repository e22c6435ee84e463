/* Which monitor presentations fill. The setting “presentation-monitor” names its connector. */
#pragma once

#include <gtk/gtk.h>

/* Keeps @section listing the monitors, for as long as it lives. With only one it is empty. */
void ark_monitors_bind_menu (GMenu *section);

/* NULL where none is chosen, or that one is not plugged in. */
GdkMonitor *ark_monitors_dup_chosen (void);
