/* Finds columns by what a table of airports and one of routes have in common. */

#include "ark-cells.h"
#include "ark-known-airports.h"

/* Bounds the work on very wide tables. */
#define MOST_COLUMNS 40

/* Sampled cells of the routes, each with whether the airports have it. */
typedef struct
{
  ArkAirportIndex *index;
  GArray *found;
} Sample;

static void
add_column (Sample *self, const ArkMapping *routes, guint column)
{
  for (guint row = ark_mapping_first_row (routes); row < ark_table_n_rows (routes->table);
       row += ark_sample_step (routes))
    {
      const char *cell = ark_table_cell (routes->table, row, column);

      if (*cell && ark_airport_index_find (self->index, cell).key == ARK_KEY_NONE)
        {
          ark_airport_index_add (self->index, cell, ARK_KEY_CODE, self->found->len);
          g_array_set_size (self->found, self->found->len + 1);
        }
    }
}

static void
mark_found (Sample *self, const ArkMapping *airports, guint column)
{
  guint end = MIN (ark_table_n_rows (airports->table), 2 * ARK_MAX_AIRPORTS);

  for (guint row = ark_mapping_first_row (airports); column != ARK_NONE && row < end; row++)
    {
      guint i = ark_airport_index_find (self->index, ark_table_cell (airports->table, row, column))
                    .airport;

      if (i != ARK_NONE)
        self->found->data[i] = TRUE;
    }
}

/* The share of the values in the columns @ends that the columns @keys of the airports have. */
static double
share_found (const ArkMapping *airports, const guint *keys, guint n_keys, const ArkMapping *routes,
             const guint *ends, guint n_ends)
{
  g_autoptr (GHashTable) index = ark_airport_index_new ();
  g_autoptr (GArray) found = g_array_new (FALSE, TRUE, 1);
  Sample sample = { index, found };
  guint count = 0;

  for (guint i = 0; i < n_ends; i++)
    add_column (&sample, routes, ends[i]);
  for (guint i = 0; i < n_keys; i++)
    mark_found (&sample, airports, keys[i]);
  for (guint i = 0; i < found->len; i++)
    count += found->data[i] != 0;
  return found->len > 0 ? (double) count / found->len : 0;
}

static double
share_known (const ArkMapping *airports, const ArkMapping *routes, const guint *ends, guint n_ends)
{
  guint keys[ARK_N_ROLES], n_keys = 0;

  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (ark_role_is_label (role))
      keys[n_keys++] = airports->columns[role];
  return share_found (airports, keys, n_keys, routes, ends, n_ends);
}

static void
find_ends (const ArkMapping *airports, ArkMapping *routes)
{
  g_autoptr (GHashTable) index = ark_airport_index_new ();
  guint first = ark_mapping_first_row (airports);
  guint end = MIN (ark_table_n_rows (airports->table), 2 * ARK_MAX_AIRPORTS);

  for (guint row = first; row < end; row++)
    {
      ark_airport_index_add_number (index, row - first + 1, row);
      for (ArkRole role = 0; role < ARK_N_ROLES; role++)
        if (ark_role_is_label (role))
          ark_airport_index_add (index, ark_mapping_cell (airports, row, role), ARK_KEY_CODE, row);
    }
  ark_known_find_ends (&(ArkKnown){ index, ark_mapping_lists_real (airports) }, routes);
}

/* Small numbers turn up in any column, so a column of numbers must have every end, once each. */
static void
find_key (ArkMapping *airports, const ArkMapping *routes)
{
  const guint ends[] = { routes->columns[ARK_ROLE_FROM], routes->columns[ARK_ROLE_TO] };
  double best_share = MAX (share_known (airports, routes, ends, 2), 0.5);
  guint best = ARK_NONE;
  ArkRole role = ARK_ROLE_CODE;

  for (guint i = 0;
       best_share < 0.9 && i < MIN (ark_table_n_columns (airports->table), MOST_COLUMNS); i++)
    {
      ArkProfile cells = ark_profile_column (airports, i);
      double share = ark_mapping_role (airports, i) == ARK_ROLE_NONE &&
                             ark_profile_is (&cells, ARK_SHAPE_DISTINCT)
                         ? share_found (airports, &i, 1, routes, ends, 2)
                         : 0;

      if (share > best_share && (share == 1 || !ark_profile_is (&cells, ARK_SHAPE_NUMBER)))
        best = i, best_share = share,
        role = ark_profile_is (&cells, ARK_SHAPE_CODE) ? ARK_ROLE_CODE : ARK_ROLE_ID;
    }
  if (ark_mapping_has (airports, role) || airports->chosen[role])
    role = ARK_ROLE_ID;
  if (best == ARK_NONE || airports->chosen[role])
    return;
  airports->columns[role] = best;
  airports->guessed[role] = true;
}

void
ark_mapping_relate (ArkMapping *airports, ArkMapping *routes)
{
  if (airports->kind != ARK_KIND_AIRPORT)
    return;
  if (ark_mapping_has (routes, ARK_ROLE_FROM) && ark_mapping_has (routes, ARK_ROLE_TO))
    routes->kind = ARK_KIND_ROUTE;
  if (!ark_mapping_check (routes, NULL) && !routes->chosen[ARK_ROLE_FROM] &&
      !routes->chosen[ARK_ROLE_TO])
    find_ends (airports, routes);
  else if (routes->kind == ARK_KIND_ROUTE)
    find_key (airports, routes);
}
