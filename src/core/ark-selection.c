#include "ark-selection.h"

struct _ArkSelection
{
  GArray *indices[ARK_N_KINDS]; /* Ascending. */
};

ArkSelection *
ark_selection_new (void)
{
  ArkSelection *self = g_new (ArkSelection, 1);

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    self->indices[kind] = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

ArkSelection *
ark_selection_copy (const ArkSelection *self)
{
  ArkSelection *copy = ark_selection_new ();

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    g_array_append_vals (copy->indices[kind], self->indices[kind]->data, self->indices[kind]->len);
  return copy;
}

void
ark_selection_free (ArkSelection *self)
{
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    g_array_unref (self->indices[kind]);
  g_free (self);
}

static guint
count_below (const ArkSelection *self, ArkItem item)
{
  guint low = 0, high = ark_selection_count (self, item.kind);

  if (high > 0 && ark_selection_get (self, item.kind, high - 1) < item.index)
    return high;
  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (ark_selection_get (self, item.kind, middle) < item.index)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
ark_selection_contains (const ArkSelection *self, ArkItem item)
{
  guint nth = count_below (self, item);

  return nth < ark_selection_count (self, item.kind) &&
         ark_selection_get (self, item.kind, nth) == item.index;
}

void
ark_selection_add (ArkSelection *self, ArkItem item)
{
  if (item.index != ARK_NONE && !ark_selection_contains (self, item))
    g_array_insert_val (self->indices[item.kind], count_below (self, item), item.index);
}

void
ark_selection_remove (ArkSelection *self, ArkItem item)
{
  if (ark_selection_contains (self, item))
    g_array_remove_index (self->indices[item.kind], count_below (self, item));
}

void
ark_selection_truncate (ArkSelection *self, ArkKind kind, guint first)
{
  g_array_set_size (self->indices[kind], count_below (self, (ArkItem){ kind, first }));
}

guint
ark_selection_count (const ArkSelection *self, ArkKind kind)
{
  return self->indices[kind]->len;
}

guint
ark_selection_size (const ArkSelection *self)
{
  guint size = 0;

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    size += ark_selection_count (self, kind);
  return size;
}

guint
ark_selection_get (const ArkSelection *self, ArkKind kind, guint nth)
{
  return g_array_index (self->indices[kind], guint, nth);
}

ArkItem
ark_item_after_deleting (ArkItem item, const ArkSelection *deleted)
{
  if (item.index == ARK_NONE || ark_selection_contains (deleted, item))
    return ARK_NO_ITEM;
  return (ArkItem){ item.kind, item.index - count_below (deleted, item) };
}
