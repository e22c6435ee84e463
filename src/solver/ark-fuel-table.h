/* Private to the solver: a lower bound on the angle still to fly that knows how much fuel is left.
 * It solves an easier instance, whose costs and angles are rounded down, for every airport and
 * level of fuel at once. */
#pragma once

#include "ark-bounds.h"

/* Enough for a level to be one unit of fuel in any contest instance. */
#define ARK_FUEL_TABLE_MAX_LEVELS 1024

typedef struct
{
  gint32 *cells; /* A row for each airport, which never rises with the level. */
  guint stride;
  guint fuel_per_level;
  double angle_per_unit;
  gsize bytes;
} ArkFuelTable;

/* The bound is sharpest where the answer is within a few times @scale, an angle. */
ArkFuelTable *ark_fuel_table_new (const ArkBounds *bounds, double scale, gsize max_bytes,
                                  ArkPace *pace);
void ark_fuel_table_free (ArkFuelTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkFuelTable, ark_fuel_table_free)

/* No flight that leaves @airport with @fuel gets there in a smaller angle. */
static inline double
ark_fuel_table_bound (const ArkFuelTable *self, guint airport, guint fuel)
{
  return self->cells[(gsize) airport * self->stride + fuel / self->fuel_per_level] *
         self->angle_per_unit;
}
