/* Matches the ends of routes by whatever works: id, code, name, number, position, and last the
 * catalogue. */

#include "ark-route-ends.h"

#include "ark-cells.h"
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

static gboolean
counts_from_zero (const ArkImporter *importer)
{
  const ArkMapping *mapping = importer->mapping;
  gboolean zero = FALSE, last = FALSE, any = FALSE;

  if (importer->n_numbered == 0 || importer->is_copy || ark_table_has_paths (mapping->table) ||
      ark_airport_index_find (importer->names, "0").key != ARK_KEY_NONE)
    return FALSE;
  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table); row++)
    for (guint side = 0; side < 2; side++)
      {
        guint number = ark_cell_read_whole (get_end (mapping, row, side));

        any |= number != ARK_NONE;
        zero |= number == 0;
        last |= number == importer->n_numbered;
      }
  if (any && zero == last && (zero || !importer->has_base_numbers))
    ark_table_report_note (
        importer->report, ARK_NOTE_DOUBT,
        _ ("the ends could count the airports from 0 or from 1; took them from 1"));
  return zero && !last;
}

/* The same for one place, at a pole and on the date line too. */
static char *
spot_key (const char *name, ArkPosition position)
{
  ArkVec at = ark_vec_scale (ark_position_to_vec (position), 1e8);

  return g_strdup_printf ("@%ld %ld %ld %s", lround (at.x), lround (at.y), lround (at.z), name);
}

static void
index_spot (const ArkEnds *self, const char *name, guint airport)
{
  g_autofree char *key = spot_key (name, self->importer->instance->airports[airport].position);

  ark_airport_index_add (self->spots, key, ARK_KEY_CODE, airport);
}

static guint
find_spot (const ArkEnds *self, const char *name, ArkPosition position)
{
  g_autofree char *key = spot_key (name, position);

  return ark_airport_index_find (self->spots, key).airport;
}

ArkEnds
ark_ends_begin (ArkImporter *importer)
{
  const ArkMapping *mapping = importer->mapping;
  ArkEnds self = { importer, .has_positions = ark_mapping_has_legs (mapping),
                   .spots = ark_airport_index_new (),
                   .first_added = importer->instance->n_airports };

  if (ark_mapping_has (mapping, ARK_ROLE_FROM_ID) || ark_mapping_has (mapping, ARK_ROLE_TO_ID))
    {
      self.by_id = g_hash_table_size (importer->ids) > 0 && ids_agree (importer);
      if (!self.by_id && ark_mapping_has (mapping, ARK_ROLE_FROM))
        ark_table_report_note (
            importer->report, ARK_NOTE_PLAIN,
            _ ("the airports do not have these ids, so the ends go by their codes"));
    }
  self.from_zero = counts_from_zero (importer);
  for (guint i = 0; self.has_positions && i < importer->instance->n_airports; i++)
    index_spot (&self, "", i);
  return self;
}

void
ark_ends_clear (ArkEnds *self)
{
  g_hash_table_unref (self->spots);
}

const char *
ark_ends_get_name (const ArkEnds *self, guint side)
{
  return get_end (self->importer->mapping, self->importer->row, side);
}

ArkIndexEntry
ark_ends_find_named (ArkEnds *self, guint side)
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
  if ((importer->is_copy ? end.key == ARK_KEY_NAME
                         : self->from_zero && end.key <= ARK_KEY_NUMBER) &&
      ark_cell_read_whole (cell) != ARK_NONE)
    {
      g_autofree char *number =
          g_strdup_printf ("#%u", ark_cell_read_whole (cell) + self->from_zero);

      end = ark_airport_index_find (importer->names, number);
    }
  self->by_number |= end.key == ARK_KEY_NUMBER;
  return end;
}

guint
ark_ends_add (ArkEnds *self, const char *name, ArkPosition position, GError **error)
{
  ArkImporter *importer = self->importer;
  gboolean is_code = ark_cell_is_code (name);
  guint airport;

  if (!ark_instance_check_room (importer->instance, ARK_KIND_AIRPORT, 1, error))
    return ARK_NONE;
  airport = ark_instance_add_airport (importer->instance, position, TRUE);
  ark_instance_name_airport (importer->instance, airport, is_code ? "" : name, is_code ? name : "");
  ark_airport_index_add (importer->names, name, is_code ? ARK_KEY_CODE : ARK_KEY_NAME, airport);
  index_spot (self, name, airport);
  index_spot (self, "", airport);
  importer->report->n_ends_added++;
  self->n_placed++;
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
find_by_position (ArkEnds *self, guint side, guint *airport, GError **error)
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
  *airport = find_spot (self, name, at);
  if (*airport == ARK_NONE && find_spot (self, "", at) < self->first_added)
    *airport = find_spot (self, "", at);
  if (*airport == ARK_NONE)
    *airport = ark_ends_add (self, name, at, error);
  return *airport == ARK_NONE ? ARK_ROW_FAILED : ARK_ROW_USED;
}

