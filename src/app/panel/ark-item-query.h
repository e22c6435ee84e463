/* Filtering and sorting the items of an instance, for a list. */
#pragma once

#include "ark-error.h"
#include "ark-item-columns.h"

typedef struct
{
  ArkKind kind;
  char *filter;                /* Words that must all be found; may be NULL. */
  const ArkItemColumn *sorted; /* NULL for the order of the document. */
  gboolean descending;
} ArkItemQuery;

/* The indices (guint) of the items that @query lets through, in its order. Slow. */
GArray *ark_item_query_run (const ArkItemQuery *query, const ArkInstance *instance,
                            const ArkProgress *progress, GError **error);
