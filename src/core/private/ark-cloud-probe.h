/* Tests one arc against many clouds. A rough test in single precision, with no trigonometry, rules
 * out nearly all of them, and errs only towards the exact test. */
#pragma once

#include "ark-instance.h"

/* Well above the rounding of single precision. */
#define ARK_PROBE_MARGIN 1e-5F

typedef struct
{
  float end[3], chord;
  float pole[3]; /* Of its great circle, or zeros where the ends do not tell. */
  ArkVec from, to;
  ArkArc arc; /* Its angle is negative until an exact test needs it. */
} ArkCloudProbe;

static inline ArkCloudProbe
ark_cloud_probe (ArkVec from, ArkVec to)
{
  ArkVec normal = ark_vec_cross (from, to);
  double sine = ark_vec_length (normal), scale = sine > 1e-6 ? 1 / sine : 0;

  return (ArkCloudProbe){
    .end = { (float) from.x, (float) from.y, (float) from.z },
    .chord = (float) ark_vec_length (ark_vec_mix (from, 1, to, -1)),
    .pole = { (float) (normal.x * scale), (float) (normal.y * scale), (float) (normal.z * scale) },
    .from = from,
    .to = to,
    .arc.angle = -1,
  };
}

/* The cloud's angle, as the rough test wants it. */
static inline float
ark_cloud_reach (const ArkInstance *instance, guint cloud)
{
  return (float) MIN (instance->clouds[cloud].radius / instance->radius, G_PI) + ARK_PROBE_MARGIN;
}

/* Every point of an arc is in the plane of its circle, and within one chord of its end. */
static inline gboolean
ark_cloud_probe_is_near (const ArkCloudProbe *self, float x, float y, float z, float reach)
{
  float height = self->pole[0] * x + self->pole[1] * y + self->pole[2] * z;
  float dx = x - self->end[0], dy = y - self->end[1], dz = z - self->end[2];

  return (fabsf (height) <= reach) &
         (dx * dx + dy * dy + dz * dz <= (self->chord + reach) * (self->chord + reach));
}

static inline gboolean
ark_cloud_probe_enters (ArkCloudProbe *self, const ArkInstance *instance, guint index)
{
  const ArkCloud *cloud = &instance->clouds[index];

  if (!ark_cloud_probe_is_near (self, (float) cloud->at.x, (float) cloud->at.y, (float) cloud->at.z,
                                ark_cloud_reach (instance, index)))
    return FALSE;
  if (self->arc.angle < 0)
    self->arc = ark_arc_between (self->from, self->to);
  return ark_arc_distance (&self->arc, cloud->at) * instance->radius < cloud->radius;
}
