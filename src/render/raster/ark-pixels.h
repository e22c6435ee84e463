/* The pixels of an opaque ARGB32 image, for the few loops that are too hot to leave to cairo. */
#pragma once

#include "ark-style.h"

#include <cairo.h>

typedef struct
{
  guint32 *first;
  int width, height;
  gsize stride;
} ArkPixels;

/* Call cairo_surface_mark_dirty() after changing them. */
static inline ArkPixels
ark_pixels_open (cairo_surface_t *image)
{
  cairo_surface_flush (image);
  return (ArkPixels){ (gpointer) cairo_image_surface_get_data (image),
                      cairo_image_surface_get_width (image), cairo_image_surface_get_height (image),
                      cairo_image_surface_get_stride (image) / sizeof (guint32) };
}

static inline guint32 *
ark_pixels_row (const ArkPixels *self, int y)
{
  return self->first + y * self->stride;
}

/* Opaque, whatever the alpha of @color. */
static inline guint32
ark_pixel_from_color (ArkColor color)
{
  return 0xff000000U | (guint32) (color.red * 255.999) << 16 |
         (guint32) (color.green * 255.999) << 8 | (guint32) (color.blue * 255.999);
}
