#include "ark-file.h"

#include "ark-file-attributes.h"
#include "ark-limits.h"
#include "ark-message.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define CHUNK_BYTES 65536
#define MAX_SYMLINKS 40

struct _ArkStagedFile
{
  char *name;
  char *target; /* With its symlinks followed. */
  int stream;   /* Open on a target that cannot be replaced, or -1. */
  char *temporary;
  int fd;
};

static gboolean
is_standard_stream (const char *path)
{
  return g_str_equal (path, "-");
}

char *
ark_file_display_name (const char *path)
{
  return is_standard_stream (path) ? g_strdup ("<stdin>") : g_utf8_make_valid (path, -1);
}

gboolean
ark_check_file_size (guint64 size, GError **error)
{
  return size <= ARK_MAX_FILE_BYTES ||
         ark_fail (error, ARK_ERROR_LIMIT, _ ("over the limit of 128 MiB for a file"));
}

static GBytes *
fail_to_read (GError **error)
{
  int code = errno;

  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (code), _ ("cannot read: %s"),
               g_strerror (code));
  return NULL;
}

static ssize_t
read_some (int fd, char *buffer, gsize size)
{
  ssize_t count;

  do
    count = read (fd, buffer, size);
  while (count < 0 && errno == EINTR);
  return count;
}

static GBytes *
read_to_end (int fd, GError **error)
{
  g_autofree char *data = NULL;
  struct stat status;
  gsize size = 0, room = 0;
  gsize expected = fstat (fd, &status) == 0 && S_ISREG (status.st_mode) ? status.st_size : 0;
  ssize_t count;

  do
    {
      if (!ark_check_file_size (MAX (size, expected), error))
        return NULL;

      /* One byte more than is expected or allowed tells the end from a file that goes on. */
      if (size == room)
        {
          room = MIN (MAX (expected, 2 * size + 4 * CHUNK_BYTES), ARK_MAX_FILE_BYTES) + 1;
          data = g_realloc (data, room);
        }
      count = read_some (fd, data + size, room - size);
      size += MAX (count, 0);
    }
  while (count > 0);

  return count == 0 ? g_bytes_new_take (g_steal_pointer (&data), size) : fail_to_read (error);
}

GBytes *
ark_file_read (const char *path, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);
  int fd = is_standard_stream (path) ? STDIN_FILENO : open (path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
  GBytes *contents = fd < 0 ? fail_to_read (error) : read_to_end (fd, error);

  if (fd >= 0 && !is_standard_stream (path))
    close (fd);
  if (contents == NULL)
    ark_locate_error (error, name, 0);
  return contents;
}

static gboolean
fail_to_write (const ArkStagedFile *self, int code, GError **error)
{
  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (code), _ ("cannot write: %s"),
               g_strerror (code));
  return ark_locate_error (error, self->name, 0);
}

static gboolean
write_all (const ArkStagedFile *self, int fd, const char *data, gsize size, GError **error)
{
  for (gsize done = 0; done < size;)
    {
      ssize_t count = write (fd, data + done, size - done);

      if (count < 0 && errno != EINTR)
        return fail_to_write (self, errno, error);
      done += MAX (count, 0);
    }
  return TRUE;
}

/* The descriptor that @path names, as /dev/fd/1 does, or -1. Such a path links to the file that
 * the shell opened, and replacing that file would lose what else was sent to it. */
static int
named_descriptor (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *base = g_path_get_basename (path);
  g_autofree char *real = realpath (folder, NULL);
  g_autofree char *descriptors = realpath ("/dev/fd", NULL);
  guint64 number = 0;

  if (real && g_strcmp0 (real, descriptors) == 0 &&
      g_ascii_string_to_unsigned (base, 10, 0, G_MAXINT, &number, NULL))
    return (int) number;
  return -1;
}

/* Unlike realpath(), this follows a link to a file that is not there yet. */
static char *
follow_symlinks (const char *path)
{
  g_autofree char *here = g_get_current_dir ();
  char *target = g_path_is_absolute (path) ? g_strdup (path) : g_build_filename (here, path, NULL);

  for (guint i = 0; i < MAX_SYMLINKS && named_descriptor (target) < 0; i++)
    {
      g_autofree char *link = g_file_read_link (target, NULL);
      g_autofree char *folder = g_path_get_dirname (target);

      if (link == NULL)
        break;
      g_free (target);
      target = g_path_is_absolute (link) ? g_strdup (link) : g_build_filename (folder, link, NULL);
    }
  return target;
}

