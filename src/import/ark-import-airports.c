#include "ark-airport-names.h"
#include "ark-airport-updates.h"
#include "ark-cells.h"
#include "ark-fuel-rate.h"
#include "ark-number.h"
#include "ark-row-position.h"

#include <glib/gi18n.h>
#include <string.h>

/* Each may be a real code, but not of several rows. */
static const char *const doubtful_codes[] = { "NA",  "NAN",  "NIL", "TBD",  "TBA", "UNK",
                                              "XXX", "XXXX", "ZZZ", "ZZZZ", "0" };

typedef struct
{
  ArkAirportIndex *identities; /* See identify(). */
  GHashTable *originals; /* For some rows, the airport of the base that it stands for, from 1. */
  GArray *candidates;    /* While those are being found. */
  guint n_rows;
  ArkPositionReader positions;
  gboolean denies_fuel;
  gboolean has_real_airports;                         /* In the rows so far. */
  guint n_doubtful[2][G_N_ELEMENTS (doubtful_codes)]; /* Among the codes, and the ICAO codes. */
} Reader;

static gboolean
lacks (const ArkImporter *importer, ArkRole role)
{
  return ark_mapping_has (importer->mapping, role) && *ark_importer_cell (importer, role) == '\0';
}

static gboolean
read_position (const Reader *self, ArkImporter *importer, ArkPosition *position)
{
  g_autoptr (GError) error = NULL;

  if (ark_position_reader_read (&self->positions, importer->row, position, &error))
    {
      if (lacks (importer, ARK_ROLE_NORTH_SOUTH) || lacks (importer, ARK_ROLE_EAST_WEST))
        ark_importer_remark (importer, ARK_CAUSE_NO_HEMISPHERE,
                             ark_importer_cell (importer, ARK_ROLE_NAME));
      if (g_ascii_strtod (ark_importer_cell (importer, ARK_ROLE_LONGITUDE), NULL) < -180)
        ark_importer_remark (importer, ARK_CAUSE_WRAPPED, NULL);
      return TRUE;
    }
  if (error)
    return ark_importer_remark_verbatim (importer, ARK_CAUSE_BAD_POSITION, error->message);
  return ark_importer_remark (importer, ARK_CAUSE_NO_POSITION,
                              ark_table_cell (importer->mapping->table, importer->row, 0));
}

static guint
find_doubtful (const char *code)
{
  for (guint i = 0; *code && i < G_N_ELEMENTS (doubtful_codes); i++)
    if (g_ascii_strcasecmp (code, doubtful_codes[i]) == 0)
      return i;
  return ARK_NONE;
}

static void
count_doubtful (Reader *self, const ArkMapping *mapping)
{
  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table); row++)
    for (guint icao = 0; icao < 2; icao++)
      {
        guint i =
            find_doubtful (ark_mapping_cell (mapping, row, icao ? ARK_ROLE_ICAO : ARK_ROLE_CODE));

        if (i != ARK_NONE)
          self->n_doubtful[icao][i]++;
      }
}

/* The cell of a code or an id, or nothing for a placeholder. */
static const char *
get_code (const Reader *self, const ArkImporter *importer, ArkRole role)
{
  const char *cell = ark_importer_cell (importer, role);
  guint i = role == ARK_ROLE_ID ? ARK_NONE : find_doubtful (cell);

  return (i != ARK_NONE && self->n_doubtful[role == ARK_ROLE_ICAO][i] > 1) ||
                 ark_cell_is_placeholder (cell)
             ? ""
             : cell;
}

static gboolean
is_closed (const ArkImporter *importer)
{
  const ArkMapping *mapping = importer->mapping;

  return ark_cell_is_closed (ark_importer_cell (importer, ARK_ROLE_STATUS),
                             mapping->header == ARK_NONE
                                 ? ""
                                 : ark_mapping_cell (mapping, mapping->header, ARK_ROLE_STATUS));
}

/* “1E4” is a real airport's code. */
static gboolean
is_serial (const char *id)
{
  ArkNumber number;

  return ark_number_scan (id, strlen (id), &number) && (number.mark || !number.exponent);
}

/* OpenStreetMap's “node/3” or “way/1”. */
static gboolean
is_map_id (const char *id)
{
  return g_str_has_prefix (id, "node/") || g_str_has_prefix (id, "way/") ||
         g_str_has_prefix (id, "relation/");
}

