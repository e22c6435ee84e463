/* Each search as an algorithm that a student could type in. It is code, so it is not translated. */
#pragma once

#include "ark-trace.h"

typedef enum
{
  ARK_LINE_BEGIN,
  ARK_LINE_LOOP,
  ARK_LINE_TAKE,
  ARK_LINE_ARRIVE,
  ARK_LINE_REFILL,
  ARK_LINE_DROP, /* The one in which plain Dijkstra differs. */
  ARK_LINE_KEEP,
  ARK_LINE_CHECK_FUEL,
  ARK_LINE_PRUNE,
  ARK_LINE_ADD,
  ARK_LINE_FAIL,
} ArkLineRole;

typedef struct
{
  const char *text;
  ArkLineRole role;
} ArkCodeLine;

/* Line @index of the search, counted from 0, or NULL past its last. */
const ArkCodeLine *ark_pseudocode_line (ArkSearchKind kind, guint index);

/* Whether a line with @role is what happens at @step. */
gboolean ark_trace_runs_line (const ArkTrace *trace, guint step, ArkLineRole role);
