/* What the list of each kind of item shows, and what each column sorts by. */
#pragma once

#include "ark-instance.h"
#include "ark-rows.h"

typedef struct
{
  ArkListColumn column;
  char *(*text) (const ArkInstance *instance, guint item);
  double (*number) (const ArkInstance *instance, guint item); /* NULL to sort by the text. */

  /* Instead of both, for a column that shows an airport's label. */
  guint (*airport) (const ArkInstance *instance, guint item);

  gboolean is_cost;
  gboolean is_number; /* As wide as the number of the last item. */ /* A double click edits it. */
} ArkItemColumn;

/* Ends in a column with no title. */
const ArkItemColumn *ark_item_columns (ArkKind kind);
