#include "ark-document-edits.h"

#include "ark-airport-names.h"
#include "ark-connect.h"
#include "ark-error.h"
#include "ark-fuel-rate.h"
#include "ark-instance-edits.h"
#include "ark-message.h"
#include "ark-planning.h"
#include "ark-units.h"

#include <glib/gi18n.h>

static gboolean
commit_airport (ArkDocument *self, ArkInstance *next, guint airport)
{
  if (next->n_airports == 1)
    next->start = airport;
  ark_document_commit (self, next, _ ("Add Airport"));
  ark_document_select (self, (ArkItem){ ARK_KIND_AIRPORT, airport });
  return TRUE;
}

gboolean
ark_document_add_airport (ArkDocument *self, ArkPosition position, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  return ark_instance_check_room (next, ARK_KIND_AIRPORT, 1, error) &&
         commit_airport (self, next,
                         ark_instance_add_airport (next, position, next->n_airports == 0));
}

gboolean
ark_document_add_real_airport (ArkDocument *self, const ArkCatalogueEntry *entry, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  guint airport = ark_instance_add_entry (next, entry, error);

  return airport != ARK_NONE && commit_airport (self, next, airport);
}

gboolean
ark_document_add_cloud (ArkDocument *self, ArkPosition position, double radius, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  guint cloud;

  if (!ark_instance_check_room (next, ARK_KIND_CLOUD, 1, error))
    return FALSE;
  cloud = ark_instance_add_cloud (next, position, radius);
  ark_document_commit (self, next, _ ("Add Cloud"));
  ark_document_select (self, (ArkItem){ ARK_KIND_CLOUD, cloud });
  return TRUE;
}

gboolean
ark_instance_check_ends (const ArkInstance *self, guint route, guint from, guint to, GError **error)
{
  g_autofree char *first = ark_airport_name (self, from);
  g_autofree char *second = ark_airport_name (self, to);
  guint twin = ark_instance_find_route (self, from, to);

  if (from == to)
    g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INVALID,
                         _ ("a route joins two different airports"));
  else if (twin != ARK_NONE && twin != route)
    g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID, _ ("a route already joins %1$s and %2$s"),
                 first, second);
  else
    return TRUE;
  return FALSE;
}

static void
commit_route (ArkDocument *self, ArkInstance *next, guint from, guint to)
{
  ArkRoute route = ark_instance_make_route (next, from, to);

  ark_instance_add_routes (next, &route, 1);
  ark_document_commit (self, next, _ ("Add Route"));
}

gboolean
ark_document_add_route (ArkDocument *self, guint from, guint to, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  gboolean allowed = ark_instance_check_ends (next, ARK_NONE, from, to, error) &&
                     ark_instance_check_room (next, ARK_KIND_ROUTE, 1, error);

  if (allowed)
    commit_route (self, next, from, to);
  ark_document_select (self, (ArkItem){ ARK_KIND_ROUTE, ark_instance_find_route (next, from, to) });
  return allowed;
}

gboolean
ark_document_add_route_to (ArkDocument *self, guint from, ArkPosition position, gboolean refuel,
                           GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  if (!ark_instance_check_room (next, ARK_KIND_AIRPORT, 1, error) ||
      !ark_instance_check_room (next, ARK_KIND_ROUTE, 1, error))
    return FALSE;
  commit_route (self, next, from, ark_instance_add_airport (next, position, refuel));
  ark_document_select (self, (ArkItem){ ARK_KIND_ROUTE, next->n_routes - 1 });
  return TRUE;
}

gboolean
ark_document_set_route_ends (ArkDocument *self, guint route, guint from, guint to, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  ArkRoute before = next->routes[route];

  if (!ark_instance_check_ends (next, route, from, to, error))
    return FALSE;
  if (from == before.from && to == before.to)
    return TRUE;
  ark_instance_set_route (next, route,
                          before.follows ? ark_instance_make_route (next, from, to)
                                         : (ArkRoute){ from, to, before.fuel });
  ark_document_commit (self, next, _ ("Change Route"));
  return TRUE;
}

void
ark_document_commit_additions (ArkDocument *self, const ArkInstance *next, const char *step)
{
  const ArkInstance *before = ark_document_get_committed (self);
  g_autoptr (ArkSelection) added = ark_selection_new ();

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    for (guint i = ark_instance_count (before, kind); i < ark_instance_count (next, kind); i++)
      ark_selection_add (added, (ArkItem){ kind, i });
  ark_document_commit (self, next, step);
  if (ark_selection_size (added) > 0)
    ark_document_set_selection (self, g_steal_pointer (&added));
}

