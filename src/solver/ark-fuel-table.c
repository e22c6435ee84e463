#include "ark-fuel-table.h"

#include "ark-queue.h"
#include "ark-vectorized.h"

#include <sys/mman.h>

/* Rows change a block at a time. Each has a block of levels under 0 before it, which stay FAR. */
#define BLOCK ARK_FUEL_TABLE_BLOCK

/* Larger distances are stored as this, so that adding two cells cannot overflow. */
#define FAR ((1 << 30) - 1)

/* The least that the answer can be is about 2 to this power of units: under half of FAR. */
#define UNIT_BITS 28
#define SMALLEST_ANGLE 1e-9

#define CACHE_LINE 64
#define HUGE_PAGE ((gsize) 2 << 20)

/* The levels from @begin up to @end, in whole blocks. */
typedef struct
{
  int begin, end;
} Span;

#define NO_SPAN ((Span){ G_MAXINT, 0 })

/* Passes each change in a row on to the neighbours' rows, lowest first, until none is left. */
typedef struct
{
  ArkFuelTable *table;
  const ArkBounds *bounds;
  Span whole;
  Span *changed;
  gint32 *least_changed; /* The key that each airport with changes is queued under. */
  ArkQueue queue;
} Sweep;

static gint32 *
row_of (const ArkFuelTable *self, guint airport)
{
  return self->cells + (gsize) airport * self->stride;
}

static inline void
fill_row (gint32 *row, Span span, gint32 value)
{
  for (gint32 *block = row + span.begin; block < row + span.end; block += BLOCK)
    for (int i = 0; i < BLOCK; i++)
      block[i] = value;
}

static inline gboolean
lower_block (gint32 *restrict cells, const gint32 *restrict onward, gint32 units)
{
  gint32 gain = 0;

#pragma GCC unroll 8
  for (int i = 0; i < BLOCK; i++)
    {
      gint32 least = MIN (cells[i], onward[i] + units);

      gain |= cells[i] ^ least;
      cells[i] = least;
    }
  return gain != 0;
}

/* Returns the part of @span that changed. */
static inline Span
lower_row (gint32 *row, const gint32 *onward, Span span, gint32 units)
{
  Span changed = NO_SPAN;

  /* A row only falls as fuel grows, so a block's two ends tell whether it can improve. */
  for (int level = span.begin; level < span.end; level += BLOCK)
    if (onward[level + BLOCK - 1] + units < row[level])
      {
        gboolean gained = lower_block (row + level, onward + level, units);

        changed.begin = MIN (changed.begin, gained ? level : G_MAXINT);
        changed.end = gained ? level + BLOCK : changed.end;
      }
  return changed;
}

static void
note_change (Sweep *self, guint airport, Span span)
{
  Span *changed = &self->changed[airport];
  gint32 least = row_of (self->table, airport)[span.end - 1];

  if (changed->end == 0 || least < self->least_changed[airport])
    {
      self->least_changed[airport] = least;
      ark_queue_push (&self->queue, least, airport);
    }
  *changed = (Span){ MIN (changed->begin, span.begin), MAX (changed->end, span.end) };
}

ARK_VECTORIZED static void
pass_on (Sweep *self, guint here, Span fresh)
{
  const ArkBounds *bounds = self->bounds;
  const ArkNetwork *network = bounds->network;
  const ArkHop *hop = ark_network_hops (network, here), *end = ark_network_hops (network, here + 1);
  const gint32 *onward = row_of (self->table, here);
  double units_per_angle = 1 / self->table->angle_per_unit;
  guint full = bounds->tank / self->table->fuel_per_level;

  for (; hop < end; hop++)
    {
      gint32 *row = row_of (self->table, hop->to);
      gint32 units = (gint32) MIN (network->angle[hop->route] * units_per_angle, FAR);
      int cost = hop->fuel / self->table->fuel_per_level, shift = cost / BLOCK * BLOCK;
      Span span = { fresh.begin + shift, MIN (fresh.end + shift + BLOCK, self->whole.end) };

      if (ark_tank_for_route (network->reserve, here, hop->to, hop->fuel) > bounds->tank)
        continue;
      if (!network->instance->airports[hop->to].refuel)
        span = lower_row (row, onward - cost, span, units);
      else if (onward[full - cost] + units < row[0])
        fill_row (row, span = self->whole, onward[full - cost] + units);
      else
        continue;
      if (span.end > 0)
        note_change (self, hop->to, span);
    }
}

