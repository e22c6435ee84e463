/* Reading files within the size limit, and writing them so that a failure loses nothing.
 * Errors begin with the file's name. */
#pragma once

#include <glib.h>

/* What messages call @path: valid UTF-8, and “<stdin>” for “-”. */
char *ark_file_display_name (const char *path);

/* Fails with ARK_ERROR_LIMIT, and no name, past ARK_MAX_FILE_BYTES. */
gboolean ark_check_file_size (guint64 size, GError **error);

/* All of @path, or of standard input for “-”. Stops at the limit, even on an endless pipe. */
GBytes *ark_file_read (const char *path, GError **error);

/* Replaces @path whole or not at all, keeping symlinks, permissions and extended attributes.
 * A read-only file is refused. Devices and pipes, and standard output for “-”, are written to and
 * never replaced. */
gboolean ark_file_write (const char *path, GBytes *contents, GError **error);

/* The same in steps, for long output: begin, append, and commit. Freeing it uncommitted leaves no
 * trace. */
typedef struct _ArkStagedFile ArkStagedFile;

ArkStagedFile *ark_staged_file_begin (const char *path, GError **error);
void ark_staged_file_free (ArkStagedFile *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkStagedFile, ark_staged_file_free)

gboolean ark_staged_file_append (ArkStagedFile *self, gconstpointer data, gsize size,
                                 GError **error);
gboolean ark_staged_file_commit (ArkStagedFile *self, GError **error);
