#include "ark-terrain.h"

#include "ark-map-resources.h"
#include "ark-parallel.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

/* After stdio.h, which it needs and does not include. */
#include <jpeglib.h>

#define TERRAIN_PATH "/io/github/arkflight/Arkflight/terrain/"

/* The relief is decoded in stages, since most pictures never need the 58 MB of the finest. */
#define N_STAGES 3
#define FIRST_STAGE_LEVEL (N_STAGES - 1)

#define HUGE_PAGE (2 << 20)

/* Each pixel may read another row. With ordinary pages, finding the row takes most of the time. */
static ArkTexture
new_texture (int width, int height, gsize depth)
{
  gsize size = (gsize) (width + 2) * (height + 2) * depth;
  ArkTexture self = { g_aligned_alloc (1, size, size > HUGE_PAGE ? HUGE_PAGE : sizeof (gpointer)),
                      width, height };

#ifdef MADV_HUGEPAGE
  if (size > HUGE_PAGE)
    madvise (self.texels, size, MADV_HUGEPAGE);
#endif
  return self;
}

static guint8 *
get_row (const ArkTexture *self, int y, gsize depth)
{
  return self->texels + ((gsize) (y + 1) * (self->width + 2) + 1) * depth;
}

/* Towards a pole many texels of a row fall on one pixel, and would sparkle unless averaged. */
static void
blur_row (guint8 *row, int width, gsize depth, int reach)
{
  g_autofree guint8 *twice = g_malloc (2 * depth * width);
  guint count = MAX (2 * reach + 1, 1);

  memcpy (twice, row, width * depth);
  memcpy (twice + width * depth, row, width * depth);
  for (gsize channel = 0; channel < depth; channel++)
    {
      guint sum = count / 2;

      for (guint x = 0; x < count; x++)
        sum += twice[x * depth + channel];
      for (int x = 0; x < width; x++)
        {
          row[(x + reach - (x + reach < width ? 0 : width)) * depth + channel] = sum / count;
          sum += twice[(x + count) * depth + channel] - twice[x * depth + channel];
        }
    }
}

static void
finish_texture (const ArkTexture *self, gsize depth)
{
  gsize stride = (self->width + 2) * depth;

  for (int y = 0; y < self->height; y++)
    {
      guint8 *row = get_row (self, y, depth);
      int reach = (int) (0.35 / sin ((y + 0.5) * G_PI / self->height));

      if (reach > 0)
        blur_row (row, self->width, depth, reach);
      memcpy (row - depth, row + (self->width - 1) * depth, depth);
      memcpy (row + self->width * depth, row, depth);
    }
  memcpy (self->texels, self->texels + stride, stride);
  memcpy (self->texels + (self->height + 1) * stride, self->texels + self->height * stride, stride);
}

static ArkTexture
halve (const ArkTexture *source, gsize depth)
{
  ArkTexture half = new_texture (source->width / 2, source->height / 2, depth);

  for (int y = 0; y < half.height; y++)
    {
      const guint8 *upper = get_row (source, y * source->height / half.height, depth);
      const guint8 *lower = upper + (source->width + 2) * depth;
      guint8 *row = get_row (&half, y, depth);

      for (int x = 0; x < half.width; x++)
        for (gsize i = 0, from = x * source->width / half.width * depth; i < depth; i++, from++)
          row[x * depth + i] =
              (upper[from] + upper[from + depth] + lower[from] + lower[from + depth] + 2) / 4;
    }
  finish_texture (&half, depth);
  return half;
}

/* At 1 / 2^@level of its size, which libjpeg does for less than the whole. The files are compiled
 * in, so its way of ending the program on a bad one is left as it is. */
