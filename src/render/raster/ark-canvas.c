#include "ark-canvas.h"

/* Lines longer than this in all, at scale 1, would take cairo over a millisecond to stroke. */
#define LONGEST_TRUE_STROKE 8000
#define MOST_TRUE_EDGES 1500

#define OPAQUE_WEIGHT 256
#define CASING_WIDTH 2.6

ArkPen
ark_canvas_scale_pen (const ArkCanvas *self, ArkPen pen)
{
  return (ArkPen){ pen.width * self->scale, pen.dash * self->scale, pen.gap * self->scale };
}

static void
stroke_truly (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  gboolean wide = pen.width > 2;

  pen = ark_canvas_scale_pen (self, pen);
  cairo_save (self->cr);
  ark_lines_trace (self->lines, self->cr);
  ark_paint_set_color (self->cr, color);
  cairo_set_line_width (self->cr, pen.width);
  cairo_set_line_cap (self->cr, wide && pen.gap == 0 ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_join (self->cr, wide ? CAIRO_LINE_JOIN_ROUND : CAIRO_LINE_JOIN_BEVEL);
  cairo_set_dash (self->cr, (double[]){ pen.dash, pen.gap }, pen.gap > 0 ? 2 : 0, 0);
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

void
ark_canvas_underlay (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  if (self->scratch && ark_lines_length (self->lines) > LONGEST_TRUE_STROKE * self->scale)
    {
      ark_mask_stroke (self->scratch, self->lines, ark_canvas_scale_pen (self, pen), OPAQUE_WEIGHT);
      paint_scratch (self, color, OPAQUE_WEIGHT);
    }
  else if (self->lines->count > 0)
    stroke_truly (self, pen, color);
}

void
ark_canvas_stroke (const ArkCanvas *self, ArkPen pen, ArkColor color)
{
  ark_canvas_underlay (self, pen, color);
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
  if (self->scratch)
    ark_mask_stroke (self->scratch, self->lines, ark_canvas_scale_pen (self, pen),
                     OPAQUE_WEIGHT * color.alpha);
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

  if (ark_projection_sees (self->projection, at, ark_marker_radius (marker) * self->scale, &point))
    ark_canvas_mark_points (self, marker, &point, 1);
}

void
ark_canvas_show_tag (const ArkCanvas *self, ArkTag *tag, ArkPoint corner)
{
  if (self->image)
    ark_tags_stamp (self->tags, tag, self->cr, corner);
  else
    ark_tags_draw (self->tags, tag, self->cr, corner);
}
