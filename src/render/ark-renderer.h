/* Draws scenes. A renderer holds only caches and the sides that labels last took, so it may be
 * given any scenes in any order, but it stays on the thread that first draws with it. */
#pragma once

#include "ark-scene.h"

#include <cairo.h>

typedef struct _ArkRenderer ArkRenderer;

ArkRenderer *ark_renderer_new (void);
void ark_renderer_free (ArkRenderer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkRenderer, ark_renderer_free)

/* Draws the complete picture, background included, from 0, 0 to the size of the camera's viewport,
 * however long that takes. On an image surface it is sharp at the scale of the device and of @cr;
 * on any other it is all paths and text. */
void ark_renderer_draw (ArkRenderer *self, const ArkScene *scene, cairo_t *cr);

/* One frame for a window, within a budget of time: a new reference to an opaque ARGB32 image of
 * the viewport, @device_scale pixels for each logical one, that will not change while it is held.
 * Sets @unfinished when a further call with the same scene would add to the picture. */
cairo_surface_t *ark_renderer_frame (ArkRenderer *self, const ArkScene *scene, double device_scale,
                                     gboolean *unfinished);

typedef struct
{
  const char *text; /* Whole, even where the picture cuts it short. */
  ArkRect rect;
  gboolean has_leader; /* A line joins it to what it names. */
  ArkSegment leader;
  guint route; /* The one whose cost it is, or ARK_NONE. */
} ArkLabel;

/* The ArkLabels of the latest picture, which last until the next. */
const GArray *ark_renderer_labels (const ArkRenderer *self);
