/* Whole sentences with named parts, so that a translator can order them freely. */
#pragma once

#include <glib.h>

/* @text with each “{name}” replaced. After it come pairs of a name and a value, and then NULL. The
 * values, which may be NULL, are taken, and go in as ark_phrase_part() gives them. */
char *ark_phrase (const char *text, ...) G_GNUC_NULL_TERMINATED;

/* Takes @text, and makes it fit to stand among other words: on one line, cut short if it is very
 * long, and unable to turn its neighbours round if it runs from right to left. */
char *ark_phrase_part (char *text);
