/* The first rows of a table, under a chooser of each column's role. It emits “changed” when the
 * user gives a column another role, and “reread” when the user chooses a header or an encoding. */
#pragma once

#include "ark-column-mapping.h"

#include <gtk/gtk.h>

#define ARK_TYPE_TABLE_PREVIEW (ark_table_preview_get_type ())
G_DECLARE_FINAL_TYPE (ArkTablePreview, ark_table_preview, ARK, TABLE_PREVIEW, GtkBox)

/* Holds on to the table of @mapping. NULL empties the preview. */
void ark_table_preview_set_mapping (ArkTablePreview *self, const ArkMapping *mapping);

/* Shows the roles of @mapping, which is of the same table, without a signal. */
void ark_table_preview_update (ArkTablePreview *self, const ArkMapping *mapping);

/* What the user chose: a row or ARK_NONE, and an encoding or NULL for a guess. */
guint ark_table_preview_get_header (ArkTablePreview *self);
const char *ark_table_preview_get_encoding (ArkTablePreview *self);
void ark_table_preview_set_encoding (ArkTablePreview *self, const char *encoding);

/* NULL where it is empty. */
const ArkMapping *ark_table_preview_get_mapping (ArkTablePreview *self);
