#include "ark-route-layer.h"

#define MOST_TRUE_STROKES 64
#define MOST_SEARCHED_FOR_CLOSED 2000
#define CLOSED_CASING 2

/* Each sweep takes every 61st route. A prime keeps clear of patterns in generated instances. */
#define SWEEPS 61

#define COST_OF_ROUTE 25
#define COST_OF_SEGMENT 30
#define COST_OF_FLATTENING 6 /* A factor on those two: the flat map takes trigonometry. */
#define CLOUD_TESTS_PER_COST 4

/* The opacity that crowded routes approach, and how many on one pixel give half of it at least. */
#define FULL_OPACITY 0.8
#define LEAST_KNEE 1.0
#define LEAST_CLOSED_KNEE 0.1

/* For vector pictures, the masks serve only to measure the exposure. */
#define MEASURING_SIDE 1024.0

/* In a small contest instance every route is part of the puzzle. */
#define NUMBERED_WIDTH 1.4
#define NUMBERED_STRENGTH 3.5

/* Terrain has lines of its own to stand out from. */
#define TERRAIN_STRENGTH 2.2

/* Behind a presented flight, and on the far side, a network of more routes than this recedes. */
#define QUIET_ROUTES 150.0
#define MOST_RECEDED 0.3

void
ark_route_layer_clear (ArkRouteLayer *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_clear_pointer (&self->closures, ark_closures_free);
  ark_mask_clear (&self->open);
  ark_mask_clear (&self->closed);
}

static gboolean
is_small (const ArkRouteLayer *self)
{
  return self->instance->n_routes <= MOST_TRUE_STROKES;
}

/* What one route adds to a pixel: less where thousands may cross one. */
static double
route_weight (const ArkRouteLayer *self)
{
  return self->instance->n_routes > 50000 ? 12 : 96;
}

static gboolean
have_same_routes (const ArkInstance *a, const ArkInstance *b)
{
  return a->airports == b->airports && a->routes == b->routes && a->clouds == b->clouds &&
         a->n_routes == b->n_routes && a->n_clouds == b->n_clouds && a->radius == b->radius &&
         a->tank == b->tank;
}

static gboolean
any_costs_too_much (const ArkInstance *instance)
{
  for (guint i = 0; i < instance->n_routes; i++)
    if (instance->routes[i].fuel > instance->tank)
      return TRUE;
  return FALSE;
}

static void
adopt_instance (ArkRouteLayer *self, const ArkInstance *instance)
{
  g_autoptr (ArkInstance) old = self->instance;

  self->instance = ark_instance_ref (instance);
  if (!old || old->routes != instance->routes || old->tank != instance->tank)
    self->over_tank = any_costs_too_much (instance);
  if (self->closures == NULL)
    self->closures = ark_closures_new ();
  ark_closures_follow (self->closures, instance);
}

static double
mask_magnification (const ArkCanvas *canvas)
{
  if (canvas->image)
    return canvas->magnification;
  return fmin (1 / canvas->scale,
               MEASURING_SIDE / fmax (canvas->projection->width, canvas->projection->height));
}

static void
prepare_mask (const ArkRouteLayer *self, ArkMask *mask, const ArkCanvas *canvas)
{
  ark_mask_set_up (mask, canvas->lines, self->magnification);
  ark_mask_erase (mask);
}

static void
restart_if_changed (ArkRouteLayer *self, const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;

  if (!self->instance || !have_same_routes (self->instance, scene->instance))
    adopt_instance (self, scene->instance);
  else if (ark_camera_equal (&self->camera, &scene->camera) && self->scale == canvas->scale &&
           self->magnification == mask_magnification (canvas) &&
           self->tolerance == canvas->lines->tolerance)
    return;
  self->camera = scene->camera;
  self->scale = canvas->scale;
  self->magnification = mask_magnification (canvas);
  self->tolerance = canvas->lines->tolerance;
  self->n_seen = self->sweep = self->next = 0;
  self->n_closed = 0;
  if (!is_small (self))
    prepare_mask (self, &self->open, canvas);
}

static ArkPen
choose_pen (const ArkRouteLayer *self, guint index, gboolean closed)
{
  if (closed)
    return ARK_PEN_CLOSED;
  return self->instance->routes[index].fuel > self->instance->tank ? ARK_PEN_OVER_TANK
                                                                   : ARK_PEN_OPEN;
}

static gsize
sum_route (ArkRouteLayer *self, const ArkCanvas *canvas, guint index)
{
  gboolean closed = ark_closures_has (self->closures, index);
  ArkPen pen = ark_canvas_adapt_pen (canvas, choose_pen (self, index, closed));

  /* One strand is a third of the work of three, and in a crowd it looks better too. */
  if (self->instance->n_routes > 2000)
    pen.width = 1 / self->magnification;
  if (closed && self->n_closed++ == 0)
    prepare_mask (self, &self->closed, canvas);
  return ark_mask_stroke (closed ? &self->closed : &self->open, canvas->lines, pen,
                          route_weight (self));
}

