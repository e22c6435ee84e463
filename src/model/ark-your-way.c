#include "ark-your-way.h"

#include "ark-appearance.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

/* For the legs of one click, however far it is. */
#define FLYING_SECONDS 1.1

struct _ArkYourWay
{
  GObject parent_instance;

  ArkDocument *document;
  gboolean active;
  GArray *clicks;
  ArkInstance *instance; /* The one that numbers the clicks, while it is active. */
  ArkJob *job;
  ArkAttempt *attempt;
  double progress, pace;
};

G_DEFINE_FINAL_TYPE (ArkYourWay, ark_your_way, G_TYPE_OBJECT)

typedef struct
{
  ArkInstance *instance;
  GArray *clicks;
  gboolean flies; /* Whether there is a new click to fly to. */
} Request;

static guint changed_signal;

static void
free_request (gpointer data)
{
  Request *request = data;

  ark_instance_unref (request->instance);
  g_array_unref (request->clicks);
  g_free (request);
}

static gpointer
work_out (gpointer input, const ArkProgress *progress, GError **error)
{
  const Request *request = input;

  return ark_attempt_new (request->instance, (gconstpointer) request->clicks->data,
                          request->clicks->len, progress, error);
}

/* Where on @next the aircraft is now, or else where that parts from the way on show. */
static double
find_departure (ArkYourWay *self, const ArkFlight *next)
{
  const ArkFlight *shown = self->attempt ? self->attempt->flown : NULL;
  guint shared = 0;

  if (shown == NULL || next->distance == 0)
    return 0;
  while (shared < MIN (shown->n_legs, next->n_legs) &&
         shown->legs[shared].route == next->legs[shared].route)
    shared++;
  return fmin (self->progress * shown->distance / next->distance,
               ark_flight_leg_fraction (next, shared));
}

/* Takes @attempt, which may be NULL. */
static void
show_attempt (ArkYourWay *self, ArkAttempt *attempt, gboolean flies)
{
  double reach = attempt ? attempt->reach : 0;

  flies = flies && attempt && attempt->flown->n_legs > 0 && ark_animations_enabled ();
  self->progress = flies ? fmin (find_departure (self, attempt->flown), reach) : reach;
  self->pace = (reach - self->progress) / FLYING_SECONDS;
  g_clear_pointer (&self->attempt, ark_attempt_free);
  self->attempt = attempt;
  g_signal_emit (self, changed_signal, 0);
}

static void
on_worked_out (gpointer owner, gpointer input, gpointer attempt, const GError *error)
{
  ArkYourWay *self = owner;

  if (attempt == NULL)
    g_array_set_size (self->clicks, 0);
  show_attempt (self, attempt, ((Request *) input)->flies);
  ark_job_report_failure (self, _ ("Your way could not be worked out"), error);
}

static const ArkJobKind attempt_job = {
  work_out,
  on_worked_out,
  free_request,
  (GDestroyNotify) ark_attempt_free,
};

static void
update (ArkYourWay *self, gboolean flies)
{
  Request *request;

  ark_job_abandon (&self->job);
  if (self->clicks->len == 0)
    {
      show_attempt (self, NULL, FALSE);
      return;
    }
  request = g_new (Request, 1);
  *request = (Request){ ark_instance_ref (self->instance), g_array_copy (self->clicks), flies };
  ark_job_start (&self->job, &attempt_job, request, self);
  ark_job_wait_briefly (&self->job);
  if (self->job)
    g_signal_emit (self, changed_signal, 0);
}

void
ark_your_way_set_active (ArkYourWay *self, gboolean active)
{
  const ArkInstance *instance = ark_document_get_instance (self->document);

  active = active && ark_instance_has_trip (instance);
  if (active == self->active)
    return;
  self->active = active;
  g_clear_pointer (&self->instance, ark_instance_unref);
  self->instance = active ? ark_instance_ref (instance) : NULL;
  g_array_set_size (self->clicks, 0);
  update (self, FALSE);
}

gboolean
ark_your_way_is_active (ArkYourWay *self)
{
  return self->active;
}

/* Those that were landed at, as far as is known. */
static guint
count_good_clicks (ArkYourWay *self)
{
  return self->attempt && self->job == NULL ? self->attempt->n_made : self->clicks->len;
}

void
ark_your_way_extend (ArkYourWay *self, guint airport)
{
  guint count = count_good_clicks (self);

  g_return_if_fail (self->active && airport < self->instance->n_airports);

  g_array_set_size (self->clicks, count);
  if (airport !=
      (count > 0 ? g_array_index (self->clicks, guint, count - 1) : self->instance->start))
    g_array_append_val (self->clicks, airport);
  update (self, TRUE);
}

