#include "ark-known-airports.h"

#include "ark-cells.h"

/* Bounds the work on very wide tables. A search of the catalogue is slow. */
#define MOST_COLUMNS 40
#define MOST_REAL_COLUMNS 6
#define SAMPLE_ROWS 64
#define REAL_SAMPLE_ROWS 16

/* Two ends, a cost, and perhaps its unit. */
#define WIDEST_EDGE_LIST 4

/* A number that is the same for two texts of one airport, or ARK_NONE. */
static guint
identify (const ArkKnown *self, const char *cell, gboolean by_number)
{
  ArkIndexEntry own = ark_airport_index_find (self->index, cell);
  const ArkCatalogueEntry *entry;
  guint n_entries;

  if (own.key > ARK_KEY_NUMBER)
    return own.airport;
  if (by_number && (own.key == ARK_KEY_NUMBER || g_str_equal (cell, "0")))
    return ark_cell_read_whole (cell);
  entry = self->has_real ? ark_cell_find_real (cell) : NULL;
  return entry ? ARK_MAX_TABLE_ROWS + (guint) (entry - ark_catalogue_entries (&n_entries))
               : ARK_NONE;
}

static guint
find_step (const ArkKnown *self, const ArkMapping *mapping)
{
  return ark_table_n_rows (mapping->table) / (self->has_real ? REAL_SAMPLE_ROWS : SAMPLE_ROWS) + 1;
}

/* Whether half of the filled cells are known. */
static gboolean
holds_airports (const ArkKnown *self, const ArkMapping *mapping, guint column, gboolean by_number)
{
  guint n_filled = 0, n_known = 0;

  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table);
       row += find_step (self, mapping))
    {
      const char *cell = ark_table_cell (mapping->table, row, column);

      if (*cell == '\0' || ark_table_row_length (mapping->table, row) == 1 ||
          *ark_table_cell (mapping->table, row, 0) == '#')
        continue;
      n_filled++;
      n_known += identify (self, cell, by_number) != ARK_NONE;
    }
  return n_known > 0 && 2 * n_known >= n_filled;
}

/* A code beside its city is one airport. */
static gboolean
are_apart (const ArkKnown *self, const ArkMapping *mapping, const guint ends[2])
{
  int balance = 0;

  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table);
       row += find_step (self, mapping))
    {
      const char *from = ark_table_cell (mapping->table, row, ends[0]);
      const char *to = ark_table_cell (mapping->table, row, ends[1]);
      const ArkCatalogueEntry *a = self->has_real ? ark_cell_find_real (from) : NULL;
      const ArkCatalogueEntry *b = a ? ark_cell_find_real (to) : NULL;

      if (identify (self, from, FALSE) != ARK_NONE)
        balance += identify (self, from, FALSE) == identify (self, to, FALSE) ||
                           (b && g_str_equal (a->city, b->city))
                       ? -1
                       : 1;
    }
  return balance >= 0;
}

/* Small numbers turn up in any column, so they are ends only at the start of a narrow table. */
static gboolean
find_columns (const ArkKnown *self, const ArkMapping *mapping, guint ends[2])
{
  guint n_columns = ark_table_n_columns (mapping->table), count = 0;

  for (guint i = 0; i < MIN (n_columns, self->has_real ? MOST_REAL_COLUMNS : MOST_COLUMNS); i++)
    if (i != mapping->columns[ARK_ROLE_FUEL] && holds_airports (self, mapping, i, FALSE))
      ends[count++ % 2] = i;
  if (count == 2)
    return are_apart (self, mapping, ends);
  ends[0] = 0, ends[1] = 1;
  return mapping->header == ARK_NONE && n_columns <= WIDEST_EDGE_LIST &&
         (count < 2 ||
          ark_cell_read_whole (ark_table_cell (
              mapping->table, ark_table_n_rows (mapping->table) - 1, 2)) != ARK_NONE) &&
         holds_airports (self, mapping, 0, TRUE) && holds_airports (self, mapping, 1, TRUE);
}

/* With no titles, it is the one column of numbers after the ends. */
static void
find_cost (ArkMapping *routes)
{
  guint cost = ARK_NONE, count = 0;

  for (guint i = routes->columns[ARK_ROLE_TO] + 1;
       i < MIN (ark_table_n_columns (routes->table), MOST_COLUMNS); i++)
    {
      ArkProfile cells = ark_profile_column (routes, i);

      if (ark_profile_is (&cells, ARK_SHAPE_AMOUNT) &&
          (count == 0 || 2 * cells.n_filled > cells.n_sampled))
        cost = i, count++;
    }
  routes->columns[ARK_ROLE_FUEL] = count == 1 ? cost : ARK_NONE;
  routes->guessed[ARK_ROLE_FUEL] = count == 1;
}

static gboolean
is_end_in_row (const ArkKnown *self, const ArkTable *table, guint row, guint column)
{
  const char *cell = ark_table_cell (table, row, column);

  return ark_cell_read_whole (cell) != ARK_NONE || identify (self, cell, FALSE) != ARK_NONE;
}

static gboolean
lists_places (const ArkMapping *mapping)
{
  return ark_mapping_has (mapping, ARK_ROLE_NAME) && !mapping->guessed[ARK_ROLE_NAME] &&
         (ark_mapping_has (mapping, ARK_ROLE_CODE) || ark_mapping_has (mapping, ARK_ROLE_ICAO));
}

/* Routes go both ways, so either column may be the start. Unknown titles are titles too. */
gboolean
ark_known_find_ends (const ArkKnown *self, ArkMapping *routes)
{
  const ArkTable *table = routes->table;
  guint ends[2], top = ark_skip_captions (table);
  gboolean is_header_open = !routes->is_header_chosen &&
                            ark_table_find_header (table) == ARK_NONE &&
                            (routes->header == top || routes->header == ARK_NONE);
  ArkMapping trial = *routes;

  if (is_header_open)
    trial.header = ARK_NONE;
  if ((self->has_real && lists_places (routes)) || !find_columns (self, &trial, ends))
    return FALSE;

  routes->kind = ARK_KIND_ROUTE;
  routes->columns[ARK_ROLE_FROM] = ends[0];
  routes->columns[ARK_ROLE_TO] = ends[1];
  routes->guessed[ARK_ROLE_FROM] = routes->guessed[ARK_ROLE_TO] = true;
  if (is_header_open)
    routes->header = is_end_in_row (self, table, top, ends[0]) ||
                             is_end_in_row (self, table, top, ends[1]) ||
                             *ark_table_cell (table, top, 0) == '#'
                         ? ARK_NONE
                         : top;
  if (routes->header == ARK_NONE && !routes->chosen[ARK_ROLE_FUEL])
    find_cost (routes);
  return TRUE;
}
