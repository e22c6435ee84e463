/* The files of OpenFlights, which have no header and are known by their cells. */

#include "ark-column-guess.h"

#define SAMPLE_ROWS 20
#define NUMBER_OR_EMPTY "^(\\d[\\d\\pZ.,'eE+]*)?$"

/* A kind of file with no header: what its first cells hold, and their roles. */
typedef struct
{
  ArkKind kind;
  struct
  {
    const char *pattern;
    ArkRole role;
  } columns[8];
} Layout;

static const Layout layouts[] = {
  /* airports.dat */
  { ARK_KIND_AIRPORT,
    { { NUMBER_OR_EMPTY, ARK_ROLE_ID },
      { "\\pL", ARK_ROLE_NAME },
      { "", ARK_ROLE_NONE },
      { "\\pL", ARK_ROLE_NONE },
      { "^(\\w{3})?$", ARK_ROLE_CODE },
      { "^\\w{0,4}$", ARK_ROLE_ICAO },
      { "\\d", ARK_ROLE_LATITUDE },
      { "\\d", ARK_ROLE_LONGITUDE } } },
  /* routes.dat */
  { ARK_KIND_ROUTE,
    { { "^\\w{2,3}$", ARK_ROLE_NONE },
      { NUMBER_OR_EMPTY, ARK_ROLE_NONE },
      { "^\\pL\\w{2,3}$", ARK_ROLE_FROM },
      { NUMBER_OR_EMPTY, ARK_ROLE_FROM_ID },
      { "^\\pL\\w{2,3}$", ARK_ROLE_TO },
      { NUMBER_OR_EMPTY, ARK_ROLE_TO_ID },
      { "^Y?$", ARK_ROLE_NONE },
      { NUMBER_OR_EMPTY, ARK_ROLE_NONE } } },
};

static gboolean
row_fits (const ArkTable *table, guint row, const Layout *layout)
{
  for (guint i = 0; i < G_N_ELEMENTS (layout->columns); i++)
    if (!g_regex_match_simple (layout->columns[i].pattern, ark_table_cell (table, row, i), 0, 0))
      return FALSE;
  return TRUE;
}

static gboolean
table_fits (const ArkTable *table, const Layout *layout)
{
  guint n_rows = MIN (ark_table_n_rows (table), SAMPLE_ROWS), n_fitting = 0;

  for (guint row = 0; row < n_rows; row++)
    n_fitting += row_fits (table, row, layout);
  return 2 * n_fitting >= n_rows;
}

static ArkMapping
map_layout (const ArkTable *table, const Layout *layout)
{
  ArkMapping self = ark_mapping_empty (table, layout->kind, ARK_NONE);

  for (guint i = 0; i < G_N_ELEMENTS (layout->columns); i++)
    if (layout->columns[i].role != ARK_ROLE_NONE)
      self.columns[layout->columns[i].role] = i;
  return self;
}

gboolean
ark_map_known_layout (ArkMapping *mapping)
{
  for (const Layout *layout = layouts; layout < layouts + G_N_ELEMENTS (layouts); layout++)
    if (table_fits (mapping->table, layout))
      {
        *mapping = map_layout (mapping->table, layout);
        return TRUE;
      }
  return FALSE;
}
