/* What the layers of one picture draw one side of the sphere with. Each call gives true paths on a
 * vector surface, and takes the quickest way on an image. On the far side, lines come out dotted
 * and everything fainter, so no layer needs to know which side it draws. */
#pragma once

#include "ark-markers.h"
#include "ark-mask.h"
#include "ark-scene.h"
#include "ark-tags.h"

typedef struct
{
  cairo_t *cr; /* In logical pixels. */
  const ArkScene *scene;
  const ArkStyle *style;
  const ArkProjection *projection;
  double scale, magnification;
  ArkLines *lines; /* Empty between one drawing and the next. */
  ArkTags *tags;
  gboolean numbered; /* Airports have their numbers in their markers. */

  /* NULL when everything is to be drawn by cairo. */
  cairo_surface_t *image;
  ArkMask *scratch; /* Erased between one drawing and the next. */
  ArkStamps *stamps;
} ArkCanvas;

/* The pens that the legend explains. Every pen is given at scale 1. */
#define ARK_PEN_OPEN ((ArkPen){ 1 })
#define ARK_PEN_OVER_TANK ((ArkPen){ 1, 11, 6 })
#define ARK_PEN_CLOSED ((ArkPen){ 1.8, 5, 4 })
#define ARK_PEN_DIRECT ((ArkPen){ 2.2, 8, 6 })

static inline gboolean
ark_canvas_is_far (const ArkCanvas *self)
{
  return self->projection->side == ARK_SIDE_FAR;
}

/* Whether all that is on this side is shown. Behind a solid globe, only flights are. */
static inline gboolean
ark_canvas_shows_all (const ArkCanvas *self)
{
  return self->projection->side < ark_camera_count_sides (&self->scene->camera);
}

/* What this canvas draws in place of each. */
ArkPen ark_canvas_adapt_pen (const ArkCanvas *self, ArkPen pen);
ArkColor ark_canvas_adapt_color (const ArkCanvas *self, ArkColor color);
ArkMarker ark_canvas_adapt_marker (const ArkCanvas *self, ArkMarker marker);

/* How far @marker reaches on this canvas, at scale 1. */
double ark_canvas_marker_radius (const ArkCanvas *self, ArkMarker marker);

/* These draw the lines gathered so far, and empty them. */
void ark_canvas_stroke (const ArkCanvas *self, ArkPen pen, ArkColor color);
void ark_canvas_fill (const ArkCanvas *self, ArkColor color);

/* A stroke with a rim of the halo's colour, to stand out from anything. */
void ark_canvas_stroke_cased (const ArkCanvas *self, ArkPen pen, ArkColor color);

/* Strokes a glow or a rim, unless on the far side, and keeps the lines. */
void ark_canvas_underlay (const ArkCanvas *self, ArkPen pen, ArkColor color);

/* A rougher stroke for the many lines of the map, which fades at the limb. Sketches that differ
 * only in opacity are painted together, by ark_canvas_finish_sketches(). */
void ark_canvas_sketch (const ArkCanvas *self, ArkPen pen, ArkColor color);
void ark_canvas_finish_sketches (const ArkCanvas *self, ArkColor color);

void ark_canvas_mark_points (const ArkCanvas *self, ArkMarker marker, const ArkPoint *points,
                             guint n_points);

/* Does nothing where @at is out of sight. */
void ark_canvas_mark (const ArkCanvas *self, ArkMarker marker, ArkVec at);

void ark_canvas_show_tag (const ArkCanvas *self, ArkTag *tag, ArkPoint corner);
