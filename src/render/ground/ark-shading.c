#include "ark-shading.h"

#include "ark-equal-earth.h"
#include "ark-lighting.h"
#include "ark-parallel.h"
#include "ark-pixels.h"
#include "ark-sampling.h"
#include "ark-vectorized.h"

/* Towards the limb the ground is blurred for its foreshortening, but no more than at this depth. */
#define LEAST_DEPTH 0.03F

/* Below these, colour and light change so slowly that two rows of pixels can share them. */
#define SMOOTH_COLOR_LEVEL 0.8F
#define SMOOTH_LIGHT_WAY 0.85F

typedef struct
{
  ArkPixels pixels;
  const ArkMask *land;
  const ArkTerrain *terrain;
  ArkProjection projection;
  ArkLighting lighting;
  gboolean hurried;
  ArkRgb deep, shallow, outside;
  ArkRgb lift; /* Land is this, and @gain times its colour in its light. */
  float gain;
  ArkPoint corner; /* The middle of the first pixel, flattened. */
  double step;     /* A pixel, in radii. */
  float level;     /* Of the terrain, where the ground is seen squarely. */
} Shader;

/* What is known of the pixels of a span so far. */
typedef struct
{
  float x[ARK_SPAN];                   /* Flattened. */
  float way[ARK_SPAN], melt[ARK_SPAN]; /* See ark-lighting.h. */
  ArkSpanPlaces places;
  float level;
  guint32 colors[ARK_SPAN];
  float light[ARK_SPAN];
  int shaded_row, colored_row, lit_row; /* The latest that had a way, colours and light. */
} Span;

static inline guint32
to_pixel (ArkRgb color)
{
  return 0xff000000U | (int) (color.red * 255.99F) << 16 | (int) (color.green * 255.99F) << 8 |
         (int) (color.blue * 255.99F);
}

/* Solves for the circle through each pixel, of those that grow from the brightest point into the
 * limb. */
static inline void
light_globe (Span *span, float y)
{
  float focus_x = (float) ARK_BRIGHTEST.x, focus_y = (float) -ARK_BRIGHTEST.y, dy = y - focus_y;
  float narrowing = 1 - focus_x * focus_x - focus_y * focus_y;

  for (int i = 0; i < ARK_SPAN; i++)
    {
      float dx = span->x[i] - focus_x, lean = dx * focus_x + dy * focus_y;
      float way = (lean + sqrtf (lean * lean + narrowing * (dx * dx + dy * dy))) * (1 / narrowing);

      span->way[i] = MIN (way, 1);
      span->melt[i] = ark_lighting_melt (way);
    }
}

static inline void
locate_on_globe (const Shader *self, Span *span, float y)
{
  const ArkProjection *axes = &self->projection;
  float east_x = (float) axes->east.x, east_y = (float) axes->east.y;
  float front_x = (float) axes->front.x, front_y = (float) axes->front.y,
        front_z = (float) axes->front.z;
  float up_x = (float) axes->north.x * y, up_y = (float) axes->north.y * y,
        up_z = (float) axes->north.z * y;
  float middle = span->x[ARK_SPAN / 2];

  for (int i = 0; i < ARK_SPAN; i++)
    {
      float depth = sqrtf (MAX (1 - y * y - span->x[i] * span->x[i], 0));
      float at_x = up_x + east_x * span->x[i] + front_x * depth;
      float at_y = up_y + east_y * span->x[i] + front_y * depth;

      span->places.u[i] = 0.5F + ark_fast_atan2 (at_y, at_x);
      span->places.v[i] =
          0.5F - 2 * ark_fast_atan2 (up_z + front_z * depth, sqrtf (at_x * at_x + at_y * at_y));
    }
  span->level =
      self->level - 0.35F * log2f (MAX (1 - y * y - middle * middle, LEAST_DEPTH * LEAST_DEPTH));
}

/* What is the same all along one row of the flat map. */
typedef struct
{
  float half_width, turns_per_x, v, level, melt;
} MapRow;

static MapRow
measure_map_row (const Shader *self, double y)
{
  ArkParallel parallel = ark_parallel_at (y);
  double squeeze = sqrt (1 - parallel.sine * parallel.sine) / parallel.stretch;

  return (MapRow){
    .half_width = (float) (G_PI * parallel.stretch),
    .turns_per_x = (float) (1 / (2 * G_PI * parallel.stretch)),
    .v = (float) (0.5 - asin (parallel.sine) / G_PI),
    .level = self->level - (float) log2 (CLAMP (squeeze, LEAST_DEPTH, 0.9)),
    .melt = (float) CLAMP ((fabs (y) - ARK_EQUAL_EARTH_HALF_HEIGHT) / self->step + 0.5, 0, 1),
  };
}

