#include "ark-export-private.h"

#include "ark-file.h"

#include <glib/gi18n.h>

static gboolean
write_chapters (const ArkScene *scene, guint chapters, const char *path, int width, int height,
                const ArkProgress *progress, GError **error)
{
  ArkExportKind kind = ark_export_kind (path);
  g_autoptr (ArkStoryboard) storyboard = NULL;

  /* The only H.264 that every player takes has even sides. */
  int evens = kind == ARK_EXPORT_MP4;

  if (!ark_export_check_size (width, height, error))
    return FALSE;
  storyboard = ark_storyboard_new (scene, chapters, ark_export_kind_is_video (kind),
                                   width + evens * (width % 2), height + evens * (height % 2),
                                   progress, error);
  return storyboard && (kind == ARK_EXPORT_PDF ? ark_write_pages : ark_write_video) (
                           storyboard, path, progress, error);
}

gboolean
ark_export_lesson (const ArkScene *scene, guint chapters, const char *path, int width, int height,
                   const ArkProgress *progress, GError **error)
{
  ArkExportKind kind = ark_export_kind (path);
  g_autofree char *name = ark_file_display_name (path);

  if (kind == ARK_EXPORT_PDF || ark_export_kind_is_video (kind))
    return write_chapters (scene, chapters, path, width, height, progress, error);
  g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
               _ ("%s: not the name of a lesson; expected .pdf, .mp4, .webm or .gif"), name);
  return FALSE;
}

gboolean
ark_export_video (const ArkScene *scene, const char *path, int width, int height,
                  const ArkProgress *progress, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);

  if (ark_export_kind_is_video (ark_export_kind (path)))
    return write_chapters (scene, 0, path, width, height, progress, error);
  g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
               _ ("%s: not the name of a video; expected .mp4, .webm or .gif"), name);
  return FALSE;
}
