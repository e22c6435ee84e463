#include "ark-column-mapping.h"

#include "ark-airport-names.h"
#include "ark-message.h"

#include <glib/gi18n.h>

static const ArkRole airport_roles[] = {
  ARK_ROLE_NONE,        ARK_ROLE_NAME,        ARK_ROLE_CODE,        ARK_ROLE_ICAO,
  ARK_ROLE_ID,          ARK_ROLE_LATITUDE,    ARK_ROLE_LONGITUDE,   ARK_ROLE_POSITION,
  ARK_ROLE_LONLAT,      ARK_ROLE_REFUEL,      ARK_ROLE_STATUS,      ARK_ROLE_LAT_MINUTES,
  ARK_ROLE_LAT_SECONDS, ARK_ROLE_NORTH_SOUTH, ARK_ROLE_LON_MINUTES, ARK_ROLE_LON_SECONDS,
  ARK_ROLE_EAST_WEST,
};
static const ArkRole route_roles[] = {
  ARK_ROLE_NONE,  ARK_ROLE_FROM,     ARK_ROLE_TO,       ARK_ROLE_FUEL,   ARK_ROLE_FROM_ID,
  ARK_ROLE_TO_ID, ARK_ROLE_FROM_LAT, ARK_ROLE_FROM_LON, ARK_ROLE_TO_LAT, ARK_ROLE_TO_LON,
};

static gboolean
has_both_coordinates (const ArkMapping *self)
{
  return ark_mapping_has (self, ARK_ROLE_LATITUDE) && ark_mapping_has (self, ARK_ROLE_LONGITUDE);
}

static gboolean
has_end (const ArkMapping *self, ArkRole name, ArkRole id)
{
  return ark_mapping_has (self, name) || ark_mapping_has (self, id);
}

gboolean
ark_mapping_has_legs (const ArkMapping *self)
{
  for (ArkRole role = ARK_ROLE_FROM_LAT; role <= ARK_ROLE_TO_LON; role++)
    if (!ark_mapping_has (self, role))
      return FALSE;
  return self->kind == ARK_KIND_ROUTE;
}

gboolean
ark_role_suits (ArkRole role, ArkKind kind)
{
  gboolean of_routes =
      (role >= ARK_ROLE_FROM && role <= ARK_ROLE_TO_ID) || role >= ARK_ROLE_FROM_LAT;

  return of_routes == (kind == ARK_KIND_ROUTE);
}

guint
ark_mapping_find_column (const ArkMapping *self, const char *text)
{
  guint n_columns = ark_table_n_columns (self->table), alike = ARK_NONE;
  g_autofree char *wanted = ark_fold_text (text);

  for (guint column = 0; self->header != ARK_NONE && column < n_columns; column++)
    {
      const char *title = ark_table_cell (self->table, self->header, column);
      g_autofree char *folded = ark_fold_text (title);

      if (g_str_equal (title, text))
        return column;
      if (alike == ARK_NONE && g_str_equal (folded, wanted))
        alike = column;
    }
  return alike != ARK_NONE ? alike : ark_airport_from_number (text, n_columns);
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
    { ARK_ROLE_POSITION, ARK_ROLE_LATITUDE }, { ARK_ROLE_POSITION, ARK_ROLE_LONGITUDE },
    { ARK_ROLE_LONLAT, ARK_ROLE_LATITUDE },   { ARK_ROLE_LONLAT, ARK_ROLE_LONGITUDE },
    { ARK_ROLE_LONLAT, ARK_ROLE_POSITION },   { ARK_ROLE_FROM, ARK_ROLE_FROM_ID },
    { ARK_ROLE_TO, ARK_ROLE_TO_ID },
  };
  ArkRole former = ark_mapping_role (self, column);

  self->chosen |= 1U << role | 1U << former;
  self->guessed &= ~(1U << role);
  if ((role >= ARK_ROLE_LATITUDE && role <= ARK_ROLE_POSITION) || role == ARK_ROLE_LONLAT ||
      role >= ARK_ROLE_FROM_LAT)
    self->order = ARK_ORDER_CLEAR;
  if (former == role)
    return;
  self->columns[former] = ARK_NONE;
  if (role != ARK_ROLE_NONE)
    self->columns[role] = column;
  for (guint i = 0; i < G_N_ELEMENTS (rivals); i++)
    for (guint side = 0; side < 2; side++)
      if (rivals[i][side] == role && column != ARK_NONE)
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
  if (ark_mapping_has_legs (self))
    return NULL;
  if (self->kind == ARK_KIND_ROUTE && !has_end (self, ARK_ROLE_FROM, ARK_ROLE_FROM_ID))
    return _ ("found no column for where a route starts, and expected one titled “from”");
  if (self->kind == ARK_KIND_ROUTE && !has_end (self, ARK_ROLE_TO, ARK_ROLE_TO_ID))
    return _ ("found no column for where a route ends, and expected one titled “to”");
  if (self->kind == ARK_KIND_ROUTE || has_both_coordinates (self) ||
      ark_mapping_has (self, ARK_ROLE_POSITION) || ark_mapping_has (self, ARK_ROLE_LONLAT))
    return NULL;
  if (ark_mapping_has (self, ARK_ROLE_LATITUDE))
    return _ ("found no column of longitudes, and expected one titled “lon” or “longitude”");
  if (ark_mapping_has (self, ARK_ROLE_LONGITUDE))
    return _ ("found no column of latitudes, and expected one titled “lat” or “latitude”");
  if (self->order == ARK_ORDER_UNSURE)
    return _ ("found no columns of positions or routes by their titles, and two of numbers that "
              "could be latitude and longitude or longitude and latitude; say which is which");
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
