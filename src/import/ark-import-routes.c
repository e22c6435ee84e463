#include "ark-airport-names.h"
#include "ark-cells.h"
#include "ark-connect.h"
#include "ark-fuel-rate.h"
#include "ark-line-stops.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-route-index.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  ArkImporter *importer;
  ArkEnds *ends;
  ArkLineStops *stops; /* NULL unless the rows are the lines of a map. */
  ArkRouteIndex *index;
  GArray *legs; /* Of the row at hand. */
  double rate;

  /* For each route of the base, the least cost that a row gives it, or ARK_NONE. */
  guint *given, n_base_routes;

  /* Whether some cost shows that the mark is a decimal one, as “12.5” does and “1.250” does not. */
  gboolean decimal_point, decimal_comma;
} Reader;

static void
find_decimal_marks (Reader *self, const ArkMapping *mapping)
{
  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table); row++)
    {
      const char *cell = ark_mapping_cell (mapping, row, ARK_ROLE_FUEL);
      ArkNumber number;

      if (strpbrk (cell, ".,") && ark_number_scan (cell, strlen (cell), &number) &&
          number.value == number.grouped)
        {
          self->decimal_point |= number.mark == '.';
          self->decimal_comma |= number.mark == ',';
        }
    }
}

/* Costs are whole, so “1,500” is taken for thousands unless the column has decimal commas. */
static gboolean
parse_cost (const Reader *self, const char *cell, guint *fuel)
{
  ArkNumber number;
  double cost;

  if (!ark_number_scan (cell, strlen (cell), &number))
    return ark_importer_remark (
        self->importer, ark_cell_has_unit (cell) ? ARK_CAUSE_FUEL_UNIT : ARK_CAUSE_BAD_FUEL, cell);
  cost = (number.mark == '.' ? self->decimal_point : self->decimal_comma) ? number.value
                                                                          : number.grouped;
  if (!(cost >= 0 && cost <= ARK_MAX_FUEL))
    return ark_importer_remark (self->importer, ARK_CAUSE_BAD_FUEL, cell);

  if (cost != number.value)
    ark_importer_remark (self->importer, ARK_CAUSE_GROUPED_FUEL, cell);
  else if (cost != ceil (cost))
    ark_importer_remark (self->importer, ARK_CAUSE_ROUNDED_FUEL, cell);
  *fuel = (guint) ceil (cost);
  return TRUE;
}

/* The shares are rounded so that they add up to @fuel. */
static void
share_cost (const Reader *self, guint fuel)
{
  const ArkInstance *instance = self->importer->instance;
  ArkRoute *legs = (ArkRoute *) self->legs->data;
  double length = 0, flown = 0;
  guint spent = 0;

  for (guint i = 0; i < self->legs->len; i++)
    length += ark_instance_distance (instance, legs[i].from, legs[i].to);
  for (guint i = 0; i + 1 < self->legs->len; i++)
    {
      flown += ark_instance_distance (instance, legs[i].from, legs[i].to);
      legs[i].fuel = length > 0 ? (guint) round (fuel * (flown / length)) - spent : 0;
      spent += legs[i].fuel;
    }
  legs[self->legs->len - 1].fuel = fuel - spent;
  if (self->legs->len > 1)
    ark_importer_remark (self->importer, ARK_CAUSE_SHARED_FUEL, NULL);
}

static gboolean
price_legs (const Reader *self, const char *cell)
{
  ArkRoute *legs = (ArkRoute *) self->legs->data;
  guint fuel = 0;

  if (*cell && !parse_cost (self, cell, &fuel))
    return FALSE;
  if (*cell)
    share_cost (self, fuel);
  for (guint i = 0; *cell == '\0' && i < self->legs->len; i++)
    legs[i] =
        ark_instance_make_route_at (self->importer->instance, legs[i].from, legs[i].to, self->rate);
  return TRUE;
}

/* A repeat keeps the lowest cost. A route of the base takes the table's, where that gives one. */
static void
repeat_route (const Reader *self, guint index, ArkRoute leg, gboolean has_cost)
{
  ArkImporter *importer = self->importer;
  ArkRoute kept = importer->instance->routes[index];

  if (index >= self->n_base_routes && has_cost && leg.fuel != kept.fuel)
    ark_importer_remark (importer, ARK_CAUSE_TWO_COSTS, NULL);
  if (index >= self->n_base_routes && leg.fuel < kept.fuel)
    ark_instance_set_route (importer->instance, index,
                            (ArkRoute){ kept.from, kept.to, leg.fuel, leg.follows });
  else if (index < self->n_base_routes && has_cost)
    {
      gboolean is_news =
          self->given[index] == ARK_NONE && leg.fuel != importer->base->routes[index].fuel;

      self->given[index] = MIN (self->given[index], leg.fuel);
      if (is_news)
        return;
    }
  ark_importer_remark (importer, ARK_CAUSE_SAME_ROUTE, NULL);
}

