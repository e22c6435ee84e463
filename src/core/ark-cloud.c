#include "ark-cloud.h"

#include "ark-cloud-probe.h"

guint
ark_cloud_between (const ArkInstance *instance, ArkVec from, ArkVec to)
{
  ArkCloudProbe probe = ark_cloud_probe (from, to);

  for (guint i = 0; i < instance->n_clouds; i++)
    if (ark_cloud_probe_enters (&probe, instance, i))
      return i;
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
