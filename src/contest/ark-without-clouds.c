#include "ark-without-clouds.h"

#include "ark-closures.h"
#include "ark-instance-edits.h"

ArkInstance *
ark_instance_without_clouds (const ArkInstance *instance, GArray *open_routes,
                             const ArkProgress *progress, GError **error)
{
  g_autofree guint8 *closed = ark_clouds_close_routes (instance, progress, error);
  ArkInstance *clear;

  if (closed == NULL)
    return NULL;
  for (guint i = 0; open_routes && i < instance->n_routes; i++)
    if (!closed[i])
      g_array_append_val (open_routes, i);

  clear = ark_instance_under_clear_sky (instance);
  ark_instance_drop (clear, ARK_KIND_ROUTE, closed);
  return clear;
}
