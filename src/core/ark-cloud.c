#include "ark-cloud.h"

#define TESTS_BETWEEN_REPORTS (1 << 20)

/* Decides most pairs with no trigonometry: every point of an arc is within one chord of its end. */
static gboolean
is_far_away (ArkVec end, double chord, const ArkCloud *cloud, double cloud_angle)
{
  ArkVec gap = ark_vec_mix (end, 1, cloud->at, -1);
  double reach = chord + cloud_angle + 1e-9;

  return ark_vec_dot (gap, gap) > reach * reach;
}

guint
ark_cloud_between (const ArkInstance *instance, ArkVec from, ArkVec to)
{
  double chord = ark_vec_length (ark_vec_mix (from, 1, to, -1));
  double per_length = 1 / instance->radius;
  ArkArc arc = { .angle = -1 };

  for (guint i = 0; i < instance->n_clouds; i++)
    {
      const ArkCloud *cloud = &instance->clouds[i];

      if (is_far_away (from, chord, cloud, cloud->radius * per_length))
        continue;
      if (arc.angle < 0)
        arc = ark_arc_between (from, to);
      if (ark_arc_distance (&arc, cloud->at) * instance->radius < cloud->radius)
        return i;
    }
  return ARK_NONE;
}

guint
ark_cloud_closing (const ArkInstance *instance, guint route)
{
  return ark_cloud_between (instance, instance->airports[instance->routes[route].from].at,
                            instance->airports[instance->routes[route].to].at);
}

double
ark_scale_cloud (double radius, double from, double to)
{
  return from == to ? radius : CLAMP (radius / from * to, G_MINDOUBLE, G_MAXDOUBLE);
}

guint8 *
ark_clouds_close_routes (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autofree guint8 *closed = g_new0 (guint8, instance->n_routes + 1);
  guint stride = TESTS_BETWEEN_REPORTS / (instance->n_clouds + 16);

  for (guint i = 0; instance->n_clouds > 0 && i < instance->n_routes; i++)
    {
      if (i % stride == 0 &&
          !ark_progress_report (progress, (double) i / instance->n_routes, error))
        return NULL;
      closed[i] = ark_cloud_closing (instance, i) != ARK_NONE;
    }
  return g_steal_pointer (&closed);
}
