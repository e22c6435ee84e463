#include "ark-reading.h"

#include "ark-edit.h"

#include <glib/gi18n.h>

#define ITEMS_BETWEEN_REPORTS 4096

void
ark_reading_init (ArkReading *self, const char *name, GPtrArray *warnings,
                  const ArkProgress *progress, GError **error)
{
  *self = (ArkReading){ name, warnings, progress, error, .instance = ark_instance_new () };
  self->instance->units = ARK_UNITS_NONE;
}

void
ark_reading_clear (ArkReading *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_clear_pointer (&self->route_lines, g_free);
}

gboolean
ark_reading_expect (ArkReading *self, ArkKind kind, double count, guint line)
{
  if (!ark_instance_check_room (self->instance, kind, (gsize) fmin (count, G_MAXUINT), self->error))
    return ark_locate_error (self->error, self->name, line);
  self->n_items += (guint) count;
  return TRUE;
}

static gboolean
advance (ArkReading *self)
{
  guint done = self->n_done++;

  return done % ITEMS_BETWEEN_REPORTS != 0 ||
         ark_progress_report (self->progress, (double) done / self->n_items, self->error);
}

gboolean
ark_reading_add_airport (ArkReading *self, ArkPosition position, gboolean refuel)
{
  ark_instance_add_airport (self->instance, position, refuel);
  return advance (self);
}

static void
flush_routes (ArkReading *self)
{
  ark_instance_add_routes (self->instance, self->pending, self->n_pending);
  self->n_pending = 0;
}

gboolean
ark_reading_add_route (ArkReading *self, ArkRoute route, guint line)
{
  guint index = self->instance->n_routes + self->n_pending;

  if (index == self->room)
    {
      self->room = MAX (2 * self->room, 16384);
      self->route_lines = g_renew (guint, self->route_lines, self->room);
    }
  self->route_lines[index] = line;
  self->pending[self->n_pending++] = route;
  if (self->n_pending == G_N_ELEMENTS (self->pending))
    flush_routes (self);
  return advance (self);
}

gboolean
ark_reading_refuse_airport (ArkReading *self, const char *text, gsize length, guint line,
                            guint n_airports)
{
  g_autofree char *shown = ark_excerpt (text, length);

  if (n_airports == 0)
    return ark_refuse (self->error, self->name, line,
                       _ ("found airport “%s”, but there are no airports"), shown);
  return ark_refuse (self->error, self->name, line,
                     _ ("found airport “%s”, but airports are numbered 1 to %u"), shown,
                     n_airports);
}

gboolean
ark_reading_blame (ArkReading *self, const char *what, guint line)
{
  g_prefix_error (self->error, "%s: ", what);
  return ark_locate_error (self->error, self->name, line);
}

static void
warn_of_dropped (guint dropped, guint kept, gpointer data)
{
  ArkReading *self = data;
  ArkRoute route = self->instance->routes[dropped];
  guint line = self->route_lines[dropped];

  if (kept == ARK_NONE)
    ark_warn (self->warnings, self->name, line,
              _ ("the route from airport %u to itself is dropped"), route.from + 1);
  else
    ark_warn (self->warnings, self->name, line,
              _ ("the route between %u and %u is given twice, first on line %u; "
                 "the cheaper is kept"),
              route.from + 1, route.to + 1, self->route_lines[kept]);
}

ArkInstance *
ark_reading_finish (ArkReading *self)
{
  flush_routes (self);
  ark_instance_tidy_routes (self->instance, warn_of_dropped, self);
  return g_steal_pointer (&self->instance);
}
