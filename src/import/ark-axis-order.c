/* Which of two numbers is the latitude, by their range and by where the real airports are. */

#include "ark-cells.h"
#include "ark-row-position.h"

/* A row this near to the real airport with its code or name is that airport. */
#define NEAR_ANGLE (50 / ARK_EARTH_RADIUS_KM)

/* Once this many more rows speak for the order as it stands, the rest need not be heard. */
#define CLEAR_LEAD 50
#define MOST_VOTERS (2 * ARK_MAX_AIRPORTS)

/* A name takes a search of the whole catalogue. */
#define MOST_NAMES 16

static ArkMapping
exchange_axes (const ArkMapping *self)
{
  ArkMapping other = *self;

  other.columns[ARK_ROLE_POSITION] = self->columns[ARK_ROLE_LONLAT];
  other.columns[ARK_ROLE_LONLAT] = self->columns[ARK_ROLE_POSITION];
  for (guint axis = 0; axis < 2; axis++)
    for (guint part = 0; part < ARK_AXIS_PARTS; part++)
      other.columns[ark_axis_roles[axis][part]] = self->columns[ark_axis_roles[!axis][part]];
  return other;
}

void
ark_mapping_exchange_ends_axes (ArkMapping *self)
{
  for (guint side = 0; side < 2; side++)
    {
      ArkMapping end = ark_mapping_of_end (self, side), exchanged = exchange_axes (&end);

      ark_mapping_set_end (self, side, &exchanged);
    }
}

/* Each pair counts for the order as it stands, and for the other. */
typedef struct
{
  guint n_rows;       /* That the two orders read differently. */
  guint only[2];      /* Readable in this order alone. */
  guint catalogue[2]; /* At the real airport in this order alone. */
  guint named[2];     /* Likewise, by its name. */
} Votes;

static const ArkCatalogueEntry *
find_by_code (const ArkMapping *mapping, guint row)
{
  static const ArkRole codes[] = { ARK_ROLE_CODE, ARK_ROLE_ICAO, ARK_ROLE_ID };
  const ArkCatalogueEntry *entry = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (codes) && entry == NULL; i++)
    if (*ark_mapping_cell (mapping, row, codes[i]))
      entry = ark_catalogue_lookup (ark_mapping_cell (mapping, row, codes[i]));
  return entry;
}

static void
count_range (Votes *votes, const gboolean readable[2], const ArkPosition at[2])
{
  votes->n_rows += readable[0] != readable[1] || at[0].lat != at[1].lat;
  for (guint i = 0; i < 2; i++)
    votes->only[i] += readable[i] && !readable[!i];
}

static void
vote (Votes *votes, const ArkPositionReader readers[2], guint row, gboolean by_name)
{
  const ArkCatalogueEntry *coded = find_by_code (readers->mapping, row), *entry = coded;
  const char *name = ark_mapping_cell (readers->mapping, row, ARK_ROLE_NAME);
  ArkPosition at[2] = { 0 };
  gboolean readable[2], near[2];

  if (entry == NULL && by_name)
    entry = ark_cell_find_real (name);
  for (guint i = 0; i < 2; i++)
    {
      readable[i] = ark_position_reader_read (&readers[i], row, &at[i], NULL);
      near[i] = entry && readable[i] &&
                ark_vec_angle (ark_position_to_vec (at[i]), entry->at) < NEAR_ANGLE;
    }
  count_range (votes, readable, at);
  for (guint i = 0; i < 2; i++)
    (coded ? votes->catalogue : votes->named)[i] += near[i] && !near[!i];
}

/* One latitude over 90° may be a slip, so it takes a share of them to overrule the titles. */
static ArkOrder
judge (const Votes *votes, gboolean titled)
{
  const guint *only = votes->only;

  if (votes->catalogue[1] > votes->catalogue[0] && only[1] >= only[0])
    return ARK_ORDER_TURNED_BY_CODES;
  if (votes->n_rows == 0 || votes->catalogue[0] > 0 || only[0] > only[1])
    return ARK_ORDER_CLEAR;
  if (only[1] > 10 * only[0] &&
      (titled ? only[1] >= 2 && only[1] * 5 >= votes->n_rows : only[1] * 50 >= votes->n_rows))
    return ARK_ORDER_TURNED_BY_RANGE;
  if (votes->named[0] != votes->named[1] && only[1] == 0)
    return votes->named[0] > votes->named[1] ? ARK_ORDER_CLEAR : ARK_ORDER_TURNED_BY_NAMES;
  return titled && only[1] == 0 ? ARK_ORDER_CLEAR : ARK_ORDER_UNSURE;
}

static gboolean
is_turned (ArkOrder order)
{
  return order == ARK_ORDER_TURNED_BY_CODES || order == ARK_ORDER_TURNED_BY_NAMES ||
         order == ARK_ORDER_TURNED_BY_RANGE;
}

void
ark_mapping_settle_order (ArkMapping *self, gboolean titled)
{
  ArkMapping other = exchange_axes (self);
  ArkPositionReader readers[] = { ark_position_reader (self), ark_position_reader (&other) };
  guint first = ark_mapping_first_row (self);
  guint end = MIN (ark_table_n_rows (self->table), first + MOST_VOTERS);
  Votes votes = { 0 };

  for (guint row = first; row < end && votes.only[0] < votes.only[1] + CLEAR_LEAD; row++)
    vote (&votes, readers, row, !titled && row < first + MOST_NAMES);
  self->order = other.order = judge (&votes, titled);
  if (is_turned (self->order))
    *self = other;
}

static ArkOrder
judge_vertices (const ArkTable *lines)
{
  Votes votes = { 0 };

  for (guint row = 1; row < ark_table_n_rows (lines); row++)
    for (guint i = 0; i < ark_table_path (lines, row)->n_vertices; i++)
      {
        ArkPosition written = ark_table_path (lines, row)->vertices[i].at, at[2];
        const gboolean readable[] = { ark_vertex_read (written, FALSE, &at[0]),
                                      ark_vertex_read (written, TRUE, &at[1]) };

        count_range (&votes, readable, at);
      }
  return judge (&votes, TRUE);
}

/* The starts of the legs tell the order for both ends. */
void
ark_mapping_settle_order_of_legs (ArkMapping *self, gboolean titled)
{
  ArkMapping starts = ark_mapping_of_end (self, 0);

  ark_mapping_settle_order (&starts, titled);
  self->order = ark_table_has_paths (self->table) && starts.order != ARK_ORDER_TURNED_BY_CODES
                    ? judge_vertices (self->table)
                    : starts.order;
  if (is_turned (self->order))
    ark_mapping_exchange_ends_axes (self);
}
