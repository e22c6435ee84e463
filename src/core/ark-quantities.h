/* Counts, times, distances and positions as text. Free each string. */
#pragma once

#include "ark-instance.h"

/* From now on, numbers for people have the marks of the current locale, not a point and a comma.
 * Only the window calls this, before it has any workers. */
void ark_marks_follow_locale (void);

/* A point or a comma. */
char ark_decimal_mark (void);

/* Puts that in place of the points of @numbers, and returns it. */
char *ark_localize (char *numbers);

/* "km", "mi" or "nmi", and NULL for ARK_UNITS_NONE. Not to be freed. */
const char *ark_units_symbol (ArkUnits units);

/* "13,221" */
char *ark_format_count (guint64 count);

/* "2.5000" for 4 @decimals, in every locale. */
char *ark_format_fixed (double value, int decimals);

/* "2.5" or "1.235e+07" for 4 @digits, in every locale. */
char *ark_format_significant (double value, int digits);

/* "15 h 33 min", or "12.566" for a contest instance. */
char *ark_format_time (const ArkInstance *instance, double time);

/* The time that ark_format_time() shows for @time. */
double ark_round_time (const ArkInstance *instance, double time);

/* "13,221 km", or "31.416" for a contest instance. */
char *ark_format_distance (const ArkInstance *instance, double distance);

/* "42.6967°N 23.4114°E" for 4 @decimals. */
char *ark_format_position (ArkPosition position, int decimals);

/* The same in every locale, for a name that files hold too. */
char *ark_format_position_as_name (ArkPosition position, int decimals);
