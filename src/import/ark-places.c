#include "ark-places.h"

#include "ark-point-tree.h"

/* About what it costs to put a point in a tree, in looks at a point. */
#define PLANTING_COST 100

struct _ArkPlaces
{
  GArray *points;
  ArkPointTree *tree; /* Of the first @n_planted, or NULL. The rest are looked at one by one. */
  guint n_planted;
  guint64 n_looks; /* Since it was planted. */
};

ArkPlaces *
ark_places_new (void)
{
  ArkPlaces *self = g_new0 (ArkPlaces, 1);

  self->points = g_array_new (FALSE, FALSE, sizeof (ArkTreePoint));
  return self;
}

void
ark_places_free (ArkPlaces *self)
{
  g_clear_pointer (&self->tree, ark_point_tree_free);
  g_array_unref (self->points);
  g_free (self);
}

void
ark_places_add (ArkPlaces *self, ArkVec at, guint airport)
{
  g_array_append_vals (self->points, &(ArkTreePoint){ at, airport }, 1);
}

static int
compare_places (gconstpointer first, gconstpointer second)
{
  const ArkVec *a = &((const ArkTreePoint *) first)->at, *b = &((const ArkTreePoint *) second)->at;
  double difference = a->x != b->x ? a->x - b->x : a->y != b->y ? a->y - b->y : a->z - b->z;

  return (difference > 0) - (difference < 0);
}

/* The sort is stable, so the first of those at one place stays. */
static void
plant (ArkPlaces *self)
{
  ArkTreePoint *points = (ArkTreePoint *) self->points->data;

  g_array_sort (self->points, compare_places);
  self->n_planted = 0;
  for (guint i = 0; i < self->points->len; i++)
    if (i == 0 || compare_places (&points[self->n_planted - 1], &points[i]) != 0)
      points[self->n_planted++] = points[i];
  g_array_set_size (self->points, self->n_planted);
  g_clear_pointer (&self->tree, ark_point_tree_free);
  self->tree = ark_point_tree_new (g_array_copy (self->points));
  self->n_looks = 0;
}

typedef struct
{
  guint airport;
  double chord2;
} Nearest;

static double
note_nearest (const ArkTreePoint *point, double chord2, gpointer nearest)
{
  *(Nearest *) nearest = (Nearest){ point->id, chord2 };
  return chord2;
}

guint
ark_places_find (ArkPlaces *self, ArkVec at, double reach)
{
  Nearest nearest = { ARK_NONE, reach * reach };

  self->n_looks += self->points->len - self->n_planted;
  if (self->n_looks > (guint64) PLANTING_COST * self->points->len)
    plant (self);
  if (self->tree)
    ark_point_tree_visit (self->tree, at, nearest.chord2, note_nearest, &nearest);
  for (guint i = self->n_planted; i < self->points->len; i++)
    {
      const ArkTreePoint *point = &g_array_index (self->points, ArkTreePoint, i);
      ArkVec chord = ark_vec_mix (point->at, 1, at, -1);

      if (ark_vec_dot (chord, chord) < nearest.chord2)
        note_nearest (point, ark_vec_dot (chord, chord), &nearest);
    }
  return nearest.airport;
}
