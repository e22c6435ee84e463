#include "ark-airport-updates.h"

#include "ark-airport-names.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

/* A spreadsheet shows fewer decimals than it was given, and hands back those that it shows. */
#define LEAST_KEPT_DECIMALS 5
#define MOST_KEPT_DECIMALS 15

typedef enum
{
  DIFFERENT = -1,
  UNSAID,
  SAME,
} Likeness;

typedef struct
{
  Likeness code, name;
  gboolean on_spot, near, numbered;
} Evidence;

static Likeness
compare_texts (const char *own, const char *given)
{
  g_autofree char *a = own && *given ? ark_fold_text (own) : NULL;
  g_autofree char *b = a ? ark_fold_text (given) : NULL;

  return a == NULL ? UNSAID : g_str_equal (a, b) ? SAME : DIFFERENT;
}

/* A real airport has two codes. */
static Likeness
compare_codes (const char *own, const char *given)
{
  const ArkCatalogueEntry *entry = ark_catalogue_lookup (own);

  return entry && entry == ark_catalogue_lookup (given) ? SAME : compare_texts (own, given);
}

static Evidence
gather (const ArkImporter *importer, const ArkCandidate *candidate, guint index)
{
  const ArkAirport *airport = &importer->base->airports[index];
  double angle = ark_vec_angle (airport->at, ark_position_to_vec (candidate->position));

  return (Evidence){ compare_codes (airport->code, candidate->code),
                     compare_texts (airport->name, candidate->name), angle <= ARK_SAME_SPOT_ANGLE,
                     angle <= ARK_SAME_PLACE_ANGLE,
                     importer->has_base_numbers && candidate->number == index };
}

/* 0 where they are two airports, as one code with another name and place is. */
static guint
weigh (Evidence is)
{
  if (!is.numbered && !(is.code == SAME && (is.near || is.name != DIFFERENT)) &&
      !(is.name == SAME && is.on_spot) &&
      !(is.code != DIFFERENT && (is.on_spot || (is.name == SAME && is.near))))
    return 0;
  return 4 * is.numbered + 3 * (is.code == SAME) + 2 * (is.name == SAME) + is.on_spot + is.near;
}

/* Rows copied from another document have numbers too, but nothing else in common with this one. */
static gboolean
are_numbers_own (const ArkImporter *importer, const GArray *candidates)
{
  guint n_numbered = 0, n_alike = 0;

  for (guint i = 0; i < candidates->len; i++)
    {
      const ArkCandidate *candidate = &g_array_index (candidates, ArkCandidate, i);
      Evidence is;

      if (candidate->number >= importer->base->n_airports)
        continue;
      is = gather (importer, candidate, candidate->number);
      n_numbered++;
      n_alike += is.code == SAME || is.name == SAME || is.on_spot;
    }
  return n_alike > 0 && 2 * n_alike >= n_numbered;
}

/* The airport that @candidate is most like, with how much. */
static guint
find_likest (const ArkImporter *importer, const ArkCandidate *candidate, guint *weight)
{
  const guint airports[] = {
    candidate->number,
    ark_airport_index_find (importer->names, candidate->code).airport,
    ark_airport_index_find (importer->names, candidate->name).airport,
    ark_places_find (importer->places, ark_position_to_vec (candidate->position),
                     ARK_SAME_PLACE_ANGLE),
  };
  guint best = ARK_NONE;

  *weight = 0;
  for (guint i = 0; i < G_N_ELEMENTS (airports); i++)
    {
      guint likeness = airports[i] < importer->base->n_airports
                           ? weigh (gather (importer, candidate, airports[i]))
                           : 0;

      if (likeness > *weight)
        best = airports[i], *weight = likeness;
    }
  return best;
}

