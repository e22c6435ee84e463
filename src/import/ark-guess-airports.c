/* Finds the columns of a table of airports that their titles alone do not give. */

#include "ark-column-guess.h"
#include "ark-row-position.h"

#define MOST_STATUS_COLUMNS 5

#define FUEL_STEMS                                                                                 \
  "^(re|has|no)?fuel|^tank|pump|^(av|mo)?gas(olin.*|station)?$|petrol|kerosen|^jeta1?$|benzin|^sprit|essence|carbur|paliw|топлив|горив|заправ"

/* The first column from @start on that has no role and cells of @shape, or ARK_NONE. */
static guint
find_shape (const ArkGuess *self, ArkShape shape, guint start)
{
  for (guint i = start; i < self->n_columns; i++)
    if (ark_guess_is_free (self, i) && ark_profile_is (&self->columns[i].profile, shape))
      return i;
  return ARK_NONE;
}

/* Minutes and seconds follow whole degrees. */
static void
map_minutes (ArkGuess *self, const ArkRole *roles)
{
  static const char *const words[] = { NULL, " m min mins minute minutes latm lonm longm ",
                                       " s sec secs second seconds lats lons longs " };

  for (guint part = 1; part <= 2 && ark_mapping_has (&self->mapping, roles[part - 1]); part++)
    {
      guint before = self->mapping.columns[roles[part - 1]];

      for (guint i = before + 1; i < self->n_columns; i++)
        if (ark_guess_is_free (self, i) &&
            self->columns[before].profile.counts[ARK_SHAPE_FRACTION] == 0 &&
            ark_profile_is (&self->columns[i].profile, ARK_SHAPE_NUMBER) &&
            ark_column_has_word (&self->columns[i], words[part]) &&
            (ark_role_score_words (roles[0], self->columns[i].words) ||
             (i == before + 1 && g_strv_length (self->columns[i].words) == 1)))
          {
            ark_guess_give (self, roles[part], i);
            break;
          }
    }
}

/* The nearest such column. N and S alone may be a size or a no, so they need a title or an E/W. */
static void
map_hemisphere (ArkGuess *self, ArkAxis axis)
{
  const ArkRole *roles = ark_axis_roles[axis];
  guint degrees = self->mapping.columns[roles[0]], best = ARK_NONE;
  ArkShape letters = axis == ARK_AXIS_LATITUDE ? ARK_SHAPE_NORTH_SOUTH : ARK_SHAPE_EAST_WEST;
  gboolean paired =
      axis == ARK_AXIS_LONGITUDE || find_shape (self, ARK_SHAPE_EAST_WEST, 0) != ARK_NONE;

  for (guint i = 0; degrees != ARK_NONE && (i = find_shape (self, letters, i)) != ARK_NONE; i++)
    {
      const ArkColumn *column = &self->columns[i];

      if (ark_role_score_words (roles[0], column->words) ||
          ark_column_has_word (column, " hemisphere hem ") ||
          ark_cell_is_one_of (column->key, " ns ew "))
        {
          best = i;
          break;
        }
      if (paired && i + 1 >= degrees && i <= degrees + ARK_AXIS_PARTS &&
          (best == ARK_NONE || best < degrees))
        best = i;
    }
  if (best != ARK_NONE)
    ark_guess_give (self, roles[3], best);
}

static gboolean
has_closed (const ArkMapping *mapping, guint column)
{
  const char *title = ark_table_cell (mapping->table, mapping->header, column);

  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table); row++)
    if (ark_cell_is_closed (ark_table_cell (mapping->table, row, column), title))
      return TRUE;
  return FALSE;
}

/* Closed airports may be too few for a sample, so a few columns are read whole. */
static void
map_status (ArkGuess *self)
{
  for (guint i = 0, n_tried = 0; i < self->n_columns && n_tried < MOST_STATUS_COLUMNS; i++)
    if (ark_guess_is_free (self, i) &&
        ark_column_has_word (&self->columns[i], " type status kind category closed "))
      {
        n_tried++;
        if (has_closed (&self->mapping, i))
          {
            self->mapping.columns[ARK_ROLE_STATUS] = i;
            return;
          }
      }
}

/* Such as “Pump?” or “Tankstelle”. Words like these are too loose to count without a yes or no. */
static void
map_fuel_by_cells (ArkGuess *self)
{
  for (guint i = 0; i < self->n_columns && !ark_mapping_has (&self->mapping, ARK_ROLE_REFUEL); i++)
    if (ark_guess_is_free (self, i) &&
        g_regex_match_simple (FUEL_STEMS, self->columns[i].key, 0, 0) &&
        ark_column_suits (&self->columns[i], ARK_ROLE_REFUEL) &&
        !ark_column_has_word (&self->columns[i], ARK_ASIDES))
      ark_guess_give (self, ARK_ROLE_REFUEL, i);
}

/* Rows without their titles have their fuel after the position. 0 and 1 could be anything. */
static void
map_untitled_fuel (ArkGuess *self)
{
  guint next = self->mapping.columns[ARK_ROLE_LONGITUDE] + 1;

  if (self->mapping.header == ARK_NONE && ark_mapping_has (&self->mapping, ARK_ROLE_LONGITUDE) &&
      ark_guess_is_free (self, next) &&
      ark_profile_is (&self->columns[next].profile, ARK_SHAPE_YES_NO_WORD))
    ark_guess_give (self, ARK_ROLE_REFUEL, next);
}

