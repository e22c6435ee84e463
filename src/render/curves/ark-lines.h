/* Curves as one projection shows them: straight segments, cut at the edge of the world and just
 * outside the viewport. Cairo, masks, labels and picking all work from these. */
#pragma once

#include "ark-instance.h"
#include "ark-projection.h"

#include <cairo.h>

/* How far segments reach past the viewport, at scale 1. */
#define ARK_LINES_MARGIN 6.0

typedef struct
{
  ArkProjection projection;
  ArkPoint low, high; /* Every segment lies between these corners. */
  double tolerance;   /* How far a segment may stray from its curve. */
  ArkSegment *segments;
  guint count, capacity;
} ArkLines;

/* Empties @self, which starts out zeroed, and keeps its memory. A logical pixel is @magnification
 * of the device's. */
void ark_lines_set_up (ArkLines *self, const ArkCamera *camera, ArkSide side, double scale,
                       double magnification);
void ark_lines_clear (ArkLines *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkLines, ark_lines_clear)

static inline void
ark_lines_empty (ArkLines *self)
{
  self->count = 0;
}

void ark_lines_add (ArkLines *self, ArkPoint from, ArkPoint to);

/* An edge of a shape to be filled: what lies outside is pressed onto the bounds, not dropped. */
void ark_lines_add_edge (ArkLines *self, ArkPoint from, ArkPoint to);

/* The part of the arc of ark_arc_between() that is on their side of the globe. */
void ark_lines_add_arc (ArkLines *self, ArkVec from, ArkVec to);

/* The same between two airports. */
void ark_lines_add_hop (ArkLines *self, const ArkInstance *instance, guint from, guint to);

double ark_lines_length (const ArkLines *self);

/* Infinite when there are no segments. */
double ark_lines_distance (const ArkLines *self, ArkPoint point);

/* The point after @distance along lines of some length, and their unit @direction there. */
ArkPoint ark_lines_point (const ArkLines *self, double distance, ArkPoint *direction);

/* Adds the segments to the path of @cr. */
void ark_lines_trace (const ArkLines *self, cairo_t *cr);
