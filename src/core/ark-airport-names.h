/* How airports are named for people, and found again from what people type. Free each string. */
#pragma once

#include "ark-instance.h"

/* "LAX": the code, or else the name, or else the number. */
char *ark_airport_label (const ArkInstance *instance, guint airport);

/* "Los Angeles": the name, or else the code, or else "airport 3". For use in a sentence. */
char *ark_airport_name (const ArkInstance *instance, guint airport);

/* "Los Angeles": the name, or else the label. For the places where a sentence's name is echoed. */
char *ark_airport_short_name (const ArkInstance *instance, guint airport);

/* "Los Angeles (LAX)", or as much as there is, or else "Airport 3". */
char *ark_airport_title (const ArkInstance *instance, guint airport);

/* Finds an airport by its number, code, name or title, ignoring case and accents, or else by a part
 * of its name. Returns ARK_NONE with an error where none or several match. */
guint ark_airport_lookup (const ArkInstance *instance, const char *text, GError **error);

/* @text with no case and no accents, to compare with another folded text. */
char *ark_fold_text (const char *text);

/* The airport that a number such as "12" means, or ARK_NONE. */
guint ark_airport_from_number (const char *text, guint n_airports);
