/* Checks that scanf() can read a text: plain numbers with ASCII white space between them. */
#pragma once

#include "ark-violations.h"

/* Whether the @length bytes at @text are digits with an optional sign, point and exponent. */
gboolean ark_is_plain_number (const char *text, gsize length);

/* Adds a violation for the encoding, and one for each kind of mistake on each line. */
void ark_check_syntax (GBytes *bytes, GPtrArray *violations);
