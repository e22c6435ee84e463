#include "ark-connect.h"
#include "ark-fuel-rate.h"
#include "ark-import-rows.h"
#include "ark-instance-edits.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  ArkImporter *importer;
  double rate;
  guint first_route; /* The first that the table adds. */
  GArray *rows;      /* For each route from that one on, its row. */
  ArkEnds ends;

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
    return ark_importer_remark (self->importer, ARK_CAUSE_BAD_FUEL, cell);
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

static gboolean
read_cost (const Reader *self, ArkRoute *route)
{
  ArkImporter *importer = self->importer;
  const char *cell = ark_importer_cell (importer, ARK_ROLE_FUEL);

  if (*cell)
    return parse_cost (self, cell, &route->fuel);
  if (ark_mapping_has (importer->mapping, ARK_ROLE_FUEL))
    ark_importer_remark (importer, ARK_CAUSE_NO_FUEL, NULL);
  *route = ark_instance_make_route_at (importer->instance, route->from, route->to, self->rate);
  return TRUE;
}

static ArkRowResult
import_row (ArkImporter *importer, gpointer data, GError **error)
{
  Reader *self = data;
  ArkRoute route = { 0 };
  ArkRowResult result = ark_ends_find (&self->ends, &route, error);

  if (result != ARK_ROW_USED)
    return result;
  if (!read_cost (self, &route))
    return ARK_ROW_SKIPPED;
  ark_ends_remark (&self->ends);
  ark_instance_add_routes (importer->instance, &route, 1);
  g_array_append_val (self->rows, importer->row);
  return ARK_ROW_USED;
}

static void
report_repeat (guint dropped, guint kept, gpointer data)
{
  Reader *self = data;

  self->importer->row = g_array_index (self->rows, guint, dropped - self->first_route);
  ark_importer_remark (self->importer, ARK_CAUSE_SAME_ROUTE, NULL);
}

static void
note_costs (const Reader *self)
{
  ArkImporter *importer = self->importer;

  if (ark_mapping_has (importer->mapping, ARK_ROLE_FUEL))
    return;
  ark_table_report_note (
      importer->report, "%s",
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
      importer->report,
      ngettext ("guessed a rate of %s fuel per km from the costs; %u is kept as typed",
                "guessed a rate of %s fuel per km from the costs; %u are kept as typed", n_typed),
      rate, n_typed);
}

/* The limit on routes applies once repeats are merged; until then the limit on rows bounds them. */
gboolean
ark_import_routes (ArkImporter *importer, GError **error)
{
  ArkInstance *instance = importer->instance;
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  Reader reader = { importer, ark_instance_usual_rate (instance), instance->n_routes, rows,
                    ark_ends_begin (importer) };

  note_costs (&reader);
  find_decimal_marks (&reader, importer->mapping);
  if (!ark_importer_walk (importer, import_row, &reader, error))
    return FALSE;

  ark_instance_tidy_routes (instance, report_repeat, &reader);
  if (importer->lacks_rate && ark_mapping_has (importer->mapping, ARK_ROLE_FUEL))
    infer_rate (importer);
  if (importer->report->n_ends_added > 0)
    ark_table_report_note (importer->report,
                           ngettext ("added %u airport, with fuel, from the positions of the ends",
                                     "added %u airports, with fuel, from the positions of the ends",
                                     importer->report->n_ends_added),
                           importer->report->n_ends_added);
  importer->report->n_taken = instance->n_routes - reader.first_route;
  return ark_instance_check_room (instance, ARK_KIND_ROUTE, 0, error) ||
         ark_locate_error (error, importer->report->name, 0);
}