/* Returns the cost. */
static gsize
take_route (ArkRouteLayer *self, const ArkCanvas *canvas, guint index)
{
  ArkRoute route = self->instance->routes[index];
  gsize factor = ark_projection_is_flat (canvas->projection) ? COST_OF_FLATTENING : 1;
  gsize cost = factor * COST_OF_ROUTE;
  guint64 cloud_tests = ark_closures_get_work (self->closures);

  ark_lines_add_hop (canvas->lines, self->instance, route.from, route.to);
  if (canvas->lines->count == 0)
    return cost;
  if (self->n_seen < ARK_MAX_COSTED_ROUTES)
    self->seen[self->n_seen] = index;
  self->n_seen++;
  cost += factor * COST_OF_SEGMENT * canvas->lines->count;
  if (!is_small (self))
    cost += sum_route (self, canvas, index);
  ark_lines_empty (canvas->lines);
  return cost + (ark_closures_get_work (self->closures) - cloud_tests) / CLOUD_TESTS_PER_COST;
}

gboolean
ark_route_layer_advance (ArkRouteLayer *self, const ArkCanvas *canvas, gsize budget)
{
  gsize spent = 0;

  restart_if_changed (self, canvas);
  for (; self->sweep < SWEEPS; self->next = ++self->sweep)
    for (; self->next < self->instance->n_routes; self->next += SWEEPS)
      {
        if (spent >= budget && !is_small (self))
          return FALSE;
        spent += take_route (self, canvas, self->next);
      }
  return TRUE;
}

/* How many routes on one pixel give half the full opacity. The more of the picture they cover, the
 * further that is above their mean, so that the map shows through and hubs stand out. */
static double
find_knee (const ArkRouteLayer *self, const ArkMask *mask, const ArkCanvas *canvas)
{
  double least = mask == &self->closed ? LEAST_CLOSED_KNEE : LEAST_KNEE;
  double share = 0, mean;

  if (canvas->style->high_contrast)
    least /= 5;
  else if (canvas->numbered || canvas->scene->ground == ARK_GROUND_TERRAIN)
    least /= canvas->numbered ? NUMBERED_STRENGTH : TERRAIN_STRENGTH;
  if (is_small (self))
    return least;
  mean = ark_mask_mean (mask, &share) / route_weight (self);
  return fmax (least, mean * (0.7 + fmin (40 * share, 1.5) + 3 * fmin (share, 0.6)));
}

static void
paint_mask (const ArkRouteLayer *self, const ArkMask *mask, const ArkCanvas *canvas, ArkColor color)
{
  ArkTone tone = { (float) (find_knee (self, mask, canvas) * route_weight (self)), 1 };

  ark_mask_paint (mask, canvas->image, ark_canvas_adapt_color (canvas, color), tone);
}

/* Those can be stroked one by one, with a casing that shows them against the smoke. */
static gboolean
has_few_closed (const ArkRouteLayer *self)
{
  return self->sweep == SWEEPS && self->n_closed <= MOST_TRUE_STROKES &&
         self->instance->n_routes <= MOST_SEARCHED_FOR_CLOSED;
}

static void
stroke_routes (const ArkRouteLayer *self, const ArkCanvas *canvas, gboolean closed, ArkColor color)
{
  const ArkInstance *instance = self->instance;
  double knee = find_knee (self, closed ? &self->closed : &self->open, canvas);

  for (guint i = 0; i < instance->n_routes; i++)
    if (ark_closures_has (self->closures, i) == closed)
      {
        ArkPen pen = choose_pen (self, i, closed);

        ark_lines_add_hop (canvas->lines, instance, instance->routes[i].from,
                           instance->routes[i].to);
        pen.width *= canvas->numbered ? NUMBERED_WIDTH : 1;
        if (closed && has_few_closed (self))
          ark_canvas_underlay (canvas, (ArkPen){ pen.width + CLOSED_CASING, pen.dash, pen.gap },
                               ark_color_fade (canvas->style->halo, 0.6));
        ark_canvas_stroke (canvas, pen, ark_color_fade (color, fmax (1 / (1 + knee), 0.01)));
      }
}

static double
choose_opacity (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  double crowded =
      CLAMP (sqrt (QUIET_ROUTES / MAX (scene->instance->n_routes, 1)), MOST_RECEDED, 1);

  return scene->presenting || ark_canvas_is_far (canvas) ? crowded : 1;
}

void
ark_route_layer_draw (ArkRouteLayer *self, const ArkCanvas *canvas)
{
  ArkColor open = ark_color_fade (canvas->style->route, FULL_OPACITY * choose_opacity (canvas));
  ArkColor closed = ark_color_fade (canvas->style->danger, choose_opacity (canvas));
  gboolean stroked = is_small (self) || !canvas->image;

  if (canvas->scene->trace)
    open = ark_color_fade (open, 0.6);
  if (stroked)
    stroke_routes (self, canvas, FALSE, open);
  else
    paint_mask (self, &self->open, canvas, open);
  if (is_small (self) || (self->n_closed > 0 && (stroked || has_few_closed (self))))
    stroke_routes (self, canvas, TRUE, closed);
  else if (self->n_closed > 0)
    paint_mask (self, &self->closed, canvas, closed);
}
