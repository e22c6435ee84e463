/* A k-d tree of points on the unit sphere. It works in space and measures chords, so the date line
 * and the poles are no special cases. */
#pragma once

#include "ark-sphere.h"

typedef struct
{
  ArkVec at;
  guint id;
} ArkTreePoint;

typedef struct _ArkPointTree ArkPointTree;

/* Takes @points, a GArray of ArkTreePoint, and reorders it. */
ArkPointTree *ark_point_tree_new (GArray *points);
void ark_point_tree_free (ArkPointTree *self);

/* Told of a point and its squared chord. Returns the reach for the rest of the visit. */
typedef double (*ArkTreePointFunc) (const ArkTreePoint *point, double chord2, gpointer data);

/* Visits the points whose squared chord from @centre is below @reach, roughly nearest first. */
void ark_point_tree_visit (const ArkPointTree *self, ArkVec centre, double reach,
                           ArkTreePointFunc func, gpointer data);
