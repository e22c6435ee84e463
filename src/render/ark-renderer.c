#include "ark-renderer.h"

#include "ark-foreground.h"
#include "ark-framing.h"
#include "ark-ground-layer.h"
#include "ark-label-layer.h"
#include "ark-layers.h"
#include "ark-route-layer.h"

#include <string.h>

/* What the routes of one frame may cost: see ark-route-layer.h. */
#define MOVING_BUDGET 4000000
#define RESTING_BUDGET 6000000

/* A bigger image is left to cairo, which needs no memory but the image's own. */
#define MOST_PIXELS 4e7

/* The detail of vector pictures, which people enlarge. A lesson's pages are only projected. */
#define VECTOR_MAGNIFICATION 2

/* Labels keep their sides only while the camera moves, and by less than this. */
#define LONGEST_STEP 120

#define CLOSE_UP_ZOOM 1.5
#define DIMMING 0.55

/* The window holds one frame while the next is drawn, and may not have let go of the one before. */
#define N_FRAMES 3

/* What the bottom layers of a picture depend on. */
typedef struct
{
  ArkInstance *instance;
  ArkCamera camera;
  ArkGround ground;
  gboolean presenting, searching, dimmed;
  guint8 *reached;
} BaseKey;

typedef struct
{
  ArkCanvas canvas; /* Of the picture that is being drawn. */
  ArkLines lines;
  ArkRouteLayer routes;
  ArkAirportLayer airports;
} Side;

struct _ArkRenderer
{
  /* What the tags and the stamps were made for. */
  const ArkStyle *style;
  const char *font;
  double scale, least_type, magnification;
  ArkTags *tags;
  ArkStamps *stamps;

  Side sides[ARK_N_SIDES];
  int n_sides;
  ArkMask scratch;
  ArkGroundLayer ground;
  ArkPlacer *placer;
  GArray *labels;

  BaseKey key; /* Of the latest picture. */
  cairo_surface_t *base;
  gboolean base_is_current;
  cairo_surface_t *bare_ground; /* Kept while items are dragged over it. */
  gboolean ground_is_still, ground_is_current;
  cairo_surface_t *frames[N_FRAMES];
  ArkRenderer *fading; /* For the view that is being left. */
};

ArkRenderer *
ark_renderer_new (void)
{
  ArkRenderer *self = g_new0 (ArkRenderer, 1);

  self->placer = ark_placer_new ();
  self->labels = g_array_new (FALSE, FALSE, sizeof (ArkLabel));
  return self;
}

static void
forget_look (ArkRenderer *self)
{
  g_clear_pointer (&self->tags, ark_tags_free);
  g_clear_pointer (&self->stamps, ark_stamps_free);
  g_clear_pointer (&self->key.instance, ark_instance_unref);
  g_clear_pointer (&self->key.reached, g_free);
  self->ground_is_current = FALSE;
}

static void
free_caches (ArkRenderer *self)
{
  forget_look (self);
  for (Side *side = self->sides; side < self->sides + ARK_N_SIDES; side++)
    {
      ark_lines_clear (&side->lines);
      ark_route_layer_clear (&side->routes);
      ark_airport_layer_clear (&side->airports);
    }
  ark_mask_clear (&self->scratch);
  ark_placer_free (self->placer);
  g_array_unref (self->labels);
  cairo_surface_destroy (self->base);
  cairo_surface_destroy (self->bare_ground);
  for (guint i = 0; i < N_FRAMES; i++)
    cairo_surface_destroy (self->frames[i]);
  g_free (self);
}

void
ark_renderer_free (ArkRenderer *self)
{
  g_clear_pointer (&self->fading, free_caches);
  free_caches (self);
}

const GArray *
ark_renderer_labels (const ArkRenderer *self)
{
  return self->labels;
}

static void
adopt_look (ArkRenderer *self, const ArkScene *scene, double scale, double magnification)
{
  const ArkStyle *style = scene->style;

  if (style == self->style && self->font == ark_paint_get_font_family () && scale == self->scale &&
      scene->least_type == self->least_type && magnification == self->magnification)
    return;
  forget_look (self);
  self->style = style;
  self->font = ark_paint_get_font_family ();
  self->scale = scale;
  self->magnification = magnification;
  self->least_type = scene->least_type;
  self->tags = ark_tags_new (style, scale, scene->least_type, magnification);
  self->stamps = ark_stamps_new (style, scale, magnification);
}

