#include "ark-paste-clouds.h"

#include "ark-coordinates.h"
#include "ark-field-text.h"
#include "ark-number.h"

#include <glib/gi18n.h>

/* Finer than a spreadsheet's rounding, and than any edit. */
#define SAME_SHARE 1e-7

static gboolean
read_cloud (const ArkTable *rows, guint row, ArkCloud *cloud, GError **error)
{
  cloud->name = ark_parse_field_name (ark_table_cell (rows, row, 0), error);
  if (cloud->name == NULL ||
      !ark_coordinate_parse (ark_table_cell (rows, row, 1), ARK_AXIS_LATITUDE, &cloud->position.lat,
                             error) ||
      !ark_coordinate_parse (ark_table_cell (rows, row, 2), ARK_AXIS_LONGITUDE,
                             &cloud->position.lon, error) ||
      !ark_number_parse_real (ark_table_cell (rows, row, 3), ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE,
                              &cloud->radius, error))
    return FALSE;
  cloud->at = ark_position_to_vec (cloud->position);
  return TRUE;
}

static gboolean
is_at (const ArkCloud *a, const ArkCloud *b)
{
  return ark_vec_angle (a->at, b->at) < SAME_SHARE;
}

/* The first of the @count clouds that no row has @taken, with the most in common; or ARK_NONE. */
static guint
find_original (const ArkInstance *next, const ArkCloud *cloud, const guint8 *taken, guint count)
{
  guint best = ARK_NONE, most = 0;

  for (guint i = 0; i < count; i++)
    {
      guint likeness =
          is_at (&next->clouds[i], cloud) + !g_strcmp0 (next->clouds[i].name, cloud->name);

      if (!taken[i] && likeness > most)
        best = i, most = likeness;
    }
  return best;
}

static gboolean
paste_cloud (ArkInstance *next, const ArkCloud *cloud, guint8 *taken, guint count, GError **error)
{
  guint index = find_original (next, cloud, taken, count);

  if (index != ARK_NONE)
    taken[index] = TRUE;
  else if (ark_instance_check_room (next, ARK_KIND_CLOUD, 1, error))
    index = ark_instance_add_cloud (next, cloud->position, cloud->radius);
  else
    return FALSE;
  if (!is_at (&next->clouds[index], cloud) ||
      fabs (next->clouds[index].radius - cloud->radius) > SAME_SHARE * cloud->radius)
    ark_instance_move_cloud (next, index, cloud->position, cloud->radius);
  ark_instance_name_cloud (next, index, cloud->name);
  return TRUE;
}

gboolean
ark_paste_clouds (ArkInstance *next, const ArkTable *rows, GError **error)
{
  guint count = next->n_clouds;
  g_autofree guint8 *taken = g_new0 (guint8, count + 1);

  for (guint row = 1; row < ark_table_n_rows (rows); row++)
    {
      ArkCloud cloud = { 0 };
      gboolean pasted =
          read_cloud (rows, row, &cloud, error) && paste_cloud (next, &cloud, taken, count, error);

      g_free (cloud.name);
      if (!pasted)
        {
          g_prefix_error (error, _ ("cloud number %u: "), row);
          return FALSE;
        }
    }
  return TRUE;
}
