/* Cuts a failing test down until no single step leaves a smaller or plainer one that fails. */
#pragma once

#include "ark-case.h"

typedef enum
{
  ARK_SHRINK_KEEP,   /* The candidate fails as the test did, and takes its place. */
  ARK_SHRINK_REJECT, /* It does not. */
  ARK_SHRINK_STOP,   /* There is no time for more. */
} ArkShrinkReply;

/* Is only called with legal tests. */
typedef ArkShrinkReply (*ArkShrinkFunc) (const ArkCase *candidate, gpointer data);

/* The result is the last candidate that @func kept. Returns FALSE if @func stopped it early. */
gboolean ark_shrink (const ArkCase *test, ArkShrinkFunc func, gpointer data);
