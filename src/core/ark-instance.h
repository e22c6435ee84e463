/* An instance of the problem: airports, routes, clouds and the aircraft, as an immutable value.
 *
 * Whoever makes an instance, with ark_instance_new() or ark_instance_derive(), may change it until
 * they first hand it on. After that nobody does, so threads, the history and caches share it with
 * no locks, and an array at the same address in two live instances has the same contents. */
#pragma once

#include "ark-limits.h"
#include "ark-sphere.h"

/* In place of an index. Indices count from 0; people see them numbered from 1. */
#define ARK_NONE G_MAXUINT

#define ARK_EARTH_RADIUS_KM 6371.0088

typedef enum
{
  ARK_UNITS_NONE, /* A contest instance. */
  ARK_UNITS_KM,
  ARK_UNITS_MI,
  ARK_UNITS_NMI,
} ArkUnits;

typedef enum
{
  ARK_KIND_AIRPORT,
  ARK_KIND_ROUTE,
  ARK_KIND_CLOUD,
  ARK_N_KINDS,
} ArkKind;

typedef struct
{
  ArkVec at; /* Follows from position alone, so a saved document gives the same answer. */
  ArkPosition position;
  char *name; /* NULL rather than empty, as is every text here. */
  char *code;
  gboolean refuel;
} ArkAirport;

/* The ends differ, and no two routes have the same ends: see ark_instance_tidy_routes(). */
typedef struct
{
  guint from, to;
  guint fuel;
} ArkRoute;

typedef struct
{
  ArkVec at;
  ArkPosition position;
  char *name;
  double radius; /* Along the surface. */
} ArkCloud;

typedef struct
{
  char *title;
  ArkUnits units;
  double radius;
  double speed;
  guint tank;
  guint start, destination; /* Or ARK_NONE. */

  const ArkAirport *airports;
  const ArkRoute *routes;
  const ArkCloud *clouds;
  guint n_airports, n_routes, n_clouds;

  /*< private >*/
  GArray *arrays[ARK_N_KINDS];
  gboolean borrowed[ARK_N_KINDS];
} ArkInstance;

/* An empty Earth in kilometres, with speed 850 and tank 5,000. */
ArkInstance *ark_instance_new (void);

/* A copy to change. It shares each array with @source until that array is changed. */
ArkInstance *ark_instance_derive (const ArkInstance *source);

ArkInstance *ark_instance_ref (const ArkInstance *self);
void ark_instance_unref (ArkInstance *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkInstance, ark_instance_unref)

gboolean ark_instance_equal (const ArkInstance *a, const ArkInstance *b);
guint ark_instance_count (const ArkInstance *self, ArkKind kind);

/* The memory that @self holds and @other, which may be NULL, does not share. */
gsize ark_instance_unshared_size (const ArkInstance *self, const ArkInstance *other);

/* Whether both the start and the destination are set. */
gboolean ark_instance_has_trip (const ArkInstance *self);

ArkArc ark_instance_arc (const ArkInstance *self, guint from, guint to);
double ark_instance_distance (const ArkInstance *self, guint from, guint to);

/* The route between two airports, in either direction, or ARK_NONE. Looks at every route. */
guint ark_instance_find_route (const ArkInstance *self, guint a, guint b);

/* Changing an instance that has not been handed on. Texts are copied. Callers keep to the limits:
 * ark_instance_check_room() says whether more will fit. */

gboolean ark_instance_check_room (const ArkInstance *self, ArkKind kind, gsize more,
                                  GError **error);
void ark_instance_set_title (ArkInstance *self, const char *title);

guint ark_instance_add_airport (ArkInstance *self, ArkPosition position, gboolean refuel);
void ark_instance_move_airport (ArkInstance *self, guint airport, ArkPosition position);
void ark_instance_name_airport (ArkInstance *self, guint airport, const char *name,
                                const char *code);
void ark_instance_set_refuel (ArkInstance *self, guint airport, gboolean refuel);

guint ark_instance_add_route (ArkInstance *self, guint from, guint to, guint fuel);
void ark_instance_add_routes (ArkInstance *self, const ArkRoute *routes, guint n_routes);
void ark_instance_set_route (ArkInstance *self, guint index, ArkRoute route);

guint ark_instance_add_cloud (ArkInstance *self, ArkPosition position, double radius);
void ark_instance_move_cloud (ArkInstance *self, guint cloud, ArkPosition position, double radius);
void ark_instance_name_cloud (ArkInstance *self, guint cloud, const char *name);

/* Drops the items whose flag is set, and renumbers nothing that refers to them:
 * ark-instance-edits.h does. */
void ark_instance_drop (ArkInstance *self, ArkKind kind, const guint8 *dropped);
