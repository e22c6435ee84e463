/* A priority queue, as a heap whose descent has no branch to mispredict. */
#pragma once

#include <glib.h>
#include <string.h>

/* The least @key leaves first, and of equal keys the least @item. Keys are under G_MAXUINT64. */
typedef struct
{
  guint64 key;
  guint64 item;
} ArkQueueEntry;

/* Begin with zeros. */
typedef struct
{
  ArkQueueEntry *entries;
  gsize size, room;
} ArkQueue;

static inline void
ark_queue_clear (ArkQueue *self)
{
  g_free (self->entries);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkQueue, ark_queue_clear)

/* Doubles that are not negative sort as their bits do. */
static inline guint64
ark_queue_key (double length)
{
  guint64 bits;

  memcpy (&bits, &length, sizeof bits);
  return bits;
}

static inline gboolean
ark_queue_precedes (ArkQueueEntry a, ArkQueueEntry b)
{
  return a.key < b.key + (a.item < b.item);
}

static inline void
ark_queue_lift (ArkQueue *self, gsize hole, ArkQueueEntry entry)
{
  ArkQueueEntry *entries = self->entries;

  for (; hole > 0 && ark_queue_precedes (entry, entries[(hole - 1) / 2]); hole = (hole - 1) / 2)
    entries[hole] = entries[(hole - 1) / 2];
  entries[hole] = entry;
}

static inline void
ark_queue_push (ArkQueue *self, guint64 key, guint64 item)
{
  if (G_UNLIKELY (self->size == self->room))
    {
      self->room = MAX (2 * self->room, 1024);
      self->entries = g_renew (ArkQueueEntry, self->entries, self->room);
    }
  ark_queue_lift (self, self->size++, (ArkQueueEntry){ key, item });
}

/* The hole sinks all the way and the last entry rises from there, as it seldom has far to go. */
static inline ArkQueueEntry
ark_queue_pop (ArkQueue *self)
{
  ArkQueueEntry *entries = self->entries;
  ArkQueueEntry first = entries[0];
  gsize size = --self->size, hole = 0;

  for (gsize child = 1; child < size; hole = child, child = 2 * child + 1)
    {
      child += ark_queue_precedes (entries[child + 1], entries[child]);
      entries[hole] = entries[child];
    }
  if (hole < size)
    ark_queue_lift (self, hole, entries[size]);
  return first;
}
