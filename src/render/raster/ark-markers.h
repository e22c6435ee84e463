/* The small signs that stand at airports. Each kind differs in shape, not only in colour. */
#pragma once

#include "ark-geometry.h"
#include "ark-style.h"

#include <cairo.h>

typedef enum
{
  ARK_MARKER_BARE,      /* A dot. */
  ARK_MARKER_FUEL,      /* A hollow ring. */
  ARK_MARKER_BARE_STOP, /* The same, where the flight lands. */
  ARK_MARKER_FUEL_STOP,
  ARK_MARKER_BARE_NUMBER, /* The same, with room for a number. */
  ARK_MARKER_FUEL_NUMBER,
  ARK_MARKER_END, /* Round the start or the destination. */
  ARK_MARKER_REACHED,
  ARK_MARKER_HOVERED,
  ARK_MARKER_SELECTED,
  ARK_MARKER_HANDLE,
  ARK_MARKER_VISITED,
  ARK_MARKER_FRONTIER,
  ARK_MARKER_CROSS,
  ARK_MARKER_DROP, /* The sign of a fuel cost. */
  ARK_N_MARKERS,
} ArkMarkerKind;

typedef struct
{
  ArkMarkerKind kind;
  double size; /* 1 is the usual. */
  gboolean faded;
} ArkMarker;

/* How far it reaches at scale 1. */
double ark_marker_radius (ArkMarker marker);

void ark_marker_draw (ArkMarker marker, cairo_t *cr, ArkPoint point, const ArkStyle *style,
                      double scale);

/* Markers as ready-made pixels, for one style, scale and magnification. */
typedef struct _ArkStamps ArkStamps;

ArkStamps *ark_stamps_new (const ArkStyle *style, double scale, double magnification);
void ark_stamps_free (ArkStamps *self);

/* Does what ark_marker_draw() does, to a quarter of a pixel, straight onto an opaque @image. */
void ark_stamps_draw (ArkStamps *self, ArkMarker marker, cairo_surface_t *image,
                      const ArkPoint *points, guint n_points);
