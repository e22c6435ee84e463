/* Gets a finished frame of the globe onto the screen, as quickly as each GTK renderer allows. */
#pragma once

#include <gtk/gtk.h>

/* Call before GTK starts. Has the allocator keep frame-sized blocks. */
void ark_frame_output_set_up (void);

/* The pixels of the device for each logical one of @widget. */
double ark_get_device_scale (GtkWidget *widget);

/* Shows @frame, which has that scale, over all of @widget. */
void ark_snapshot_append_frame (GtkSnapshot *snapshot, GtkWidget *widget, cairo_surface_t *frame);

/* A texture of the pixels of @image, which it takes. */
GdkTexture *ark_texture_new_take (cairo_surface_t *image);
