#include "ark-frame-output.h"

#include "ark-paint.h"

#ifdef ARK_HAVE_X11
#include <cairo-xlib.h>
#include <gdk/x11/gdkx.h>
#endif

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* GTK and cairo allocate several frames' worth for each one. Blocks that went back to the kernel
 * would have to be faulted in again, which takes longer than drawing in them. */
#define LARGEST_KEPT_BLOCK (32 << 20)
#define MOST_KEPT_MEMORY (128 << 20)

void
ark_frame_output_set_up (void)
{
#ifdef __GLIBC__
  mallopt (M_MMAP_THRESHOLD, LARGEST_KEPT_BLOCK);
  mallopt (M_TRIM_THRESHOLD, MOST_KEPT_MEMORY);
#endif
}

/* On X11, GTK's cairo renderer draws each frame in memory that it shares with the server. Cairo
 * gives that memory up whenever nothing is in it, which is after every frame. An image of the
 * window's size keeps it. */
static void
keep_shared_memory (GtkWidget *widget)
{
#ifdef ARK_HAVE_X11
  GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (widget));
  cairo_surface_t *kept = g_object_get_data (G_OBJECT (surface), "ark-shared-image");
  int width = gdk_surface_get_width (surface) * gdk_surface_get_scale_factor (surface);
  int height = gdk_surface_get_height (surface) * gdk_surface_get_scale_factor (surface);
  g_autoptr (cairo_surface_t) window = NULL;
  Display *display;

  if (!GDK_IS_X11_SURFACE (surface) || (kept && cairo_image_surface_get_width (kept) >= width &&
                                        cairo_image_surface_get_height (kept) >= height))
    return;
  display = gdk_x11_display_get_xdisplay (gdk_surface_get_display (surface));
  window = cairo_xlib_surface_create (display, DefaultRootWindow (display),
                                      DefaultVisual (display, DefaultScreen (display)), 1, 1);
  g_object_set_data (G_OBJECT (surface), "ark-shared-image", NULL);
  g_object_set_data_full (
      G_OBJECT (surface), "ark-shared-image",
      cairo_surface_create_similar_image (window, CAIRO_FORMAT_RGB24, width, height),
      (GDestroyNotify) cairo_surface_destroy);
#endif
}

GdkTexture *
ark_texture_new_take (cairo_surface_t *image)
{
  int height = cairo_image_surface_get_height (image);
  gsize stride = cairo_image_surface_get_stride (image);
  g_autoptr (GBytes) pixels =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (image), stride * height,
                                  (GDestroyNotify) cairo_surface_destroy, image);

  cairo_surface_flush (image);
  return gdk_memory_texture_new (cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT,
                                 pixels, stride);
}

static void
append_as_texture (GtkSnapshot *snapshot, cairo_surface_t *frame, const graphene_rect_t *bounds)
{
  g_autoptr (GdkTexture) texture = ark_texture_new_take (cairo_surface_reference (frame));

  gtk_snapshot_append_texture (snapshot, texture, bounds);
}

/* With no GPU, GTK converts a texture pixel by pixel, which takes as long as drawing the globe. */
static void
append_as_drawing (GtkSnapshot *snapshot, cairo_surface_t *frame, const graphene_rect_t *bounds)
{
  g_autoptr (cairo_t) cr = gtk_snapshot_append_cairo (snapshot, bounds);

  cairo_set_source_surface (cr, frame, bounds->origin.x, bounds->origin.y);
  cairo_paint (cr);

  /* The recording takes its own copy now, and the renderer may use the frame again. */
  cairo_surface_flush (frame);
}

/* From GTK 4.12 a surface may have a fractional scale, which the scale factor rounds up. */
double
ark_get_device_scale (GtkWidget *widget)
{
  GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (widget));
  double scale = gtk_widget_get_scale_factor (widget);

  if (g_object_class_find_property (G_OBJECT_GET_CLASS (surface), "scale"))
    g_object_get (surface, "scale", &scale, NULL);
  return scale;
}

/* Where each pixel of @frame falls on one of the device, and so stays sharp. */
static graphene_rect_t
align_frame (GtkWidget *widget, cairo_surface_t *frame, double scale)
{
  GtkNative *native = gtk_widget_get_native (widget);
  double x = 0, y = 0, left, top;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), 0, 0, &x, &y);
  gtk_native_get_surface_transform (native, &left, &top);
  return GRAPHENE_RECT_INIT ((float) -remainder (x + left, 1 / scale),
                             (float) -remainder (y + top, 1 / scale),
                             (float) (cairo_image_surface_get_width (frame) / scale),
                             (float) (cairo_image_surface_get_height (frame) / scale));
}

void
ark_snapshot_append_frame (GtkSnapshot *snapshot, GtkWidget *widget, cairo_surface_t *frame)
{
  graphene_rect_t bounds = align_frame (widget, frame, ark_get_device_scale (widget));

  if (GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget))))
    {
      keep_shared_memory (widget);
      append_as_drawing (snapshot, frame, &bounds);
    }
  else
    append_as_texture (snapshot, frame, &bounds);
}
