/* Gives columns their roles: by whole titles first, then by a word of the title that the cells bear
 * out, and last by the cells alone. */

#include "ark-column-guess.h"
#include "ark-row-position.h"

static gboolean
is_about_end (const ArkColumn *column, guint side)
{
  return ark_role_score_words (side == 0 ? ARK_ROLE_FROM : ARK_ROLE_TO, column->words) ||
         ark_column_has_word (column, side == 0 ? " 1 a " : " 2 b ");
}

/* “start_lat”, “lon2”: all four, or none. */
static void
map_end_coordinates (ArkGuess *self)
{
  static const ArkRole roles[] = { ARK_ROLE_FROM_LAT, ARK_ROLE_FROM_LON, ARK_ROLE_TO_LAT,
                                   ARK_ROLE_TO_LON };
  guint found[4] = { ARK_NONE, ARK_NONE, ARK_NONE, ARK_NONE };

  for (guint i = self->n_columns; i-- > 0;)
    for (guint slot = 0; slot < 4; slot++)
      if (ark_role_score_words (ark_roles[roles[slot]].of_end, self->columns[i].words) &&
          is_about_end (&self->columns[i], ark_roles[roles[slot]].side))
        found[slot] = i;
  for (guint slot = 0; slot < 4; slot++)
    if (found[slot] == ARK_NONE || found[slot] == found[slot ^ 1] || found[slot] == found[slot ^ 2])
      return;
  for (guint slot = 0; slot < 4; slot++)
    self->mapping.columns[roles[slot]] = found[slot];
}

/* A whole position in one cell for each end. */
static void
map_end_positions (ArkGuess *self)
{
  guint found[2] = { ARK_NONE, ARK_NONE };

  for (guint i = self->n_columns; i-- > 0;)
    for (guint side = 0; side < 2; side++)
      if (ark_column_suits (&self->columns[i], ARK_ROLE_POSITION) &&
          is_about_end (&self->columns[i], side))
        found[side] = i;
  if (found[0] == ARK_NONE || found[1] == ARK_NONE || found[0] == found[1])
    return;
  ark_guess_give (self, ARK_ROLE_FROM_POSITION, found[0]);
  ark_guess_give (self, ARK_ROLE_TO_POSITION, found[1]);
}

static guint
count_ends (const ArkMapping *mapping)
{
  return (ark_mapping_has (mapping, ARK_ROLE_FROM) || ark_mapping_has (mapping, ARK_ROLE_FROM_ID)) +
         (ark_mapping_has (mapping, ARK_ROLE_TO) || ark_mapping_has (mapping, ARK_ROLE_TO_ID));
}

/* Such a table lists airports, though it may also give their “source” and the “end” of a lease. */
static gboolean
has_named_places (const ArkMapping *mapping)
{
  static const ArkRole roles[] = { ARK_ROLE_NAME, ARK_ROLE_CODE, ARK_ROLE_ICAO };
  gboolean named = FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (roles); i++)
    named |= ark_mapping_has (mapping, roles[i]) && !mapping->guessed[roles[i]];
  return named && ark_mapping_check (mapping, NULL);
}

/* The title of the starts may give the order for both ends. */
static void
settle_order_of_legs (ArkMapping *legs)
{
  ArkMapping starts = ark_mapping_of_end (legs, 0);
  gboolean titled =
      !ark_mapping_has (&starts, ARK_ROLE_POSITION) || ark_read_order_in_title (&starts);

  if (ark_mapping_has (&starts, ARK_ROLE_LONLAT))
    ark_mapping_exchange_ends_axes (legs);
  ark_mapping_settle_order_of_legs (legs, titled);
}

/* Both kinds are mapped, so that a preview can switch between them. */
static void
map_both_kinds (ArkGuess *self)
{
  ArkMapping *mapping = &self->mapping;
  gboolean of_routes, has_legs;
  guint n_coordinates;

  mapping->kind = ARK_KIND_ROUTE;
  map_end_coordinates (self);
  if (!ark_mapping_has_legs (mapping))
    map_end_positions (self);
  ark_guess_by_titles (self, FALSE);
  of_routes = ark_mapping_check (mapping, NULL);
  has_legs = ark_mapping_has_legs (mapping);
  ark_guess_by_titles (self, TRUE);
  ark_guess_airports (self);
  n_coordinates =
      ark_mapping_has (mapping, ARK_ROLE_LATITUDE) + ark_mapping_has (mapping, ARK_ROLE_LONGITUDE);
  if (of_routes ? has_legs || !has_named_places (mapping)
                : !ark_mapping_check (mapping, NULL) && count_ends (mapping) > n_coordinates)
    mapping->kind = ARK_KIND_ROUTE;
  if (ark_mapping_has_legs (mapping))
    settle_order_of_legs (mapping);
}

ArkMapping
ark_mapping_guess_below (const ArkTable *table, guint header)
{
  ArkGuess self = { ark_mapping_empty (table, ARK_KIND_AIRPORT, header), NULL,
                    ark_table_n_columns (table) };

  if (header == ARK_NONE && ark_map_known_layout (&self.mapping))
    return self.mapping;

  self.columns = g_new (ArkColumn, self.n_columns);
  for (guint i = 0; i < self.n_columns; i++)
    {
      const char *title = header == ARK_NONE ? "" : ark_table_cell (table, header, i);

      self.columns[i] = (ArkColumn){ ark_title_key (title), ark_title_words (title),
                                     ark_profile_column (&self.mapping, i) };
    }
  map_both_kinds (&self);
  for (guint i = 0; i < self.n_columns; i++)
    {
      g_free (self.columns[i].key);
      g_strfreev (self.columns[i].words);
    }
  g_free (self.columns);
  return self.mapping;
}

static gboolean
has_figures (const ArkTable *table, guint row)
{
  for (guint i = 0; i < ark_table_row_length (table, row); i++)
    if (g_regex_match_simple ("^\\W*\\d|\\d[.,]\\d", ark_table_cell (table, row, i), 0, 0))
      return TRUE;
  return FALSE;
}

ArkMapping
ark_mapping_guess (const ArkTable *table)
{
  guint header = ark_table_find_header (table), top = ark_skip_captions (table);
  ArkMapping titled, bare;

  /* Unknown titles are still titles, where the row has no figures as those of data have. */
  if (header == ARK_NONE && has_figures (table, top))
    return ark_mapping_guess_below (table, ARK_NONE);
  titled = ark_mapping_guess_below (table, header == ARK_NONE ? top : header);
  if (ark_mapping_check (&titled, NULL))
    return titled;
  bare = ark_mapping_guess_below (table, ARK_NONE);
  if (!ark_mapping_has_guesses (&bare) && ark_mapping_check (&bare, NULL))
    return bare;
  return header != ARK_NONE || has_figures (table, ark_table_n_rows (table) - 1) ? titled : bare;
}
