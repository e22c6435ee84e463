#include "ark-picking.h"

#include "ark-outline.h"

/* How near the pointer must be, in pixels at scale 1. */
#define AIRPORT_REACH 11
#define ROUTE_REACH 6
#define RIM_REACH 7

/* Towards the limb a pixel spans more and more ground. It is taken to span no more than here. */
#define LEAST_DEPTH 0.1

/* The nearest few items of one kind, in order. */
typedef struct
{
  ArkKind kind;
  double reach; /* Anything further is of no interest. */
  guint count;
  struct
  {
    guint index;
    double distance;
  } items[ARK_MAX_PICKED + 1];
} Nearest;

static void
offer (Nearest *self, guint index, double distance)
{
  guint slot = self->count;

  if (distance > self->reach)
    return;
  for (; slot > 0 && self->items[slot - 1].distance > distance; slot--)
    self->items[slot] = self->items[slot - 1];
  self->items[slot].index = index;
  self->items[slot].distance = distance;
  self->count = MIN (self->count + 1, ARK_MAX_PICKED);
  if (self->count == ARK_MAX_PICKED)
    self->reach = self->items[ARK_MAX_PICKED - 1].distance;
}

static void
append_nearest (GArray *picked, const Nearest *nearest)
{
  for (guint i = 0; i < nearest->count; i++)
    g_array_append_vals (picked, &(ArkItem){ nearest->kind, nearest->items[i].index }, 1);
}

static double
scaled (const ArkScene *scene, double pixels)
{
  return pixels * (scene->scale > 0 ? scene->scale : 1);
}

static void
pick_airports (const ArkScene *scene, const ArkProjection *projection, ArkPoint point,
               GArray *picked)
{
  Nearest nearest = { ARK_KIND_AIRPORT, scaled (scene, AIRPORT_REACH) };

  for (guint i = 0; i < scene->instance->n_airports; i++)
    {
      ArkVec at = scene->instance->airports[i].at;
      double distance = ark_point_distance (ark_projection_project (projection, at), point);

      if (distance <= nearest.reach && ark_projection_depth (projection, at) >= 0)
        offer (&nearest, i, distance);
    }
  append_nearest (picked, &nearest);
}

/* An airport as seen from straight above the pointer, small enough for all to stay in the cache. */
typedef struct
{
  float x, y;
} Flat;

static Flat *
flatten_airports (const ArkInstance *instance, ArkVec above)
{
  ArkProjection projection =
      ark_projection_new (&(ArkCamera){ ark_position_from_vec (above), 1, 1, 1 });
  Flat *flat = g_new0 (Flat, instance->n_airports + 1);

  for (guint i = 0; i < instance->n_airports; i++)
    {
      ArkVec turned = ark_projection_turn (&projection, instance->airports[i].at);

      flat[i] = (Flat){ (float) turned.x, (float) turned.y };
    }
  return flat;
}

/* An arc is no nearer to the pointer than its chord is to the line of sight.  The slack is for
 * rounding. */
static inline gboolean
may_pass_within (Flat a, Flat b, float angle)
{
  float cross = a.x * b.y - a.y * b.x, dx = a.x - b.x, dy = a.y - b.y;

  return cross * cross <= angle * angle * (dx * dx + dy * dy) + 1e-13F &&
         a.x * b.x + a.y * b.y <= angle * (fabsf (dx) + fabsf (dy) + angle);
}

static void
pick_routes (const ArkScene *scene, ArkLines *lines, ArkPoint point, ArkVec at, GArray *picked)
{
  const ArkInstance *instance = scene->instance;
  g_autofree Flat *flat = flatten_airports (instance, at);
  Nearest nearest = { ARK_KIND_ROUTE, scaled (scene, ROUTE_REACH) };
  double per_pixel = 1 / (lines->projection.radius *
                          fmax (ark_projection_depth (&lines->projection, at), LEAST_DEPTH));
  float angle = (float) (nearest.reach * per_pixel);

  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];

      if (!may_pass_within (flat[route.from], flat[route.to], angle))
        continue;
      ark_lines_add_hop (lines, instance, route.from, route.to);
      offer (&nearest, i, ark_lines_distance (lines, point));
      ark_lines_empty (lines);
      angle = (float) (nearest.reach * per_pixel);
    }
  append_nearest (picked, &nearest);
}

