/* A small picture of an instance on the globe, drawn on a worker. */
#pragma once

#include "ark-instance.h"

#include <gtk/gtk.h>

#define ARK_TYPE_GLOBE_THUMBNAIL (ark_globe_thumbnail_get_type ())
G_DECLARE_FINAL_TYPE (ArkGlobeThumbnail, ark_globe_thumbnail, ARK, GLOBE_THUMBNAIL, GtkDrawingArea)

/* Frames the airports from @first_new on, or else all. NULL empties the picture. */
void ark_globe_thumbnail_show (ArkGlobeThumbnail *self, const ArkInstance *instance,
                               guint first_new);
