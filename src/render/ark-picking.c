#include "ark-picking.h"

#include "ark-outline.h"

/* How near the pointer must be, in pixels at scale 1. */
#define AIRPORT_REACH 11
#define ROUTE_REACH 6
#define RIM_REACH 7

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
    {
      ArkItem item = { nearest->kind, nearest->items[i].index };
      gboolean is_new = TRUE;

      /* A route or a cloud may be there on both sides. */
      for (guint j = 0; j < picked->len; j++)
        is_new = is_new && !ark_item_equal (item, g_array_index (picked, ArkItem, j));
      if (is_new)
        g_array_append_val (picked, item);
    }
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
      ark_projection_new (&(ArkCamera){ ark_position_from_vec (above), 1, 1, 1 }, ARK_SIDE_NEAR);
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
  double per_pixel = ark_projection_pixel_angle (&lines->projection, at);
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
look_near (ArkLines *lines, const ArkScene *scene, ArkSide side, ArkPoint point)
{
  double reach = scaled (scene, AIRPORT_REACH);

  ark_lines_set_up (lines, &scene->camera, side, 1, 1);
  lines->low = (ArkPoint){ point.x - reach, point.y - reach };
  lines->high = (ArkPoint){ point.x + reach, point.y + reach };
}

GArray *
ark_pick (const ArkScene *scene, ArkPoint point)
{
  GArray *picked = g_array_new (FALSE, FALSE, sizeof (ArkItem));
  g_autoptr (GArray) clouds = g_array_new (FALSE, FALSE, sizeof (ArkItem));
  g_auto (ArkLines) lines = { 0 };

  for (ArkSide side = 0; side < ark_camera_count_sides (&scene->camera); side++)
    {
      ArkVec at;

      look_near (&lines, scene, side, point);
      if (ark_projection_unproject (&lines.projection, point, &at))
        pick_clouds (scene, &lines.projection, at, clouds);
      pick_airports (scene, &lines.projection, point, picked);
      pick_routes (scene, &lines, point, at, picked);
    }
  return g_array_append_vals (picked, clouds->data, clouds->len);
}

/* How far, in pixels, the ground at @point is outside a cloud. */
static double
distance_to_cloud (const ArkScene *scene, guint index, ArkSide side, ArkPoint point)
{
  ArkProjection projection = ark_projection_new (&scene->camera, side);
  ArkCircle rim = ark_circle_of_cloud (scene->instance, index);
  ArkVec at;

  ark_projection_unproject (&projection, point, &at);
  return fmax (ark_vec_angle (at, rim.center) - rim.angle, 0) /
         ark_projection_pixel_angle (&projection, at);
}

ArkSide
ark_pick_side (const ArkScene *scene, ArkItem item, ArkPoint point)
{
  ArkProjection near = ark_projection_new (&scene->camera, ARK_SIDE_NEAR);
  gboolean is_far = FALSE;

  if (scene->camera.view != ARK_VIEW_GLASS || item.index == ARK_NONE)
    return ARK_SIDE_NEAR;
  if (item.kind == ARK_KIND_AIRPORT)
    is_far = ark_projection_depth (&near, scene->instance->airports[item.index].at) < 0;
  else if (item.kind == ARK_KIND_CLOUD)
    is_far = distance_to_cloud (scene, item.index, ARK_SIDE_NEAR, point) >
             fmax (distance_to_cloud (scene, item.index, ARK_SIDE_FAR, point),
                   scaled (scene, RIM_REACH));
  return is_far ? ARK_SIDE_FAR : ARK_SIDE_NEAR;
}

static gboolean
is_selected (const ArkScene *scene, guint cloud)
{
  return scene->selection &&
         ark_selection_contains (scene->selection, (ArkItem){ ARK_KIND_CLOUD, cloud });
}

static guint
pick_rim_on (const ArkScene *scene, ArkSide side, ArkPoint point)
{
  Nearest nearest = { ARK_KIND_CLOUD, scaled (scene, RIM_REACH) };
  g_auto (ArkLines) lines = { 0 };

  look_near (&lines, scene, side, point);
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

guint
ark_pick_cloud_rim (const ArkScene *scene, ArkPoint point)
{
  guint cloud = ARK_NONE;

  for (ArkSide side = 0; cloud == ARK_NONE && side < ark_camera_count_sides (&scene->camera);
       side++)
    cloud = pick_rim_on (scene, side, point);
  return cloud;
}

static gboolean
contains (ArkRect rect, ArkPoint point)
{
  return (point.x - rect.x) * (point.x - rect.x - rect.width) <= 0 &&
         (point.y - rect.y) * (point.y - rect.y - rect.height) <= 0;
}

/* Both its ends are inside, but it may bow out between them, or leave by the map's cut. */
static gboolean
contains_route (ArkRect rect, ArkLines *lines, const ArkInstance *instance, ArkRoute route)
{
  ark_lines_empty (lines);
  ark_lines_add_hop (lines, instance, route.from, route.to);
  for (guint i = 0; i < lines->count; i++)
    if (!contains (rect, lines->segments[i].from) || !contains (rect, lines->segments[i].to))
      return FALSE;
  return TRUE;
}

void
ark_pick_rectangle (const ArkScene *scene, ArkRect rect, ArkSelection *selection)
{
  const ArkInstance *instance = scene->instance;
  gboolean sees_far = ark_camera_count_sides (&scene->camera) > ARK_SIDE_FAR;
  g_autofree guint8 *inside = g_new0 (guint8, instance->n_airports + 1);
  g_auto (ArkLines) near = { 0 };
  g_auto (ArkLines) far = { 0 };

  ark_lines_set_up (&near, &scene->camera, ARK_SIDE_NEAR, 1, 1);
  ark_lines_set_up (&far, &scene->camera, ARK_SIDE_FAR, 1, 1);
  for (guint i = 0; i < instance->n_airports; i++)
    {
      inside[i] =
          (sees_far || ark_projection_depth (&near.projection, instance->airports[i].at) >= 0) &&
          contains (rect, ark_projection_project (&near.projection, instance->airports[i].at));
      if (inside[i])
        ark_selection_add (selection, (ArkItem){ ARK_KIND_AIRPORT, i });
    }
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];

      if (inside[route.from] && inside[route.to] && contains_route (rect, &near, instance, route) &&
          (!sees_far || contains_route (rect, &far, instance, route)))
        ark_selection_add (selection, (ArkItem){ ARK_KIND_ROUTE, i });
    }
}
