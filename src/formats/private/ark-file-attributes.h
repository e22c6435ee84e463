/* What a file has besides its contents: owner, mode, access list and extended attributes. */
#pragma once

#include <glib.h>

/* Gives the open file @fd the attributes of the file at @path, if there is one. Fails, with errno
 * set, where the permissions cannot be kept. */
gboolean ark_file_copy_attributes (const char *path, int fd);