/* By their middles, so that a small cloud inside a big one can be picked. */
static void
pick_clouds (const ArkScene *scene, const ArkProjection *projection, ArkVec at, GArray *picked)
{
  Nearest nearest = { ARK_KIND_CLOUD, G_PI };

  for (guint i = 0; i < scene->instance->n_clouds; i++)
    {
      const ArkCloud *cloud = &scene->instance->clouds[i];
      double angle = ark_vec_angle (at, cloud->at);

      if (angle <= fmax (cloud->radius / scene->instance->radius,
                         scaled (scene, RIM_REACH) / projection->radius))
        offer (&nearest, i, angle);
    }
  append_nearest (picked, &nearest);
}

/* Lines that keep only what is near @point. */
static void
look_near (ArkLines *lines, const ArkScene *scene, ArkPoint point)
{
  double reach = scaled (scene, AIRPORT_REACH);

  ark_lines_set_up (lines, &scene->camera, 1, 1);
  lines->low = (ArkPoint){ point.x - reach, point.y - reach };
  lines->high = (ArkPoint){ point.x + reach, point.y + reach };
}

GArray *
ark_pick (const ArkScene *scene, ArkPoint point)
{
  GArray *picked = g_array_new (FALSE, FALSE, sizeof (ArkItem));
  g_auto (ArkLines) lines = { 0 };
  ArkVec at;
  gboolean on_disc = ark_camera_unproject (&scene->camera, point, &at);

  look_near (&lines, scene, point);
  if (ark_point_distance (point, lines.projection.middle) >
      lines.projection.radius + scaled (scene, AIRPORT_REACH))
    return picked;
  pick_airports (scene, &lines.projection, point, picked);
  pick_routes (scene, &lines, point, at, picked);
  if (on_disc)
    pick_clouds (scene, &lines.projection, at, picked);
  return picked;
}

static gboolean
is_selected (const ArkScene *scene, guint cloud)
{
  return scene->selection &&
         ark_selection_contains (scene->selection, (ArkItem){ ARK_KIND_CLOUD, cloud });
}

guint
ark_pick_cloud_rim (const ArkScene *scene, ArkPoint point)
{
  Nearest nearest = { ARK_KIND_CLOUD, scaled (scene, RIM_REACH) };
  g_auto (ArkLines) lines = { 0 };

  look_near (&lines, scene, point);
  for (guint i = 0; i < scene->instance->n_clouds; i++)
    {
      ArkCircle rim = ark_circle_of_cloud (scene->instance, i);
      double distance;

      ark_lines_add_circle (&lines, &rim, ARK_OUTLINE_STROKED);
      distance = ark_lines_distance (&lines, point);
      ark_lines_empty (&lines);

      /* The middle of even a tiny cloud is for moving it, and a selected cloud's rim comes first.
       */
      if (distance <= scaled (scene, RIM_REACH) &&
          distance <
              ark_point_distance (point, ark_projection_project (&lines.projection, rim.center)))
        offer (&nearest, i, is_selected (scene, i) ? -1 : distance);
    }
  return nearest.count > 0 ? nearest.items[0].index : ARK_NONE;
}

static gboolean
contains (ArkRect rect, ArkPoint point)
{
  return (point.x - rect.x) * (point.x - rect.x - rect.width) <= 0 &&
         (point.y - rect.y) * (point.y - rect.y - rect.height) <= 0;
}

/* Both its ends are inside, but it may bow out between them. */
static gboolean
contains_route (ArkRect rect, ArkLines *lines, const ArkInstance *instance, ArkRoute route)
{
  ark_lines_empty (lines);
  ark_lines_add_hop (lines, instance, route.from, route.to);
  for (guint i = 0; i < lines->count; i++)
    if (!contains (rect, lines->segments[i].to))
      return FALSE;
  return TRUE;
}

void
ark_pick_rectangle (const ArkScene *scene, ArkRect rect, ArkSelection *selection)
{
  const ArkInstance *instance = scene->instance;
  g_autofree guint8 *inside = g_new0 (guint8, instance->n_airports + 1);
  g_auto (ArkLines) lines = { 0 };

  ark_lines_set_up (&lines, &scene->camera, 1, 1);
  for (guint i = 0; i < instance->n_airports; i++)
    {
      inside[i] =
          ark_projection_depth (&lines.projection, instance->airports[i].at) >= 0 &&
          contains (rect, ark_projection_project (&lines.projection, instance->airports[i].at));
      if (inside[i])
        ark_selection_add (selection, (ArkItem){ ARK_KIND_AIRPORT, i });
    }
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];

      if (inside[route.from] && inside[route.to] && contains_route (rect, &lines, instance, route))
        ark_selection_add (selection, (ArkItem){ ARK_KIND_ROUTE, i });
    }
}