/* A row that was duplicated to make a new airport is less like the old one than its original is. */
guint *
ark_match_candidates (ArkImporter *importer, const GArray *candidates)
{
  g_autofree guint *weights = g_new0 (guint, importer->base->n_airports);
  guint *rows = g_new (guint, importer->base->n_airports);

  for (guint i = 0; i < importer->base->n_airports; i++)
    rows[i] = ARK_NONE;
  importer->has_base_numbers = are_numbers_own (importer, candidates);
  for (guint i = 0; i < candidates->len; i++)
    {
      const ArkCandidate *candidate = &g_array_index (candidates, ArkCandidate, i);
      guint weight, airport = find_likest (importer, candidate, &weight);

      if (airport != ARK_NONE && weight > weights[airport])
        rows[airport] = candidate->row, weights[airport] = weight;
    }
  return rows;
}

static gboolean
is_rounding_of (double given, double own)
{
  for (int decimals = LEAST_KEPT_DECIMALS; decimals <= MOST_KEPT_DECIMALS; decimals++)
    if (fabs (given - round (own * pow (10, decimals)) / pow (10, decimals)) < 1e-12)
      return TRUE;
  return FALSE;
}

static gboolean
update_position (ArkImporter *importer, guint airport, ArkPosition position, const char *title)
{
  ArkPosition own = importer->base->airports[airport].position;
  g_autofree char *place = NULL;

  if (is_rounding_of (position.lat, own.lat) && is_rounding_of (position.lon, own.lon))
    return FALSE;
  place = ark_format_position (position, 4);
  ark_instance_move_airport (importer->instance, airport, position);
  ark_table_report_note (importer->report, ARK_NOTE_CHANGE, _ ("%1$s has moved to %2$s"), title,
                         place);
  return TRUE;
}

/* Only in a copy of the document's own rows does an empty cell take a text away. */
static gboolean
update_texts (ArkImporter *importer, guint index, const ArkCandidate *candidate, const char *title)
{
  const ArkAirport *own = &importer->base->airports[index];
  const char *name = own->name ? own->name : "", *code = own->code ? own->code : "";
  gboolean is_copy = importer->has_base_numbers;
  gboolean renamed =
      !g_str_equal (name, candidate->name) &&
      (*candidate->name || (is_copy && ark_mapping_has (importer->mapping, ARK_ROLE_NAME)));
  gboolean recoded = is_copy && ark_mapping_has (importer->mapping, ARK_ROLE_CODE)
                         ? !g_str_equal (code, ark_importer_cell (importer, ARK_ROLE_CODE)) &&
                               !g_str_equal (code, candidate->code)
                         : *candidate->code && compare_codes (own->code, candidate->code) != SAME;

  if (renamed && *candidate->name)
    ark_table_report_note (importer->report, ARK_NOTE_CHANGE, _ ("%1$s is now named “%2$s”"), title,
                           candidate->name);
  else if (renamed)
    ark_table_report_note (importer->report, ARK_NOTE_CHANGE, _ ("%s now has no name"), title);
  if (recoded && *candidate->code)
    ark_table_report_note (importer->report, ARK_NOTE_CHANGE, _ ("%1$s now has the code %2$s"),
                           title, candidate->code);
  else if (recoded)
    ark_table_report_note (importer->report, ARK_NOTE_CHANGE, _ ("%s now has no code"), title);
  if (renamed || recoded)
    ark_instance_name_airport (importer->instance, index, renamed ? candidate->name : name,
                               recoded ? candidate->code : code);
  return renamed || recoded;
}

gboolean
ark_update_airport (ArkImporter *importer, guint airport, const ArkCandidate *candidate,
                    gboolean refuel)
{
  g_autofree char *title = ark_airport_title (importer->base, airport);
  gboolean changed = FALSE;

  if (!candidate->is_real)
    {
      changed |= update_texts (importer, airport, candidate, title);
      changed |= update_position (importer, airport, candidate->position, title);
    }
  if (!ark_mapping_has (importer->mapping, ARK_ROLE_REFUEL) ||
      refuel == importer->base->airports[airport].refuel)
    return changed;
  ark_instance_set_refuel (importer->instance, airport, refuel);
  ark_table_report_note (importer->report, ARK_NOTE_CHANGE,
                         refuel ? _ ("%s now has fuel") : _ ("%s now has no fuel"), title);
  return TRUE;
}