gboolean
ark_instance_check_code (const ArkInstance *self, guint airport, const char *code, GError **error)
{
  g_autofree char *wanted = ark_fold_text (code);

  for (guint i = 0; *wanted && i < self->n_airports; i++)
    {
      const char *other = i == airport ? NULL : self->airports[i].code;
      g_autofree char *folded = other ? ark_fold_text (other) : NULL;

      if (g_strcmp0 (folded, wanted) == 0)
        {
          g_autofree char *title = ark_airport_title (self, i);

          return ark_refuse (error, NULL, 0, _ ("number %1$u, %2$s, already has that code"), i + 1,
                             title);
        }
    }
  return TRUE;
}

void
ark_document_set_trip (ArkDocument *self, guint start, guint destination)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  const char *step = start == next->start               ? _ ("Set Destination")
                     : destination == next->destination ? _ ("Set Start")
                                                        : _ ("Set Start and Destination");

  g_return_if_fail (start == ARK_NONE || start < next->n_airports);
  g_return_if_fail (destination == ARK_NONE || destination < next->n_airports);
  next->start = start;
  next->destination = destination;
  ark_document_commit (self, next, step);
}

void
ark_document_set_tank (ArkDocument *self, guint tank)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  g_return_if_fail (tank <= ARK_MAX_FUEL);
  next->tank = tank;
  ark_document_commit (self, next, _ ("Change Tank"));
}

gboolean
ark_document_set_range (ArkDocument *self, double range, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  guint tank = ark_fuel_for_distance (range, next->rate);

  g_return_val_if_fail (next->rate > 0, FALSE);
  if (range > ark_instance_range (next, ARK_MAX_FUEL))
    return ark_fail_limit (error, _ ("that needs a tank over the limit of {limit}"), ARK_MAX_FUEL);
  next->tank = MAX (tank, 1);
  ark_document_commit (self, next, _ ("Change Range"));
  return TRUE;
}

void
ark_document_set_rate (ArkDocument *self, double rate)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  ark_instance_set_rate (next, rate);
  ark_document_commit (self, next, _ ("Change Rate"));
}

gboolean
ark_document_set_units (ArkDocument *self, ArkUnits units, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  if (units == next->units)
    return TRUE;
  if (!ark_instance_change_units (next, units, error))
    return FALSE;
  ark_document_commit (self, next, _ ("Change Units"));
  return TRUE;
}

static const char *
name_deletion (const ArkSelection *selection)
{
  guint size = ark_selection_size (selection);

  if (size == ark_selection_count (selection, ARK_KIND_AIRPORT))
    return ngettext ("Delete Airport", "Delete Airports", size);
  if (size == ark_selection_count (selection, ARK_KIND_ROUTE))
    return ngettext ("Delete Route", "Delete Routes", size);
  if (size == ark_selection_count (selection, ARK_KIND_CLOUD))
    return ngettext ("Delete Cloud", "Delete Clouds", size);
  return _ ("Delete Selection");
}

void
ark_document_delete_selected (ArkDocument *self)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  ark_instance_avoid (next, ark_document_get_selection (self));
  ark_instance_delete (next, ark_document_get_selection (self));
  ark_document_commit (self, next, name_deletion (ark_document_get_selection (self)));
}

void
ark_document_set_refuel (ArkDocument *self, gboolean refuel)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  const ArkSelection *selection = ark_document_get_selection (self);

  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_AIRPORT); i++)
    ark_instance_set_refuel (next, ark_selection_get (selection, ARK_KIND_AIRPORT, i), refuel);
  ark_document_commit (self, next, refuel ? _ ("Add Fuel") : _ ("Remove Fuel"));
}

void
ark_document_set_fuel_cost (ArkDocument *self, guint fuel)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);
  const ArkSelection *selection = ark_document_get_selection (self);

  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_ROUTE); i++)
    ark_instance_set_cost (next, ark_selection_get (selection, ARK_KIND_ROUTE, i), fuel);
  ark_document_commit (self, next, _ ("Change Fuel Cost"));
}

void
ark_document_reset_fuel_cost (ArkDocument *self)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  g_return_if_fail (next->rate > 0);
  ark_instance_set_fuel_by_distance (next, ark_document_get_selection (self), next->rate);
  ark_document_commit (self, next, _ ("Follow the Rate"));
}

guint
ark_document_count_selected_with_fuel (ArkDocument *self)
{
  const ArkSelection *selection = ark_document_get_selection (self);
  const ArkAirport *airports = ark_document_get_instance (self)->airports;
  guint count = 0;

  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_AIRPORT); i++)
    count += !!airports[ark_selection_get (selection, ARK_KIND_AIRPORT, i)].refuel;
  return count;
}
