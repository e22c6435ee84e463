/* Contest text as scanf() meets it: plain numbers with ASCII white space between them. */
#pragma once

#include "ark-violations.h"

/* Whether the @length bytes at @text are digits with an optional sign, point and exponent. */
gboolean ark_is_plain_number (const char *text, gsize length);

/* Adds a violation for the encoding, and one for each kind of stumble on each line. */
void ark_check_spelling (GBytes *bytes, GPtrArray *violations);
