#include "ark-camera.h"

/* The share of the viewport's shorter side that the disc takes at zoom 1. */
#define DISC_SHARE 0.91

const char *const ark_view_names[] = { "globe", "glass", "flat", NULL };

double
ark_camera_radius (const ArkCamera *self)
{
  return fmax (1, fmin (self->width, self->height)) / 2 * DISC_SHARE * self->zoom;
}

gboolean
ark_camera_equal (const ArkCamera *a, const ArkCamera *b)
{
  return a->center.lat == b->center.lat && a->center.lon == b->center.lon && a->zoom == b->zoom &&
         a->width == b->width && a->height == b->height && a->view == b->view &&
         a->shift.x == b->shift.x && a->shift.y == b->shift.y;
}
