/* Small drawing helpers, shared by the globe and whatever is drawn around it. */
#pragma once

#include "ark-geometry.h"
#include "ark-style.h"

#include <pango/pangocairo.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_surface_t, cairo_surface_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_pattern_t, cairo_pattern_destroy)

/* A clear ARGB32 image of a logical size, with @magnification pixels for each logical one. */
cairo_surface_t *ark_paint_new_image (double width, double height, double magnification);

void ark_paint_set_color (cairo_t *cr, ArkColor color);

/* These add a closed shape to the path. */
void ark_paint_rounded_rectangle (cairo_t *cr, ArkRect rect, double radius);
void ark_paint_circle (cairo_t *cr, ArkPoint center, double radius);
void ark_paint_drop (cairo_t *cr, ArkPoint center, double half_height);

/* The font of all text in the process. Getting it gives an interned string. */
void ark_paint_set_font_family (const char *family);
const char *ark_paint_get_font_family (void);

/* One paragraph of plain @text, @size pixels high, with figures of equal width. It measures the
 * same on every surface, and belongs to the calling thread. Free it with g_object_unref(). */
PangoLayout *ark_paint_layout (const char *text, double size, PangoWeight weight);

/* Shows @layout with its top left corner at @corner. */
void ark_paint_text (cairo_t *cr, PangoLayout *layout, ArkPoint corner, ArkColor color);
