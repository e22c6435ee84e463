/* Whether a test keeps to the limits of the contest, and every place where it does not. */
#pragma once

#include "ark-error.h"
#include "ark-selection.h"

typedef enum
{
  ARK_SETTING_NONE,
  ARK_SETTING_RADIUS,
  ARK_SETTING_SPEED,
  ARK_SETTING_TANK,
  ARK_SETTING_START,
  ARK_SETTING_DESTINATION,
} ArkSetting;

/* Some, such as too few routes, blame neither an item nor a setting. */
typedef struct
{
  guint line;      /* Of the contest text, from 1. */
  char *message;   /* In the style of an error, with no file name or line. */
  ArkItem culprit; /* Or ARK_NO_ITEM. */
  ArkSetting setting;
  guint from, to; /* The ends of a culprit that is a route, or ARK_NONE where they are unknown. */
} ArkViolation;

/* The culprit as an item of @instance, which was read from the text that was checked. Reading
 * merges repeated routes and drops loops, so routes are numbered differently there. */
ArkItem ark_violation_find_culprit (const ArkViolation *self, const ArkInstance *instance);

/* Both return an array that owns its ArkViolations, in the order of their lines. It is empty for a
 * legal test, and NULL only when cancelled. */

/* Judges the bytes of a file as a solution's scanf() would meet them. Culprits are numbered as in
 * the text, and may lie past the end of what the lenient reader makes of it. */
GPtrArray *ark_check_text (const char *text, gsize length, const ArkProgress *progress,
                           GError **error);

/* Judges the contest text that @instance would be written as, which leaves out closed routes.
 * Lines are those of that text; culprits are items of @instance, which may be unfinished. */
GPtrArray *ark_check_instance (const ArkInstance *instance, const ArkProgress *progress,
                               GError **error);
