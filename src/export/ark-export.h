/* Pictures and videos of a scene. Each export has a renderer of its own, so any thread may make one
 * while it keeps alive what the scene points to. A file is replaced whole or not at all. */
#pragma once

#include "ark-error.h"
#include "ark-scene.h"

#include <cairo.h>

typedef enum
{
  ARK_EXPORT_UNKNOWN,
  ARK_EXPORT_PNG,
  ARK_EXPORT_SVG,
  ARK_EXPORT_PDF,
  ARK_EXPORT_GIF,
  ARK_EXPORT_MP4,
  ARK_EXPORT_WEBM,
} ArkExportKind;

/* Told from the extension, in any case. */
ArkExportKind ark_export_kind (const char *path);

static inline gboolean
ark_export_kind_is_video (ArkExportKind kind)
{
  return kind >= ARK_EXPORT_GIF;
}

/* Every export makes this check, which names the limit. */
gboolean ark_export_check_size (gint64 width, gint64 height, GError **error);

/* All that the camera of @scene sees, with type and lines scaled to fill the size. A scene that has
 * a legend also gets its title and its result in words. */
gboolean ark_export_picture (const ArkScene *scene, const char *path, int width, int height,
                             const ArkProgress *progress, GError **error);

/* The same picture as an opaque ARGB32 image, or NULL. */
cairo_surface_t *ark_export_image (const ArkScene *scene, int width, int height, GError **error);

/* The whole presentation of the flight of @scene, in its style. A GIF is a little quicker, and
 * cuts between still shots to stay small. An odd side of an MP4 grows by a
 * pixel. Needs ffmpeg, and otherwise says what to install. */
gboolean ark_export_video (const ArkScene *scene, const char *path, int width, int height,
                           const ArkProgress *progress, GError **error);