/* Two columns of degrees side by side, where there is just one such pair. Returns the first. */
static guint
find_bare_degrees (const ArkGuess *self)
{
  guint found = ARK_NONE, count = 0;

  for (guint i = 0; i + 1 < self->n_columns; i++)
    {
      gboolean fits = TRUE;

      for (guint j = i; j <= i + 1; j++)
        fits = fits && ark_guess_is_free (self, j) &&
               ark_column_suits (&self->columns[j], ARK_ROLE_LATITUDE) &&
               self->columns[j].profile.counts[ARK_SHAPE_FRACTION] > 0;
      if (fits)
        found = i, count++;
    }
  return count == 1 ? found : ARK_NONE;
}

/* Where no title names the position. Returns whether titles or letters give the order. */
static gboolean
map_position_by_cells (ArkGuess *self)
{
  guint at[2] = { find_shape (self, ARK_SHAPE_LATITUDE, 0),
                  find_shape (self, ARK_SHAPE_LONGITUDE, 0) };
  guint pair = find_shape (self, ARK_SHAPE_PRECISE_PAIR, 0), bare = find_bare_degrees (self);
  gboolean ordered;

  for (guint i = 0; i < self->n_columns; i++)
    for (guint axis = 0; axis < 2; axis++)
      if (at[axis] == ARK_NONE && ark_column_has_word (&self->columns[i], axis ? " x " : " y ") &&
          ark_guess_is_free (self, i) &&
          ark_profile_is (&self->columns[i].profile, ARK_SHAPE_NUMBER))
        at[axis] = i;
  ordered = at[0] != ARK_NONE && at[1] != ARK_NONE && at[0] != at[1];
  if (!ordered && pair != ARK_NONE)
    ark_guess_give (self, ARK_ROLE_POSITION, pair);
  else if (ordered || bare != ARK_NONE)
    {
      ark_guess_give (self, ARK_ROLE_LATITUDE, ordered ? at[0] : bare);
      ark_guess_give (self, ARK_ROLE_LONGITUDE, ordered ? at[1] : bare + 1);
    }
  return ordered;
}

static void
map_label_by_cells (ArkGuess *self, ArkRole role)
{
  for (guint i = 0; i < self->n_columns && !ark_mapping_has (&self->mapping, role); i++)
    if (ark_guess_is_free (self, i) && ark_column_suits (&self->columns[i], role) &&
        !ark_column_has_word (&self->columns[i], ARK_ASIDES) &&
        !ark_column_has_word (&self->columns[i], " type kind status note notes comment remarks "))
      ark_guess_give (self, role, i);
}

static void
map_labels_by_cells (ArkGuess *self)
{
  guint id = self->mapping.columns[ARK_ROLE_ID];

  map_label_by_cells (self, ARK_ROLE_NAME);
  if (!ark_mapping_has (&self->mapping, ARK_ROLE_ICAO) &&
      (id == ARK_NONE || ark_profile_is (&self->columns[id].profile, ARK_SHAPE_NUMBER)))
    map_label_by_cells (self, ARK_ROLE_CODE);
}

gboolean
ark_read_order_in_title (ArkMapping *mapping)
{
  const char *title = mapping->header == ARK_NONE
                          ? ""
                          : ark_mapping_cell (mapping, mapping->header, ARK_ROLE_POSITION);

  if (!g_regex_match_simple ("(lon|lng).*lat", title, G_REGEX_CASELESS, 0))
    return g_regex_match_simple ("lat.*(lon|lng)", title, G_REGEX_CASELESS, 0);
  mapping->columns[ARK_ROLE_LONLAT] = mapping->columns[ARK_ROLE_POSITION];
  mapping->columns[ARK_ROLE_POSITION] = ARK_NONE;
  return TRUE;
}

void
ark_guess_airports (ArkGuess *self)
{
  ArkMapping *mapping = &self->mapping;
  gboolean titled = TRUE;

  mapping->kind = ARK_KIND_AIRPORT;
  ark_guess_by_titles (self, FALSE);
  ark_guess_by_titles (self, TRUE);
  if (ark_mapping_has (mapping, ARK_ROLE_LATITUDE) && ark_mapping_has (mapping, ARK_ROLE_LONGITUDE))
    mapping->columns[ARK_ROLE_POSITION] = ARK_NONE;
  else if (ark_mapping_has (mapping, ARK_ROLE_POSITION))
    {
      mapping->columns[ARK_ROLE_LATITUDE] = mapping->columns[ARK_ROLE_LONGITUDE] = ARK_NONE;
      titled = ark_read_order_in_title (mapping);
    }
  else if (!ark_mapping_has (mapping, ARK_ROLE_LATITUDE) &&
           !ark_mapping_has (mapping, ARK_ROLE_LONGITUDE))
    titled = map_position_by_cells (self);
  if (!ark_mapping_check (mapping, NULL))
    return;

  for (ArkAxis axis = 0; axis < 2; axis++)
    {
      map_minutes (self, ark_axis_roles[axis]);
      map_hemisphere (self, axis);
    }
  map_status (self);
  map_fuel_by_cells (self);
  map_untitled_fuel (self);
  map_labels_by_cells (self);
  ark_mapping_settle_order (mapping, titled);

  /* Nothing at all speaks for either order of two untitled columns. */
  mapping->unsure_column = mapping->columns[ARK_ROLE_LATITUDE];
  if (!titled && mapping->order == ARK_ORDER_UNSURE)
    mapping->columns[ARK_ROLE_LATITUDE] = mapping->columns[ARK_ROLE_LONGITUDE] = ARK_NONE;
}
