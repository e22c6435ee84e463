/* How airports and quantities are named for people, and found again from what people type.
 * Numbers are written the same way in every locale. Every string returned is to be freed. */
#pragma once

#include "ark-instance.h"

/* "km", "mi" or "nmi", and NULL for ARK_UNITS_NONE. Not to be freed. */
const char *ark_units_symbol (ArkUnits units);

/* "LAX": the code, or else the name, or else the number. */
char *ark_airport_label (const ArkInstance *instance, guint airport);

/* "Los Angeles": the name, or else the code, or else "airport 3". For use in a sentence. */
char *ark_airport_name (const ArkInstance *instance, guint airport);

/* "Los Angeles (LAX)", or as much as there is, or else "Airport 3". */
char *ark_airport_title (const ArkInstance *instance, guint airport);

/* Finds an airport by its number, code, name or title, ignoring case and accents, or else by a part
 * of its name. Returns ARK_NONE with an error where none or several match. */
guint ark_airport_lookup (const ArkInstance *instance, const char *text, GError **error);

/* @text with no case and no accents, to compare with another folded text. */
char *ark_fold_text (const char *text);

/* "13,221" */
char *ark_format_count (guint64 count);

/* "2.5000" for 4 @decimals. */
char *ark_format_fixed (double value, int decimals);

/* "15 h 33 min", or "12.566" for a contest instance. */
char *ark_format_time (const ArkInstance *instance, double time);

/* "13,221 km", or "31.416" for a contest instance. */
char *ark_format_distance (const ArkInstance *instance, double distance);

/* "42.6967°N 23.4114°E" for 4 @decimals. */
char *ark_format_position (ArkPosition position, int decimals);
