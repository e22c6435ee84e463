/* Values as they stand in the fields of the panel, and what typed text means there. */
#pragma once

#include "ark-instance.h"

#define ARK_FIELD_DECIMALS 6

/* Degrees; or, in a contest instance, the three coordinates that the task uses. */
char *ark_typed_position_format (const ArkInstance *instance, ArkPosition position, int decimals);

/* Takes either of those, and every form of ark-coordinates.h. */
gboolean ark_typed_position_parse (const char *text, ArkPosition *position, GError **error);

/* What @text is understood as, or NULL. */
char *ark_typed_position_echo (const char *text);

/* @text trimmed, or NULL with an error where it is too long for a name. */
char *ark_typed_name_parse (const char *text, GError **error);

/* A radius or a speed. A field shows fewer digits than converting units leaves. */
char *ark_typed_magnitude_format (double value);
gboolean ark_typed_magnitude_parse (const char *text, double *value, GError **error);

/* An airport's title, or NULL for ARK_NONE. */
char *ark_typed_airport_format (const ArkInstance *instance, guint airport);
