/* The first rows of a table, under a chooser of each column's role. It emits “changed” when the
 * user gives a column another role, “reread” when the user chooses a header or an encoding, and
 * “choose” when the user asks for a file. */
#pragma once

#include "ark-import-source.h"

#include <gtk/gtk.h>

#define ARK_TYPE_TABLE_PREVIEW (ark_table_preview_get_type ())
G_DECLARE_FINAL_TYPE (ArkTablePreview, ark_table_preview, ARK, TABLE_PREVIEW, GtkBox)

/* What it asks for. */
void ark_table_preview_set_kind (ArkTablePreview *self, ArkKind kind);

/* Holds on to @source, which has been read, and starts from its mapping. NULL empties the preview.
 */
void ark_table_preview_set_source (ArkTablePreview *self, ArkImportSource *source);
ArkImportSource *ark_table_preview_get_source (ArkTablePreview *self);

/* Shows the roles of @mapping, which is of the same table, without a signal. */
void ark_table_preview_update (ArkTablePreview *self, const ArkMapping *mapping);

/* What the user chose: a row or ARK_NONE, and an encoding or NULL for a guess. */
guint ark_table_preview_get_header (ArkTablePreview *self);
const char *ark_table_preview_get_encoding (ArkTablePreview *self);

/* Shows again those of the table that it has. */
void ark_table_preview_restore_choices (ArkTablePreview *self);

/* NULL where it is empty. */
const ArkMapping *ark_table_preview_get_mapping (ArkTablePreview *self);
