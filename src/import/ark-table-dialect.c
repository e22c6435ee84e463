/* Finds what parts the cells of a table, by trying each separator on its first rows. */

#include "ark-cells.h"
#include "ark-row-position.h"
#include "ark-table-store.h"

#include <string.h>

/* Where they do equally well, the one less likely to be mere punctuation wins. */
#define SEPARATORS "\t;|,"

static ArkTable *
scan_sample (const char *sample, ArkDialect dialect)
{
  ArkTable *table = ark_table_new (NULL);
  ArkCellScanner scanner = { sample, 1, dialect };

  while (*scanner.at && table->rows->len < ARK_SAMPLE_ROWS)
    ark_table_scan_row (table, &scanner);
  return table;
}

/* The most rows that have the same number of cells, and more than one. Sets that number. */
static guint
count_even_rows (const ArkTable *table, guint *even_width)
{
  guint most = 0;

  for (guint row = 0; row < table->rows->len; row++)
    {
      guint width = ark_table_row_width (table, row), count = 0;

      for (guint other = row; width > 1 && other < table->rows->len; other++)
        count += ark_table_row_width (table, other) == width;
      if (count > 0 && count >= most)
        most = count, *even_width = width;
    }
  return most;
}

/* Known titles count for more than even rows, which decimal commas can also make. */
static guint
score_dialect (const char *sample, ArkDialect dialect)
{
  g_autoptr (ArkTable) table = scan_sample (sample, dialect);
  guint header = ark_table_find_header (table);

  return (header == ARK_NONE ? 0 : ark_table_count_titles (table, header) * (ARK_SAMPLE_ROWS + 1)) +
         count_even_rows (table, &(guint){ 0 });
}

static gboolean
is_label (const char *cell)
{
  return ark_cell_is_code (cell) || strlen (cell) <= 2;
}

static gboolean
has_only (const ArkTable *table, guint row, gboolean (*is_wanted) (const char *cell))
{
  for (guint i = 0; i < ark_table_row_length (table, row); i++)
    if (!is_wanted (ark_table_cell (table, row, i)))
      return FALSE;
  return TRUE;
}

/* “42.7 23.4” and “42 41 N 23 24 E” are one cell, but “1 2” is a route. */
static gboolean
is_position (const ArkTable *table, guint row)
{
  g_autofree char *line = ark_table_join_row (table, row);

  return line[strspn (line, "0123456789 ")] != '\0' &&
         (ark_pair_parse (line, FALSE, &(ArkPosition){ 0 }, NULL) ||
          ark_pair_parse (line, TRUE, &(ArkPosition){ 0 }, NULL));
}

/* Unlike a name of several words, it has a number after its first cell, or only short labels. */
static gboolean
has_spaced_cells (const ArkTable *table, guint row)
{
  gboolean has_amount = FALSE;

  for (guint i = 1; i < ark_table_row_length (table, row); i++)
    has_amount |= ark_cell_is_number (ark_table_cell (table, row, i)) ||
                  ark_cell_has_unit (ark_table_cell (table, row, i));
  return (has_amount || has_only (table, row, is_label)) && !is_position (table, row);
}

/* Whether one row's second word is another's first, as in a list of routes. */
static gboolean
is_chained (const ArkTable *table)
{
  for (guint row = 0; row < table->rows->len; row++)
    for (guint other = 0; other < table->rows->len; other++)
      if (row != other && ark_table_row_length (table, row) == 2 &&
          g_str_equal (ark_table_cell (table, row, 1), ark_table_cell (table, other, 0)))
        return TRUE;
  return FALSE;
}

/* Spaces are everywhere, so nearly all rows must be even. Uneven numbers are contest text. */
static gboolean
is_spaced (const char *sample)
{
  g_autoptr (ArkTable) table = scan_sample (sample, (ArkDialect){ ' ', '"' });
  guint width = 0, n_even = count_even_rows (table, &width), n_odd = 0, n_spaced = 0;

  for (guint row = 0; row < table->rows->len; row++)
    if (ark_table_row_width (table, row) == width)
      n_spaced += has_spaced_cells (table, row);
    else if (ark_table_row_width (table, row) > width && has_only (table, row, ark_cell_is_number))
      return FALSE;
    else
      n_odd += row > 0 && *ark_table_cell (table, row, 0) != '#' &&
               (width != 3 || ark_table_row_width (table, row) != 2 ||
                has_only (table, row, ark_cell_is_number));
  if (n_even == 0 || 4 * n_odd > n_even)
    return FALSE;
  return 2 * n_spaced >= n_even ||
         (width == 2 && (is_chained (table) || ark_table_count_titles (table, 0) > 0) &&
          !is_position (table, table->rows->len - 1));
}

/* A comma between digits may be a decimal one, and a comment may have anything. */
static gboolean
has_separator (const char *sample)
{
  return g_regex_match_simple ("^(?!#).*([\\t;|]|(?<!\\d),|,(?!\\d)|,\\d+,)", sample,
                               G_REGEX_MULTILINE, 0);
}

static ArkDialect
guess_dialect (const char *sample)
{
  ArkDialect best = ark_dialect_guess (sample, ',');
  guint best_score = 0;

  if (!has_separator (sample) && is_spaced (sample))
    return (ArkDialect){ ' ', '"' };
  for (const char *separator = SEPARATORS; *separator; separator++)
    {
      ArkDialect dialect = ark_dialect_guess (sample, *separator);
      guint score = score_dialect (sample, dialect);

      if (score > best_score)
        best = dialect, best_score = score;
    }
  return best;
}

/* Empty lines may fill a whole sample. Excel's first line “sep=;” names the separator, and is no
 * row. */
ArkCellScanner
ark_table_start_scanner (const char *text)
{
  guint n_empty = strspn (text, "\n");
  const char *start = text + n_empty;
  g_autofree char *sample = g_utf8_make_valid (start, strnlen (start, ARK_SAMPLE_BYTES));

  if (g_regex_match_simple ("^\"?sep=[\\t !#-~]\"?[\\t ,;]*\\n", sample, G_REGEX_CASELESS, 0))
    return (ArkCellScanner){ strchr (start, '\n') + 1, n_empty + 2,
                             ark_dialect_guess (sample, strchr (start, '=')[1]) };
  return (ArkCellScanner){ start, n_empty + 1, guess_dialect (sample) };
}
