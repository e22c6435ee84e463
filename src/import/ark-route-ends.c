/* Matches the ends of routes by whatever works: id, code, name, number, and last position. */

#include "ark-airport-names.h"
#include "ark-cells.h"
#include "ark-dataset.h"
#include "ark-import-rows.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-row-position.h"

#include <glib/gi18n.h>
#include <string.h>

static const ArkRole name_roles[] = { ARK_ROLE_FROM, ARK_ROLE_TO };
static const ArkRole id_roles[] = { ARK_ROLE_FROM_ID, ARK_ROLE_TO_ID };

/* Ids may be of another source's numbering. The codes beside them then name other airports. */
static gboolean
ids_agree (const ArkImporter *importer)
{
  const ArkMapping *mapping = importer->mapping;
  int balance = 0;

  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table);
       row += ark_sample_step (mapping))
    for (guint side = 0; side < 2; side++)
      {
        ArkIndexEntry id =
            ark_airport_index_find (importer->ids, ark_mapping_cell (mapping, row, id_roles[side]));
        ArkIndexEntry name = ark_airport_index_find (
            importer->names, ark_mapping_cell (mapping, row, name_roles[side]));

        if (name.key != ARK_KEY_NONE && !name.ambiguous)
          balance += id.airport == name.airport ? 1 : -1;
      }
  return balance >= 0;
}

static const char *
get_end (const ArkMapping *mapping, guint row, guint side)
{
  return ark_mapping_cell (mapping, row,
                           ark_mapping_has (mapping, name_roles[side]) ? name_roles[side]
                                                                       : id_roles[side]);
}

/* The whole number that @cell is, or ARK_NONE. */
static guint
read_number (const char *cell)
{
  ArkNumber number;

  return g_ascii_isdigit (*cell) && ark_number_scan (cell, strlen (cell), &number) &&
                 number.value <= ARK_MAX_TABLE_ROWS && number.value == floor (number.value)
             ? (guint) number.value
             : ARK_NONE;
}

static gboolean
counts_from_zero (const ArkImporter *importer)
{
  const ArkMapping *mapping = importer->mapping;
  gboolean zero = FALSE, last = FALSE, any = FALSE;

  if (importer->n_numbered == 0 ||
      ark_airport_index_find (importer->names, "0").key != ARK_KEY_NONE)
    return FALSE;
  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table); row++)
    for (guint side = 0; side < 2; side++)
      {
        guint number = read_number (get_end (mapping, row, side));

        any |= number != ARK_NONE;
        zero |= number == 0;
        last |= number == importer->n_numbered;
      }
  if (any && zero == last)
    ark_table_report_note (
        importer->report,
        _ ("warning: the ends could count the airports from 0 or from 1; took them from 1"));
  return zero && !last;
}

static char *
place_key (const char *name, ArkPosition position)
{
  g_autofree char *place = ark_position_key (position);

  return g_strconcat ("@", place, " ", name, NULL);
}

static void
index_place (ArkImporter *importer, const char *name, guint airport)
{
  g_autofree char *key = place_key (name, importer->instance->airports[airport].position);

  ark_airport_index_add (importer->places, key, ARK_KEY_CODE, airport);
}

static guint
find_place (const ArkImporter *importer, const char *name, ArkPosition position)
{
  g_autofree char *key = place_key (name, position);

  return ark_airport_index_find (importer->places, key).airport;
}

ArkEnds
ark_ends_begin (ArkImporter *importer)
{
  const ArkMapping *mapping = importer->mapping;
  ArkEnds self = { importer, .first_added = importer->instance->n_airports };

  if (ark_mapping_has (mapping, ARK_ROLE_FROM_ID) || ark_mapping_has (mapping, ARK_ROLE_TO_ID))
    {
      self.by_id = g_hash_table_size (importer->ids) > 0 && ids_agree (importer);
      if (!self.by_id && ark_mapping_has (mapping, ARK_ROLE_FROM))
        ark_table_report_note (
            importer->report,
            _ ("the airports do not have these ids, so the ends go by their codes"));
    }
  self.from_zero = counts_from_zero (importer);
  for (guint i = 0; ark_mapping_has_legs (mapping) && i < importer->instance->n_airports; i++)
    index_place (importer, "", i);
  return self;
}

static ArkIndexEntry
find_named (ArkEnds *self, guint side)
{
  ArkImporter *importer = self->importer;
  const char *cell = get_end (importer->mapping, importer->row, side);
  gboolean by_id = self->by_id && ark_mapping_has (importer->mapping, id_roles[side]);
  ArkIndexEntry end = ark_airport_index_find (
      importer->ids, by_id ? ark_importer_cell (importer, id_roles[side]) : "");

  if (end.key != ARK_KEY_NONE)
    return end;
  self->by_code |= by_id;
  end = ark_airport_index_find (importer->names, cell);
  if (self->from_zero && end.key <= ARK_KEY_NUMBER && read_number (cell) != ARK_NONE)
    {
      g_autofree char *next = g_strdup_printf ("%u", read_number (cell) + 1);

      end = ark_airport_index_find (importer->names, next);
    }
  self->by_number |= end.key == ARK_KEY_NUMBER;
  return end;
}

