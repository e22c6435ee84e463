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

static inline gboolean
ark_export_kind_is_vector (ArkExportKind kind)
{
  return kind == ARK_EXPORT_SVG || kind == ARK_EXPORT_PDF;
}

/* What to draw in place of @ground unless the user insists: in a vector picture, terrain would be
 * an embedded image. */
static inline ArkGround
ark_export_usual_ground (ArkExportKind kind, ArkGround ground)
{
  return ark_export_kind_is_vector (kind) && ground == ARK_GROUND_TERRAIN ? ARK_GROUND_MAP : ground;
}

/* In pixels, unless the user chooses another. */
static inline ArkPoint
ark_export_default_size (ArkExportKind kind, gboolean is_lesson)
{
  if (kind == ARK_EXPORT_GIF)
    return (ArkPoint){ 640, 400 };
  return ark_export_kind_is_video (kind) || is_lesson ? (ArkPoint){ 1280, 720 }
                                                      : (ArkPoint){ 1600, 1000 };
}

/* Every export makes this check, which names the limit. */
gboolean ark_export_check_size (gint64 width, gint64 height, GError **error);

/* All that the camera of @scene sees, with type and lines scaled to fill the size. A scene that has
 * a legend also gets its title and its result in words. */
gboolean ark_export_picture (const ArkScene *scene, const char *path, int width, int height,
                             const ArkProgress *progress, GError **error);

/* Draws the camera of @scene back until that title hides none of its flight. */
void ark_export_make_room_for_title (ArkScene *scene);

/* The same picture as an opaque ARGB32 image, or NULL. */
cairo_surface_t *ark_export_image (const ArkScene *scene, int width, int height, GError **error);

/* These @chapters of the lesson on the flight of @scene, as a video, or as a PDF with a page for
 * each press. */
gboolean ark_export_lesson (const ArkScene *scene, guint chapters, const char *path, int width,
                            int height, const ArkProgress *progress, GError **error);

/* The whole presentation of the flight of @scene, in its style, view and ground. A GIF is a little
 * quicker, and cuts between still shots to stay small. An odd side of an MP4 grows by a pixel.
 * Needs ffmpeg, and otherwise says what to install. */
gboolean ark_export_video (const ArkScene *scene, const char *path, int width, int height,
                           const ArkProgress *progress, GError **error);
