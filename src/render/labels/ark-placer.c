#include "ark-placer.h"

#include "ark-instance.h"

#include <string.h>

/* Obstacles are filed in a grid of this many buckets each way. */
#define BUCKETS 24

/* A label needs more room to take a place than to keep it, so that it cannot waver. Even the lesser
 * survives rounding to whole pixels. */
#define ROOM_TO_KEEP 1.0
#define MORE_TO_TAKE 1.2

typedef struct
{
  ArkRect rect;
  ArkObstacle obstacle;
  guint next; /* In the same bucket. */
} Entry;

struct _ArkPlacer
{
  double width, height, scale;
  GArray *entries, *leaders;
  guint first[BUCKETS][BUCKETS];
  GHashTable *before, *now; /* From keys to places, counted from 1. */
};

ArkPlacer *
ark_placer_new (void)
{
  ArkPlacer *self = g_new0 (ArkPlacer, 1);

  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  self->leaders = g_array_new (FALSE, FALSE, sizeof (ArkSegment));
  self->before = g_hash_table_new (NULL, NULL);
  self->now = g_hash_table_new (NULL, NULL);
  return self;
}

void
ark_placer_free (ArkPlacer *self)
{
  g_array_unref (self->entries);
  g_array_unref (self->leaders);
  g_hash_table_unref (self->before);
  g_hash_table_unref (self->now);
  g_free (self);
}

void
ark_placer_begin (ArkPlacer *self, double width, double height, double scale)
{
  GHashTable *oldest = self->before;

  self->before = self->now;
  self->now = oldest;
  g_hash_table_remove_all (self->now);
  self->width = width;
  self->height = height;
  self->scale = scale;
  g_array_set_size (self->entries, 0);
  g_array_set_size (self->leaders, 0);
  memset (self->first, 0xff, sizeof self->first);
}

void
ark_placer_forget (ArkPlacer *self)
{
  g_hash_table_remove_all (self->before);
}

typedef struct
{
  int left, top, right, bottom;
} Buckets;

static int
find_bucket (double at, double extent)
{
  return (int) CLAMP (at / extent * BUCKETS, 0, BUCKETS - 1);
}

static Buckets
find_buckets (const ArkPlacer *self, ArkRect rect, double room)
{
  return (Buckets){
    find_bucket (rect.x - room, self->width),
    find_bucket (rect.y - room, self->height),
    find_bucket (rect.x + rect.width + room, self->width),
    find_bucket (rect.y + rect.height + room, self->height),
  };
}

void
ark_placer_block (ArkPlacer *self, ArkRect rect, ArkObstacle obstacle)
{
  Buckets span = find_buckets (self, rect, 0);

  if (rect.width <= 0 || rect.height <= 0)
    return;
  for (int y = span.top; y <= span.bottom; y++)
    for (int x = span.left; x <= span.right; x++)
      {
        Entry entry = { rect, obstacle, self->first[y][x] };

        self->first[y][x] = self->entries->len;
        g_array_append_val (self->entries, entry);
      }
}

static gboolean
has_room (const ArkPlacer *self, ArkRect rect, guint may_cover, double room)
{
  const Entry *entries = (gconstpointer) self->entries->data;
  Buckets span = find_buckets (self, rect, room);

  if (rect.x < room || rect.y < room || rect.x + rect.width + room > self->width ||
      rect.y + rect.height + room > self->height)
    return FALSE;
  for (int y = span.top; y <= span.bottom; y++)
    for (int x = span.left; x <= span.right; x++)
      for (guint i = self->first[y][x]; i != ARK_NONE; i = entries[i].next)
        if (!(entries[i].obstacle & may_cover) && ark_rects_meet (rect, entries[i].rect, room))
          return FALSE;
  return TRUE;
}

static gboolean
crosses_label (const ArkPlacer *self, ArkSegment leader)
{
  const Entry *entries = (gconstpointer) self->entries->data;
  Buckets span = find_buckets (self, ark_segment_bounds (leader), 0);

  for (int y = span.top; y <= span.bottom; y++)
    for (int x = span.left; x <= span.right; x++)
      for (guint i = self->first[y][x]; i != ARK_NONE; i = entries[i].next)
        if (entries[i].obstacle == ARK_OBSTACLE_LABEL &&
            ark_segment_meets_rect (leader, entries[i].rect))
          return TRUE;
  return FALSE;
}

static gboolean
meets_leader (const ArkPlacer *self, const ArkPlace *place)
{
  for (guint i = 0; i < self->leaders->len; i++)
    {
      ArkSegment other = g_array_index (self->leaders, ArkSegment, i);

      if (ark_segment_meets_rect (other, place->rect) ||
          (place->has_leader && ark_segments_cross (other, place->leader)))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_free (const ArkPlacer *self, const ArkPlace *place, guint may_cover, double room)
{
  return has_room (self, place->rect, may_cover, room) && !meets_leader (self, place) &&
         !(place->has_leader && crosses_label (self, place->leader));
}

/* A place counted from 1, or 0 for none. */
static guint
choose (const ArkPlacer *self, guint old, const ArkPlace *places, guint n_places, guint may_cover)
{
  if (old > 0 && old <= n_places && is_free (self, &places[old - 1], may_cover, ROOM_TO_KEEP))
    return old;
  for (guint i = 0; i < n_places; i++)
    if (is_free (self, &places[i], may_cover, ROOM_TO_KEEP + MORE_TO_TAKE * self->scale))
      return i + 1;
  return 0;
}

const ArkPlace *
ark_placer_place (ArkPlacer *self, guint key, const ArkPlace *places, guint n_places,
                  guint may_cover)
{
  guint old = GPOINTER_TO_UINT (g_hash_table_lookup (self->before, GUINT_TO_POINTER (key)));
  guint place;

  if (g_hash_table_contains (self->now, GUINT_TO_POINTER (key)))
    return NULL;
  place = choose (self, old, places, n_places, 0);
  if (place == 0 && may_cover != 0)
    place = choose (self, old, places, n_places, may_cover);
  if (place == 0)
    return NULL;
  g_hash_table_insert (self->now, GUINT_TO_POINTER (key), GUINT_TO_POINTER (place));
  ark_placer_block (self, places[place - 1].rect, ARK_OBSTACLE_LABEL);
  if (places[place - 1].has_leader)
    g_array_append_vals (self->leaders, &places[place - 1].leader, 1);
  return &places[place - 1];
}
