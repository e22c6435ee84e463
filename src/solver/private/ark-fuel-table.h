/* A lower bound on the angle still to fly that knows how much fuel is left.
 * It solves an easier instance, whose costs and angles are rounded down, for every airport and
 * level of fuel at once. */
#pragma once

#include "ark-bounds.h"

/* Levels come in multiples of this. */
#define ARK_FUEL_TABLE_BLOCK 64

typedef struct
{
  gint32 *cells; /* A row for each airport, which never rises with the level. */
  guint stride;
  guint fuel_per_level;
  gboolean finest;       /* No cost was rounded, so more levels would add nothing. */
  double angle_per_unit; /* A power of two, so that converting rounds nothing up. */
  gsize bytes;
} ArkFuelTable;

/* The bytes of a table with at most @max_levels. It has no more than the tank has units. */
gsize ark_fuel_table_size (const ArkBounds *bounds, guint max_levels);

/* There must be a flight. @at_least, an angle that none is under, suggests the unit. */
ArkFuelTable *ark_fuel_table_new (const ArkBounds *bounds, guint max_levels, double at_least,
                                  ArkProgressMeter *meter);
void ark_fuel_table_free (ArkFuelTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkFuelTable, ark_fuel_table_free)

/* No flight that leaves @airport with @fuel gets there in a smaller angle. */
static inline double
ark_fuel_table_bound (const ArkFuelTable *self, guint airport, guint fuel)
{
  guint level = fuel / self->fuel_per_level;

  return self->cells[(gsize) airport * self->stride + level] * self->angle_per_unit;
}