static guint
add_end (ArkImporter *importer, const char *name, ArkPosition position, GError **error)
{
  gboolean is_code = ark_cell_is_code (name);
  guint airport;

  if (!ark_instance_check_room (importer->instance, ARK_KIND_AIRPORT, 1, error))
    return ARK_NONE;
  airport = ark_instance_add_airport (importer->instance, position, TRUE);
  ark_instance_name_airport (importer->instance, airport, is_code ? "" : name, is_code ? name : "");
  ark_airport_index_add (importer->names, name, is_code ? ARK_KEY_CODE : ARK_KEY_NAME, airport);
  index_place (importer, name, airport);
  index_place (importer, "", airport);
  importer->report->n_ends_added++;
  return airport;
}

static gboolean
read_position (const ArkImporter *importer, guint side, ArkPosition *at, GError **error)
{
  ArkMapping end = ark_mapping_of_end (importer->mapping, side);
  gboolean lonlat = ark_mapping_has (&end, ARK_ROLE_LONLAT);
  const char *both =
      ark_mapping_cell (&end, importer->row, lonlat ? ARK_ROLE_LONLAT : ARK_ROLE_POSITION);

  if (*both)
    return ark_pair_parse (both, lonlat, at, error);
  return ark_degrees_parse (ark_mapping_cell (&end, importer->row, ARK_ROLE_LATITUDE),
                            ARK_AXIS_LATITUDE, &at->lat, error) &&
         ark_degrees_parse (ark_mapping_cell (&end, importer->row, ARK_ROLE_LONGITUDE),
                            ARK_AXIS_LONGITUDE, &at->lon, error);
}

/* @airport is the one that has the end's name, or ARK_NONE. One name far apart is two airports. */
static ArkRowResult
find_by_position (const ArkEnds *self, guint side, guint *airport, GError **error)
{
  ArkImporter *importer = self->importer;
  const char *name = get_end (importer->mapping, importer->row, side);
  g_autoptr (GError) fault = NULL;
  ArkPosition at = { 0 };

  if (!read_position (importer, side, &at, &fault))
    return *airport != ARK_NONE ||
                   ark_importer_remark_verbatim (importer, ARK_CAUSE_BAD_POSITION, fault->message)
               ? ARK_ROW_USED
               : ARK_ROW_SKIPPED;
  if (*airport != ARK_NONE && ark_vec_angle (importer->instance->airports[*airport].at,
                                             ark_position_to_vec (at)) <= ARK_SAME_PLACE_ANGLE)
    return ARK_ROW_USED;
  if (strlen (name) > ARK_MAX_NAME_BYTES)
    {
      ark_importer_remark (importer, ARK_CAUSE_LONG_TEXT, NULL);
      return ARK_ROW_SKIPPED;
    }

  name = ark_cell_is_placeholder (name) ? "" : name;
  *airport = find_place (importer, name, at);
  if (*airport == ARK_NONE && find_place (importer, "", at) < self->first_added)
    *airport = find_place (importer, "", at);
  if (*airport == ARK_NONE)
    *airport = add_end (importer, name, at, error);
  return *airport == ARK_NONE ? ARK_ROW_FAILED : ARK_ROW_USED;
}

static ArkRowResult
find_end (ArkEnds *self, guint side, guint *airport, GError **error)
{
  ArkImporter *importer = self->importer;
  const char *cell = get_end (importer->mapping, importer->row, side);
  ArkIndexEntry end = find_named (self, side);

  *airport = end.ambiguous ? ARK_NONE : end.airport;
  if (*airport < self->first_added)
    return ARK_ROW_USED;
  if (ark_mapping_has_legs (importer->mapping))
    return find_by_position (self, side, airport, error);

  cell = *cell ? cell : ark_importer_cell (importer, id_roles[side]);
  if (*cell == '\0')
    ark_importer_remark (importer, ARK_CAUSE_NO_END,
                         ark_table_cell (importer->mapping->table, importer->row, 0));
  else
    ark_importer_remark (importer, end.ambiguous ? ARK_CAUSE_AMBIGUOUS_END : ARK_CAUSE_UNKNOWN_END,
                         cell);
  return ARK_ROW_SKIPPED;
}

ArkRowResult
ark_ends_find (ArkEnds *self, ArkRoute *route, GError **error)
{
  ArkRowResult result;

  self->by_number = self->by_code = FALSE;
  result = find_end (self, 0, &route->from, error);
  if (result == ARK_ROW_USED)
    result = find_end (self, 1, &route->to, error);
  if (result != ARK_ROW_USED || route->from != route->to)
    return result;
  ark_importer_remark (self->importer, ARK_CAUSE_LOOP,
                       ark_importer_cell (self->importer, ARK_ROLE_FROM));
  return ARK_ROW_SKIPPED;
}

void
ark_ends_remark (const ArkEnds *self)
{
  if (self->by_number)
    ark_importer_remark (self->importer,
                         self->from_zero ? ARK_CAUSE_END_FROM_ZERO : ARK_CAUSE_END_BY_NUMBER, NULL);
  if (self->by_code)
    ark_importer_remark (self->importer, ARK_CAUSE_END_BY_CODE, NULL);
}
