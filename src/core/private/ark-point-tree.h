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
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkPointTree, ark_point_tree_free)

/* In an order that keeps neighbours together. */
const ArkTreePoint *ark_point_tree_points (const ArkPointTree *self, guint *n_points);

/* Told of a point and its squared chord. Returns the reach for the rest of the visit. */
typedef double (*ArkTreePointFunc) (const ArkTreePoint *point, double chord2, gpointer data);

/* Visits the points whose squared chord from @centre is below @reach, roughly nearest first. */
void ark_point_tree_visit (const ArkPointTree *self, ArkVec centre, double reach,
                           ArkTreePointFunc func, gpointer data);
