#include "ark-fragment.h"

#include "ark-airport-names.h"
#include "ark-cloud.h"
#include "ark-fuel-rate.h"

/* A limit, since repeated steps east may come full circle, and never move a pole. */
#define MOST_STEPS 50

static ArkPosition
shift (ArkPosition position, double degrees)
{
  if (degrees != 0)
    position.lon = round (remainder (position.lon + degrees, 360) * 1e9) / 1e9;
  return position;
}

static guint
append_airport (ArkInstance *self, const ArkAirport *airport, double degrees, const char *code)
{
  guint index =
      ark_instance_add_airport (self, shift (airport->position, degrees), airport->refuel);

  ark_instance_name_airport (self, index, airport->name, code);
  return index;
}

static void
append_cloud (ArkInstance *self, const ArkInstance *source, guint index, double degrees)
{
  const ArkCloud *cloud = &source->clouds[index];
  double radius = ark_scale_cloud (cloud->radius, source->radius, self->radius);

  ark_instance_name_cloud (
      self, ark_instance_add_cloud (self, shift (cloud->position, degrees), radius), cloud->name);
}

/* A cost that followed its length does so here too, at the rate of @self. */
static void
append_route (ArkInstance *self, guint from, guint to, ArkRoute source)
{
  ArkRoute route = { from, to, source.fuel };

  if (source.follows && self->rate > 0)
    route = ark_instance_make_route (self, from, to);
  ark_instance_add_routes (self, &route, 1);
}

ArkInstance *
ark_instance_extract (const ArkInstance *self, const ArkSelection *selection)
{
  ArkInstance *part = ark_instance_new ();
  g_autofree guint *number = g_new0 (guint, self->n_airports + 1); /* From 1, or 0 if left out. */

  part->units = self->units;
  part->radius = self->radius;
  part->rate = self->rate;
  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_AIRPORT); i++)
    {
      guint index = ark_selection_get (selection, ARK_KIND_AIRPORT, i);

      number[index] =
          1 + append_airport (part, &self->airports[index], 0, self->airports[index].code);
    }
  for (guint i = 0; i < self->n_routes; i++)
    {
      ArkRoute route = self->routes[i];

      if (number[route.from] > 0 && number[route.to] > 0)
        append_route (part, number[route.from] - 1, number[route.to] - 1, route);
    }
  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_CLOUD); i++)
    append_cloud (part, self, ark_selection_get (selection, ARK_KIND_CLOUD, i), 0);
  return part;
}

/* Judged by the first airport, or else the first cloud. */
static gboolean
would_hide (const ArkInstance *self, const ArkInstance *fragment, double degrees, double step)
{
  gboolean by_airport = fragment->n_airports > 0;
  ArkPosition first = by_airport ? fragment->airports->position : fragment->clouds->position;

  first = shift (first, degrees);
  for (guint i = 0; i < (by_airport ? self->n_airports : self->n_clouds); i++)
    {
      ArkPosition other = by_airport ? self->airports[i].position : self->clouds[i].position;

      if (other.lat == first.lat && fabs (other.lon - first.lon) <= step / 1000)
        return TRUE;
    }
  return FALSE;
}

static guint
append_airports (ArkInstance *self, const ArkInstance *fragment, double degrees)
{
  g_autoptr (GHashTable) codes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint n_in_use = 0;

  for (guint i = 0; i < self->n_airports; i++)
    if (self->airports[i].code)
      g_hash_table_add (codes, ark_fold_text (self->airports[i].code));
  for (guint i = 0; i < fragment->n_airports; i++)
    {
      const ArkAirport *airport = &fragment->airports[i];
      g_autofree char *code = airport->code ? ark_fold_text (airport->code) : NULL;
      gboolean in_use = code && g_hash_table_contains (codes, code);

      append_airport (self, airport, degrees, in_use ? NULL : airport->code);
      n_in_use += in_use;
    }
  return n_in_use;
}

gboolean
ark_instance_insert (ArkInstance *self, const ArkInstance *fragment, double step,
                     ArkInsertion *insertion, GError **error)
{
  guint first = self->n_airports, n_steps = 0;

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (!ark_instance_check_room (self, kind, ark_instance_count (fragment, kind), error))
      return FALSE;
  while (fragment->n_airports + fragment->n_clouds > 0 && n_steps < MOST_STEPS &&
         would_hide (self, fragment, n_steps * step, step))
    n_steps++;

  insertion->shifted = n_steps > 0;
  insertion->n_codes_in_use = append_airports (self, fragment, n_steps * step);
  for (guint i = 0; i < fragment->n_routes; i++)
    append_route (self, first + fragment->routes[i].from, first + fragment->routes[i].to,
                  fragment->routes[i]);
  for (guint i = 0; i < fragment->n_clouds; i++)
    append_cloud (self, fragment, i, n_steps * step);
  return TRUE;
}
