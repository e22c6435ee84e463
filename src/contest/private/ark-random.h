/* Random numbers that follow from a seed alone, whatever the machine or the version of GLib.
 *
 * C leaves open the order in which operands and arguments are evaluated: draw once a statement. */
#pragma once

#include <glib.h>

typedef struct
{
  guint64 state;
} ArkRandom;

/* Each @topic has a sequence of its own for the same @seed. */
ArkRandom ark_random_start (guint64 seed, const char *topic);

/* From @least to @most, both included. */
guint ark_random_between (ArkRandom *self, guint least, guint most);
double ark_random_real (ArkRandom *self, double least, double most);
