#include "ark-column-mapping.h"

#include "ark-message.h"

#include <glib/gi18n.h>

/* How many rows tell a file of OpenFlights. */
#define SAMPLE_ROWS 20

#define NUMBER_OR_EMPTY "^(\\d[\\d\\pZ.,'eE+]*)?$"

static const ArkRole airport_roles[] = {
  ARK_ROLE_NONE,     ARK_ROLE_NAME,      ARK_ROLE_CODE,     ARK_ROLE_ICAO,   ARK_ROLE_ID,
  ARK_ROLE_LATITUDE, ARK_ROLE_LONGITUDE, ARK_ROLE_POSITION, ARK_ROLE_REFUEL,
};
static const ArkRole route_roles[] = {
  ARK_ROLE_NONE, ARK_ROLE_FROM, ARK_ROLE_TO, ARK_ROLE_FUEL, ARK_ROLE_FROM_ID, ARK_ROLE_TO_ID,
};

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

/* The column that fits @role best among those that have no role yet. */
static guint
find_column (const ArkMapping *self, char **keys, ArkRole role)
{
  guint best = ARK_NONE, best_score = 0;

  for (guint column = 0; keys[column]; column++)
    {
      guint score = ark_role_score (role, keys[column]);

      if (score > best_score && ark_mapping_role (self, column) == ARK_ROLE_NONE)
        best = column, best_score = score;
    }
  return best;
}

static gboolean
has_both_coordinates (const ArkMapping *self)
{
  return ark_mapping_has (self, ARK_ROLE_LATITUDE) && ark_mapping_has (self, ARK_ROLE_LONGITUDE);
}

static void
map_kind (ArkMapping *self, ArkKind kind, char **keys)
{
  guint n_roles;
  const ArkRole *roles;

  self->kind = kind;
  roles = ark_mapping_choices (self, &n_roles);
  for (guint i = 0; i < n_roles; i++)
    self->columns[roles[i]] = find_column (self, keys, roles[i]);
}

static gboolean
has_end (const ArkMapping *self, ArkRole name, ArkRole id)
{
  return ark_mapping_has (self, name) || ark_mapping_has (self, id);
}

/* Both kinds are mapped, so that a preview can switch between them. */
static ArkMapping
map_titles (const ArkTable *table, guint header)
{
  ArkMapping self = empty_mapping (table, ARK_KIND_AIRPORT, header);
  g_auto (GStrv) keys = g_new0 (char *, ark_table_row_length (table, header) + 1);
  guint n_ends, n_coordinates;

  for (guint column = 0; column < ark_table_row_length (table, header); column++)
    keys[column] = ark_title_key (ark_table_cell (table, header, column));
  map_kind (&self, ARK_KIND_AIRPORT, keys);
  map_kind (&self, ARK_KIND_ROUTE, keys);
  if (has_both_coordinates (&self))
    self.columns[ARK_ROLE_POSITION] = ARK_NONE;

  n_ends = has_end (&self, ARK_ROLE_FROM, ARK_ROLE_FROM_ID) +
           has_end (&self, ARK_ROLE_TO, ARK_ROLE_TO_ID);
  n_coordinates = ark_mapping_has (&self, ARK_ROLE_LATITUDE) +
                  ark_mapping_has (&self, ARK_ROLE_LONGITUDE) +
                  ark_mapping_has (&self, ARK_ROLE_POSITION);
  self.kind = n_ends == 2 || n_ends > n_coordinates ? ARK_KIND_ROUTE : ARK_KIND_AIRPORT;
  return self;
}

ArkMapping
ark_mapping_guess (const ArkTable *table)
{
  guint header = ark_table_find_header (table);
  ArkMapping titled = map_titles (table, header == ARK_NONE ? 0 : header);

  if (ark_mapping_check (&titled, NULL))
    return titled;
  for (guint i = 0; i < G_N_ELEMENTS (layouts); i++)
    if (table_fits (table, &layouts[i]))
      return map_layout (table, &layouts[i]);
  return header == ARK_NONE ? empty_mapping (table, ARK_KIND_AIRPORT, ARK_NONE) : titled;
}

