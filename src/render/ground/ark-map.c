#include "ark-map.h"

#include "ark-map-resources.h"

/* See tools/derive-map.py for the format. */
#define MAP_PATH "/io/github/arkflight/Arkflight/map/"
#define MAP_RADIUS 32767.0

#define FINE_FROM_PIXELS 400
#define FINEST_FROM_PIXELS 3000
#define EDGES_IN_STRETCH 24
#define WIDEST_STRETCH (20 * ARK_DEGREE) /* From its middle. */

/* Points are passed over while that leaves edges about this long, in tolerances of the lines. */
#define SHORTEST_EDGE 8

/* No land mass covers two thirds of a hemisphere, and no lake a tenth. */
#define LAND_SHARE 0.3

/* Some edges of a line, in a cap that lets a view pass them over together. */
typedef struct
{
  const gint16 *points;
  guint n_edges;
  gboolean begins_line, ends_line;
  ArkVec center;
  double cos_radius, sin_radius;
  double mean_edge;
} Stretch;

struct _ArkMap
{
  GBytes *bytes;
  GArray *coasts, *borders; /* Stretch */
};

static inline ArkVec
read_point (const gint16 *points, gsize index)
{
  const gint16 *point = points + 3 * index;

  return ark_vec_scale (
      (ArkVec){ GINT16_FROM_LE (point[0]), GINT16_FROM_LE (point[1]), GINT16_FROM_LE (point[2]) },
      1 / MAP_RADIUS);
}

static Stretch
measure_stretch (const gint16 *points, guint n_edges)
{
  Stretch self = { points, n_edges, .cos_radius = 1 };

  self.center = ark_vec_normalize (read_point (points, n_edges / 2));
  for (guint i = 0; i <= n_edges; i++)
    self.cos_radius = fmin (self.cos_radius,
                            ark_vec_dot (self.center, ark_vec_normalize (read_point (points, i))));
  for (guint i = 0; i < n_edges; i++)
    self.mean_edge +=
        ark_vec_length (ark_vec_mix (read_point (points, i), 1, read_point (points, i + 1), -1)) /
        n_edges;
  self.sin_radius = sqrt (1 - self.cos_radius * self.cos_radius);
  return self;
}

static GArray *
read_lines (const gint16 **cursor, int n_lines)
{
  GArray *stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));

  for (int i = 0; i < n_lines; i++)
    {
      const gint16 *points = *cursor + 2;
      gsize n_edges =
          GUINT16_FROM_LE (points[-2]) + ((gsize) GUINT16_FROM_LE (points[-1]) << 16) - 1;

      for (gsize done = 0; done < n_edges; done += EDGES_IN_STRETCH)
        {
          Stretch next =
              measure_stretch (points + 3 * done, MIN (EDGES_IN_STRETCH, n_edges - done));

          next.begins_line = done == 0;
          next.ends_line = done + next.n_edges == n_edges;
          g_array_append_val (stretches, next);
        }
      *cursor = points + 3 * (n_edges + 1);
    }
  return stretches;
}

static gpointer
load_map (gpointer path)
{
  ArkMap *self = g_new (ArkMap, 1);
  const gint16 *header, *cursor;

  self->bytes = g_resource_lookup_data (ark_map_get_resource (), path, 0, NULL);
  header = g_bytes_get_data (self->bytes, NULL);
  cursor = header + 2;
  self->coasts = read_lines (&cursor, GINT16_FROM_LE (header[0]));
  self->borders = read_lines (&cursor, GINT16_FROM_LE (header[1]));
  return self;
}

static const ArkMap *finest; /* Atomic. */

static gpointer
load_finest (gpointer unused)
{
  static GOnce once = G_ONCE_INIT;
  const ArkMap *map = g_once (&once, load_map, (gpointer) (MAP_PATH "10m.bin"));

  g_atomic_pointer_set (&finest, map);
  return NULL;
}

static const ArkMap *
get_finest (gboolean wait)
{
  static int requested; /* Atomic. */

  if (wait)
    load_finest (NULL);
  else if (g_atomic_int_compare_and_exchange (&requested, FALSE, TRUE))
    g_thread_unref (g_thread_new ("map", load_finest, NULL));
  return g_atomic_pointer_get (&finest);
}

const ArkMap *
ark_map_get (double pixels, gboolean wait, gboolean *pending)
{
  static GOnce coarse = G_ONCE_INIT, fine = G_ONCE_INIT;
  const ArkMap *map = pixels >= FINEST_FROM_PIXELS ? get_finest (wait) : NULL;

  *pending = pixels >= FINEST_FROM_PIXELS && map == NULL;
  if (map)
    return map;
  if (pixels < FINE_FROM_PIXELS)
    return g_once (&coarse, load_map, (gpointer) (MAP_PATH "110m.bin"));
  return g_once (&fine, load_map, (gpointer) (MAP_PATH "50m.bin"));
}