ARK_VECTORIZED static gboolean
begin_sweep (Sweep *self, ArkProgressMeter *meter)
{
  const ArkInstance *instance = self->bounds->network->instance;

  for (guint i = 0; i < instance->n_airports; i++)
    {
      if (!ark_progress_meter_step (meter, self->table->stride / 16, 0, 1))
        return FALSE;
      fill_row (row_of (self->table, i), (Span){ -BLOCK, self->whole.end }, FAR);
      self->changed[i] = NO_SPAN;
    }
  fill_row (row_of (self->table, instance->destination), self->whole, 0);
  note_change (self, instance->destination, self->whole);
  return TRUE;
}

static gboolean
sweep (ArkFuelTable *table, const ArkBounds *bounds, ArkProgressMeter *meter)
{
  const ArkNetwork *network = bounds->network;
  g_autofree Span *changed = g_new0 (Span, network->n_airports);
  g_autofree gint32 *least_changed = g_new0 (gint32, network->n_airports);
  Sweep self = { table, bounds, { 0, (int) table->stride - BLOCK }, changed, least_changed };
  gboolean going = begin_sweep (&self, meter);

  while (going && self.queue.size > 0)
    {
      ArkQueueEntry entry = ark_queue_pop (&self.queue);
      guint here = entry.item;
      Span fresh = changed[here];

      if (fresh.end > 0 && entry.key == (guint64) least_changed[here])
        {
          changed[here] = NO_SPAN;
          pass_on (&self, here, fresh);
        }
      going = ark_progress_meter_step (
          meter, (gsize) ark_network_degree (network, here) * (table->stride / 256 + 1),
          bounds->to_go[here], bounds->to_go[network->instance->start]);
    }
  ark_queue_clear (&self.queue);
  return going;
}

/* The greatest common divisor of the costs that the tank can fly. */
static guint
find_common_factor (const ArkBounds *bounds)
{
  const ArkNetwork *network = bounds->network;
  guint factor = 0;

  for (guint i = 0; i < network->n_hops && factor != 1; i++)
    for (guint rest = network->hops[i].fuel; rest != 0 && rest <= bounds->tank;)
      {
        guint next = factor % rest;

        factor = rest;
        rest = next;
      }
  return factor > 0 ? factor : bounds->tank;
}

/* Huge pages spare the table a page fault for every row. */
static gint32 *
allocate_cells (gsize bytes)
{
  gint32 *cells = g_aligned_alloc (1, bytes, bytes < HUGE_PAGE ? CACHE_LINE : HUGE_PAGE);

#ifdef MADV_HUGEPAGE
  if (bytes >= HUGE_PAGE)
    madvise (cells, bytes, MADV_HUGEPAGE);
#endif
  return cells;
}

/* A table with its levels chosen, and no cells. */
static ArkFuelTable
plan_table (const ArkBounds *bounds, guint max_levels)
{
  guint factor = find_common_factor (bounds);
  ArkFuelTable plan = { .fuel_per_level = factor * (bounds->tank / factor / max_levels + 1) };

  plan.finest = plan.fuel_per_level == factor;
  plan.stride = (bounds->tank / plan.fuel_per_level / BLOCK + 2) * BLOCK;
  plan.bytes = (gsize) bounds->network->n_airports * plan.stride * sizeof (gint32);
  return plan;
}

gsize
ark_fuel_table_size (const ArkBounds *bounds, guint max_levels)
{
  return plan_table (bounds, max_levels).bytes;
}

ArkFuelTable *
ark_fuel_table_new (const ArkBounds *bounds, guint max_levels, double at_least,
                    ArkProgressMeter *meter)
{
  g_autoptr (ArkFuelTable) self = g_new0 (ArkFuelTable, 1);
  guint start = bounds->network->instance->start;

  *self = plan_table (bounds, max_levels);
  self->angle_per_unit = ldexp (1, ilogb (MAX (at_least, SMALLEST_ANGLE)) - UNIT_BITS);
  self->cells = allocate_cells (self->bytes) + BLOCK;
  while (sweep (self, bounds, meter))
    {
      if (ark_fuel_table_bound (self, start, bounds->tank) < FAR * self->angle_per_unit)
        return g_steal_pointer (&self);
      self->angle_per_unit *= 4;
    }
  return NULL;
}

void
ark_fuel_table_free (ArkFuelTable *self)
{
  g_aligned_free (self->cells - BLOCK);
  g_free (self);
}
