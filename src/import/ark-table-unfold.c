/* Rewrites tables that have many items in a row, so that the rest of the import sees one in each.
 */

#include "ark-airport-index.h"
#include "ark-cells.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-table-store.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_TRIED 16

typedef struct
{
  const ArkTable *table;
  guint first_row, size; /* The rows of costs. */
  guint first_column;    /* 1 where the rows have labels. */
  gboolean is_numbered;
  GPtrArray *labels;     /* Of the columns of costs. */
  guint *columns, *rows; /* For each row the column with its label, and the reverse; or ARK_NONE. */
} Matrix;

static void
clear_matrix (Matrix *self)
{
  g_ptr_array_unref (self->labels);
  g_free (self->columns);
  g_free (self->rows);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Matrix, clear_matrix)

static gboolean
is_zero (const char *cell)
{
  ArkNumber number;

  return ark_number_scan (cell, strlen (cell), &number) && number.value == 0;
}

static gboolean
is_no_route (const char *cell)
{
  if (g_ascii_isdigit (*cell))
    return is_zero (cell);
  return *cell == '\0' || ark_cell_is_placeholder (cell) ||
         ark_cell_is_one_of (cell, " inf infinity ∞ x × na nan -1 ");
}

static gboolean
is_entry (const char *cell)
{
  return is_no_route (cell) || ark_cell_has_unit (cell) || ark_cell_is_number (cell);
}

static const char *
get_cost (const Matrix *self, guint row, guint column)
{
  return ark_table_cell (self->table, self->first_row + row, self->first_column + column);
}

static const char *
get_label (const Matrix *self, guint row)
{
  return self->first_column > 0 ? ark_table_cell (self->table, self->first_row + row, 0)
                                : self->labels->pdata[row];
}

/* The corner may be empty, hold a caption, or be left out as it is between spaces. */
static void
read_labels (Matrix *self, guint top)
{
  const ArkTable *table = self->table;
  gboolean has_corner =
      ark_table_row_width (table, top + 1) != ark_table_row_width (table, top) + 1 &&
      !g_str_equal (ark_table_cell (table, top, 0), ark_table_cell (table, top + 1, 0));

  if (has_corner && ark_cell_read_whole (ark_table_cell (table, top, 0)) != ARK_NONE)
    return;
  self->first_row = top + 1;
  self->first_column = 1;
  for (guint i = has_corner; i < ark_table_row_length (table, top); i++)
    g_ptr_array_add (self->labels, g_strdup (ark_table_cell (table, top, i)));
}

/* Where the rows have no labels, they are in the order of the columns. Those have theirs in the row
 * @top, or else numbers. */
static gboolean
label_square (Matrix *self, guint top, gboolean is_numbered)
{
  guint size = ark_table_n_rows (self->table) - top - !is_numbered;

  if (size < 3 || ark_table_row_width (self->table, top) != size ||
      ark_table_find_header (self->table) != ARK_NONE)
    return FALSE;
  self->first_row = top + !is_numbered;
  self->first_column = 0;
  self->is_numbered = is_numbered;
  g_ptr_array_set_size (self->labels, 0);
  for (guint i = 0; i < size; i++)
    g_ptr_array_add (self->labels, is_numbered ? g_strdup_printf ("%u", i + 1)
                                               : g_strdup (ark_table_cell (self->table, top, i)));
  return is_numbered || !is_entry (self->labels->pdata[0]);
}

/* Most rows must have the label of a column, with no route where the two meet. */
static gboolean
pair_labels (Matrix *self)
{
  g_autoptr (GHashTable) index = ark_airport_index_new ();
  guint n_paired = 0;

  for (guint i = 0; i < self->labels->len; i++)
    {
      ark_airport_index_add (index, self->labels->pdata[i], ARK_KEY_CODE, i);
      self->rows[i] = ARK_NONE;
    }
  for (guint row = 0; row < self->size; row++)
    {
      guint column = ark_airport_index_find (index, get_label (self, row)).airport;

      self->columns[row] = column;
      if (column == ARK_NONE)
        continue;
      if (!is_no_route (get_cost (self, row, column)) &&
          (self->first_column == 0 || is_entry (get_cost (self, row, column))))
        return FALSE;
      n_paired += self->rows[column] == ARK_NONE;
      self->rows[column] = row;
    }
  return n_paired >= 2 && 2 * n_paired > self->size;
}

/* Three cells in four must be costs or none. The others are reported as any bad cost is. */
static gboolean
fits (Matrix *self)
{
  int balance = 0;

  self->size = ark_table_n_rows (self->table) - self->first_row;
  if (self->labels->len < 2 || !pair_labels (self))
    return FALSE;
  for (guint row = 0; row < MIN (self->size, MOST_TRIED); row++)
    for (guint column = 0; column < MIN (self->labels->len, MOST_TRIED); column++)
      balance += is_entry (get_cost (self, row, column)) ? 1 : -3;
  for (guint row = 0; row < self->size; row++)
    if (ark_table_row_length (self->table, self->first_row + row) >
        self->first_column + self->labels->len)
      return FALSE;
  return balance >= 0;
}

