/* Gives columns their roles: by whole titles first, then by a word of the title that the cells bear
 * out, and last by the cells alone. */

#include "ark-cells.h"
#include "ark-row-position.h"

#include <string.h>

/* How many rows tell a file of OpenFlights. */
#define SAMPLE_ROWS 20

#define MOST_STATUS_COLUMNS 5

#define NUMBER_OR_EMPTY "^(\\d[\\d\\pZ.,'eE+]*)?$"

/* More than any word of a title scores. */
#define WHOLE_TITLE 1000

/* Words that make a title about something other than the airport or the route itself. */
#define ASIDES " country region state continent time date zone tz price left airline carrier "

/* A kind of file with no header: what its first cells hold, and their roles. */
typedef struct
{
  ArkKind kind;
  struct
  {
    const char *pattern;
    ArkRole role;
  } columns[8];
} Layout;

static const Layout layouts[] = {
  /* airports.dat */
  { ARK_KIND_AIRPORT,
    { { NUMBER_OR_EMPTY, ARK_ROLE_ID },
      { "\\pL", ARK_ROLE_NAME },
      { "", ARK_ROLE_NONE },
      { "\\pL", ARK_ROLE_NONE },
      { "^(\\w{3})?$", ARK_ROLE_CODE },
      { "^\\w{0,4}$", ARK_ROLE_ICAO },
      { "\\d", ARK_ROLE_LATITUDE },
      { "\\d", ARK_ROLE_LONGITUDE } } },
  /* routes.dat */
  { ARK_KIND_ROUTE,
    { { "^\\w{2,3}$", ARK_ROLE_NONE },
      { NUMBER_OR_EMPTY, ARK_ROLE_NONE },
      { "^\\pL\\w{2,3}$", ARK_ROLE_FROM },
      { NUMBER_OR_EMPTY, ARK_ROLE_FROM_ID },
      { "^\\pL\\w{2,3}$", ARK_ROLE_TO },
      { NUMBER_OR_EMPTY, ARK_ROLE_TO_ID },
      { "^Y?$", ARK_ROLE_NONE },
      { NUMBER_OR_EMPTY, ARK_ROLE_NONE } } },
};

static ArkMapping
empty_mapping (const ArkTable *table, ArkKind kind, guint header)
{
  ArkMapping self = { table, kind, header };

  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    self.columns[role] = ARK_NONE;
  return self;
}

static gboolean
row_fits (const ArkTable *table, guint row, const Layout *layout)
{
  for (guint i = 0; i < G_N_ELEMENTS (layout->columns); i++)
    if (!g_regex_match_simple (layout->columns[i].pattern, ark_table_cell (table, row, i), 0, 0))
      return FALSE;
  return TRUE;
}

static gboolean
table_fits (const ArkTable *table, const Layout *layout)
{
  guint n_rows = MIN (ark_table_n_rows (table), SAMPLE_ROWS), n_fitting = 0;

  for (guint row = 0; row < n_rows; row++)
    n_fitting += row_fits (table, row, layout);
  return 2 * n_fitting >= n_rows;
}

static ArkMapping
map_layout (const ArkTable *table, const Layout *layout)
{
  ArkMapping self = empty_mapping (table, layout->kind, ARK_NONE);

  for (guint i = 0; i < G_N_ELEMENTS (layout->columns); i++)
    if (layout->columns[i].role != ARK_ROLE_NONE)
      self.columns[layout->columns[i].role] = i;
  return self;
}

typedef struct
{
  char *key;
  GStrv words;
  ArkProfile profile;
} Column;

typedef struct
{
  ArkMapping mapping;
  Column *columns;
  guint n_columns;
} Guess;

static gboolean
has_word (const Column *column, const char *words)
{
  for (char **word = column->words; *word; word++)
    if (ark_cell_is_one_of (*word, words))
      return TRUE;
  return FALSE;
}

static gboolean
is_free (const Guess *self, guint column)
{
  return column < self->n_columns && ark_mapping_role (&self->mapping, column) == ARK_ROLE_NONE;
}

static void
give (Guess *self, ArkRole role, guint column)
{
  self->mapping.columns[role] = column;
  self->mapping.guessed |= 1U << role;
}

/* The first column from @start on that has no role and cells of @shape, or ARK_NONE. */
static guint
find_shape (const Guess *self, ArkShape shape, guint start)
{
  for (guint i = start; i < self->n_columns; i++)
    if (is_free (self, i) && ark_profile_is (&self->columns[i].profile, shape))
      return i;
  return ARK_NONE;
}