void
ark_your_way_take_back (ArkYourWay *self)
{
  if (self->clicks->len == 0)
    return;
  g_array_set_size (self->clicks, MIN (count_good_clicks (self), self->clicks->len - 1));
  update (self, FALSE);
}

const ArkAttempt *
ark_your_way_get_attempt (ArkYourWay *self)
{
  return self->attempt;
}

ArkJob *
ark_your_way_get_job (ArkYourWay *self)
{
  return self->job;
}

double
ark_your_way_get_progress (ArkYourWay *self)
{
  return self->progress;
}

ArkMoment
ark_your_way_get_moment (ArkYourWay *self)
{
  const ArkFlight *flown = self->attempt ? self->attempt->flown : NULL;
  ArkMoment moment;

  if (flown == NULL || flown->n_legs == 0)
    return (ArkMoment){ .fuel = self->instance->tank };
  moment = ark_flight_moment (flown, self->progress);
  moment.fuel = fmax (moment.fuel, 0);
  if (self->progress == 1 && flown->legs[moment.leg].to != flown->instance->destination &&
      flown->instance->airports[flown->legs[moment.leg].to].refuel)
    moment.fuel = flown->instance->tank;
  return moment;
}

gboolean
ark_your_way_is_animating (ArkYourWay *self)
{
  return self->attempt && self->progress < self->attempt->reach;
}

void
ark_your_way_advance (ArkYourWay *self, double seconds)
{
  if (!ark_your_way_is_animating (self))
    return;
  self->progress = fmin (self->progress + self->pace * seconds, self->attempt->reach);
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
is_at (const ArkInstance *instance, guint airport, ArkPosition position)
{
  return airport < instance->n_airports &&
         instance->airports[airport].position.lat == position.lat &&
         instance->airports[airport].position.lon == position.lon;
}

/* What @airport of @before is in @after, or ARK_NONE. Deleting and planning renumber airports but
 * leave them in place, and moving does the opposite. */
static guint
follow_airport (const ArkInstance *before, const ArkInstance *after, guint airport)
{
  ArkPosition position = before->airports[airport].position;

  if (is_at (after, airport, position))
    return airport;
  for (guint i = 0; i < after->n_airports; i++)
    if (is_at (after, i, position) && !is_at (before, i, position))
      return i;
  return after->n_airports == before->n_airports && !after->airports[airport].planned ? airport
                                                                                      : ARK_NONE;
}

/* Keeps the clicks before the first whose airport has gone, and none if the start is another. */
static void
follow_clicks (ArkYourWay *self, const ArkInstance *next)
{
  if (follow_airport (self->instance, next, self->instance->start) != next->start)
    g_array_set_size (self->clicks, 0);
  for (guint i = 0; i < self->clicks->len; i++)
    {
      guint *click = &g_array_index (self->clicks, guint, i);

      *click = follow_airport (self->instance, next, *click);
      if (*click == ARK_NONE)
        g_array_set_size (self->clicks, i);
    }
}

static void
stop (ArkYourWay *self)
{
  ark_your_way_set_active (self, FALSE);
}

static void
on_document_changed (ArkYourWay *self)
{
  const ArkInstance *next = ark_document_get_instance (self->document);

  if (!self->active || !ark_instance_has_trip (next))
    {
      stop (self);
      return;
    }
  follow_clicks (self, next);
  ark_instance_unref (self->instance);
  self->instance = ark_instance_ref (next);
  update (self, FALSE);
}

static void
ark_your_way_finalize (GObject *object)
{
  ArkYourWay *self = ARK_YOUR_WAY (object);

  ark_job_abandon (&self->job);
  g_clear_pointer (&self->attempt, ark_attempt_free);
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_array_unref (self->clicks);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ark_your_way_parent_class)->finalize (object);
}

static void
ark_your_way_class_init (ArkYourWayClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_your_way_finalize;
  changed_signal = ark_signal_new (klass, "changed");
  ark_message_signal_new (klass, "failed");
}

static void
ark_your_way_init (ArkYourWay *self)
{
  self->clicks = g_array_new (FALSE, FALSE, sizeof (guint));
}

ArkYourWay *
ark_your_way_new (ArkDocument *document)
{
  ArkYourWay *self = g_object_new (ARK_TYPE_YOUR_WAY, NULL);

  self->document = g_object_ref (document);
  ark_watch (document, "changed", on_document_changed, self);
  ark_watch (document, "replaced", stop, self);
  return self;
}