static gboolean
find_matrix (Matrix *self, guint top)
{
  guint size = ark_table_n_rows (self->table) - top;

  if (size < 3 || size > ARK_MAX_TABLE_COLUMNS + 1)
    return FALSE;
  read_labels (self, top);
  return fits (self) || (label_square (self, top, TRUE) && fits (self)) ||
         (label_square (self, top, FALSE) && fits (self));
}

/* Every cell of the costs, since a row is otherwise walked from its start for each. */
static const char **
list_costs (const Matrix *self)
{
  const char **costs = g_new (const char *, self->size * self->labels->len);

  for (guint row = 0; row < self->size; row++)
    {
      guint length = ark_table_row_length (self->table, self->first_row + row);
      const char *cell = get_cost (self, row, 0);

      for (guint i = 0; i < self->labels->len; i++)
        {
          gboolean is_there = self->first_column + i < length;

          costs[row * self->labels->len + i] = is_there ? cell : "";
          cell += is_there ? strlen (cell) + 1 : 0;
        }
    }
  return costs;
}

static void
warn_of_matrix (const Matrix *self, guint n_zeros, const guint8 *is_served, GPtrArray *warnings)
{
  const char *name = ark_table_name (self->table);

  ark_warn (
      warnings, name, 0, "%s",
      !self->is_numbered
          ? _ ("read a matrix of costs, with a route for each")
          : _ ("read a matrix of costs with no labels, whose rows count the airports from 1"));
  if (n_zeros > 0)
    ark_warn (warnings, name, 0,
              ngettext ("took %u cost of 0 as no route", "took %u costs of 0 as no route", n_zeros),
              n_zeros);
  for (guint row = 0; row < self->size; row++)
    if (!is_served[row])
      {
        g_autofree char *label = ark_excerpt (get_label (self, row), -1);

        ark_warn (warnings, name, ark_table_line (self->table, self->first_row + row),
                  _ ("found no route for “%s”"), label);
      }
}

/* A cost that only mirrors an earlier one is no repeat. */
static ArkTable *
unfold_matrix (const Matrix *self, GPtrArray *warnings)
{
  ArkTable *routes = ark_table_new (ark_table_name (self->table));
  g_autofree const char **costs = list_costs (self);
  g_autofree guint8 *is_served = g_new0 (guint8, self->size);
  guint width = self->labels->len, n_zeros = 0;

  routes->from_records = TRUE;
  ark_table_add_row (routes, (const char *[]){ "from", "to", "cost" }, 3, 1);
  for (guint row = 0; row < self->size; row++)
    for (guint column = 0; column < width; column++)
      {
        const char *cost = costs[row * width + column];
        guint twin = self->rows[column];

        n_zeros += twin != row && is_zero (cost);
        if (is_no_route (cost))
          continue;
        is_served[row] = is_served[twin == ARK_NONE ? row : twin] = TRUE;
        if (twin >= row || self->columns[row] == ARK_NONE ||
            !g_str_equal (cost, costs[twin * width + self->columns[row]]))
          ark_table_add_row (
              routes, (const char *[]){ get_label (self, row), self->labels->pdata[column], cost },
              3, ark_table_line (self->table, self->first_row + row));
      }
  warn_of_matrix (self, n_zeros, is_served, warnings);
  return routes;
}

/* Two airports in a line are a route. */
static gboolean
is_list_in_a_line (const ArkTable *self)
{
  guint count = MIN (ark_table_row_length (self, 0), MOST_TRIED), n_real = 0;

  if (ark_table_n_rows (self) > 1 || count < 3 || ark_table_find_header (self) != ARK_NONE)
    return FALSE;
  for (guint i = 0; i < count; i++)
    if (ark_cell_is_number (ark_table_cell (self, 0, i)))
      return FALSE;
  for (guint i = 0; i < count; i++)
    n_real += ark_cell_find_real (ark_table_cell (self, 0, i)) != NULL;
  return 4 * n_real >= 3 * count;
}

static ArkTable *
unfold_list (const ArkTable *self)
{
  ArkTable *list = ark_table_new (ark_table_name (self));

  list->from_records = TRUE;
  ark_table_add_row (list, (const char *[]){ "airport" }, 1, 1);
  for (guint i = 0; i < ark_table_row_length (self, 0); i++)
    if (*ark_table_cell (self, 0, i))
      ark_table_add_row (list, (const char *[]){ ark_table_cell (self, 0, i) }, 1,
                         ark_table_line (self, 0));
  return list;
}

ArkTable *
ark_table_unfold (const ArkTable *self, GPtrArray *warnings)
{
  guint top = ark_skip_captions (self);
  g_auto (Matrix) matrix = { self, .labels = g_ptr_array_new_with_free_func (g_free),
                             .columns = g_new (guint, ARK_MAX_TABLE_COLUMNS + 1),
                             .rows = g_new (guint, ARK_MAX_TABLE_COLUMNS + 1) };

  if (is_list_in_a_line (self))
    return unfold_list (self);
  if (!find_matrix (&matrix, top))
    return NULL;
  if (top > 0)
    ark_warn (warnings, ark_table_name (self), ark_table_line (self, 0),
              ngettext ("skipped %u row above the matrix", "skipped %u rows above the matrix", top),
              top);
  return unfold_matrix (&matrix, warnings);
}