static ArkTexture
decode (const char *path, int level, J_COLOR_SPACE space)
{
  g_autoptr (GBytes) bytes = g_resource_lookup_data (ark_map_get_resource (), path, 0, NULL);
  struct jpeg_error_mgr errors;
  struct jpeg_decompress_struct jpeg = { .err = jpeg_std_error (&errors) };
  ArkTexture self;

  jpeg_create_decompress (&jpeg);
  jpeg_mem_src (&jpeg, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  jpeg_read_header (&jpeg, TRUE);
  jpeg.out_color_space = space;
  jpeg.scale_num = 1;
  jpeg.scale_denom = 1U << level;
  jpeg_start_decompress (&jpeg);
  self = new_texture ((int) jpeg.output_width, (int) jpeg.output_height, jpeg.output_components);
  for (int y = 0; y < self.height; y++)
    jpeg_read_scanlines (&jpeg, &(JSAMPROW){ get_row (&self, y, jpeg.output_components) }, 1);
  jpeg_destroy_decompress (&jpeg);
  return self;
}

static ArkTexture
decode_color (void)
{
  gboolean is_little = G_BYTE_ORDER == G_LITTLE_ENDIAN;
  ArkTexture color = decode (TERRAIN_PATH "land.jpg", 0, is_little ? JCS_EXT_BGRX : JCS_EXT_XRGB);
  ArkTexture sea = decode (TERRAIN_PATH "sea.jpg", 0, JCS_GRAYSCALE);

  for (int y = 0; y < color.height; y++)
    for (int x = 0; x < color.width; x++)
      get_row (&color, y, 4)[4 * x + (is_little ? 3 : 0)] = get_row (&sea, y, 1)[x];
  g_aligned_free (sea.texels);
  finish_texture (&color, 4);
  return color;
}

static const ArkTerrain *stages[N_STAGES]; /* By their finest relief. Atomic. */

static gpointer
load_stage (gpointer level)
{
  int finest = GPOINTER_TO_INT (level);
  ArkTerrain *self = g_new0 (ArkTerrain, 1);

  if (finest < FIRST_STAGE_LEVEL)
    *self = *(const ArkTerrain *) g_atomic_pointer_get (&stages[finest + 1]);
  self->finest_relief = finest;
  self->relief[finest] = decode (TERRAIN_PATH "relief.jpg", finest, JCS_GRAYSCALE);
  finish_texture (&self->relief[finest], 1);
  for (int i = finest + 1; finest == FIRST_STAGE_LEVEL && i < ARK_RELIEF_LEVELS; i++)
    self->relief[i] = halve (&self->relief[i - 1], 1);
  for (int i = 0; finest == FIRST_STAGE_LEVEL && i < ARK_COLOR_LEVELS; i++)
    self->color[i] = i == 0 ? decode_color () : halve (&self->color[i - 1], 4);
  g_atomic_pointer_set (&stages[finest], self);
  return self;
}

static gpointer
load_down_to (gpointer level)
{
  static GOnce loaded[N_STAGES] = { G_ONCE_INIT, G_ONCE_INIT, G_ONCE_INIT };

  for (int stage = FIRST_STAGE_LEVEL; stage >= MAX (GPOINTER_TO_INT (level), 0); stage--)
    g_once (&loaded[stage], load_stage, GINT_TO_POINTER (stage));
  return NULL;
}

const ArkTerrain *
ark_terrain_get (double pixels, gboolean wait, gboolean *pending)
{
  static int requested[N_STAGES]; /* Atomic. */
  int wanted = (int) CLAMP (log2 (ARK_TERRAIN_RESOLUTION / pixels), 0, FIRST_STAGE_LEVEL);
  const ArkTerrain *best = NULL;

  if (wait)
    load_down_to (GINT_TO_POINTER (wanted));
  else if (g_atomic_int_compare_and_exchange (&requested[wanted], FALSE, TRUE))
    g_thread_unref (g_thread_new ("terrain", load_down_to, GINT_TO_POINTER (wanted)));
  for (int stage = wanted; best == NULL && stage < N_STAGES; stage++)
    best = g_atomic_pointer_get (&stages[stage]);
  *pending = best == NULL || best->finest_relief > wanted;
  return best;
}