/* Labels prefer a code to a name, so a serial number stands in only where there is no name. */
static const char *
choose_code (const Reader *self, const ArkImporter *importer, const char *name)
{
  const char *id = get_code (self, importer, ARK_ROLE_ID);

  if (*get_code (self, importer, ARK_ROLE_CODE))
    return ark_importer_cell (importer, ARK_ROLE_CODE);
  if (*get_code (self, importer, ARK_ROLE_ICAO))
    return ark_importer_cell (importer, ARK_ROLE_ICAO);
  return is_map_id (id) || (*name && is_serial (id)) ? "" : id;
}

/* By its code, or else its name. A row that has both keeps its name. */
static ArkRowResult
look_up (ArkImporter *importer, ArkCandidate *candidate, GError **error)
{
  const ArkCatalogueEntry *entry = NULL;
  gboolean keeps_name;

  if (!ark_importer_look_up (importer, candidate->code, "", &entry, error))
    return ARK_ROW_FAILED;
  keeps_name = entry && *candidate->name;
  if (entry == NULL &&
      !ark_importer_look_up (importer, candidate->name,
                             ark_importer_cell (importer, ARK_ROLE_COUNTRY), &entry, error))
    return ARK_ROW_FAILED;
  if (entry == NULL)
    {
      ark_importer_remark (importer, ARK_CAUSE_UNREAL,
                           *candidate->code ? candidate->code : candidate->name);
      return ARK_ROW_SKIPPED;
    }
  *candidate = (ArkCandidate){ importer->row,
                               entry->position,
                               keeps_name ? candidate->name : entry->short_name,
                               ark_catalogue_entry_code (entry),
                               ARK_NONE,
                               TRUE };
  return ARK_ROW_USED;
}

static ArkRowResult
read_candidate (const Reader *self, ArkImporter *importer, ArkCandidate *candidate, GError **error)
{
  guint number = ark_cell_read_whole (ark_importer_cell (importer, ARK_ROLE_NUMBER));

  candidate->row = importer->row;
  candidate->name = ark_importer_cell (importer, ARK_ROLE_NAME);
  candidate->code = choose_code (self, importer, candidate->name);
  candidate->number = number == ARK_NONE || number == 0 ? ARK_NONE : number - 1;
  if (is_closed (importer))
    ark_importer_remark (importer, ARK_CAUSE_CLOSED, candidate->name);
  else if (MAX (strlen (candidate->name), strlen (candidate->code)) > ARK_MAX_NAME_BYTES)
    ark_importer_remark (importer, ARK_CAUSE_LONG_TEXT, NULL);
  else if (ark_mapping_lists_real (importer->mapping))
    return look_up (importer, candidate, error);
  else if (read_position (self, importer, &candidate->position))
    return ARK_ROW_USED;
  return ARK_ROW_SKIPPED;
}

static gboolean
read_refuel (const Reader *self, ArkImporter *importer)
{
  const char *cell = ark_importer_cell (importer, ARK_ROLE_REFUEL);

  if (!ark_mapping_has (importer->mapping, ARK_ROLE_REFUEL))
    return TRUE;
  if (ark_cell_is_yes (cell) || ark_cell_is_no (cell))
    return ark_cell_is_yes (cell) != self->denies_fuel;
  return ark_importer_remark (importer, ARK_CAUSE_ODD_REFUEL, cell);
}

static gboolean
is_at_real_airport (const char *code, ArkPosition at)
{
  const ArkCatalogueEntry *real = *code ? ark_catalogue_lookup (code) : NULL;

  return real && ark_vec_angle (real->at, ark_position_to_vec (at)) < ARK_SAME_PLACE_ANGLE;
}

/* In a table of real airports: one at 0, 0, which stands for no position, or one whose two numbers
 * are exchanged. A made-up code may be a real one by chance. */
static gboolean
is_misplaced (Reader *self, const ArkCandidate *candidate)
{
  ArkPosition at = candidate->position;

  if (is_at_real_airport (candidate->code, at))
    {
      self->has_real_airports = TRUE;
      return FALSE;
    }
  if (at.lat == 0 && at.lon == 0)
    return self->has_real_airports && ark_catalogue_lookup (candidate->code);
  return is_at_real_airport (candidate->code, (ArkPosition){ at.lon, at.lat });
}