/* A real airport that is not yet there is added only once the other end is found too. */
typedef struct
{
  guint airport;
  const ArkCatalogueEntry *entry;
} End;

static ArkRowResult
find_end (ArkEnds *self, guint side, End *end, GError **error)
{
  ArkImporter *importer = self->importer;
  const char *cell = ark_ends_get_name (self, side);
  ArkIndexEntry named = ark_ends_find_named (self, side);

  end->airport = named.ambiguous ? ARK_NONE : named.airport;
  if (end->airport < self->first_added)
    return ARK_ROW_USED;
  if (self->has_positions)
    return find_by_position (self, side, &end->airport, error);
  if (importer->adds_real_ends && (!named.ambiguous || named.airport >= self->first_added) &&
      !ark_importer_look_up (importer, cell, "", &end->entry, error))
    return ARK_ROW_FAILED;
  if (end->entry)
    {
      end->airport = ark_importer_find_entry (importer, end->entry);
      return ARK_ROW_USED;
    }

  cell = *cell ? cell : ark_importer_cell (importer, id_roles[side]);
  if (*cell == '\0')
    ark_importer_remark (importer, ARK_CAUSE_NO_END,
                         ark_table_cell (importer->mapping->table, importer->row, 0));
  else
    ark_importer_remark (importer,
                         named.ambiguous ? ARK_CAUSE_AMBIGUOUS_END : ARK_CAUSE_UNKNOWN_END, cell);
  return ARK_ROW_SKIPPED;
}

static guint
add_real (ArkEnds *self, const ArkCatalogueEntry *entry, GError **error)
{
  ArkImporter *importer = self->importer;
  guint airport;

  if (!ark_instance_check_room (importer->instance, ARK_KIND_AIRPORT, 1, error))
    return ARK_NONE;
  airport = ark_instance_add_airport (importer->instance, entry->position, TRUE);
  ark_instance_name_airport (importer->instance, airport, entry->short_name,
                             ark_catalogue_entry_code (entry));
  ark_airport_index_add_airport (importer->names, importer->instance, airport);
  importer->report->n_ends_added++;
  self->n_real++;
  return airport;
}

ArkRowResult
ark_ends_find (ArkEnds *self, guint ends[2], GError **error)
{
  End found[2] = { 0 };
  ArkRowResult result = ARK_ROW_USED;

  self->by_number = self->by_code = FALSE;
  for (guint side = 0; side < 2 && result == ARK_ROW_USED; side++)
    result = find_end (self, side, &found[side], error);
  if (result != ARK_ROW_USED)
    return result;
  if (found[0].airport == found[1].airport &&
      (found[0].airport != ARK_NONE || found[0].entry == found[1].entry))
    {
      ark_importer_remark (self->importer, ARK_CAUSE_LOOP,
                           ark_importer_cell (self->importer, ARK_ROLE_FROM));
      return ARK_ROW_SKIPPED;
    }
  for (guint side = 0; side < 2; side++)
    {
      ends[side] = found[side].airport == ARK_NONE && found[side].entry
                       ? add_real (self, found[side].entry, error)
                       : found[side].airport;
      if (ends[side] == ARK_NONE)
        return ARK_ROW_FAILED;
    }
  return ARK_ROW_USED;
}

/* The numbers that a document or a column gives are no guess. */
void
ark_ends_remark (const ArkEnds *self)
{
  if (self->by_number &&
      (self->from_zero || !(self->importer->is_copy || self->importer->has_base_numbers)))
    ark_importer_remark (self->importer,
                         self->from_zero ? ARK_CAUSE_END_FROM_ZERO : ARK_CAUSE_END_BY_NUMBER, NULL);
  if (self->by_code)
    ark_importer_remark (self->importer, ARK_CAUSE_END_BY_CODE, NULL);
}

void
ark_ends_note (const ArkEnds *self)
{
  if (self->n_placed > 0)
    ark_table_report_note (self->importer->report, ARK_NOTE_PLAIN,
                           ngettext ("added %u airport, with fuel, from the positions of the ends",
                                     "added %u airports, with fuel, from the positions of the ends",
                                     self->n_placed),
                           self->n_placed);
  if (self->n_real > 0)
    ark_table_report_note (self->importer->report, ARK_NOTE_PLAIN,
                           ngettext ("added %u real airport, with fuel, from the catalogue",
                                     "added %u real airports, with fuel, from the catalogue",
                                     self->n_real),
                           self->n_real);
}