static inline void
locate_on_map (const Shader *self, Span *span, MapRow row)
{
  float west =
      (float) (0.5 + atan2 (self->projection.front.y, self->projection.front.x) / (2 * G_PI));
  float per_pixel = (float) (0.5 / self->step);

  for (int i = 0; i < ARK_SPAN; i++)
    {
      float u = 8 + west + CLAMP (span->x[i] * row.turns_per_x, -1, 1);

      span->places.u[i] = u - (float) (int) u;
      span->places.v[i] = row.v;
      span->way[i] = ARK_MAP_LIGHT;
      span->melt[i] = CLAMP ((fabsf (span->x[i]) - row.half_width) * per_pixel + 1, row.melt, 1);
    }
  span->level = row.level;
}

static inline float
channel (guint32 word, int shift)
{
  return (float) (int) (word >> shift & 0xff) * (1.0F / 255);
}

static inline ArkRgb
color_land (const Shader *self, guint32 color, float light)
{
  float gain = self->gain * light;

  return (ArkRgb){ MIN (self->lift.red + gain * channel (color, 16), 1),
                   MIN (self->lift.green + gain * channel (color, 8), 1),
                   MIN (self->lift.blue + gain * channel (color, 0), 1) };
}

/* @has_land is a constant wherever this is inlined. Most spans have none. */
static inline void
color_span (const Shader *self, const Span *restrict span, const guint16 *restrict land,
            gboolean has_land, ArkRgb outside, guint32 *restrict pixels)
{
  for (int i = 0; i < ARK_SPAN; i++)
    {
      ArkRgb ground = ark_rgb_mix (self->deep, self->shallow, channel (span->colors[i], 24));

      if (has_land)
        ground = ark_rgb_mix (ground, color_land (self, span->colors[i], span->light[i]),
                              (float) land[i] * (1.0F / ARK_MASK_FILLED));
      pixels[i] = to_pixel (ark_rgb_mix (ark_lighting_apply (&self->lighting, ground, span->way[i]),
                                         outside, span->melt[i]));
    }
}

static inline void
begin_span (const Shader *self, Span *span, int column)
{
  float first = (float) (self->corner.x + column * self->step), step = (float) self->step;

  for (int i = 0; i < ARK_SPAN; i++)
    span->x[i] = first + (float) i * step;
  span->shaded_row = span->colored_row = span->lit_row = -1;
}

/* One row of pixels. The world is in the columns from @start to before @end. */
typedef struct
{
  int index, start, end;
  float y; /* Flattened. */
  MapRow map;
} Row;

/* @span may still hold the terrain of the row above, and what is too smooth to differ is kept. */
static inline void
read_terrain (const Shader *self, Span *span, const Row *row, gboolean has_land)
{
  gboolean is_second = row->index % 2 == 1 && span->colored_row == row->index - 1;
  gboolean needs_color = !is_second || !(self->hurried || span->level < SMOOTH_COLOR_LEVEL);
  gboolean needs_relief =
      has_land && !(is_second && self->hurried && span->lit_row == row->index - 1);

  if ((needs_color || needs_relief) && !ark_projection_is_flat (&self->projection))
    locate_on_globe (self, span, row->y);
  if (needs_color)
    ark_sample_color (self->terrain, &span->places, span->level, span->colors);
  if (needs_relief)
    ark_sample_relief (self->terrain, &span->places, span->level, span->light);
  span->colored_row = row->index;
  span->lit_row = has_land ? row->index : span->lit_row;
}

static inline void
shade_span (const Shader *self, Span *span, const Row *row, int column)
{
  const guint16 *land = ark_mask_row (self->land, row->index) + column;
  gboolean has_land = !ark_mask_block_is (land, 0) || !ark_mask_block_is (land + ARK_MASK_BLOCK, 0);
  guint32 pixels[ARK_SPAN], *target = ark_pixels_row (&self->pixels, row->index);
  int start = MAX (column, row->start), end = MIN (column + ARK_SPAN, row->end);

  __builtin_prefetch (land + 2 * ARK_SPAN);
  if (ark_projection_is_flat (&self->projection))
    locate_on_map (self, span, row->map);
  else if (row->index % 2 == 0 || span->shaded_row != row->index - 1 ||
           span->melt[0] + span->melt[ARK_SPAN - 1] > 0 ||
           span->way[ARK_SPAN / 2] > SMOOTH_LIGHT_WAY)
    light_globe (span, row->y);
  span->shaded_row = row->index;
  if (self->terrain)
    read_terrain (self, span, row, has_land);
  if (has_land)
    color_span (self, span, land, TRUE, self->outside, pixels);
  else
    color_span (self, span, land, FALSE, self->outside, pixels);
  if (end - start == ARK_SPAN)
    memcpy (target + start, pixels, sizeof pixels);
  else
    memcpy (target + start, pixels + start - column, (end - start) * sizeof *pixels);
}