static gboolean
add_leg (const Reader *self, ArkRoute leg, gboolean has_cost, GError **error)
{
  ArkImporter *importer = self->importer;
  guint index = ark_route_index_find (self->index, leg.from, leg.to);

  if (index != ARK_NONE)
    {
      repeat_route (self, index, leg, has_cost);
      return TRUE;
    }
  if (!ark_instance_check_room (importer->instance, ARK_KIND_ROUTE, 1, error))
    return FALSE;
  ark_instance_add_routes (importer->instance, &leg, 1);
  importer->report->n_taken++;
  return TRUE;
}

static ArkRowResult
find_legs (const Reader *self, GError **error)
{
  guint ends[2] = { 0 };
  ArkRowResult result;

  g_array_set_size (self->legs, 0);
  if (self->stops)
    return ark_line_stops_find (self->stops, self->legs, error);
  result = ark_ends_find (self->ends, ends, error);
  g_array_append_vals (self->legs, &(ArkRoute){ ends[0], ends[1] }, 1);
  return result;
}

static ArkRowResult
import_row (ArkImporter *importer, gpointer data, GError **error)
{
  const Reader *self = data;
  const char *cost = ark_importer_cell (importer, ARK_ROLE_FUEL);
  ArkRowResult result = find_legs (self, error);

  if (result != ARK_ROW_USED)
    return result;
  if (!price_legs (self, cost))
    return ARK_ROW_SKIPPED;
  if (*cost == '\0' && ark_mapping_has (importer->mapping, ARK_ROLE_FUEL))
    ark_importer_remark (importer, ARK_CAUSE_NO_FUEL, NULL);
  if (self->stops == NULL)
    ark_ends_remark (self->ends);
  for (guint i = 0; i < self->legs->len; i++)
    if (!add_leg (self, g_array_index (self->legs, ArkRoute, i), *cost != '\0', error))
      return ARK_ROW_FAILED;
  return ARK_ROW_USED;
}

static void
change_cost (ArkImporter *importer, guint index, guint fuel)
{
  const ArkRoute *route = &importer->base->routes[index];
  g_autofree char *from = ark_airport_label (importer->instance, route->from);
  g_autofree char *to = ark_airport_label (importer->instance, route->to);
  g_autofree char *before = ark_format_count (route->fuel);
  g_autofree char *after = ark_format_count (fuel);

  ark_instance_set_cost (importer->instance, index, fuel);
  ark_table_report_note (importer->report, ARK_NOTE_CHANGE,
                         _ ("%1$s – %2$s now costs %3$s instead of %4$s"), from, to, after, before);
  importer->report->n_changed++;
}

/* A cost that comes back as it was copied goes on following its route, whose ends may have moved.
 */
static void
change_costs (const Reader *self)
{
  for (guint i = 0; i < self->n_base_routes; i++)
    if (self->given[i] != ARK_NONE && self->given[i] != self->importer->base->routes[i].fuel)
      change_cost (self->importer, i, self->given[i]);
}

static void
note_costs (const Reader *self)
{
  ArkImporter *importer = self->importer;

  if (ark_mapping_has (importer->mapping, ARK_ROLE_FUEL) || importer->report->n_taken == 0)
    return;
  ark_table_report_note (
      importer->report, ARK_NOTE_PLAIN, "%s",
      self->rate == 1 && importer->instance->units == ARK_UNITS_KM
          ? _ ("no column gives costs, so they are kilometres, rounded up")
          : _ ("no column gives costs, so they are distances at the document's rate"));
}

static void
infer_rate (ArkImporter *importer)
{
  const ArkInstance *instance = importer->instance;
  g_autofree char *rate = NULL;
  guint n_typed = 0;

  ark_instance_infer_rate (importer->instance);
  rate = ark_format_significant (instance->rate, 5);
  for (guint i = 0; i < instance->n_routes; i++)
    n_typed += !instance->routes[i].follows;
  ark_table_report_note (
      importer->report, ARK_NOTE_PLAIN,
      ngettext ("guessed a rate of %1$s fuel per km from the costs; %2$u is kept as typed",
                "guessed a rate of %1$s fuel per km from the costs; %2$u are kept as typed",
                n_typed),
      rate, n_typed);
}

gboolean
ark_import_routes (ArkImporter *importer, GError **error)
{
  guint n_base_routes = importer->base ? importer->base->n_routes : 0;
  g_auto (ArkEnds) ends = ark_ends_begin (importer);
  g_auto (ArkRouteIndex) index = ark_route_index_begin (importer->instance);
  g_autoptr (ArkLineStops) stops =
      ark_table_has_paths (importer->mapping->table) ? ark_line_stops_new (&ends) : NULL;
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (ArkRoute));
  g_autofree guint *given = g_new (guint, n_base_routes + 1);
  Reader reader = { importer, &ends,        stops,
                    &index,   legs,         ark_instance_usual_rate (importer->instance),
                    given,    n_base_routes };

  for (guint i = 0; i < n_base_routes; i++)
    given[i] = ARK_NONE;
  find_decimal_marks (&reader, importer->mapping);
  if (!ark_importer_walk (importer, import_row, &reader, error))
    return FALSE;

  change_costs (&reader);
  note_costs (&reader);
  if (importer->base == NULL && ark_mapping_has (importer->mapping, ARK_ROLE_FUEL))
    infer_rate (importer);
  ark_ends_note (&ends);
  return TRUE;
}
