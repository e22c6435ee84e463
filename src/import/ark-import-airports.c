#include "ark-airport-names.h"
#include "ark-coordinates.h"
#include "ark-import-rows.h"
#include "ark-number.h"

#include <string.h>

/* Two sources may place one airport at different ends of its runways. */
#define SAME_PLACE_ANGLE (10 / ARK_EARTH_RADIUS_KM)

#define YES " yes y true t 1 1.0 1,0 x + ✓ ✔ ✅ ☑ available ja j wahr oui vrai si sim tak да "
#define NO "  no n false f 0 0.0 0,0 - – — ✗ ✘ ❌ ☐ none nein falsch non faux nao nie не нет "

typedef struct
{
  ArkAirportIndex *identities; /* See identify(). */
  guint n_rows;
  gboolean south_is_positive, west_is_positive, longitude_first;
} Reader;

typedef struct
{
  ArkPosition position;
  const char *name, *code;
} Candidate;

/* Titles such as “Longitude (°W)” and “Position (lon, lat)” change what bare numbers mean. */
static gboolean
title_reverses (const ArkMapping *mapping, ArkRole role, const char *pattern)
{
  return mapping->header != ARK_NONE &&
         g_regex_match_simple (pattern, ark_mapping_cell (mapping, mapping->header, role),
                               G_REGEX_CASELESS, 0);
}

/* A spreadsheet's accounting formats write -23.4 as “(23.4)” or “23.4-”. */
static gboolean
parse_degrees (const char *cell, ArkAxis axis, double *degrees, GError **error)
{
  gboolean bracketed = *cell == '(';
  gsize length = strspn (cell + bracketed, "0123456789.,");
  gboolean negative = length > 0 && g_str_equal (cell + bracketed + length, bracketed ? ")" : "-");
  g_autofree char *text =
      negative ? g_strdup_printf ("-%.*s", (int) length, cell + bracketed) : g_strdup (cell);

  return ark_coordinate_parse (text, axis, degrees, error);
}

static gboolean
parse_coordinates (const Reader *self, const char *lat, const char *lon, ArkPosition *position,
                   GError **error)
{
  if (!parse_degrees (lat, ARK_AXIS_LATITUDE, &position->lat, error) ||
      !parse_degrees (lon, ARK_AXIS_LONGITUDE, &position->lon, error))
    return FALSE;
  if (self->south_is_positive && !strpbrk (lat, "NSns"))
    position->lat = -position->lat;
  if (self->west_is_positive && !strpbrk (lon, "EWew"))
    position->lon = -position->lon;
  return TRUE;
}

/* POINT is the one spelling of a position that has the longitude first. */
static gboolean
parse_position (const Reader *self, const char *cell, ArkPosition *position, GError **error)
{
  gboolean reverse = self->longitude_first && !strpbrk (cell, "NSns");
  g_autofree char *text = g_strconcat (reverse ? "POINT " : "", cell, NULL);

  return ark_position_parse (text, position, error);
}

static gboolean
read_position (const Reader *self, ArkImporter *importer, ArkPosition *position)
{
  g_autoptr (GError) error = NULL;
  const char *both = ark_importer_cell (importer, ARK_ROLE_POSITION);
  const char *lat = ark_importer_cell (importer, ARK_ROLE_LATITUDE);
  const char *lon = ark_importer_cell (importer, ARK_ROLE_LONGITUDE);

  if (*both == '\0' && (*lat == '\0' || *lon == '\0'))
    return ark_importer_remark (importer, ARK_CAUSE_NO_POSITION,
                                ark_table_cell (importer->mapping->table, importer->row, 0));
  if (*both ? parse_position (self, both, position, &error)
            : parse_coordinates (self, lat, lon, position, &error))
    return TRUE;
  return ark_importer_remark_verbatim (importer, ARK_CAUSE_BAD_POSITION, error->message);
}

/* “1E4” is a real airport's code. */
static gboolean
is_serial (const char *id)
{
  ArkNumber number;

  return ark_number_scan (id, strlen (id), &number) && (number.mark || !number.exponent);
}

/* Labels prefer a code to a name, so a serial number stands in only where there is no name. */
static const char *
choose_code (const ArkImporter *importer, const char *name)
{
  const char *id = ark_importer_cell (importer, ARK_ROLE_ID);

  if (*ark_importer_cell (importer, ARK_ROLE_CODE))
    return ark_importer_cell (importer, ARK_ROLE_CODE);
  if (*ark_importer_cell (importer, ARK_ROLE_ICAO))
    return ark_importer_cell (importer, ARK_ROLE_ICAO);
  return *name && is_serial (id) ? "" : id;
}

static gboolean
read_candidate (const Reader *self, ArkImporter *importer, Candidate *candidate)
{
  candidate->name = ark_importer_cell (importer, ARK_ROLE_NAME);
  candidate->code = choose_code (importer, candidate->name);
  if (MAX (strlen (candidate->name), strlen (candidate->code)) > ARK_MAX_NAME_BYTES)
    return ark_importer_remark (importer, ARK_CAUSE_LONG_TEXT, NULL);
  return read_position (self, importer, &candidate->position);
}

