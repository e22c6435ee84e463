/* What the layers of one picture draw with. Each call gives true paths on a vector surface, and
 * takes the quickest way on an image. */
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

  /* NULL when everything is to be drawn by cairo. */
  cairo_surface_t *image;
  ArkMask *scratch; /* Erased between one drawing and the next. */
  ArkStamps *stamps;
} ArkCanvas;

/* The pens that the legend explains. Every pen is given at scale 1. */
#define ARK_PEN_OVER_TANK ((ArkPen){ 1.2, 1.5, 4 })
#define ARK_PEN_CLOSED ((ArkPen){ 1.1, 5, 4 })
#define ARK_PEN_DIRECT ((ArkPen){ 2.2, 8, 6 })

ArkPen ark_canvas_scale_pen (const ArkCanvas *self, ArkPen pen);

/* These draw the lines gathered so far, and empty them. */
void ark_canvas_stroke (const ArkCanvas *self, ArkPen pen, ArkColor color);
void ark_canvas_fill (const ArkCanvas *self, ArkColor color);

/* A stroke with a rim of the halo's colour, to stand out from anything. */
void ark_canvas_stroke_cased (const ArkCanvas *self, ArkPen pen, ArkColor color);

/* Strokes the lines and keeps them. */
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
