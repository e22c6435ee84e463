/* What a table holds, for the code that fills it. */
#pragma once

#include "ark-cell-scanner.h"
#include "ark-table.h"

/* How far to look for the separator and the header. */
#define ARK_SAMPLE_BYTES 65536
#define ARK_SAMPLE_ROWS 200

struct _ArkTable
{
  char *name;
  GString *cells;
  GArray *rows; /* Of ArkRow. */
  guint n_columns;
  gboolean from_records, guessed_encoding;
  gboolean is_spaced; /* Spaces part its cells. */

  ArkTable *lines;
  GArray *paths, *vertices; /* Of a table of lines. */
};

ArkTable *ark_table_new (const char *name);

/* Adds the scanner's next row unless it is empty, and returns its length. */
guint ark_table_scan_row (ArkTable *self, ArkCellScanner *scanner);

/* A cell may be NULL. */
void ark_table_add_row (ArkTable *self, const char *const *cells, guint count, guint line);

/* How many cells @row has, even empty ones. */
guint ark_table_row_width (const ArkTable *self, guint row);

/* The cells of @row with spaces between, to be freed. */
char *ark_table_join_row (const ArkTable *self, guint row);

/* How much @row reads like a header, or 0. */
guint ark_table_count_titles (const ArkTable *self, guint row);

/* Finds the separator and the quoting of @text, and where its rows begin. */
ArkCellScanner ark_table_start_scanner (const char *text);

/* The routes of a matrix of costs, or the airports of a list in one line, a row each. NULL where
 * @self is neither. */
ArkTable *ark_table_unfold (const ArkTable *self, GPtrArray *warnings);

/* Likewise, for routes whose ends no separator parts. */
ArkTable *ark_table_unfold_typed_routes (const ArkTable *self);
