/* The position that a row gives, in however many cells. */
#pragma once

#include "ark-column-mapping.h"
#include "ark-coordinates.h"

gboolean ark_degrees_parse (const char *cell, ArkAxis axis, double *degrees, GError **error);

/* @longitude_first applies where neither letters nor WKT tell the order. */
gboolean ark_pair_parse (const char *cell, gboolean longitude_first, ArkPosition *position,
                         GError **error);

/* The position of a map's vertex, whose two numbers may be @turned, or FALSE. */
gboolean ark_vertex_read (ArkPosition written, gboolean turned, ArkPosition *position);

/* Whether the vertices of its lines are to be turned, as their ends are. */
gboolean ark_mapping_turns_paths (const ArkMapping *self);

typedef struct
{
  const ArkMapping *mapping;
  gboolean reversed[2]; /* By axis: the title makes south or west positive. */
  gboolean in_radians;
  gboolean in_minutes; /* The titles say DD.MM or DD.MMSS. */
  gboolean in_seconds;
} ArkPositionReader;

ArkPositionReader ark_position_reader (const ArkMapping *mapping);

/* Fails with no error where the row has no position. */
gboolean ark_position_reader_read (const ArkPositionReader *self, guint row, ArkPosition *position,
                                   GError **error);

/* Exchanges latitude and longitude where the cells call for it, and sets the mapping's order.
 * @titled is whether the titles gave the order as it stands. */
void ark_mapping_settle_order (ArkMapping *self, gboolean titled);

/* The same for a table of routes with the positions of their ends. */
void ark_mapping_settle_order_of_legs (ArkMapping *self, gboolean titled);

/* Exchanges latitude and longitude for both ends of a table of routes. */
void ark_mapping_exchange_ends_axes (ArkMapping *self);