static gboolean
cells_suit (const Column *column, ArkRole role)
{
  const ArkProfile *cells = &column->profile;

  switch (role)
    {
    case ARK_ROLE_NAME:
      return ark_profile_is (cells, ARK_SHAPE_TEXT) && ark_profile_is (cells, ARK_SHAPE_DISTINCT) &&
             !ark_profile_is (cells, ARK_SHAPE_CODE) && !ark_profile_is (cells, ARK_SHAPE_YES_NO) &&
             !ark_profile_is (cells, ARK_SHAPE_DEGREES) && !ark_profile_is (cells, ARK_SHAPE_PAIR);
    case ARK_ROLE_CODE:
    case ARK_ROLE_ICAO:
      return ark_profile_is (cells, ARK_SHAPE_CODE) && ark_profile_is (cells, ARK_SHAPE_DISTINCT);
    case ARK_ROLE_LATITUDE:
    case ARK_ROLE_LONGITUDE:
      return ark_profile_is (cells, ARK_SHAPE_DEGREES);
    case ARK_ROLE_POSITION:
      return ark_profile_is (cells, ARK_SHAPE_PRECISE_PAIR);
    case ARK_ROLE_REFUEL:
      return ark_profile_is (cells, ARK_SHAPE_YES_NO) &&
             !ark_cell_is_one_of (column->words[0], " no not without ");
    case ARK_ROLE_FUEL:
      return ark_profile_is (cells, ARK_SHAPE_NUMBER);
    case ARK_ROLE_FROM:
    case ARK_ROLE_TO:
      return cells->n_filled > 0 && cells->counts[ARK_SHAPE_FRACTION] == 0 &&
             !ark_role_score_words (ARK_ROLE_LATITUDE, column->words) &&
             !ark_role_score_words (ARK_ROLE_LONGITUDE, column->words);
    default:
      return FALSE;
    }
}

/* One value in every row tells no airport from another, whatever a vague title says. */
static gboolean
cells_refute (const Column *column, ArkRole role)
{
  const ArkProfile *cells = &column->profile;

  if (role == ARK_ROLE_POSITION)
    return cells->counts[ARK_SHAPE_PAIR] == 0 && ark_profile_is (cells, ARK_SHAPE_TEXT);
  return role <= ARK_ROLE_ID && cells->counts[ARK_SHAPE_DISTINCT] == 1 &&
         cells->n_filled == cells->n_sampled && cells->n_filled > (role == ARK_ROLE_NAME ? 1 : 2) &&
         !has_word (column, " name iata icao ");
}

static guint
score_column (const Column *column, ArkRole role, gboolean by_words)
{
  guint score =
      by_words ? ark_role_score_words (role, column->words) : ark_role_score (role, column->key);

  if (score == 0 || cells_refute (column, role))
    return 0;
  return !by_words || (cells_suit (column, role) && !has_word (column, ASIDES)) ? score : 0;
}

/* Gives each role of the mapping's kind that has no column the free one that fits it best. */
static void
map_titles (Guess *self, gboolean by_words)
{
  for (ArkRole role = ARK_ROLE_NAME; role <= ARK_ROLE_TO_ID; role++)
    {
      guint best = ARK_NONE, best_score = 0;

      if (!ark_role_suits (role, self->mapping.kind) || ark_mapping_has (&self->mapping, role))
        continue;
      for (guint i = 0; i < self->n_columns; i++)
        {
          guint score = is_free (self, i) ? score_column (&self->columns[i], role, by_words) : 0;

          if (score > best_score)
            best = i, best_score = score;
        }
      self->mapping.columns[role] = best;
      self->mapping.guessed |= (guint32) (by_words && best != ARK_NONE) << role;
    }
}

/* “start_lat”, “lon2”: all four, or none. */
static void
map_end_positions (Guess *self)
{
  guint found[4] = { ARK_NONE, ARK_NONE, ARK_NONE, ARK_NONE };

  for (guint i = self->n_columns; i-- > 0;)
    for (guint slot = 0; slot < 4; slot++)
      {
        const Column *column = &self->columns[i];

        if (ark_role_score_words (ARK_ROLE_LATITUDE + slot % 2, column->words) &&
            (ark_role_score_words (ARK_ROLE_FROM + slot / 2, column->words) ||
             has_word (column, slot < 2 ? " 1 a " : " 2 b ")))
          found[slot] = i;
      }
  for (guint slot = 0; slot < 4; slot++)
    if (found[slot] == ARK_NONE || found[slot] == found[slot ^ 1] || found[slot] == found[slot ^ 2])
      return;
  memcpy (&self->mapping.columns[ARK_ROLE_FROM_LAT], found, sizeof found);
}

