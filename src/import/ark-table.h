/* A table of text cells, read from whatever a spreadsheet, a database or a person wrote.
 * It is immutable and reference-counted, so a worker can import one that a preview shows. */
#pragma once

#include "ark-dataset.h"
#include "ark-instance.h"

/* Room for the most routes that fit, each listed both ways and some for several airlines. */
#define ARK_MAX_TABLE_ROWS 5000000
#define ARK_MAX_TABLE_COLUMNS 1000

typedef struct _ArkTable ArkTable;

/* Finds the encoding, the separator and the quoting. @name is what messages call the table.
 * @warnings (see ark-message.h) and @progress may be NULL. */
ArkTable *ark_table_read (GBytes *bytes, const char *name, GPtrArray *warnings,
                          const ArkProgress *progress, GError **error);

/* The same in the user's @encoding, which is any name that iconv knows, or NULL to find it. */
ArkTable *ark_table_read_as (GBytes *bytes, const char *name, const char *encoding,
                             GPtrArray *warnings, const ArkProgress *progress, GError **error);

/* Whether its bytes were in a legacy code page that nobody named. */
gboolean ark_table_guessed_encoding (const ArkTable *self);

/* Whether its titles were made for it, from the keys of JSON or a map or for a matrix. Rows may
 * then share a line. */
gboolean ark_table_is_from_records (const ArkTable *self);

/* The lines of a map that also has points, or NULL. A map with only lines is itself that table. */
const ArkTable *ark_table_lines (const ArkTable *self);

/* Whether it is a table of lines, in which each row below the titles has a path. */
gboolean ark_table_has_paths (const ArkTable *self);
const ArkPath *ark_table_path (const ArkTable *self, guint row);

ArkTable *ark_table_ref (const ArkTable *self);
void ark_table_unref (ArkTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkTable, ark_table_unref)

const char *ark_table_name (const ArkTable *self);

/* Rows include titles and the header, but no empty or ruled lines. Both counts are at least 1. */
guint ark_table_n_rows (const ArkTable *self);
guint ark_table_n_columns (const ArkTable *self);

/* The early row that reads most like the titles of ark-column-role.h, or ARK_NONE. */
guint ark_table_find_header (const ArkTable *self);

/* One trimmed line of valid UTF-8; empty for \N and past the end of the row. A text several times
 * longer than any name may be is cut short, and ends in an ellipsis. */
const char *ark_table_cell (const ArkTable *self, guint row, guint column);

/* The line of the file on which @row starts. */
guint ark_table_line (const ArkTable *self, guint row);

/* Whether @row begins with all the cells of @other. */
gboolean ark_table_row_repeats (const ArkTable *self, guint row, guint other);

/* Whether @row has text further right than @other has cells, even empty ones. */
gboolean ark_table_row_overhangs (const ArkTable *self, guint row, guint other);

/* How many cells @row has, up to the last that is not empty. */
guint ark_table_row_length (const ArkTable *self, guint row);