guint
ark_mapping_first_row (const ArkMapping *self)
{
  return self->header == ARK_NONE ? 0 : self->header + 1;
}

char *
ark_mapping_title (const ArkMapping *self, guint column)
{
  if (self->header != ARK_NONE && *ark_table_cell (self->table, self->header, column))
    return g_strdup (ark_table_cell (self->table, self->header, column));
  return g_strdup_printf (_ ("Column %u"), column + 1);
}

const ArkRole *
ark_mapping_choices (const ArkMapping *self, guint *n_roles)
{
  gboolean of_routes = self->kind == ARK_KIND_ROUTE;

  *n_roles = of_routes ? G_N_ELEMENTS (route_roles) : G_N_ELEMENTS (airport_roles);
  return of_routes ? route_roles : airport_roles;
}

ArkRole
ark_mapping_role (const ArkMapping *self, guint column)
{
  guint n_roles;
  const ArkRole *roles = ark_mapping_choices (self, &n_roles);

  for (guint i = 0; i < n_roles; i++)
    if (self->columns[roles[i]] == column)
      return roles[i];
  return ARK_ROLE_NONE;
}

void
ark_mapping_assign (ArkMapping *self, guint column, ArkRole role)
{
  static const ArkRole rivals[][2] = {
    { ARK_ROLE_POSITION, ARK_ROLE_LATITUDE },
    { ARK_ROLE_POSITION, ARK_ROLE_LONGITUDE },
    { ARK_ROLE_FROM, ARK_ROLE_FROM_ID },
    { ARK_ROLE_TO, ARK_ROLE_TO_ID },
  };

  if (ark_mapping_role (self, column) == role)
    return;
  self->columns[ark_mapping_role (self, column)] = ARK_NONE;
  if (role != ARK_ROLE_NONE)
    self->columns[role] = column;
  for (guint i = 0; i < G_N_ELEMENTS (rivals); i++)
    for (guint side = 0; side < 2; side++)
      if (rivals[i][side] == role)
        self->columns[rivals[i][1 - side]] = ARK_NONE;
}

gboolean
ark_mapping_has (const ArkMapping *self, ArkRole role)
{
  return self->columns[role] != ARK_NONE;
}

const char *
ark_mapping_cell (const ArkMapping *self, guint row, ArkRole role)
{
  return ark_table_cell (self->table, row, self->columns[role]);
}

/* What the table lacks, or NULL. */
static const char *
find_missing (const ArkMapping *self)
{
  if (self->kind == ARK_KIND_ROUTE && !has_end (self, ARK_ROLE_FROM, ARK_ROLE_FROM_ID))
    return _ ("found no column for where a route starts, and expected one titled “from”");
  if (self->kind == ARK_KIND_ROUTE && !has_end (self, ARK_ROLE_TO, ARK_ROLE_TO_ID))
    return _ ("found no column for where a route ends, and expected one titled “to”");
  if (self->kind == ARK_KIND_ROUTE || has_both_coordinates (self) ||
      ark_mapping_has (self, ARK_ROLE_POSITION))
    return NULL;
  if (ark_mapping_has (self, ARK_ROLE_LATITUDE))
    return _ ("found no column of longitudes, and expected one titled “lon” or “longitude”");
  if (ark_mapping_has (self, ARK_ROLE_LONGITUDE))
    return _ ("found no column of latitudes, and expected one titled “lat” or “latitude”");
  if (ark_table_n_columns (self->table) == 1)
    return _ ("found a single column, and expected a table of airports or routes with commas, "
              "semicolons, tabs or bars between its cells");
  return _ ("found no columns of positions or routes, and expected a header with “lat” and “lon”, "
            "“position”, or “from” and “to”");
}

gboolean
ark_mapping_check (const ArkMapping *self, GError **error)
{
  const char *missing = find_missing (self);
  guint line = ark_table_line (self->table, self->header == ARK_NONE ? 0 : self->header);

  return missing == NULL || ark_refuse (error, ark_table_name (self->table), line, "%s", missing);
}
