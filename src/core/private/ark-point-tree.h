/* A k-d tree of points on the unit sphere. It works in space and measures chords, so the date line
 * and the poles are no special cases. Private to this folder. */
#pragma once

#include "ark-sphere.h"

typedef struct
{
  ArkVec at;
  guint id;
} ArkPoint;

typedef struct _ArkPointTree ArkPointTree;

/* Takes @points, a GArray of ArkPoint, and reorders it. */
ArkPointTree *ark_point_tree_new (GArray *points);
void ark_point_tree_free (ArkPointTree *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkPointTree, ark_point_tree_free)

/* In an order that keeps neighbours together. */
const ArkPoint *ark_point_tree_points (const ArkPointTree *self, guint *n_points);

/* Told of a point and its squared chord. Returns the reach for the rest of the visit. */
typedef double (*ArkPointFunc) (const ArkPoint *point, double chord2, gpointer data);

/* Visits the points whose squared chord from @centre is below @reach, roughly nearest first. */
void ark_point_tree_visit (const ArkPointTree *self, ArkVec centre, double reach, ArkPointFunc func,
                           gpointer data);
