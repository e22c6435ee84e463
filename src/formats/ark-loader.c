#include "ark-loader.h"

#include "ark-instance-edits.h"

#include <glib/gi18n.h>

#define ITEMS_BETWEEN_REPORTS 4096

typedef struct
{
  guint route, line;
} Run;

void
ark_loader_init (ArkLoader *self, const char *name, GPtrArray *warnings,
                 const ArkProgress *progress, GError **error)
{
  *self = (ArkLoader){ name, warnings, progress, error, .instance = ark_instance_new () };
  self->instance->units = ARK_UNITS_NONE;
  self->instance->rate = 0;
  self->runs = g_array_new (FALSE, FALSE, sizeof (Run));
}

void
ark_loader_clear (ArkLoader *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_clear_pointer (&self->runs, g_array_unref);
}

gboolean
ark_loader_expect (ArkLoader *self, ArkKind kind, double count, guint line)
{
  if (!ark_instance_check_room (self->instance, kind, (gsize) fmin (count, G_MAXUINT), self->error))
    return ark_locate_error (self->error, self->name, line);
  self->n_items += (guint) count;
  return TRUE;
}

static gboolean
advance (ArkLoader *self, guint count)
{
  gboolean due = self->n_done % ITEMS_BETWEEN_REPORTS < count;

  self->n_done += count;
  return !due ||
         ark_progress_report (self->progress, (double) self->n_done / self->n_items, self->error);
}

gboolean
ark_loader_add_airport (ArkLoader *self, ArkPosition position, gboolean refuel)
{
  ark_instance_add_airport (self->instance, position, refuel);
  return advance (self, 1);
}

/* 0 before there are any routes. */
static guint
route_line (const ArkLoader *self, guint route)
{
  for (guint i = self->runs->len; i-- > 0;)
    {
      Run run = g_array_index (self->runs, Run, i);

      if (run.route <= route)
        return run.line + (route - run.route);
    }
  return 0;
}

gboolean
ark_loader_add_routes (ArkLoader *self, const ArkRoute *routes, guint count, guint first_line)
{
  Run run = { self->instance->n_routes, first_line };

  if (route_line (self, run.route) != first_line)
    g_array_append_val (self->runs, run);
  ark_instance_add_routes (self->instance, routes, count);
  return advance (self, count);
}

gboolean
ark_loader_refuse_airport (ArkLoader *self, const char *text, gsize length, guint line,
                           guint n_airports)
{
  g_autofree char *shown = ark_excerpt (text, length);

  if (n_airports == 0)
    return ark_refuse (self->error, self->name, line,
                       _ ("found airport “%s”, but there are no airports"), shown);
  return ark_refuse (self->error, self->name, line,
                     _ ("found airport “%1$s”, but airports are numbered 1 to %2$u"), shown,
                     n_airports);
}

gboolean
ark_loader_prefix_error (ArkLoader *self, const char *what, guint line)
{
  g_prefix_error (self->error, "%s: ", what);
  return ark_locate_error (self->error, self->name, line);
}

static void
warn_of_dropped (guint dropped, guint kept, gpointer data)
{
  ArkLoader *self = data;
  ArkRoute route = self->instance->routes[dropped];

  if (!ark_warnings_wanted (self->warnings))
    return;
  if (kept == ARK_NONE)
    ark_warn (self->warnings, self->name, route_line (self, dropped),
              _ ("the route from airport %u to itself is dropped"), route.from + 1);
  else
    ark_warn (self->warnings, self->name, route_line (self, dropped),
              _ ("the route between %1$u and %2$u is given twice, first on line %3$u; "
                 "the cheaper is kept"),
              route.from + 1, route.to + 1, route_line (self, kept));
}

ArkInstance *
ark_loader_finish (ArkLoader *self)
{
  ark_instance_tidy_routes (self->instance, warn_of_dropped, self);
  return g_steal_pointer (&self->instance);
}
