/* Understands a lone table by the airports of the open document and of the catalogue. */

#include "ark-cells.h"
#include "ark-known-airports.h"
#include "ark-row-position.h"

#define SAMPLE_ROWS 16
#define MOST_COLUMNS 6

/* The columns of a copy of airports, which may come back without its titles or its numbers. */
static const ArkRole copy_roles[] = { ARK_ROLE_CODE,      ARK_ROLE_NAME,   ARK_ROLE_LATITUDE,
                                      ARK_ROLE_LONGITUDE, ARK_ROLE_REFUEL, ARK_ROLE_NUMBER };

static gboolean
has_shape (const ArkMapping *mapping, guint column, ArkShape shape)
{
  ArkProfile cells = ark_profile_column (mapping, column);

  return ark_profile_is (&cells, shape);
}

static gboolean
is_copied_row (const ArkMapping *copy, guint row, const ArkKnown *known, const ArkInstance *base)
{
  const char *code = ark_mapping_cell (copy, row, ARK_ROLE_CODE);
  guint number = ark_cell_read_whole (ark_mapping_cell (copy, row, ARK_ROLE_NUMBER));

  if (ark_airport_index_find (known->index, code).key == ARK_KEY_CODE)
    return TRUE;
  if (*code && !ark_cell_is_code (code))
    return FALSE;
  return (number > 0 && number <= base->n_airports) ||
         ark_airport_index_find (known->index, ark_mapping_cell (copy, row, ARK_ROLE_NAME)).key ==
             ARK_KEY_NAME;
}

static gboolean
map_copy (ArkMapping *self, const ArkKnown *known, const ArkInstance *base)
{
  ArkMapping copy = ark_mapping_empty (self->table, ARK_KIND_AIRPORT, ARK_NONE);
  guint n_columns = ark_table_n_columns (self->table), n_copied = 0;
  guint n_rows = MIN (ark_table_n_rows (self->table), SAMPLE_ROWS);

  if (n_columns > G_N_ELEMENTS (copy_roles) || n_columns + 1 < G_N_ELEMENTS (copy_roles) ||
      ark_table_is_from_records (self->table))
    return FALSE;
  for (guint i = 0; i < n_columns; i++)
    copy.columns[copy_roles[i]] = i, copy.guessed[copy_roles[i]] = true;
  for (guint row = 0; row < n_rows; row++)
    n_copied += is_copied_row (&copy, row, known, base);
  if (2 * n_copied < n_rows ||
      !ark_degrees_parse (ark_mapping_cell (&copy, 0, ARK_ROLE_LATITUDE), ARK_AXIS_LATITUDE,
                          &(double){ 0 }, NULL) ||
      !has_shape (&copy, copy.columns[ARK_ROLE_LONGITUDE], ARK_SHAPE_DEGREES) ||
      !has_shape (&copy, copy.columns[ARK_ROLE_REFUEL], ARK_SHAPE_YES_NO_WORD))
    return FALSE;
  ark_mapping_settle_order (&copy, TRUE);
  *self = copy;
  return TRUE;
}

/* Whether half of the filled cells are real airports, each in its @country unless that is ARK_NONE.
 */
static gboolean
holds_real (const ArkMapping *mapping, guint column, guint country)
{
  guint n_rows = ark_table_n_rows (mapping->table), n_filled = 0, n_real = 0;

  for (guint row = ark_mapping_first_row (mapping); row < n_rows; row += n_rows / SAMPLE_ROWS + 1)
    {
      const char *cell = ark_table_cell (mapping->table, row, column);
      const char *land = ark_table_cell (mapping->table, row, country);
      g_autofree char *text = g_strjoin (", ", cell, *land ? land : NULL, NULL);

      if (*cell == '\0' || *cell == '#' || (country != ARK_NONE && *land == '\0'))
        continue;
      n_filled++;
      n_real += ark_cell_find_real (text) != NULL;
    }
  return n_real > 0 && 2 * n_real >= n_filled;
}

/* A list needs just one known title, which is not enough for other tables. */
static guint
find_list_header (const ArkTable *table)
{
  guint header = ark_table_find_header (table), top = ark_skip_captions (table);

  for (guint i = 0; header == ARK_NONE && i < ark_table_row_length (table, top); i++)
    {
      const char *cell = ark_table_cell (table, top, i);
      g_autofree char *key = ark_title_key (cell);

      for (ArkRole role = 0; role < ARK_N_ROLES; role++)
        if (ark_role_is_label (role) && ark_role_score (role, key) &&
            !(ark_cell_is_code (cell) && ark_catalogue_lookup (cell)))
          header = top;
    }
  return header;
}

