/* The file that a document was read from or last saved to, and how it stood then. */
#pragma once

#include "ark-format.h"

typedef struct
{
  char *path; /* NULL for a document that has no file. */
  ArkFormat format;
  char *stamp; /* From ark_file_stamp(). */
  char *label; /* What to call a document that has no file, or NULL. */
} ArkOrigin;

void ark_origin_clear (ArkOrigin *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkOrigin, ark_origin_clear)

/* @source may be NULL, for no file. */
void ark_origin_assign (ArkOrigin *self, const ArkOrigin *source);

/* Text that changes whenever the file at @path does, or NULL where there is no regular file. */
char *ark_file_stamp (const char *path);

/* Whether both name one file, by whatever links. Either may be NULL. */
gboolean ark_is_same_file (const char *path, const char *other);

/* Whether the file has been deleted or moved, or its disk has gone. */
gboolean ark_origin_is_missing (const ArkOrigin *self);

/* Whether writing to the file would overwrite what another program has put there. */
gboolean ark_origin_is_outdated (const ArkOrigin *self);

/* @path for people to read, with “~” for the home. */
char *ark_path_display_name (const char *path);
