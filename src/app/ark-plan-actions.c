/* The actions that add what a range allows: the way for a real trip, and routes for a bigger tank.
 */

#include "ark-window-private.h"

#include "ark-connect.h"
#include "ark-field-text.h"
#include "ark-fuel-rate.h"
#include "ark-item-description.h"
#include "ark-plan.h"
#include "ark-quantities.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define GAP_NOTICE "gap"
#define ROUTES_NOTICE "routes"

typedef struct
{
  ArkInstance *instance;
  guint tank; /* For a plan, the least that works; for routes, the one before. */
} Request;

static Request *
new_request (const ArkInstance *instance, guint tank)
{
  return g_memdup2 (&(Request){ ark_instance_ref (instance), tank }, sizeof (Request));
}

static void
free_request (gpointer data)
{
  ark_instance_unref (((Request *) data)->instance);
  g_free (data);
}

static gpointer
find_way (gpointer input, const ArkProgress *progress, GError **error)
{
  Request *request = input;

  return ark_plan_trip (request->instance, &request->tank, progress, error);
}

static void
explain_failure (ArkWindow *self, guint least_tank, const GError *error)
{
  g_autofree char *text = ark_sentence_case (error->message);
  g_autofree char *size = ark_format_count (least_tank);
  g_autofree char *label = g_strdup_printf (_ ("Use a Tank of %s"), size);
  GtkWidget *card = ark_notices_offer (self->notices, GAP_NOTICE, text);

  if (least_tank > 0)
    ark_notices_add_button (card, label, "win.plan-with-tank", g_variant_new_uint32 (least_tank));
}

static void
on_way_found (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkWindow *self = owner;
  const Request *request = input;
  g_autoptr (ArkInstance) next = result;
  g_autofree char *added = next ? ark_describe_additions (request->instance, next) : NULL;

  if (next == NULL)
    {
      if (!ark_error_is_cancelled (error))
        explain_failure (self, request->tank, error);
      return;
    }
  ark_document_commit (self->document, next, _ ("Find the Way"));
  g_action_group_activate_action (G_ACTION_GROUP (self), "solve", NULL);
  if (added)
    ark_notices_say (self->notices, _ ("Added %s"), added);
}

static const ArkJobKind plan_job = { find_way, on_way_found, free_request,
                                     (GDestroyNotify) ark_instance_unref };

static void
plan (ArkWindow *self, GVariant *tank)
{
  g_autoptr (ArkInstance) trip = ark_document_begin_edit (self->document);

  if (tank)
    trip->tank = g_variant_get_uint32 (tank);
  ark_job_start (&self->planning, &plan_job, new_request (trip, 0), self);
  ark_notices_follow (self->notices, _ ("Finding the way…"), self->planning);
}

/* A route that the old tank could have flown was left out on purpose. */
static gpointer
find_routes (gpointer input, const ArkProgress *progress, GError **error)
{
  const Request *request = input;
  const ArkInstance *instance = request->instance;
  g_autoptr (GArray) routes =
      ark_connect_within (instance, NULL, ark_instance_range (instance, instance->tank),
                          ark_instance_fuel_rate (instance), progress, error);
  ArkInstance *next = routes ? ark_instance_derive (instance) : NULL;

  for (guint i = 0; routes && i < routes->len; i++)
    if (g_array_index (routes, ArkRoute, i).fuel > request->tank)
      ark_instance_add_routes (next, &g_array_index (routes, ArkRoute, i), 1);
  return next;
}

static void
on_routes_found (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkWindow *self = owner;
  g_autoptr (ArkInstance) next = result;
  guint count = next ? next->n_routes - ((Request *) input)->instance->n_routes : 0;
  g_autofree char *number = ark_format_count (count);
  g_autofree char *text =
      g_strdup_printf (ngettext ("The bigger tank could fly %s route that is not there",
                                 "The bigger tank could fly %s routes that are not there", count),
                       number);

  if (count == 0)
    return;
  self->with_more_routes = g_steal_pointer (&next);
  ark_notices_add_button (ark_notices_offer (self->notices, ROUTES_NOTICE, text),
                          ngettext ("Add It", "Add Them", count), "win.add-offered-routes", NULL);
}

static const ArkJobKind routes_job = { find_routes, on_routes_found, free_request,
                                       (GDestroyNotify) ark_instance_unref };

static void
add_offered_routes (ArkWindow *self, GVariant *unused)
{
  g_autoptr (ArkInstance) next = g_steal_pointer (&self->with_more_routes);

  if (next)
    ark_document_commit (self->document, next, _ ("Connect Airports"));
}

void
ark_window_stop_planning (ArkWindow *self)
{
  ark_job_abandon (&self->planning);
  ark_job_abandon (&self->connecting);
  g_clear_pointer (&self->with_more_routes, ark_instance_unref);
  g_clear_pointer (&self->last_committed, ark_instance_unref);
}

/* Whatever was sought or offered was for the instance before this one. */
static void
on_status_changed (ArkWindow *self)
{
  const ArkInstance *now = ark_document_get_committed (self->document);
  const ArkInstance *before = self->last_committed;
  guint old_tank = before->tank;
  gboolean has_grown = now->tank > old_tank && now->units != ARK_UNITS_NONE && now->n_routes > 0 &&
                       now->routes == before->routes;

  if (now == before)
    return;
  ark_window_stop_planning (self);
  ark_notices_withdraw (self->notices, GAP_NOTICE);
  ark_notices_withdraw (self->notices, ROUTES_NOTICE);
  self->last_committed = ark_instance_ref (now);
  if (has_grown)
    ark_job_start (&self->connecting, &routes_job, new_request (now, old_tank), self);
}

void
ark_window_init_plan_actions (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "plan", plan, NULL, ARK_ACTION_NEEDS_FIELD },
    { "plan-with-tank", plan, "u", ARK_ACTION_NEEDS_FIELD },
    { "add-offered-routes", add_offered_routes },
    { 0 },
  };

  self->last_committed = ark_instance_ref (ark_document_get_committed (self->document));
  ark_window_add_actions (self, actions);
  ark_watch (self->document, "status-changed", on_status_changed, self);
}