/* Two columns of numbers side by side may be positions that were not understood. */
static gboolean
may_have_positions (const ArkMapping *mapping)
{
  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (ark_mapping_has (mapping, role) && ark_role_is_place (role))
      return TRUE;
  if (ark_mapping_find_title (mapping, ARK_GRID_TITLES " x y ") != ARK_NONE)
    return TRUE;
  if (ark_mapping_has (mapping, ARK_ROLE_CODE) || ark_mapping_has (mapping, ARK_ROLE_ICAO))
    return FALSE;
  for (guint i = 1; i < MIN (ark_table_n_columns (mapping->table), 2 * MOST_COLUMNS); i++)
    if (has_shape (mapping, i - 1, ARK_SHAPE_NUMBER) && has_shape (mapping, i, ARK_SHAPE_NUMBER))
      return TRUE;
  return FALSE;
}

/* An address is more exact than the city beside it, so only a code stands in for it. */
static gboolean
map_real_labels (ArkMapping *list)
{
  gboolean has_address = ark_mapping_find_title (list, ARK_ADDRESS_TITLES) != ARK_NONE;

  for (guint i = 0; i < MIN (ark_table_n_columns (list->table), MOST_COLUMNS); i++)
    {
      ArkRole given = ark_mapping_role (list, i);
      ArkRole role = has_shape (list, i, ARK_SHAPE_CODE) ? ARK_ROLE_CODE : ARK_ROLE_NAME;

      if ((given != ARK_ROLE_NONE && !ark_role_is_label (given)) ||
          (has_address && role == ARK_ROLE_NAME) || !holds_real (list, i, ARK_NONE))
        continue;
      if (given == ARK_ROLE_NONE && !ark_mapping_has (list, role))
        list->columns[role] = i, list->guessed[role] = true;
      list->names_real |= ark_mapping_role (list, i) != ARK_ROLE_NONE;
    }
  return list->names_real;
}

static void
map_country (ArkMapping *list)
{
  for (guint i = 0; ark_mapping_has (list, ARK_ROLE_NAME) && i < MOST_COLUMNS; i++)
    if (ark_mapping_role (list, i) == ARK_ROLE_NONE && !ark_mapping_has (list, ARK_ROLE_COUNTRY) &&
        holds_real (list, list->columns[ARK_ROLE_NAME], i))
      list->columns[ARK_ROLE_COUNTRY] = i, list->guessed[ARK_ROLE_COUNTRY] = true;
}

static void
map_list (ArkMapping *self)
{
  ArkMapping list = ark_mapping_guess_below (
      self->table, self->is_header_chosen ? self->header : find_list_header (self->table));

  if (list.kind != ARK_KIND_AIRPORT || may_have_positions (&list) || !map_real_labels (&list))
    return;
  map_country (&list);
  list.is_header_chosen = self->is_header_chosen;
  *self = list;
}

void
ark_mapping_relate_to_known (ArkMapping *self, const ArkInstance *base)
{
  g_autoptr (GHashTable) index = ark_airport_index_new ();
  ArkKnown known = { index, base == NULL || base->units != ARK_UNITS_NONE };
  gboolean is_complete = ark_mapping_check (self, NULL);

  if (ark_mapping_has_choices (self) || (is_complete && self->header != ARK_NONE))
    return;
  for (guint i = 0; base && i < base->n_airports; i++)
    {
      ark_airport_index_add_airport (index, base, i);
      ark_airport_index_add_number (index, i + 1, i);
    }
  if ((base && !self->is_header_chosen && map_copy (self, &known, base)) || is_complete ||
      self->order == ARK_ORDER_UNSURE)
    return;
  if (!ark_known_find_ends (&known, self) && known.has_real)
    map_list (self);
}

void
ark_mapping_complete_for_preview (ArkMapping *self, const ArkInstance *base)
{
  ark_mapping_relate_to_known (self, base);
  if (base && base->units == ARK_UNITS_NONE)
    ark_mapping_relate_to_known (self, NULL);
  ark_mapping_presume_order (self);
}
