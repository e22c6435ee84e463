/* Finds the line on which a field is missing or extra, in contest text that has one record a line.
 * The reader itself notices only later, when a shifted value is out of range. */
#pragma once

#include "ark-contest-scanner.h"

/* Fails where the text holds more or fewer fields than its header declares, and a line up to
 * @last_line is the first to break an otherwise regular layout. */
gboolean ark_contest_check_layout (GBytes *text, guint n_airports, guint n_routes, guint last_line,
                                   const char *name, GError **error);
