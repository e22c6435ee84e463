#include "ark-closures.h"

#include "ark-cloud-probe.h"
#include "ark-vectorized.h"

#define BLOCK 32
#define WORK_OF_EXACT_TEST 256
#define WORK_BETWEEN_REPORTS (1 << 23)

/* What is known of a route, for every cloud but the one that is moving. */
enum
{
  UNKNOWN,
  OPEN,
  FIRST_CLOUD, /* Add to this the index of the cloud that closes it. */
};
G_STATIC_ASSERT (FIRST_CLOUD + ARK_MAX_CLOUDS <= G_MAXUINT16);

/* Clouds laid out for vector instructions. A place with no cloud has a negative reach. */
typedef struct
{
  float x[BLOCK], y[BLOCK], z[BLOCK], reach[BLOCK];
} Block;

struct _ArkClosures
{
  ArkInstance *instance;
  guint moving;    /* The cloud that changed last, or ARK_NONE. */
  guint16 *states; /* NULL where there are no clouds. */
  Block *blocks;
  guint n_blocks;
  guint64 work;
};

ArkClosures *
ark_closures_new (void)
{
  return g_new0 (ArkClosures, 1);
}

void
ark_closures_free (ArkClosures *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_free (self->states);
  g_free (self->blocks);
  g_free (self);
}

static ArkCloudProbe
probe_route (const ArkInstance *instance, guint route)
{
  return ark_cloud_probe (instance->airports[instance->routes[route].from].at,
                          instance->airports[instance->routes[route].to].at);
}

static gboolean
enters_moving_cloud (ArkClosures *self, guint route)
{
  ArkCloudProbe probe;

  if (self->moving == ARK_NONE)
    return FALSE;
  probe = probe_route (self->instance, route);
  self->work++;
  return ark_cloud_probe_enters (&probe, self->instance, self->moving);
}

/* Whether @b is @a with at most one cloud changed or added, which is then put in @changed. */
static gboolean
differ_by_one_cloud (const ArkInstance *a, const ArkInstance *b, guint *changed)
{
  if (a->airports != b->airports || a->routes != b->routes || a->n_routes != b->n_routes ||
      a->radius != b->radius || a->n_clouds > b->n_clouds)
    return FALSE;
  for (guint i = 0; i < b->n_clouds; i++)
    {
      const ArkCloud *now = &b->clouds[i], *was = i < a->n_clouds ? &a->clouds[i] : NULL;

      if (was && was->radius == now->radius && was->position.lat == now->position.lat &&
          was->position.lon == now->position.lon)
        continue;
      if (*changed != ARK_NONE)
        return FALSE;
      *changed = i;
    }
  return TRUE;
}

/* Makes @cloud the moving one, after checking routes against the one that was. */
static void
set_moving (ArkClosures *self, guint cloud)
{
  for (guint i = 0; i < self->instance->n_routes; i++)
    if (self->states[i] == FIRST_CLOUD + cloud)
      self->states[i] = UNKNOWN;
    else if (self->states[i] == OPEN && enters_moving_cloud (self, i))
      self->states[i] = FIRST_CLOUD + self->moving;
  self->moving = cloud;
}

static void
lay_out_clouds (ArkClosures *self)
{
  const ArkInstance *instance = self->instance;

  self->n_blocks = (instance->n_clouds + BLOCK - 1) / BLOCK;
  g_free (self->blocks);
  self->blocks = g_new0 (Block, self->n_blocks);
  for (guint i = 0; i < self->n_blocks * BLOCK; i++)
    {
      Block *block = &self->blocks[i / BLOCK];
      gboolean rests = i < instance->n_clouds && i != self->moving;
      ArkVec at = rests ? instance->clouds[i].at : (ArkVec){ 0 };

      block->x[i % BLOCK] = (float) at.x;
      block->y[i % BLOCK] = (float) at.y;
      block->z[i % BLOCK] = (float) at.z;
      block->reach[i % BLOCK] = rests ? ark_cloud_reach (instance, i) : -1;
    }
}

void
ark_closures_follow (ArkClosures *self, const ArkInstance *instance)
{
  guint changed = ARK_NONE;

  if (self->states == NULL || !differ_by_one_cloud (self->instance, instance, &changed))
    {
      g_free (self->states);
      self->states = instance->n_clouds > 0 ? g_new0 (guint16, instance->n_routes + 1) : NULL;
      self->moving = ARK_NONE;
    }
  else if (changed != ARK_NONE && changed != self->moving)
    set_moving (self, changed);

  ark_instance_ref (instance);
  g_clear_pointer (&self->instance, ark_instance_unref);
  self->instance = (ArkInstance *) instance;
  lay_out_clouds (self);
}

static inline gboolean
is_near (const ArkCloudProbe *probe, const Block *block, guint i)
{
  return ark_cloud_probe_is_near (probe, block->x[i], block->y[i], block->z[i], block->reach[i]);
}

ARK_VECTORIZED static guint16
find_state (ArkClosures *self, guint route)
{
  ArkCloudProbe probe = probe_route (self->instance, route);

  for (guint b = 0; b < self->n_blocks; b++)
    {
      gboolean any = FALSE;

      for (guint i = 0; i < BLOCK; i++)
        any |= is_near (&probe, &self->blocks[b], i);
      self->work += BLOCK;
      for (guint i = 0; any && i < BLOCK; i++)
        if (is_near (&probe, &self->blocks[b], i))
          {
            self->work += WORK_OF_EXACT_TEST;
            if (ark_cloud_probe_enters (&probe, self->instance, b * BLOCK + i))
              return FIRST_CLOUD + b * BLOCK + i;
          }
    }
  return OPEN;
}

gboolean
ark_closures_has (ArkClosures *self, guint route)
{
  if (self->states == NULL)
    return FALSE;
  if (self->states[route] == UNKNOWN)
    self->states[route] = find_state (self, route);
  return self->states[route] != OPEN || enters_moving_cloud (self, route);
}

guint8 *
ark_closures_list (ArkClosures *self, const ArkProgress *progress, GError **error)
{
  guint n_routes = self->instance->n_routes;
  g_autofree guint8 *closed = g_new0 (guint8, n_routes + 1);
  guint64 report_at = 0;

  for (guint i = 0; self->states && i < n_routes; i++)
    {
      guint64 work = self->work + (guint64) i * BLOCK;

      if (work >= report_at)
        {
          report_at = work + WORK_BETWEEN_REPORTS;
          if (!ark_progress_report (progress, (double) i / n_routes, error))
            return NULL;
        }
      closed[i] = ark_closures_has (self, i);
    }
  return g_steal_pointer (&closed);
}

guint64
ark_closures_get_work (const ArkClosures *self)
{
  return self->work;
}

guint8 *
ark_clouds_close_routes (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkClosures) self = ark_closures_new ();

  ark_closures_follow (self, instance);
  return ark_closures_list (self, progress, error);
}
