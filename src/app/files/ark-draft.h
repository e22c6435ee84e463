/* A copy of unsaved work on disk: a folder in the user's state directory, which holds the document
 * and a note of where it came from. Whoever has a draft holds a lock on its folder. The system
 * lifts the locks of a process that dies, which is how an orphan is told. */
#pragma once

#include "ark-origin.h"

typedef struct _ArkDraft ArkDraft;

ArkDraft *ark_draft_new (GError **error);

/* The ids of the drafts that nobody has. */
GStrv ark_draft_list_orphans (void);

/* NULL if it is gone, or somebody has it. */
ArkDraft *ark_draft_claim (const char *id);

/* Leaves it on disk. */
void ark_draft_free (ArkDraft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkDraft, ark_draft_free)

/* Deletes it, and frees it. */
void ark_draft_discard (ArkDraft *self);

/* Moves an unreadable document to where it is kept but not offered again, and returns that path. */
char *ark_draft_set_aside (ArkDraft *self);

gboolean ark_draft_write (ArkDraft *self, const ArkInstance *instance, const ArkOrigin *origin,
                          const char *name, GError **error);

/* The path of the document. */
char *ark_draft_dup_path (ArkDraft *self);

/* These read only the note, and make do without it. */
void ark_draft_read_origin (ArkDraft *self, ArkOrigin *origin);
char *ark_draft_describe (ArkDraft *self);