/* What two rows for one airport share: the code, or else the name and the very position. Airports
 * with neither code nor name may coincide and still be two. */
static char *
identify (const char *name, const char *code, ArkPosition position)
{
  if (code && *code)
    return g_strdup (code);
  return name && *name ? g_strdup_printf ("%s\n%a\n%a", name, position.lat, position.lon)
                       : g_strdup ("");
}

/* The airport that @candidate repeats, or ARK_NONE. */
static guint
find_original (const Reader *self, ArkImporter *importer, const ArkCandidate *candidate,
               const char *identity)
{
  guint airport = ark_airport_index_find (self->identities, identity).airport;
  const char *label = *candidate->code ? candidate->code : candidate->name;
  gboolean same;

  if (airport == ARK_NONE)
    return ARK_NONE;
  same = ark_vec_angle (importer->instance->airports[airport].at,
                        ark_position_to_vec (candidate->position)) <= ARK_SAME_PLACE_ANGLE;
  ark_importer_remark (importer, same ? ARK_CAUSE_SAME_AIRPORT : ARK_CAUSE_SAME_CODE, label);
  return same ? airport : ARK_NONE;
}

static guint
update (Reader *self, ArkImporter *importer, const ArkCandidate *candidate, guint airport)
{
  g_autofree char *identity = identify (candidate->name, candidate->code, candidate->position);
  guint holder = ark_airport_index_find (self->identities, identity).airport;

  if (!ark_update_airport (importer, airport, candidate, read_refuel (self, importer)))
    ark_importer_remark (importer, ARK_CAUSE_SAME_AIRPORT,
                         *candidate->code ? candidate->code : candidate->name);
  else
    importer->report->n_changed++;
  if (*candidate->code && holder != ARK_NONE && holder != airport &&
      g_strcmp0 (importer->base->airports[airport].code, candidate->code) != 0)
    ark_importer_remark (importer, ARK_CAUSE_SAME_CODE, candidate->code);
  ark_airport_index_add (self->identities, identity, ARK_KEY_CODE, airport);
  return airport;
}

static guint
find_or_add (Reader *self, ArkImporter *importer, const ArkCandidate *candidate, GError **error)
{
  g_autofree char *identity = identify (candidate->name, candidate->code, candidate->position);
  guint airport = find_original (self, importer, candidate, identity);

  if (airport != ARK_NONE ||
      !ark_instance_check_room (importer->instance, ARK_KIND_AIRPORT, 1, error))
    return airport;

  airport = ark_instance_add_airport (importer->instance, candidate->position,
                                      read_refuel (self, importer));
  if (is_misplaced (self, candidate))
    ark_importer_remark (importer, ARK_CAUSE_MISPLACED, candidate->code);
  ark_instance_name_airport (importer->instance, airport, candidate->name, candidate->code);
  ark_airport_index_add (self->identities, identity, ARK_KEY_CODE, airport);
  importer->report->n_taken++;
  return airport;
}

static gboolean
counts_rows (const ArkImporter *importer)
{
  return !ark_mapping_has (importer->mapping, ARK_ROLE_ID) &&
         !ark_mapping_has (importer->mapping, ARK_ROLE_NUMBER);
}

/* Numbers count the table's rows, so that one skipped or merged shifts none of the others. */
static void
index_airport (const Reader *self, ArkImporter *importer, const ArkCandidate *candidate,
               guint airport)
{
  const char *id = get_code (self, importer, ARK_ROLE_ID);
  const char *code = ark_importer_cell (importer, ARK_ROLE_CODE);

  if (*code && !*get_code (self, importer, ARK_ROLE_CODE))
    ark_importer_remark (importer, ARK_CAUSE_NO_CODE, code);
  ark_airport_index_add (importer->names, get_code (self, importer, ARK_ROLE_CODE), ARK_KEY_CODE,
                         airport);
  ark_airport_index_add (importer->names, get_code (self, importer, ARK_ROLE_ICAO), ARK_KEY_ICAO,
                         airport);
  ark_airport_index_add (importer->names, ark_importer_cell (importer, ARK_ROLE_NAME), ARK_KEY_NAME,
                         airport);
  ark_airport_index_add (importer->names, id, ARK_KEY_ID, airport);
  ark_airport_index_add (importer->ids, id, ARK_KEY_ID, airport);
  ark_places_add (importer->places, ark_position_to_vec (candidate->position), airport);
  if (candidate->is_real)
    ark_airport_index_add_airport (importer->names, importer->instance, airport);
  if (counts_rows (importer))
    ark_airport_index_add_number (importer->names, self->n_rows, airport);
  else if (candidate->number != ARK_NONE &&
           (!importer->has_base_numbers || candidate->number >= importer->base->n_airports))
    ark_airport_index_add_number (importer->names, candidate->number + 1, airport);
}

