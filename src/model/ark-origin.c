#include "ark-origin.h"

#include <glib/gstdio.h>
#include <string.h>

void
ark_origin_clear (ArkOrigin *self)
{
  g_clear_pointer (&self->path, g_free);
  g_clear_pointer (&self->stamp, g_free);
  g_clear_pointer (&self->label, g_free);
}

void
ark_origin_assign (ArkOrigin *self, const ArkOrigin *source)
{
  ArkOrigin copy = { .format = ARK_FORMAT_JSON };

  if (source)
    copy = (ArkOrigin){ g_strdup (source->path), source->format, g_strdup (source->stamp),
                        g_strdup (source->label) };
  ark_origin_clear (self);
  *self = copy;
}

char *
ark_file_stamp (const char *path)
{
  GStatBuf status;

  if (g_stat (path, &status) != 0 || !S_ISREG (status.st_mode))
    return NULL;
  return g_strdup_printf ("%" G_GUINT64_FORMAT " %" G_GINT64_FORMAT " %" G_GINT64_FORMAT ".%09ld",
                          (guint64) status.st_ino, (gint64) status.st_size,
                          (gint64) status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

gboolean
ark_origin_is_outdated (const ArkOrigin *self)
{
  g_autofree char *stamp = self->path ? ark_file_stamp (self->path) : NULL;

  return stamp != NULL && g_strcmp0 (stamp, self->stamp) != 0;
}

gboolean
ark_origin_is_missing (const ArkOrigin *self)
{
  return self->path && !g_file_test (self->path, G_FILE_TEST_IS_REGULAR);
}

gboolean
ark_is_same_file (const char *path, const char *other)
{
  GStatBuf first, second;

  if (path == NULL || other == NULL)
    return FALSE;
  return g_str_equal (path, other) ||
         (g_stat (path, &first) == 0 && g_stat (other, &second) == 0 &&
          first.st_dev == second.st_dev && first.st_ino == second.st_ino);
}

char *
ark_path_display_name (const char *path)
{
  gsize length = strlen (g_get_home_dir ());
  gboolean is_at_home = g_str_has_prefix (path, g_get_home_dir ()) && path[length] == '/';
  g_autofree char *short_form = is_at_home ? g_strconcat ("~", path + length, NULL) : NULL;

  return g_filename_display_name (short_form ? short_form : path);
}
