#include "ark-case.h"

/* Far within the radius's tolerance, and too coarse to show 0.6 × 5 as anything but 3. */
#define COORDINATE_SCALE G_GINT64_CONSTANT (1000000000000)

/* Writes @units / @scale, for a power of ten, with no trailing zeros and then a space. */
static void
append_decimal (GString *text, gint64 units, gint64 scale)
{
  gint64 rest = ABS (units) % scale;

  g_string_append_printf (text, "%s%" G_GINT64_FORMAT "%s", units < 0 ? "-" : "",
                          ABS (units) / scale, rest > 0 ? "." : "");
  for (; rest > 0; rest %= scale)
    {
      scale /= 10;
      g_string_append_c (text, '0' + rest / scale);
    }
  g_string_append_c (text, ' ');
}

static void
append_airport (GString *text, const ArkCaseAirport *airport, guint radius)
{
  ArkVec at = ark_vec_scale (airport->at, (double) (radius * COORDINATE_SCALE));

  append_decimal (text, llround (at.x), COORDINATE_SCALE);
  append_decimal (text, llround (at.y), COORDINATE_SCALE);
  append_decimal (text, llround (at.z), COORDINATE_SCALE);
  g_string_append (text, airport->refuel ? "1\n" : "0\n");
}

char *
ark_case_to_text (const ArkCase *self)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%u %u ", self->n_airports, self->n_routes);
  append_decimal (text, self->speed, ARK_CASE_UNIT_SPEED);
  g_string_append_printf (text, "%u\n", self->tank);
  for (guint i = 0; i < self->n_airports; i++)
    append_airport (text, &self->airports[i], self->radius);
  for (const ArkRoute *route = self->routes; route < self->routes + self->n_routes; route++)
    g_string_append_printf (text, "%u %u %u\n", route->from + 1, route->to + 1, route->fuel);
  g_string_append_printf (text, "%u %u\n", self->start + 1, self->destination + 1);
  return g_string_free (text, FALSE);
}

void
ark_case_renumber (ArkCase *self, const guint *numbers)
{
  g_autofree ArkCase *old = g_memdup2 (self, sizeof *self);

  self->n_airports = self->n_routes = 0;
  for (guint i = 0; i < old->n_airports; i++)
    if (numbers[i] != ARK_NONE)
      {
        self->airports[numbers[i]] = old->airports[i];
        self->n_airports++;
      }
  for (guint i = 0; i < old->n_routes; i++)
    {
      ArkRoute route = old->routes[i];

      if (numbers[route.from] != ARK_NONE && numbers[route.to] != ARK_NONE)
        self->routes[self->n_routes++] =
            (ArkRoute){ numbers[route.from], numbers[route.to], route.fuel };
    }
  self->start = numbers[old->start];
  self->destination = numbers[old->destination];
}
