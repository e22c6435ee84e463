#include "ark-column-mapping.h"

#include "ark-airport-names.h"
#include "ark-cells.h"
#include "ark-message.h"

#include <glib/gi18n.h>
#include <string.h>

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

static gboolean
is_of_end (ArkRole role, guint side)
{
  return ark_roles[role].of_end != ARK_ROLE_NONE && ark_roles[role].side == side;
}

ArkMapping
ark_mapping_of_end (const ArkMapping *self, guint side)
{
  ArkMapping end = ark_mapping_empty (self->table, ARK_KIND_AIRPORT, self->header);

  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (is_of_end (role, side))
      end.columns[ark_roles[role].of_end] = self->columns[role];
  return end;
}

void
ark_mapping_set_end (ArkMapping *self, guint side, const ArkMapping *end)
{
  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (is_of_end (role, side))
      self->columns[role] = end->columns[ark_roles[role].of_end];
}

gboolean
ark_mapping_has_guesses (const ArkMapping *self)
{
  return memchr (self->guessed, true, sizeof self->guessed) != NULL;
}

gboolean
ark_mapping_has_choices (const ArkMapping *self)
{
  return memchr (self->chosen, true, sizeof self->chosen) != NULL;
}

gboolean
ark_mapping_has_legs (const ArkMapping *self)
{
  ArkMapping starts = ark_mapping_of_end (self, 0), ends = ark_mapping_of_end (self, 1);

  return self->kind == ARK_KIND_ROUTE && has_position (&starts) && has_position (&ends);
}

gboolean
ark_mapping_lists_real (const ArkMapping *self)
{
  gboolean is_named = FALSE, is_placed = FALSE;

  for (ArkRole role = 0; self->names_real && role < ARK_N_ROLES; role++)
    if (ark_mapping_has (self, role) && ark_roles[role].kind == self->kind)
      {
        is_named |= ark_role_is_label (role);
        is_placed |= ark_role_is_place (role);
      }
  return self->kind == ARK_KIND_AIRPORT && is_named && !is_placed;
}

static gboolean
lacks_only_order (const ArkMapping *self)
{
  return self->kind == ARK_KIND_AIRPORT && self->order == ARK_ORDER_UNSURE &&
         !has_position (self) && self->unsure_column != ARK_NONE;
}

void
ark_mapping_presume_order (ArkMapping *self)
{
  if (!lacks_only_order (self))
    return;
  self->columns[ARK_ROLE_LATITUDE] = self->unsure_column;
  self->columns[ARK_ROLE_LONGITUDE] = self->unsure_column + 1;
  self->order = ARK_ORDER_PRESUMED;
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

ArkRole
ark_mapping_role (const ArkMapping *self, guint column)
{
  for (ArkRole role = 0; column != ARK_NONE && role < ARK_N_ROLES; role++)
    if (self->columns[role] == column && ark_role_suits (role, self->kind))
      return role;
  return ARK_ROLE_NONE;
}

void
ark_mapping_assign (ArkMapping *self, guint column, ArkRole role)
{
  ArkRole former = ark_mapping_role (self, column);

  self->chosen[role] = self->chosen[former] = true;
  self->guessed[role] = false;
  if (ark_role_is_place (role))
    self->order = ARK_ORDER_CLEAR;
  if (former == role)
    return;
  self->columns[former] = ARK_NONE;
  if (role != ARK_ROLE_NONE)
    self->columns[role] = column;
  for (ArkRole other = 0; column != ARK_NONE && other < ARK_N_ROLES; other++)
    if (ark_roles_are_rivals (role, other))
      self->columns[other] = ARK_NONE;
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

/* Such as “1 2 5”. */
static gboolean
is_list_of_numbered_routes (const ArkMapping *self)
{
  guint last = ark_table_n_rows (self->table) - 1;

  return self->header == ARK_NONE && ark_table_n_columns (self->table) == 3 &&
         ark_cell_read_whole (ark_table_cell (self->table, last, 0)) != ARK_NONE &&
         ark_cell_read_whole (ark_table_cell (self->table, last, 1)) != ARK_NONE;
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
  if (self->kind == ARK_KIND_ROUTE || has_position (self) || ark_mapping_lists_real (self))
    return NULL;
  if (self->chosen[ARK_ROLE_LATITUDE] || self->chosen[ARK_ROLE_LONGITUDE])
    return ark_mapping_has (self, ARK_ROLE_LATITUDE)
               ? _ ("found no column of longitudes; say which it is")
               : _ ("found no column of latitudes; say which it is");
  if (ark_mapping_has (self, ARK_ROLE_LATITUDE))
    return _ ("found no column of longitudes, and expected one titled “lon” or “longitude”");
  if (ark_mapping_has (self, ARK_ROLE_LONGITUDE))
    return _ ("found no column of latitudes, and expected one titled “lat” or “latitude”");
  if (ark_mapping_find_title (self, ARK_GRID_TITLES) != ARK_NONE)
    return _ ("found the eastings and northings of a projection, and expected degrees; convert "
              "them to WGS 84");
  if (ark_mapping_find_title (self, ARK_ADDRESS_TITLES) != ARK_NONE)
    return _ ("found addresses and no positions; addresses cannot be looked up, so give a latitude "
              "and a longitude, or an airport's code");
  if (is_list_of_numbered_routes (self))
    return _ ("found routes and no airports for them to join; import the airports too");
  if (ark_table_n_columns (self->table) == 1)
    return _ ("found a single column, and expected the codes or cities of real airports, or a "
              "table with commas, semicolons, tabs or bars between its cells");
  return _ ("found no columns of positions or routes, and expected a header with “lat” and “lon”, "
            "“position”, or “from” and “to”");
}

gboolean
ark_mapping_check (const ArkMapping *self, GError **error)
{
  const char *missing = find_missing (self);
  guint line = ark_table_line (self->table, self->header == ARK_NONE ? 0 : self->header);

  if (missing && lacks_only_order (self))
    {
      g_autofree char *first = ark_mapping_quote (self, self->unsure_column);
      g_autofree char *second = ark_mapping_quote (self, self->unsure_column + 1);

      return ark_refuse (
          error, ark_table_name (self->table), line,
          _ ("found no columns of positions or routes by their titles; %1$s and %2$s "
             "could be latitude and longitude or longitude and latitude, so say "
             "which is which"),
          first, second);
    }
  return missing == NULL || ark_refuse (error, ark_table_name (self->table), line, "%s", missing);
}
