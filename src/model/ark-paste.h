/* What pasted text does to an instance: a column of numbers sets the costs of the selected routes,
 * and a spreadsheet's rows become airports, routes or clouds. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

typedef struct
{
  ArkInstance *instance; /* NULL where the text is neither, and is to be opened instead. */
  GPtrArray *remarks;    /* Each guess, and each row that was skipped. */
} ArkPaste;

/* @routes holds the indices of the selected routes, in the order that they are listed. */
ArkPaste *ark_paste_text (const ArkInstance *base, const char *text, const GArray *routes,
                          const ArkProgress *progress, GError **error);

void ark_paste_free (ArkPaste *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkPaste, ark_paste_free)