/* In a close-up, an audience would take what shows through a solid globe to be on the ground. */
static int
count_sides (const ArkScene *scene)
{
  gboolean is_close_up = scene->presenting && scene->camera.view == ARK_VIEW_GLOBE &&
                         scene->camera.zoom > CLOSE_UP_ZOOM;

  return scene->camera.view == ARK_VIEW_FLAT || is_close_up ? 1 : ARK_N_SIDES;
}

/* @image is the target of @cr, or NULL to leave everything to cairo. */
static void
begin_picture (ArkRenderer *self, const ArkScene *scene, cairo_t *cr, cairo_surface_t *image,
               double magnification)
{
  double scale = scene->scale > 0 ? scene->scale : 1;

  adopt_look (self, scene, scale, magnification);
  g_array_set_size (self->labels, 0);
  ark_tags_trim (self->tags);
  ark_placer_begin (self->placer, scene->camera.width, scene->camera.height, scale);
  self->n_sides = count_sides (scene);
  for (int i = 0; i < self->n_sides; i++)
    {
      Side *side = &self->sides[i];

      ark_lines_set_up (&side->lines, &scene->camera, i, scale, magnification);
      side->canvas = (ArkCanvas){
        .cr = cr,
        .scene = scene,
        .style = scene->style,
        .projection = &side->lines.projection,
        .scale = scale,
        .magnification = magnification,
        .lines = &side->lines,
        .tags = self->tags,
        .numbered = ark_instance_is_small_contest (scene->instance),
        .image = image,
        .scratch = image ? &self->scratch : NULL,
        .stamps = self->stamps,
      };
    }
  if (image)
    ark_mask_set_up (&self->scratch, &self->sides->lines, magnification);
}

static gboolean
has_same_ground (const BaseKey *key, const ArkScene *scene)
{
  return ark_camera_equal (&key->camera, &scene->camera) && key->ground == scene->ground &&
         key->dimmed == scene->dimmed;
}

static gboolean
key_matches (const BaseKey *key, const ArkScene *scene)
{
  return key->instance == scene->instance && has_same_ground (key, scene) &&
         key->presenting == scene->presenting && key->searching == (scene->trace != NULL) &&
         !key->reached == !scene->reached &&
         (!key->reached || memcmp (key->reached, scene->reached, key->instance->n_airports) == 0);
}

static gboolean
is_a_jump (const ArkCamera *from, const ArkCamera *to)
{
  double turn =
      ark_vec_angle (ark_position_to_vec (from->center), ark_position_to_vec (to->center));
  double growth = fabs (log (ark_camera_radius (to) / ark_camera_radius (from)));

  return from->view != to->view ||
         turn * ark_camera_radius (to) + growth * to->height / 2 > LONGEST_STEP;
}

/* Returns whether the bottom layers differ from those of the last picture. */
static gboolean
follow_scene (ArkRenderer *self, const ArkScene *scene)
{
  g_autoptr (ArkInstance) old = NULL;

  if (key_matches (&self->key, scene))
    return FALSE;
  self->ground_is_still = has_same_ground (&self->key, scene);
  self->ground_is_current &= self->ground_is_still;
  old = self->key.instance;
  if (old != scene->instance || ark_camera_equal (&self->key.camera, &scene->camera) ||
      is_a_jump (&self->key.camera, &scene->camera))
    ark_placer_forget (self->placer);
  g_free (self->key.reached);
  self->key = (BaseKey){ ark_instance_ref (scene->instance),
                         scene->camera,
                         scene->ground,
                         scene->presenting,
                         scene->trace != NULL,
                         scene->dimmed,
                         g_memdup2 (scene->reached, scene->instance->n_airports) };
  self->base_is_current = FALSE;
  for (int i = 0; i < self->n_sides; i++)
    ark_airport_layer_update (&self->sides[i].airports, &self->sides[i].canvas);
  return TRUE;
}

/* Returns whether all are in. The sides share @budget. */
static gboolean
advance_routes (ArkRenderer *self, gsize budget)
{
  guint n_sides = ark_camera_count_sides (&self->key.camera);
  gboolean finished = TRUE;

  for (Side *side = self->sides; side < self->sides + n_sides; side++)
    finished &= ark_route_layer_advance (&side->routes, &side->canvas, budget / n_sides);
  return finished;
}

static void
dim_ground (const ArkCanvas *canvas)
{
  ark_paint_set_color (canvas->cr, ark_color_fade (canvas->style->background, DIMMING));
  cairo_rectangle (canvas->cr, 0, 0, ceil (canvas->projection->width),
                   ceil (canvas->projection->height));
  cairo_fill (canvas->cr);
}

