/* A file or a text on its way into the window, and what the user is told of it there. */
#pragma once

#include "ark-import.h"

/* Reference-counted. Nobody changes it once it has been read. */
typedef struct
{
  char *path;    /* NULL for pasted text. */
  GBytes *bytes; /* Kept, so that another encoding or header needs no file. */
  const char *encoding;

  ArkMapping mapping; /* Holds its table, once it has been read. */
  GPtrArray *warnings;
} ArkImportSource;

/* Either may be NULL. */
ArkImportSource *ark_import_source_new (const char *path, GBytes *bytes);
ArkImportSource *ark_import_source_ref (ArkImportSource *self);
void ark_import_source_unref (ArkImportSource *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkImportSource, ark_import_source_unref)

/* Reads the table and guesses its mapping. Its messages name no file. */
gboolean ark_import_source_read (ArkImportSource *self, const ArkProgress *progress,
                                 GError **error);

/* The file's name, or “Pasted text”, to be freed. */
char *ark_import_source_title (const ArkImportSource *self);

/* Adds to @lines what came of a table, as sentences, with the changes first. @warnings, from
 * reading it, may be NULL. Doubts and roles are left to the preview. */
void ark_list_import_remarks (const ArkTableReport *report, const GPtrArray *warnings,
                              gboolean with_merges, GPtrArray *lines);

/* Adds a sentence for each note of one kind. */
void ark_list_import_notes (const ArkTableReport *report, ArkNoteKind kind, GPtrArray *lines);

/* Adds a sentence for each doubt about any table. */
void ark_list_import_doubts (const ArkImportReport *report, GPtrArray *lines);
