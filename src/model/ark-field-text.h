/* Values as they stand in the fields of the panel, and what typed text means there. */
#pragma once

#include "ark-instance.h"

#define ARK_FIELD_DECIMALS 6

/* Degrees; or, in a contest instance, the three coordinates that the task uses. */
char *ark_format_field_position (const ArkInstance *instance, ArkPosition position, int decimals);

/* Takes either of those, and every form of ark-coordinates.h. */
gboolean ark_parse_field_position (const char *text, ArkPosition *position, GError **error);

/* What @text is understood as, or NULL. */
char *ark_echo_field_position (const char *text);

/* @text trimmed, or NULL with an error where it is too long for a name. */
char *ark_parse_field_name (const char *text, GError **error);

/* A radius, or a contest's speed. A field shows fewer digits than converting units leaves. */
char *ark_format_field_magnitude (double value);
gboolean ark_parse_field_magnitude (const char *text, double *value, GError **error);

/* A speed or a rate on the Earth, to five digits. */
char *ark_format_field_rounded (double value);

/* "km/h", "mph" or "knots", and NULL for ARK_UNITS_NONE. Not to be freed. */
const char *ark_speed_unit (ArkUnits units);

/* How far the tank flies, rounded down, in an instance that has a rate. */
char *ark_format_field_range (const ArkInstance *instance);

/* A magnitude, except that "1,500" is 1500, as it is for the tank. */
gboolean ark_parse_field_range (const char *text, double *range, GError **error);

/* An airport's title, or NULL for ARK_NONE. */
char *ark_format_field_airport (const ArkInstance *instance, guint airport);

/* @message with a capital letter, to be freed. One that begins with a file's name is left alone. */
char *ark_sentence_case (const char *message);