static gboolean
read_refuel (ArkImporter *importer)
{
  const char *cell = ark_importer_cell (importer, ARK_ROLE_REFUEL);
  g_autofree char *folded = ark_fold_text (cell);
  g_autofree char *word = g_strconcat (" ", g_strdelimit (folded, " ", '_'), " ", NULL);

  if (!ark_mapping_has (importer->mapping, ARK_ROLE_REFUEL) || strstr (YES, word))
    return TRUE;
  if (strstr (NO, word) == NULL)
    ark_importer_remark (importer, ARK_CAUSE_ODD_REFUEL, cell);
  return FALSE;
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
find_original (const Reader *self, ArkImporter *importer, const Candidate *candidate,
               const char *identity)
{
  guint airport = ark_airport_index_find (self->identities, identity).airport;
  const char *label = *candidate->code ? candidate->code : candidate->name;
  gboolean same;

  if (airport == ARK_NONE)
    return ARK_NONE;
  same = ark_vec_angle (importer->instance->airports[airport].at,
                        ark_position_to_vec (candidate->position)) <= SAME_PLACE_ANGLE;
  ark_importer_remark (importer, same ? ARK_CAUSE_SAME_AIRPORT : ARK_CAUSE_SAME_CODE, label);
  return same ? airport : ARK_NONE;
}

static guint
find_or_add (Reader *self, ArkImporter *importer, const Candidate *candidate, GError **error)
{
  g_autofree char *identity = identify (candidate->name, candidate->code, candidate->position);
  guint airport = find_original (self, importer, candidate, identity);

  if (airport != ARK_NONE ||
      !ark_instance_check_room (importer->instance, ARK_KIND_AIRPORT, 1, error))
    return airport;

  airport =
      ark_instance_add_airport (importer->instance, candidate->position, read_refuel (importer));
  ark_instance_name_airport (importer->instance, airport, candidate->name, candidate->code);
  ark_airport_index_add (self->identities, identity, ARK_KEY_CODE, airport);
  importer->report->n_taken++;
  return airport;
}

/* Numbers count the table's rows, so that one skipped or merged shifts none of the others. */
static void
index_airport (const Reader *self, ArkImporter *importer, guint airport)
{
  const char *id = ark_importer_cell (importer, ARK_ROLE_ID);

  ark_airport_index_add (importer->names, ark_importer_cell (importer, ARK_ROLE_CODE), ARK_KEY_CODE,
                         airport);
  ark_airport_index_add (importer->names, ark_importer_cell (importer, ARK_ROLE_ICAO), ARK_KEY_ICAO,
                         airport);
  ark_airport_index_add (importer->names, ark_importer_cell (importer, ARK_ROLE_NAME), ARK_KEY_NAME,
                         airport);
  ark_airport_index_add (importer->names, id, ARK_KEY_ID, airport);
  ark_airport_index_add (importer->ids, id, ARK_KEY_ID, airport);
  if (!ark_mapping_has (importer->mapping, ARK_ROLE_ID))
    ark_airport_index_add_number (importer->names, self->n_rows, airport);
}

static ArkRowResult
import_row (ArkImporter *importer, gpointer data, GError **error)
{
  Reader *self = data;
  Candidate candidate = { 0 };
  guint airport;

  self->n_rows++;
  if (!read_candidate (self, importer, &candidate))
    return ARK_ROW_SKIPPED;
  airport = find_or_add (self, importer, &candidate, error);
  if (airport == ARK_NONE)
    return ARK_ROW_FAILED;
  index_airport (self, importer, airport);
  return ARK_ROW_USED;
}

gboolean
ark_import_airports (ArkImporter *importer, GError **error)
{
  g_autoptr (GHashTable) identities = ark_airport_index_new ();
  Reader reader = {
    .identities = identities,
    .longitude_first = title_reverses (importer->mapping, ARK_ROLE_POSITION, "(lon|lng).*lat"),
    .south_is_positive = title_reverses (importer->mapping, ARK_ROLE_LATITUDE,
                                         "[(\\[](°|deg\\w*)? ?(s|south)[)\\]]"),
    .west_is_positive = title_reverses (importer->mapping, ARK_ROLE_LONGITUDE,
                                        "[(\\[](°|deg\\w*)? ?(w|west)[)\\]]"),
  };

  for (guint i = 0; i < importer->instance->n_airports; i++)
    {
      const ArkAirport *airport = &importer->instance->airports[i];
      g_autofree char *identity = identify (airport->name, airport->code, airport->position);

      ark_airport_index_add (identities, identity, ARK_KEY_CODE, i);
    }
  return ark_importer_walk (importer, import_row, &reader, error);
}
