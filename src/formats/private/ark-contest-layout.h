/* Any white space may part the fields of contest text, but most of it has one record a line. There
 * the lines tell where a field went missing, long before the values do. Private to this folder. */
#pragma once

#include "ark-contest-scanner.h"

/* Fails where the text holds more or fewer fields than its header declares, and a line up to
 * @last_line is the first to break an otherwise regular layout. */
gboolean ark_contest_check_layout (const ArkContestScanner *scanner, guint n_airports,
                                   guint n_routes, guint last_line, const char *name,
                                   GError **error);
