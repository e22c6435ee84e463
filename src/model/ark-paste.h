/* What pasted text does to an instance. A column of numbers sets the costs of the selected routes,
 * and anything else that is no instance is imported. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

typedef enum
{
  ARK_PASTE_OPEN,    /* It is an instance, or else its faults are those of one. */
  ARK_PASTE_PREVIEW, /* It is a table whose reading the user should see first. */
  ARK_PASTE_EDIT,
} ArkPasteKind;

typedef struct
{
  ArkPasteKind kind;
  ArkInstance *instance; /* Of an edit. */
  guint n_skipped;       /* Rows. */
  GPtrArray *remarks;    /* A sentence for each change, skipped row, guess and default. */
} ArkPaste;

/* @routes holds the indices of the selected routes, in the order that they are listed. */
ArkPaste *ark_paste_text (const ArkInstance *base, const char *text, const GArray *routes,
                          const ArkProgress *progress, GError **error);

void ark_paste_free (ArkPaste *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkPaste, ark_paste_free)