/* A stretch that is out of sight is crossed in one step, which stays within its cap. */
static void
add_stretches (const GArray *stretches, ArkLines *lines, ArkOutlineUse use)
{
  double cos_reach = cos (lines->projection.reach), sin_reach = sin (lines->projection.reach);
  gboolean sees_all = lines->projection.reach > G_PI - WIDEST_STRETCH;
  double shortest = SHORTEST_EDGE * lines->tolerance / lines->projection.radius;
  ArkOutline outline = { 0 };

  for (guint i = 0; i < stretches->len; i++)
    {
      const Stretch *stretch = &g_array_index (stretches, Stretch, i);
      gboolean seen =
          sees_all || ark_vec_dot (lines->projection.center, stretch->center) >=
                          cos_reach * stretch->cos_radius - sin_reach * stretch->sin_radius;

      guint step = MIN ((guint) CLAMP (shortest / stretch->mean_edge, 1, EDGES_IN_STRETCH),
                        1 + stretch->n_edges / 6);

      if (!seen && stretch->begins_line && stretch->ends_line)
        continue;
      if (stretch->begins_line)
        outline = ark_outline_begin (lines, use, read_point (stretch->points, 0));
      for (guint j = step; seen && j < stretch->n_edges; j += step)
        ark_outline_to (&outline, read_point (stretch->points, j));
      ark_outline_to (&outline, read_point (stretch->points, stretch->n_edges));
      if (stretch->ends_line && use == ARK_OUTLINE_FILLED)
        ark_outline_close (&outline, LAND_SHARE);
    }
}

void
ark_map_add_coasts (const ArkMap *self, ArkLines *lines, ArkOutlineUse use)
{
  add_stretches (self->coasts, lines, use);
}

void
ark_map_add_borders (const ArkMap *self, ArkLines *lines)
{
  add_stretches (self->borders, lines, ARK_OUTLINE_STROKED);
}

static gpointer
load_countries (gpointer unused)
{
  g_autoptr (GBytes) bytes =
      g_resource_lookup_data (ark_map_get_resource (), MAP_PATH "countries.tsv", 0, NULL);
  g_auto (GStrv) cells = g_strsplit_set (g_bytes_get_data (bytes, NULL), "\t\n", -1);
  gsize count = g_strv_length (cells) / 4;
  ArkCountry *countries = g_new0 (ArkCountry, count + 1);

  for (gsize i = 0; i < count; i++)
    {
      char **row = cells + 4 * i;
      ArkPosition middle = { g_ascii_strtod (row[1], NULL), g_ascii_strtod (row[2], NULL) };

      countries[i] = (ArkCountry){ g_utf8_strup (row[0], -1), ark_position_to_vec (middle),
                                   g_ascii_strtod (row[3], NULL) * ARK_DEGREE };
    }
  return countries;
}

const ArkCountry *
ark_map_get_countries (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, load_countries, NULL);
}

/* In degrees. Each divides 90, so the lines meet up round the globe. */
static double
choose_step (const ArkProjection *projection, double spacing)
{
  static const double steps[] = { 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 15 };

  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    if (steps[i] * ARK_DEGREE * projection->radius >= spacing)
      return steps[i];
  return 30;
}

/* The latitudes and longitudes that a view may see. */
typedef struct
{
  double south, north, west, east;
} Extent;

static Extent
find_extent (const ArkProjection *projection)
{
  ArkPosition center = ark_position_from_vec (projection->center);
  double reach = projection->reach / ARK_DEGREE, spread = 180;

  if (fabs (center.lat) + reach < 90)
    spread = asin (fmin (1, sin (projection->reach) / cos (center.lat * ARK_DEGREE))) / ARK_DEGREE;
  return (Extent){ fmax (center.lat - reach, -90), fmin (center.lat + reach, 90),
                   center.lon - spread, center.lon + spread };
}

static void
add_parallels (ArkLines *lines, Extent extent, double step)
{
  ArkCircle parallel = { { 0, 0, 1 }, { 1, 0, 0 }, { 0, 1, 0 } };

  for (int i = (int) floor (extent.south / step) + 1; i * step < extent.north; i++)
    {
      parallel.angle = (90 - i * step) * ARK_DEGREE;
      ark_lines_add_curve (lines, &parallel, extent.west * ARK_DEGREE, extent.east * ARK_DEGREE);
    }
}

/* They stop at the last parallel, where they would crowd together. */
static void
add_meridians (ArkLines *lines, Extent extent, double step, double last_parallel)
{
  double south = fmax (extent.south, -last_parallel), north = fmin (extent.north, last_parallel);

  for (int i = (int) ceil (extent.west / step); south < north && i * step < extent.east; i++)
    ark_lines_add_arc (lines, ark_position_to_vec ((ArkPosition){ south, i * step }),
                       ark_position_to_vec ((ArkPosition){ north, i * step }));
}

void
ark_lines_add_graticule (ArkLines *lines, double spacing)
{
  const ArkProjection *projection = &lines->projection;
  Extent extent = find_extent (projection);
  double step = choose_step (projection, spacing);
  double widest = cos (CLAMP (0, extent.south, extent.north) * ARK_DEGREE);

  add_parallels (lines, extent, step);
  add_meridians (lines, extent, choose_step (projection, spacing / fmin (1, 2 * widest)),
                 90 - step);
}