/* Minutes and seconds follow whole degrees. */
static void
map_minutes (Guess *self, const ArkRole *roles)
{
  static const char *const words[] = { NULL, " m min mins minute minutes latm lonm longm ",
                                       " s sec secs second seconds lats lons longs " };

  for (guint part = 1; part <= 2 && ark_mapping_has (&self->mapping, roles[part - 1]); part++)
    {
      guint before = self->mapping.columns[roles[part - 1]];

      for (guint i = before + 1; i < self->n_columns; i++)
        if (is_free (self, i) && self->columns[before].profile.counts[ARK_SHAPE_FRACTION] == 0 &&
            ark_profile_is (&self->columns[i].profile, ARK_SHAPE_NUMBER) &&
            has_word (&self->columns[i], words[part]) &&
            (ark_role_score_words (roles[0], self->columns[i].words) ||
             (i == before + 1 && g_strv_length (self->columns[i].words) == 1)))
          {
            give (self, roles[part], i);
            break;
          }
    }
}

/* The nearest such column. N and S alone may be a size or a no, so they need a title or an E/W. */
static void
map_hemisphere (Guess *self, ArkAxis axis)
{
  const ArkRole *roles = ark_axis_roles[axis];
  guint degrees = self->mapping.columns[roles[0]], best = ARK_NONE;
  gboolean paired =
      axis == ARK_AXIS_LONGITUDE || find_shape (self, ARK_SHAPE_EAST_WEST, 0) != ARK_NONE;

  for (guint i = 0;
       degrees != ARK_NONE && (i = find_shape (self, ARK_SHAPE_NORTH_SOUTH + axis, i)) != ARK_NONE;
       i++)
    {
      const Column *column = &self->columns[i];

      if (ark_role_score_words (roles[0], column->words) || has_word (column, " hemisphere hem ") ||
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
    give (self, roles[3], best);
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
map_status (Guess *self)
{
  for (guint i = 0, n_tried = 0; i < self->n_columns && n_tried < MOST_STATUS_COLUMNS; i++)
    if (is_free (self, i) && has_word (&self->columns[i], " type status kind category closed "))
      {
        n_tried++;
        if (has_closed (&self->mapping, i))
          {
            self->mapping.columns[ARK_ROLE_STATUS] = i;
            return;
          }
      }
}

/* Two columns of degrees side by side, where there is just one such pair. Returns the first. */
static guint
find_bare_degrees (const Guess *self)
{
  guint found = ARK_NONE, count = 0;

  for (guint i = 0; i + 1 < self->n_columns; i++)
    {
      gboolean fits = TRUE;

      for (guint j = i; j <= i + 1; j++)
        fits = fits && is_free (self, j) && cells_suit (&self->columns[j], ARK_ROLE_LATITUDE) &&
               self->columns[j].profile.counts[ARK_SHAPE_FRACTION] > 0;
      if (fits)
        found = i, count++;
    }
  return count == 1 ? found : ARK_NONE;
}

/* Where no title names the position. Returns whether titles or letters give the order. */
static gboolean
map_position_by_cells (Guess *self)
{
  guint at[2] = { find_shape (self, ARK_SHAPE_LATITUDE, 0),
                  find_shape (self, ARK_SHAPE_LONGITUDE, 0) };
  guint pair = find_shape (self, ARK_SHAPE_PRECISE_PAIR, 0), bare = find_bare_degrees (self);
  gboolean ordered;

  for (guint i = 0; i < self->n_columns; i++)
    for (guint axis = 0; axis < 2; axis++)
      if (at[axis] == ARK_NONE && has_word (&self->columns[i], axis ? " x " : " y ") &&
          is_free (self, i) && ark_profile_is (&self->columns[i].profile, ARK_SHAPE_NUMBER))
        at[axis] = i;
  ordered = at[0] != ARK_NONE && at[1] != ARK_NONE && at[0] != at[1];
  if (!ordered && pair != ARK_NONE)
    give (self, ARK_ROLE_POSITION, pair);
  else if (ordered || bare != ARK_NONE)
    {
      give (self, ARK_ROLE_LATITUDE, ordered ? at[0] : bare);
      give (self, ARK_ROLE_LONGITUDE, ordered ? at[1] : bare + 1);
    }
  return ordered;
}

static void
map_labels_by_cells (Guess *self)
{
  for (ArkRole role = ARK_ROLE_NAME; role <= ARK_ROLE_CODE; role++)
    {
      gboolean coded = ark_mapping_has (&self->mapping, ARK_ROLE_ICAO) ||
                       (ark_mapping_has (&self->mapping, ARK_ROLE_ID) &&
                        !ark_profile_is (&self->columns[self->mapping.columns[ARK_ROLE_ID]].profile,
                                         ARK_SHAPE_NUMBER));

      for (guint i = 0; i < self->n_columns && !ark_mapping_has (&self->mapping, role); i++)
        if (is_free (self, i) && cells_suit (&self->columns[i], role) &&
            !(role == ARK_ROLE_CODE && coded) && !has_word (&self->columns[i], ASIDES) &&
            !has_word (&self->columns[i], " type kind status note notes comment remarks "))
          give (self, role, i);
    }
}

/* Whether the title of a column of pairs gives their order, which it then applies. */
static gboolean
read_order_in_title (ArkMapping *mapping)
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

static void
map_airports (Guess *self)
{
  ArkMapping *mapping = &self->mapping;
  gboolean titled = TRUE;

  mapping->kind = ARK_KIND_AIRPORT;
  map_titles (self, FALSE);
  map_titles (self, TRUE);
  if (ark_mapping_has (mapping, ARK_ROLE_LATITUDE) && ark_mapping_has (mapping, ARK_ROLE_LONGITUDE))
    mapping->columns[ARK_ROLE_POSITION] = ARK_NONE;
  else if (ark_mapping_has (mapping, ARK_ROLE_POSITION))
    {
      mapping->columns[ARK_ROLE_LATITUDE] = mapping->columns[ARK_ROLE_LONGITUDE] = ARK_NONE;
      titled = read_order_in_title (mapping);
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
  map_labels_by_cells (self);
  ark_mapping_settle_order (mapping, titled);

  /* Nothing at all speaks for either order of two untitled columns. */
  if (!titled && mapping->order == ARK_ORDER_UNSURE)
    mapping->columns[ARK_ROLE_LATITUDE] = mapping->columns[ARK_ROLE_LONGITUDE] = ARK_NONE;
}

static guint
count_ends (const ArkMapping *mapping)
{
  return (ark_mapping_has (mapping, ARK_ROLE_FROM) || ark_mapping_has (mapping, ARK_ROLE_FROM_ID)) +
         (ark_mapping_has (mapping, ARK_ROLE_TO) || ark_mapping_has (mapping, ARK_ROLE_TO_ID));
}

/* The starts of the legs tell the order for both ends. */
static void
settle_order_of_legs (ArkMapping *legs)
{
  ArkMapping starts = empty_mapping (legs->table, ARK_KIND_AIRPORT, legs->header);
  guint *at = &legs->columns[ARK_ROLE_FROM_LAT];

  starts.columns[ARK_ROLE_CODE] = legs->columns[ARK_ROLE_FROM];
  starts.columns[ARK_ROLE_LATITUDE] = at[0];
  starts.columns[ARK_ROLE_LONGITUDE] = at[1];
  ark_mapping_settle_order (&starts, TRUE);
  legs->order = starts.order;
  if (starts.columns[ARK_ROLE_LATITUDE] != at[0])
    memcpy (at, (guint[]){ at[1], at[0], at[3], at[2] }, 4 * sizeof *at);
}

/* Both kinds are mapped, so that a preview can switch between them. */
static void
map_both_kinds (Guess *self)
{
  ArkMapping *mapping = &self->mapping;
  gboolean of_routes;
  guint n_coordinates;

  mapping->kind = ARK_KIND_ROUTE;
  map_end_positions (self);
  map_titles (self, FALSE);
  of_routes = ark_mapping_check (mapping, NULL);
  map_titles (self, TRUE);
  map_airports (self);
  n_coordinates =
      ark_mapping_has (mapping, ARK_ROLE_LATITUDE) + ark_mapping_has (mapping, ARK_ROLE_LONGITUDE);
  if (of_routes || (!ark_mapping_check (mapping, NULL) && count_ends (mapping) > n_coordinates))
    mapping->kind = ARK_KIND_ROUTE;
  if (ark_mapping_has_legs (mapping))
    settle_order_of_legs (mapping);
}

ArkMapping
ark_mapping_guess_below (const ArkTable *table, guint header)
{
  Guess self = { empty_mapping (table, ARK_KIND_AIRPORT, header), NULL,
                 ark_table_n_columns (table) };

  for (guint i = 0; header == ARK_NONE && i < G_N_ELEMENTS (layouts); i++)
    if (table_fits (table, &layouts[i]))
      return map_layout (table, &layouts[i]);

  self.columns = g_new (Column, self.n_columns);
  for (guint i = 0; i < self.n_columns; i++)
    {
      const char *title = header == ARK_NONE ? "" : ark_table_cell (table, header, i);

      self.columns[i] = (Column){ ark_title_key (title), ark_title_words (title),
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
  if (bare.guessed == 0 && ark_mapping_check (&bare, NULL))
    return bare;
  return header != ARK_NONE || has_figures (table, ark_table_n_rows (table) - 1) ? titled : bare;
}
