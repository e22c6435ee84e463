#include "ark-canvas.h"

/* Lines longer than this in all, at scale 1, would take cairo over a millisecond to stroke. */
#define LONGEST_TRUE_STROKE 8000
#define MOST_TRUE_EDGES 1500

#define OPAQUE_WEIGHT 256
#define CASING_WIDTH 2.6

#define FAR_OPACITY 0.8
#define FAR_TAG_OPACITY 0.82
#define FAR_MARKER_SIZE 0.86

/* Rings go round a marker that holds a number. */
#define NUMBERED_RING_SIZE 1.5
#define NUMBERED_DIAMOND_SIZE 1.85

ArkPen
ark_canvas_adapt_pen (const ArkCanvas *self, ArkPen pen)
{
  if (ark_canvas_is_far (self) && pen.gap == 0)
    {
      pen.width = pen.dash = 0.9 + 0.6 * pen.width;
      pen.gap = 2 + 0.7 * pen.width;
    }
  else if (ark_canvas_is_far (self))
    pen = (ArkPen){ 0.8 * pen.width, pen.dash / 2, pen.gap + pen.dash / 2 };
  return (ArkPen){ pen.width * self->scale, pen.dash * self->scale, pen.gap * self->scale };
}

ArkColor
ark_canvas_adapt_color (const ArkCanvas *self, ArkColor color)
{
  return ark_color_fade (color, ark_canvas_is_far (self) ? FAR_OPACITY : 1);
}

ArkMarker
ark_canvas_adapt_marker (const ArkCanvas *self, ArkMarker marker)
{
  if (self->numbered && marker.kind <= ARK_MARKER_FUEL_STOP)
    marker = (ArkMarker){ marker.kind == ARK_MARKER_FUEL || marker.kind == ARK_MARKER_FUEL_STOP
                              ? ARK_MARKER_FUEL_NUMBER
                              : ARK_MARKER_BARE_NUMBER,
                          1 };
  else if (self->numbered && marker.kind != ARK_MARKER_HANDLE && marker.kind != ARK_MARKER_CROSS)
    marker.size *= marker.kind == ARK_MARKER_FRONTIER ? NUMBERED_DIAMOND_SIZE : NUMBERED_RING_SIZE;
  if (ark_canvas_is_far (self))
    marker = (ArkMarker){ marker.kind, marker.size * FAR_MARKER_SIZE, TRUE };
  return marker;
}

double
ark_canvas_marker_radius (const ArkCanvas *self, ArkMarker marker)
{
  return ark_marker_radius (ark_canvas_adapt_marker (self, marker));
}

static void
stroke_truly (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  gboolean wide = pen.width > 2 * self->scale;
  gboolean dotted = pen.gap > 0 && pen.dash <= pen.width;

  cairo_save (self->cr);
  ark_lines_trace (self->lines, self->cr);
  ark_paint_set_color (self->cr, color);
  cairo_set_line_width (self->cr, pen.width);
  cairo_set_line_cap (self->cr, dotted || (wide && pen.gap == 0) ? CAIRO_LINE_CAP_ROUND
                                                                 : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_join (self->cr, wide ? CAIRO_LINE_JOIN_ROUND : CAIRO_LINE_JOIN_BEVEL);
  cairo_set_dash (self->cr, (double[]){ dotted ? 0 : pen.dash, pen.gap + (dotted ? pen.dash : 0) },
                  pen.gap > 0 ? 2 : 0, 0);
  cairo_set_tolerance (self->cr, 0.25);
  cairo_stroke (self->cr);
  cairo_restore (self->cr);
}

static void
paint_scratch (const ArkCanvas *self, ArkColor color, float opaque_sum)
{
  ark_mask_paint (self->scratch, self->image, color, (ArkTone){ opaque_sum, 0 });
  ark_mask_erase (self->scratch);
}

static void
stroke (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  pen = ark_canvas_adapt_pen (self, pen);
  color = ark_canvas_adapt_color (self, color);
  if (self->scratch && ark_lines_length (self->lines) > LONGEST_TRUE_STROKE * self->scale)
    {
      ark_mask_stroke (self->scratch, self->lines, pen, OPAQUE_WEIGHT);
      paint_scratch (self, color, OPAQUE_WEIGHT);
    }
  else if (self->lines->count > 0)
    stroke_truly (self, pen, color);
}

void
ark_canvas_underlay (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  if (!ark_canvas_is_far (self))
    stroke (self, pen, color);
}

void
ark_canvas_stroke (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  stroke (self, pen, color);
  ark_lines_empty (self->lines);
}

void
ark_canvas_stroke_cased (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  ark_canvas_underlay (self, (ArkPen){ pen.width + CASING_WIDTH },
                       ark_color_fade (self->style->halo, 0.6 * color.alpha));
  ark_canvas_stroke (self, pen, color);
}

void
ark_canvas_fill (const ArkCanvas *self, ArkColor color)
{
  color = ark_canvas_adapt_color (self, color);
  if (self->scratch && self->lines->count > MOST_TRUE_EDGES)
    {
      ark_mask_fill (self->scratch, self->lines);
      paint_scratch (self, color, ARK_MASK_FILLED);
    }
  else
    {
      ark_lines_trace (self->lines, self->cr);
      ark_paint_set_color (self->cr, color);
      cairo_fill (self->cr);
    }
  ark_lines_empty (self->lines);
}

void
ark_canvas_sketch (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  pen = ark_canvas_adapt_pen (self, pen);
  if (self->scratch)
    ark_mask_stroke (self->scratch, self->lines, pen, OPAQUE_WEIGHT * color.alpha);
  else
    stroke_truly (self, pen, color);
  ark_lines_empty (self->lines);
}

void
ark_canvas_finish_sketches (const ArkCanvas *self, ArkColor color)
{
  if (!self->scratch)
    return;
  ark_mask_fade_limb (self->scratch, self->projection);
  ark_mask_paint (self->scratch, self->image, ark_color_fade (color, 0.75),
                  (ArkTone){ 0.65F * OPAQUE_WEIGHT, 1 });
  ark_mask_erase (self->scratch);
}

void
ark_canvas_mark_points (const ArkCanvas *self, ArkMarker marker, const ArkPoint *points,
                        guint n_points)
{
  marker = ark_canvas_adapt_marker (self, marker);
  if (self->image)
    ark_stamps_draw (self->stamps, marker, self->image, points, n_points);
  else
    for (guint i = 0; i < n_points; i++)
      ark_marker_draw (marker, self->cr, points[i], self->style, self->scale);
}

void
ark_canvas_mark (const ArkCanvas *self, ArkMarker marker, ArkVec at)
{
  ArkPoint point;

  if (ark_projection_sees (self->projection, at,
                           ark_canvas_marker_radius (self, marker) * self->scale, &point))
    ark_canvas_mark_points (self, marker, &point, 1);
}

void
ark_canvas_show_tag (const ArkCanvas *self, ArkTag *tag, ArkPoint corner)
{
  double opacity = ark_canvas_is_far (self) ? FAR_TAG_OPACITY : 1;

  if (self->image)
    ark_tags_stamp (self->tags, tag, self->cr, corner, opacity);
  else
    ark_tags_draw (self->tags, tag, self->cr, corner, opacity);
}