static void
draw_ground (ArkRenderer *self)
{
  ark_ground_layer_draw (&self->ground, &self->sides->canvas);
  if (self->key.dimmed && self->key.ground != ARK_GROUND_PLAIN)
    dim_ground (&self->sides->canvas);
}

static void
draw_network (ArkRenderer *self)
{
  for (int i = (int) ark_camera_count_sides (&self->key.camera) - 1; i >= 0; i--)
    {
      Side *side = &self->sides[i];

      ark_airport_layer_shade (&side->airports, &side->canvas);
      ark_draw_clouds (&side->canvas);
      ark_route_layer_draw (&side->routes, &side->canvas);
      if (!ark_airports_are_in_foreground (&side->airports))
        ark_airport_layer_draw (&side->airports, &side->canvas);
    }
}

static void
draw_top (ArkRenderer *self, gboolean has_all_routes)
{
  ArkSurroundings surroundings[ARK_N_SIDES];
  ArkRect legend;

  for (int i = self->n_sides - 1; i >= 0; i--)
    {
      const Side *side = &self->sides[i];
      GArray *stops = ark_find_stops (&side->canvas);

      surroundings[i] =
          (ArkSurroundings){ &side->canvas, &side->airports, stops, side->routes.seen };
      if (has_all_routes && side->routes.n_seen <= ARK_MAX_COSTED_ROUTES)
        surroundings[i].n_costed_routes = side->routes.n_seen;
      ark_draw_foreground (&side->canvas, &side->airports, stops);
    }
  legend = ark_draw_legend (&self->sides->canvas, self->sides->routes.over_tank);
  ark_draw_labels (surroundings, self->n_sides, legend, self->placer, self->labels);
  for (int i = 0; i < self->n_sides; i++)
    g_array_unref (surroundings[i].stops);
}

/* Keeps the image in @slot if it has the right size, and otherwise replaces it. */
static cairo_surface_t *
ensure_image (cairo_surface_t **slot, const ArkCamera *camera, double magnification)
{
  if (!*slot || cairo_image_surface_get_width (*slot) != ceil (camera->width * magnification) ||
      cairo_image_surface_get_height (*slot) != ceil (camera->height * magnification))
    {
      cairo_surface_destroy (*slot);
      *slot = ark_paint_new_image (camera->width, camera->height, magnification);
    }
  cairo_surface_set_device_scale (*slot, magnification, magnification);
  return *slot;
}

static cairo_surface_t *
find_free_frame (ArkRenderer *self, const ArkCamera *camera, double magnification)
{
  for (guint i = 0; i < N_FRAMES; i++)
    if (!self->frames[i] || cairo_surface_get_reference_count (self->frames[i]) == 1)
      return ensure_image (&self->frames[i], camera, magnification);
  g_clear_pointer (&self->frames[0], cairo_surface_destroy);
  return ensure_image (&self->frames[0], camera, magnification);
}

static void
copy_image (cairo_surface_t *to, cairo_surface_t *from)
{
  cairo_surface_flush (from);
  cairo_surface_flush (to);
  memcpy (cairo_image_surface_get_data (to), cairo_image_surface_get_data (from),
          (gsize) cairo_image_surface_get_stride (from) * cairo_image_surface_get_height (from));
  cairo_surface_mark_dirty (to);
}

static void
draw_base (ArkRenderer *self)
{
  const ArkCanvas *canvas = &self->sides->canvas;

  if (self->ground_is_current)
    copy_image (canvas->image, self->bare_ground);
  else
    draw_ground (self);
  if (!self->ground_is_current && self->ground_is_still && canvas->scene->moving)
    {
      copy_image (ensure_image (&self->bare_ground, &canvas->scene->camera, canvas->magnification),
                  canvas->image);
      self->ground_is_current = TRUE;
    }
  draw_network (self);
}

/* The base is kept only once it is wanted a second time, so a moving globe never pays for that. */
static gboolean
draw_image (ArkRenderer *self, gsize budget)
{
  const ArkCanvas *canvas = &self->sides->canvas;
  gboolean loading, has_all_routes;
  gboolean changed = follow_scene (self, canvas->scene);

  if (ark_ground_layer_update (&self->ground, canvas, budget == ARK_UNLIMITED_BUDGET, &loading))
    {
      changed = TRUE;
      self->ground_is_current = FALSE;
    }
  self->base_is_current &= !changed;
  has_all_routes = self->base_is_current || advance_routes (self, budget);
  if (self->base_is_current)
    copy_image (canvas->image, self->base);
  else
    draw_base (self);
  if (!self->base_is_current && !changed && has_all_routes)
    {
      copy_image (ensure_image (&self->base, &canvas->scene->camera, canvas->magnification),
                  canvas->image);
      self->base_is_current = TRUE;
    }
  draw_top (self, has_all_routes);
  return has_all_routes && !loading;
}

