#include "ark-connect.h"
#include "ark-import-rows.h"
#include "ark-instance-edits.h"
#include "ark-message.h"
#include "ark-number.h"

#include <string.h>

typedef struct
{
  ArkImporter *importer;
  double rate;
  guint first_route; /* The first that the table adds. */
  GArray *rows;      /* For each route from that one on, its row. */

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
  route->fuel = ark_fuel_for_distance (
      ark_instance_distance (importer->instance, route->from, route->to), self->rate);
  return TRUE;
}

/* Where both tables have ids they alone decide: a code may since have gone to another airport. */
static gboolean
read_end (ArkImporter *importer, ArkRole name_role, ArkRole id_role, ArkIndexEntry *end)
{
  gboolean by_id =
      ark_mapping_has (importer->mapping, id_role) && g_hash_table_size (importer->ids) > 0;
  gboolean by_name = !by_id && ark_mapping_has (importer->mapping, name_role);
  const char *cell = ark_importer_cell (importer, by_name ? name_role : id_role);
  const char *name = ark_importer_cell (importer, name_role);

  *end = ark_airport_index_find (by_id ? importer->ids : importer->names, cell);
  if (*cell == '\0' && *name == '\0')
    return ark_importer_remark (importer, ARK_CAUSE_NO_END,
                                ark_table_cell (importer->mapping->table, importer->row, 0));
  if (end->key == ARK_KEY_NONE)
    return ark_importer_remark (importer, by_id ? ARK_CAUSE_UNKNOWN_ID : ARK_CAUSE_UNKNOWN_END,
                                *name ? name : cell);
  if (end->ambiguous)
    return ark_importer_remark (importer, ARK_CAUSE_AMBIGUOUS_END, cell);
  return TRUE;
}

static gboolean
read_route (const Reader *self, ArkRoute *route)
{
  ArkImporter *importer = self->importer;
  ArkIndexEntry from, to;

  if (!read_end (importer, ARK_ROLE_FROM, ARK_ROLE_FROM_ID, &from) ||
      !read_end (importer, ARK_ROLE_TO, ARK_ROLE_TO_ID, &to))
    return FALSE;
  if (from.airport == to.airport)
    return ark_importer_remark (importer, ARK_CAUSE_LOOP,
                                ark_importer_cell (importer, ARK_ROLE_FROM));

  *route = (ArkRoute){ from.airport, to.airport };
  if (!read_cost (self, route))
    return FALSE;
  if (from.key == ARK_KEY_NUMBER || to.key == ARK_KEY_NUMBER)
    ark_importer_remark (importer, ARK_CAUSE_END_BY_NUMBER, NULL);
  return TRUE;
}

static ArkRowResult
import_row (ArkImporter *importer, gpointer data, GError **error)
{
  Reader *self = data;
  ArkRoute route;

  if (!read_route (self, &route))
    return ARK_ROW_SKIPPED;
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

/* The limit on routes applies once repeats are merged; until then the limit on rows bounds them. */
gboolean
ark_import_routes (ArkImporter *importer, GError **error)
{
  ArkInstance *instance = importer->instance;
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  Reader reader = { importer, ark_instance_usual_rate (instance), instance->n_routes, rows };

  find_decimal_marks (&reader, importer->mapping);
  if (!ark_importer_walk (importer, import_row, &reader, error))
    return FALSE;

  ark_instance_tidy_routes (instance, report_repeat, &reader);
  importer->report->n_taken = instance->n_routes - reader.first_route;
  return ark_instance_check_room (instance, ARK_KIND_ROUTE, 0, error) ||
         ark_locate_error (error, importer->report->name, 0);
}