static ArkRowResult
import_row (ArkImporter *importer, gpointer data, GError **error)
{
  Reader *self = data;
  ArkCandidate candidate = { 0 };
  ArkRowResult result = read_candidate (self, importer, &candidate, error);
  guint airport =
      GPOINTER_TO_UINT (g_hash_table_lookup (self->originals, GUINT_TO_POINTER (importer->row)));

  self->n_rows++;
  if (counts_rows (importer))
    importer->n_numbered = self->n_rows;
  if (result != ARK_ROW_USED)
    return result;
  airport = airport > 0 ? update (self, importer, &candidate, airport - 1)
                        : find_or_add (self, importer, &candidate, error);
  if (airport == ARK_NONE)
    return ARK_ROW_FAILED;
  index_airport (self, importer, &candidate, airport);
  return ARK_ROW_USED;
}

/* Rows beyond these are repeats, or over the limit. */
static ArkRowResult
collect_row (ArkImporter *importer, gpointer data, GError **error)
{
  Reader *self = data;
  ArkCandidate candidate = { 0 };
  ArkRowResult result = self->candidates->len < 2 * ARK_MAX_AIRPORTS
                            ? read_candidate (self, importer, &candidate, error)
                            : ARK_ROW_SKIPPED;

  if (result == ARK_ROW_USED)
    g_array_append_val (self->candidates, candidate);
  return result;
}

/* A first walk, whose remarks nobody hears. */
static gboolean
find_originals (Reader *self, ArkImporter *importer, GError **error)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (ArkCandidate));
  g_auto (ArkTableReport) unheard = { 0 };
  g_autofree guint *rows = NULL;
  ArkImporter trial = *importer;

  trial.report = &unheard;
  self->candidates = candidates;
  if (!ark_importer_walk (&trial, collect_row, self, error))
    return FALSE;
  g_hash_table_remove_all (importer->real);

  rows = ark_match_candidates (importer, candidates);
  ark_airport_index_yield (importer->names);
  for (guint i = 0; i < importer->base->n_airports; i++)
    {
      const ArkAirport *airport = &importer->base->airports[i];
      g_autofree char *identity = identify (airport->name, airport->code, airport->position);

      ark_airport_index_add (self->identities, identity, ARK_KEY_CODE, i);
      if (rows[i] != ARK_NONE)
        g_hash_table_insert (self->originals, GUINT_TO_POINTER (rows[i]), GUINT_TO_POINTER (i + 1));
    }
  return TRUE;
}

gboolean
ark_import_airports (ArkImporter *importer, GError **error)
{
  g_autoptr (GHashTable) identities = ark_airport_index_new ();
  g_autoptr (GHashTable) originals = g_hash_table_new (NULL, NULL);
  Reader reader = { identities, originals, .positions = ark_position_reader (importer->mapping),
                    .denies_fuel = ark_mapping_denies_fuel (importer->mapping) };

  count_doubtful (&reader, importer->mapping);
  importer->is_copy = ark_mapping_has (importer->mapping, ARK_ROLE_NUMBER);
  importer->is_fuel_listed = ark_mapping_has (importer->mapping, ARK_ROLE_REFUEL);
  if ((importer->instance->n_airports > 0 && !find_originals (&reader, importer, error)) ||
      !ark_importer_walk (importer, import_row, &reader, error))
    return FALSE;

  if (ark_mapping_lists_real (importer->mapping))
    ark_table_report_note (importer->report, ARK_NOTE_PLAIN,
                           _ ("no column gives positions, so they are those of the real airports"));
  if (!importer->is_fuel_listed && importer->report->n_taken > 0)
    ark_table_report_note (importer->report, ARK_NOTE_PLAIN,
                           _ ("no column says which airports have fuel, so by default all do"));
  if (importer->report->n_changed > 0)
    ark_instance_reprice (importer->instance);
  return TRUE;
}
