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
  gboolean planned; /* The planner added it, and nobody has changed it since. */
} ArkAirport;

/* The ends differ, and no two routes have the same ends: see ark_instance_tidy_routes(). */
typedef struct
{
  guint from, to;
  guint fuel;
  guint16 follows; /* Whether @fuel is its length at the instance's rate. If not, it was typed. */
  guint16 planned; /* As for an airport. Such a route always follows. */
} ArkRoute;

typedef struct
{
  ArkVec at;
  ArkPosition position;
  char *name;
  double radius; /* Along the surface. */
} ArkCloud;

/* What the user deleted from a planned trip: the airport with @code, or else a route. */
typedef struct
{
  char *code;
  guint from, to;
} ArkAvoided;

typedef struct
{
  char *title;
  ArkUnits units;
  double radius;
  double speed;
  guint tank;
  guint start, destination; /* Or ARK_NONE. */

  double rate;              /* Fuel for each unit of length, or 0 in a contest instance. */
  gboolean rate_is_guessed; /* From the costs, on opening. This is neither stored nor compared. */

  gboolean planned; /* Whether the trip is planned again after each change. */
  GArray *avoided;  /* Of ArkAvoided, and never NULL. See ark_instance_take_avoided(). */

  const ArkAirport *airports;
  const ArkRoute *routes;
  const ArkCloud *clouds;
  guint n_airports, n_routes, n_clouds;

  /*< private >*/
  GArray *arrays[ARK_N_KINDS];
  gboolean borrowed[ARK_N_KINDS];
} ArkInstance;

/* An empty Earth in kilometres, with speed 850, tank 5,000 and rate 1. */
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
 * ark_instance_check_room() says whether more will fit. An airport that is changed is no longer the
 * planner's. */

gboolean ark_instance_check_room (const ArkInstance *self, ArkKind kind, gsize more,
                                  GError **error);
void ark_instance_set_title (ArkInstance *self, const char *title);

guint ark_instance_add_airport (ArkInstance *self, ArkPosition position, gboolean refuel);
void ark_instance_move_airport (ArkInstance *self, guint airport, ArkPosition position);
void ark_instance_name_airport (ArkInstance *self, guint airport, const char *name,
                                const char *code);
void ark_instance_set_refuel (ArkInstance *self, guint airport, gboolean refuel);
void ark_instance_mark_airport (ArkInstance *self, guint airport, gboolean planned);

/* With a typed cost. ark-fuel-rate.h makes routes that follow. */
guint ark_instance_add_route (ArkInstance *self, guint from, guint to, guint fuel);
void ark_instance_add_routes (ArkInstance *self, const ArkRoute *routes, guint n_routes);
void ark_instance_set_route (ArkInstance *self, guint index, ArkRoute route);

guint ark_instance_add_cloud (ArkInstance *self, ArkPosition position, double radius);
void ark_instance_move_cloud (ArkInstance *self, guint cloud, ArkPosition position, double radius);
void ark_instance_name_cloud (ArkInstance *self, guint cloud, const char *name);

/* A list is filled, given to an instance, and not changed after that. */
GArray *ark_avoided_list_new (void);
void ark_avoided_list_add (GArray *list, ArkAvoided item);
void ark_instance_take_avoided (ArkInstance *self, GArray *list);

/* Drops the items whose flag is set, and renumbers nothing that refers to them:
 * ark-instance-edits.h does. */
void ark_instance_drop (ArkInstance *self, ArkKind kind, const guint8 *dropped);