static cairo_surface_t *
draw_frame (ArkRenderer *self, const ArkScene *scene, double magnification, gsize budget,
            gboolean *unfinished)
{
  cairo_surface_t *image = find_free_frame (self, &scene->camera, magnification);
  g_autoptr (cairo_t) cr = cairo_create (image);

  *unfinished = FALSE;
  if (cairo_image_surface_get_width (image) > 0 && cairo_image_surface_get_height (image) > 0)
    {
      begin_picture (self, scene, cr, image, magnification);
      *unfinished = !draw_image (self, budget);
    }
  cairo_surface_flush (image);
  return cairo_surface_reference (image);
}

/* The same, under what is left of the view that the camera is changing from. */
static cairo_surface_t *
draw_dissolving (ArkRenderer *self, const ArkScene *scene, double magnification, gsize budget,
                 gboolean *unfinished)
{
  g_autoptr (cairo_surface_t) old_image = NULL;
  g_autoptr (cairo_t) cr = NULL;
  cairo_surface_t *image;
  ArkScene old = *scene;

  if (scene->camera.old_share <= 0)
    {
      g_clear_pointer (&self->fading, free_caches);
      return draw_frame (self, scene, magnification, budget, unfinished);
    }
  if (self->fading == NULL)
    self->fading = ark_renderer_new ();
  old.camera.view = scene->camera.old_view;
  old_image = draw_frame (self->fading, &old, magnification, budget, unfinished);
  image = draw_frame (self, scene, magnification, budget, unfinished);
  cr = cairo_create (image);
  cairo_set_source_surface (cr, old_image, 0, 0);
  cairo_paint_with_alpha (cr, scene->camera.old_share);
  return image;
}

cairo_surface_t *
ark_renderer_frame (ArkRenderer *self, const ArkScene *scene, double device_scale,
                    gboolean *unfinished)
{
  gsize budget = scene->moving ? MOVING_BUDGET : RESTING_BUDGET;

  return draw_dissolving (self, scene, device_scale, budget, unfinished);
}

static void
draw_paths (ArkRenderer *self, const ArkScene *scene, cairo_t *cr, double magnification)
{
  gboolean loading;

  begin_picture (self, scene, cr, NULL, magnification);
  follow_scene (self, scene);
  if (ark_ground_layer_update (&self->ground, &self->sides->canvas, TRUE, &loading))
    self->base_is_current = self->ground_is_current = FALSE;
  advance_routes (self, ARK_UNLIMITED_BUDGET);
  draw_ground (self);
  draw_network (self);
  draw_top (self, TRUE);
}

/* The pixels of the device to each unit of @cr, or 0 where it has none. */
static double
find_magnification (cairo_t *cr)
{
  cairo_surface_t *target = cairo_get_group_target (cr);
  double dx = 1, dy = 0, x_scale, y_scale;

  if (cairo_surface_get_type (target) != CAIRO_SURFACE_TYPE_IMAGE)
    return 0;
  cairo_user_to_device_distance (cr, &dx, &dy);
  cairo_surface_get_device_scale (target, &x_scale, &y_scale);
  return hypot (dx * x_scale, dy * y_scale);
}

void
ark_renderer_draw (ArkRenderer *self, const ArkScene *scene, cairo_t *cr)
{
  const ArkCamera *camera = &scene->camera;
  double magnification = find_magnification (cr);
  g_autoptr (cairo_surface_t) image = NULL;
  gboolean unfinished;

  if (camera->width <= 0 || camera->height <= 0)
    return;
  cairo_save (cr);
  cairo_new_path (cr);
  cairo_rectangle (cr, 0, 0, camera->width, camera->height);
  cairo_clip (cr);
  if (magnification == 0)
    draw_paths (self, scene, cr, scene->least_type > 0 ? 1 : VECTOR_MAGNIFICATION);
  else if (camera->width * camera->height * magnification * magnification > MOST_PIXELS)
    draw_paths (self, scene, cr, magnification);
  else
    {
      image = draw_dissolving (self, scene, magnification, ARK_UNLIMITED_BUDGET, &unfinished);
      cairo_set_source_surface (cr, image, 0, 0);
      cairo_paint (cr);
    }
  cairo_restore (cr);
}