/* Opens a target that is a stream, and checks that any other may be replaced. */
static gboolean
inspect_target (ArkStagedFile *self, const char *path, GError **error)
{
  int descriptor = is_standard_stream (path) ? STDOUT_FILENO : named_descriptor (self->target);
  struct stat status;

  if (descriptor >= 0)
    self->stream = fcntl (descriptor, F_DUPFD_CLOEXEC, 0);
  else if (stat (path, &status) != 0)
    return (errno == ENOENT && *path != '\0') || fail_to_write (self, errno, error);
  else if (!S_ISREG (status.st_mode))
    self->stream = open (path, O_WRONLY | O_CLOEXEC | O_NOCTTY);
  else if ((status.st_mode & 0222) == 0)
    return fail_to_write (self, EACCES, error);
  else
    return access (path, W_OK) == 0 || fail_to_write (self, errno, error);
  return self->stream >= 0 || fail_to_write (self, errno, error);
}

static ArkStagedFile *
open_target (const char *path, GError **error)
{
  g_autoptr (ArkStagedFile) self = g_new0 (ArkStagedFile, 1);

  self->name = is_standard_stream (path) ? g_strdup ("<stdout>") : ark_file_display_name (path);
  self->target = follow_symlinks (path);
  self->stream = self->fd = -1;
  return inspect_target (self, path, error) ? g_steal_pointer (&self) : NULL;
}

static gboolean
create_temporary (ArkStagedFile *self, GError **error)
{
  g_autofree char *folder =
      self->stream >= 0 ? g_strdup (g_get_tmp_dir ()) : g_path_get_dirname (self->target);
  g_autofree char *temporary = g_build_filename (folder, ".arkflight-XXXXXX", NULL);

  /* What replaces a file stays private until it has that file's mode. */
  int mode = self->stream >= 0 || g_file_test (self->target, G_FILE_TEST_EXISTS) ? 0600 : 0666;

  self->fd = g_mkstemp_full (temporary, O_RDWR | O_CLOEXEC, mode);
  if (self->fd < 0)
    return fail_to_write (self, errno, error);
  self->temporary = g_steal_pointer (&temporary);
  return TRUE;
}

ArkStagedFile *
ark_staged_file_begin (const char *path, GError **error)
{
  g_autoptr (ArkStagedFile) self = open_target (path, error);

  return self && create_temporary (self, error) ? g_steal_pointer (&self) : NULL;
}

void
ark_staged_file_free (ArkStagedFile *self)
{
  if (self->temporary)
    g_unlink (self->temporary);
  if (self->fd >= 0)
    close (self->fd);
  if (self->stream >= 0)
    close (self->stream);
  g_free (self->temporary);
  g_free (self->target);
  g_free (self->name);
  g_free (self);
}

gboolean
ark_staged_file_append (ArkStagedFile *self, gconstpointer data, gsize size, GError **error)
{
  return write_all (self, self->fd, data, size, error);
}

static gboolean
copy_to_stream (const ArkStagedFile *self, GError **error)
{
  g_autofree char *chunk = g_malloc (CHUNK_BYTES);
  ssize_t count;

  lseek (self->fd, 0, SEEK_SET);
  while ((count = read_some (self->fd, chunk, CHUNK_BYTES)) > 0)
    if (!write_all (self, self->stream, chunk, count, error))
      return FALSE;
  return count == 0 || fail_to_write (self, errno, error);
}

/* Makes the renaming durable. The file is in place by now, so a failure is nothing to report. */
static void
sync_folder (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  int fd = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (fd < 0)
    return;
  fsync (fd);
  close (fd);
}

gboolean
ark_staged_file_commit (ArkStagedFile *self, GError **error)
{
  g_return_val_if_fail (self->temporary != NULL, FALSE);

  if (self->stream >= 0)
    return copy_to_stream (self, error);
  if (!ark_file_copy_attributes (self->target, self->fd) ||
      (g_fsync (self->fd) != 0 && errno != EINVAL) || g_rename (self->temporary, self->target) != 0)
    return fail_to_write (self, errno, error);

  g_clear_pointer (&self->temporary, g_free);
  sync_folder (self->target);
  return TRUE;
}

gboolean
ark_file_write (const char *path, GBytes *contents, GError **error)
{
  g_autoptr (ArkStagedFile) self = open_target (path, error);
  gsize size = 0;
  const char *data = g_bytes_get_data (contents, &size);

  if (self == NULL)
    return FALSE;
  if (self->stream >= 0)
    return write_all (self, self->stream, data, size, error);
  return create_temporary (self, error) && ark_staged_file_append (self, data, size, error) &&
         ark_staged_file_commit (self, error);
}
