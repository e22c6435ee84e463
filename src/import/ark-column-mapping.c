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
  ARK_ROLE_NONE,        ARK_ROLE_FROM,          ARK_ROLE_TO,
  ARK_ROLE_FUEL,        ARK_ROLE_FROM_ID,       ARK_ROLE_TO_ID,
  ARK_ROLE_FROM_LAT,    ARK_ROLE_FROM_LON,      ARK_ROLE_TO_LAT,
  ARK_ROLE_TO_LON,      ARK_ROLE_FROM_POSITION, ARK_ROLE_TO_POSITION,
  ARK_ROLE_FROM_LONLAT, ARK_ROLE_TO_LONLAT,
};

ArkMapping
ark_mapping_empty (const ArkTable *table, ArkKind kind, guint header)
{
  ArkMapping self = { table, kind, header };

  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    self.columns[role] = ARK_NONE;
  return self;
}

static gboolean
has_position (const ArkMapping *self)
{
  return (ark_mapping_has (self, ARK_ROLE_LATITUDE) &&
          ark_mapping_has (self, ARK_ROLE_LONGITUDE)) ||
         ark_mapping_has (self, ARK_ROLE_POSITION) || ark_mapping_has (self, ARK_ROLE_LONLAT);
}

static gboolean
has_end (const ArkMapping *self, ArkRole name, ArkRole id)
{
  return ark_mapping_has (self, name) || ark_mapping_has (self, id);
}

ArkMapping
ark_mapping_of_end (const ArkMapping *self, guint side)
{
  ArkMapping end = ark_mapping_empty (self->table, ARK_KIND_AIRPORT, self->header);

  end.columns[ARK_ROLE_CODE] = self->columns[ARK_ROLE_FROM + side];
  end.columns[ARK_ROLE_LATITUDE] = self->columns[ARK_ROLE_FROM_LAT + 2 * side];
  end.columns[ARK_ROLE_LONGITUDE] = self->columns[ARK_ROLE_FROM_LON + 2 * side];
  end.columns[ARK_ROLE_POSITION] = self->columns[ARK_ROLE_FROM_POSITION + side];
  end.columns[ARK_ROLE_LONLAT] = self->columns[ARK_ROLE_FROM_LONLAT + side];
  return end;
}

gboolean
ark_mapping_has_legs (const ArkMapping *self)
{
  ArkMapping starts = ark_mapping_of_end (self, 0), ends = ark_mapping_of_end (self, 1);

  return self->kind == ARK_KIND_ROUTE && has_position (&starts) && has_position (&ends);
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

char *
ark_mapping_quote (const ArkMapping *self, guint column)
{
  const char *title =
      self->header == ARK_NONE ? "" : ark_table_cell (self->table, self->header, column);
  g_autofree char *shown = ark_excerpt (title, -1);

  return *title ? g_strdup_printf (_ ("“%s”"), shown)
                : g_strdup_printf (_ ("column %u"), column + 1);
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
    { ARK_ROLE_LONLAT, ARK_ROLE_LATITUDE },
    { ARK_ROLE_LONLAT, ARK_ROLE_LONGITUDE },
    { ARK_ROLE_LONLAT, ARK_ROLE_POSITION },
    { ARK_ROLE_FROM, ARK_ROLE_FROM_ID },
    { ARK_ROLE_TO, ARK_ROLE_TO_ID },
    { ARK_ROLE_FROM_POSITION, ARK_ROLE_FROM_LONLAT },
    { ARK_ROLE_TO_POSITION, ARK_ROLE_TO_LONLAT },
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
  if (self->kind == ARK_KIND_ROUTE || has_position (self))
    return NULL;
  if (self->chosen & (1U << ARK_ROLE_LATITUDE | 1U << ARK_ROLE_LONGITUDE))
    return ark_mapping_has (self, ARK_ROLE_LATITUDE)
               ? _ ("found no column of longitudes; say which it is")
               : _ ("found no column of latitudes; say which it is");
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

  if (missing && self->kind == ARK_KIND_AIRPORT && self->order == ARK_ORDER_UNSURE)
    {
      g_autofree char *first = ark_mapping_quote (self, self->unsure_column);
      g_autofree char *second = ark_mapping_quote (self, self->unsure_column + 1);

      return ark_refuse (error, ark_table_name (self->table), line,
                         _ ("found no columns of positions or routes by their titles; %s and %s "
                            "could be latitude and longitude or longitude and latitude, so say "
                            "which is which"),
                         first, second);
    }
  return missing == NULL || ark_refuse (error, ark_table_name (self->table), line, "%s", missing);
}