static inline void
shade_glow (const Shader *self, int row, int start, int end)
{
  float y = (float) (self->corner.y - row * self->step);
  float first = (float) self->corner.x, step = (float) self->step;
  guint32 *pixels = ark_pixels_row (&self->pixels, row);

  for (int column = start; column < end; column++)
    {
      float x = first + (float) column * step;

      pixels[column] =
          to_pixel (ark_lighting_glow (&self->lighting, MAX (sqrtf (x * x + y * y), 1)));
    }
}

static inline void
fill_background (const Shader *self, int row, int start, int end)
{
  guint32 *pixels = ark_pixels_row (&self->pixels, row),
          pixel = to_pixel (self->lighting.background);

  for (int column = start; column < end; column++)
    pixels[column] = pixel;
}

/* The first pixel whose middle is at or past @x. */
static int
find_column (const Shader *self, double x)
{
  return (int) CLAMP (ceil ((x - self->corner.x) / self->step), 0, self->pixels.width);
}

/* How far the world reaches to either side at @y, were it @grown times as large. */
static double
measure_half_width (const Shader *self, double y, double grown)
{
  if (!ark_projection_is_flat (&self->projection))
    return sqrt (fmax (0, grown * grown - y * y));
  return fabs (y) < ARK_EQUAL_EARTH_HALF_HEIGHT + self->step ? G_PI * ark_parallel_at (y).stretch
                                                             : 0;
}

/* Fills all of the row but the world. */
static inline Row
begin_row (const Shader *self, int index)
{
  double y = self->corner.y - index * self->step;
  double ground = measure_half_width (self, y, 1),
         glow = measure_half_width (self, y, ARK_GLOW_END);
  Row row = { index, find_column (self, -ground), find_column (self, ground), (float) y };

  if (ark_projection_is_flat (&self->projection))
    row.map = measure_map_row (self, y);
  fill_background (self, index, 0, find_column (self, -glow));
  shade_glow (self, index, find_column (self, -glow), row.start);
  shade_glow (self, index, row.end, find_column (self, glow));
  fill_background (self, index, find_column (self, glow), self->pixels.width);
  return row;
}

/* Downwards and then across, since the texels of the span above are still in the cache. */
ARK_VECTORIZED static void
shade_rows (gconstpointer data, int first, int end)
{
  const Shader self = *(const Shader *) data;
  Row rows[ARK_ROWS_IN_RUN] = { 0 };
  Span span = { 0 };

  for (int i = first; i < end; i++)
    rows[i - first] = begin_row (&self, i);
  for (int column = 0; column < self.pixels.width; column += ARK_SPAN)
    {
      begin_span (&self, &span, column);
      for (int i = 0; i < end - first; i++)
        if (MAX (column, rows[i].start) < MIN (column + ARK_SPAN, rows[i].end))
          shade_span (&self, &span, &rows[i], column);
    }
}

void
ark_shading_fill (cairo_surface_t *image, const ArkProjection *projection, const ArkStyle *style,
                  const ArkMask *land, const ArkTerrain *terrain, double strength, gboolean hurried)
{
  double step = 1 / (projection->radius * land->magnification);
  float share = terrain ? (float) strength : 0;
  ArkRgb ocean = ark_rgb_from_color (style->ocean);
  Shader shader = {
    .pixels = ark_pixels_open (image),
    .land = land,
    .terrain = share > 0 ? terrain : NULL,
    .projection = *projection,
    .lighting = ark_lighting_new (style),
    .hurried = hurried,
    .deep = ark_rgb_mix (ocean, ark_rgb_from_color (style->deep_sea), share),
    .shallow = ark_rgb_mix (ocean, ark_rgb_from_color (style->shallow_sea), share),
    .lift = ark_rgb_mix (ark_rgb_from_color (style->land), ark_rgb_from_color (style->terrain_lift),
                         share),
    .gain = (float) style->terrain_gain * share,
    .corner = { step / 2 - projection->middle.x / projection->radius,
                projection->middle.y / projection->radius - step / 2 },
    .step = step,
    .level = (float) log2 (ARK_TERRAIN_RESOLUTION * step),
  };

  G_STATIC_ASSERT (ARK_SPAN == 2 * ARK_MASK_BLOCK);
  shader.outside = ark_projection_is_flat (projection) ? shader.lighting.background
                                                       : ark_lighting_glow (&shader.lighting, 1);
  ark_parallel_rows (land->height, shade_rows, &shader);
  cairo_surface_mark_dirty (image);
}
