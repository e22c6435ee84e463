/* The actions that plan a trip, and the offer of routes for a bigger tank in a plain network. */

#include "ark-window-private.h"

#include "ark-connect.h"
#include "ark-fuel-rate.h"
#include "ark-planning.h"
#include "ark-quantities.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define ROUTES_NOTICE "routes"

typedef struct
{
  ArkInstance *instance;
  guint tank; /* The one before. */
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

static void
plan (ArkWindow *self, GVariant *unused)
{
  const ArkInstance *instance = ark_document_get_committed (self->document);

  if (!ark_instance_can_be_planned (instance))
    {
      ark_notices_say (self->notices, _ ("Find the Way needs two different ends on the Earth"));
      return;
    }
  ark_document_plan (self->document, _ ("Find the Way"));
  ark_answer_solve (self->workspace->answer);
  g_action_group_activate_action (G_ACTION_GROUP (self), "solve", NULL);
}

static void
keep_planned (ArkWindow *self, GVariant *wanted)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self->document);

  if (g_variant_get_boolean (wanted))
    {
      g_action_group_activate_action (G_ACTION_GROUP (self), "plan", NULL);
      return;
    }
  if (next->avoided->len > 0)
    ark_notices_say (self->notices, _ ("Planning is off. A new plan may use what you deleted"));
  ark_instance_set_planned (next, FALSE);
  ark_document_commit (self->document, next, _ ("Stop Planning"));
}

static void
allow_again (ArkWindow *self, GVariant *unused)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self->document);

  ark_instance_allow_all (next);
  ark_document_commit (self->document, next, _ ("Allow Again"));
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
  ark_notice_add_button (ark_notices_offer (self->notices, ROUTES_NOTICE, text),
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
ark_window_forget_offer (ArkWindow *self)
{
  ark_job_abandon (&self->connecting);
  g_clear_pointer (&self->with_more_routes, ark_instance_unref);
  g_clear_pointer (&self->last_committed, ark_instance_unref);
}

/* The planner brings the routes for a bigger tank by itself. */
static gboolean
has_outgrown_routes (const ArkInstance *now, const ArkInstance *before)
{
  return now->tank > before->tank && now->units != ARK_UNITS_NONE && !now->planned &&
         now->n_routes > 0 && now->routes == before->routes;
}

/* A plan may renumber an end and a drag may move it, but only another airport differs in both. */
static gboolean
is_other_airport (const ArkInstance *now, guint airport, const ArkInstance *before, guint former)
{
  return airport != former &&
         (airport == ARK_NONE || former == ARK_NONE ||
          ark_vec_angle (now->airports[airport].at, before->airports[former].at) > 0);
}

static void
on_status_changed (ArkWindow *self)
{
  const ArkInstance *now = ark_document_get_committed (self->document);
  g_autoptr (ArkInstance) before = ark_instance_ref (self->last_committed);
  GAction *kept = g_action_map_lookup_action (G_ACTION_MAP (self), "keep-planned");

  if (now == before)
    return;
  g_simple_action_set_state (G_SIMPLE_ACTION (kept), g_variant_new_boolean (now->planned));
  ark_window_forget_offer (self);
  ark_notices_withdraw (self->notices, ROUTES_NOTICE);
  self->last_committed = ark_instance_ref (now);
  if (has_outgrown_routes (now, before) && !ark_player_is_presenting (self->player))
    ark_job_start (&self->connecting, &routes_job, new_request (now, before->tank), self);
  if (ark_instance_is_planned (now) &&
      (is_other_airport (now, now->start, before, before->start) ||
       is_other_airport (now, now->destination, before, before->destination)))
    ark_viewport_fit_when_solved (self->workspace->viewport);
}

void
ark_window_init_plan_actions (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "plan", plan, NULL, ARK_ACTION_NEEDS_FIELD },
    { "allow-again", allow_again },
    { "add-offered-routes", add_offered_routes },
    { 0 },
  };
  g_autoptr (GSimpleAction) kept =
      g_simple_action_new_stateful ("keep-planned", NULL, g_variant_new_boolean (FALSE));

  self->last_committed = ark_instance_ref (ark_document_get_committed (self->document));
  ark_window_add_actions (self, actions);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (kept));
  ark_watch (kept, "change-state", keep_planned, self);
  ark_watch (self->document, "status-changed", on_status_changed, self);
}
