/* Routes that are typed a line each, whose names a space or a dash may part or be part of:
 * “New York London 5570”, “SOF-VIE 800”. */

#include "ark-cells.h"
#include "ark-table-store.h"

#include <string.h>

/* Each cut that is tried takes a search of the catalogue. Nobody types more than this. */
#define MOST_LINES 2000
#define LONGEST_LINE 120
#define MOST_TRIED 16

#define COST "\\s+(\\d[\\d.,]*)$"
#define DASH "\\s*(?:<?-+>?|[–—→↔])\\s*"
#define JOINT DASH "|\\s+(?:to\\s+)?"

typedef struct
{
  char *from, *to, *cost;
} Route;

static void
clear_route (Route *self)
{
  g_free (self->from);
  g_free (self->to);
  g_free (self->cost);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Route, clear_route)

/* The first cut that has a real airport on either side. */
static gboolean
cut_between_real (Route *self, const GRegex *joint)
{
  g_autofree char *names = g_strdup (self->from);
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (joint, names, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      int start = 0, end = 0;

      g_match_info_fetch_pos (match, 0, &start, &end);
      self->from[start] = '\0';
      if (ark_cell_find_real (self->from) && ark_cell_find_real (names + end))
        {
          self->to = g_strdup (names + end);
          return TRUE;
        }
      self->from[start] = names[start];
    }
  return FALSE;
}

/* Made-up names are cut at their one dash, or else at their one space. Returns whether at a dash.
 */
static gboolean
cut_at_only_joint (Route *self)
{
  static const char *const joints[] = { DASH, "\\s+" };

  for (guint i = 0; i < G_N_ELEMENTS (joints); i++)
    {
      g_auto (GStrv) names = g_regex_split_simple (joints[i], self->from, 0, 0);

      if (g_strv_length (names) == 2 && *names[0] && *names[1])
        {
          self->from[strlen (names[0])] = '\0';
          self->to = g_strdup (names[1]);
          return i == 0;
        }
    }
  return FALSE;
}

/* Returns whether the row is surely a route. */
static gboolean
read_route (const ArkTable *table, guint row, const GRegex *joint, Route *route)
{
  g_autofree char *line = ark_table_join_row (table, row);
  g_auto (GStrv) parts = g_regex_split_simple (COST, line, 0, 0);

  *route =
      (Route){ g_strdup (parts[0] ? parts[0] : ""), NULL, g_strdup (parts[0] ? parts[1] : NULL) };
  if (strlen (line) > LONGEST_LINE || *line == '#' || ark_cell_find_real (route->from))
    return FALSE;
  return cut_between_real (route, joint) || (cut_at_only_joint (route) && route->cost);
}

/* Whether some row of fewer than @length cells ends in a digit. */
static gboolean
has_cost (const ArkTable *table, guint length)
{
  for (guint row = 0; row < ark_table_n_rows (table); row++)
    {
      const char *last = ark_table_cell (table, row, ark_table_row_length (table, row) - 1);

      if (ark_table_row_length (table, row) < length && g_ascii_isdigit (last[strlen (last) - 1]))
        return TRUE;
    }
  return FALSE;
}

/* Even columns are understood as they are, unless both ends are in the first. */
static gboolean
may_have_joined_ends (const ArkTable *table)
{
  guint n_columns = ark_table_n_columns (table);

  return ark_table_n_rows (table) <= MOST_LINES && ark_table_find_header (table) == ARK_NONE &&
         (n_columns == 1 || (table->is_spaced && has_cost (table, MAX (n_columns, 3))));
}

ArkTable *
ark_table_unfold_typed_routes (const ArkTable *self)
{
  g_autoptr (GRegex) joint = may_have_joined_ends (self) ? g_regex_new (JOINT, 0, 0, NULL) : NULL;
  g_autoptr (ArkTable) routes = ark_table_new (self->name);
  guint n_tried = MIN (ark_table_n_rows (self), MOST_TRIED), n_sure = 0;

  if (joint == NULL)
    return NULL;
  routes->from_records = TRUE;
  ark_table_add_row (routes, (const char *[]){ "from", "to", "cost" },
                     has_cost (self, G_MAXUINT) ? 3 : 2, 1);
  for (guint row = 0; row < ark_table_n_rows (self); row++)
    {
      g_auto (Route) route = { 0 };

      n_sure += read_route (self, row, joint, &route);
      if (row + 1 == n_tried && 2 * n_sure <= n_tried)
        return NULL;
      ark_table_add_row (routes, (const char *[]){ route.from, route.to, route.cost }, 3,
                         ark_table_line (self, row));
    }
  return g_steal_pointer (&routes);
}
