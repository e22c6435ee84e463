#include "ark-planning.h"

gboolean
ark_instance_can_be_planned (const ArkInstance *self)
{
  return self->units != ARK_UNITS_NONE && self->rate > 0 && ark_instance_has_trip (self) &&
         self->start != self->destination;
}

gboolean
ark_instance_is_planned (const ArkInstance *self)
{
  return self->planned && ark_instance_can_be_planned (self);
}

void
ark_instance_set_planned (ArkInstance *self, gboolean planned)
{
  self->planned = planned;
  if (planned)
    return;
  ark_instance_allow_all (self);
  for (guint i = 0; i < self->n_airports; i++)
    if (self->airports[i].planned)
      ark_instance_mark_airport (self, i, FALSE);
  for (guint i = 0; i < self->n_routes; i++)
    if (self->routes[i].planned)
      {
        ArkRoute route = self->routes[i];

        route.planned = FALSE;
        ark_instance_set_route (self, i, route);
      }
}

static GArray *
extend_avoided (const ArkInstance *self, const ArkSelection *selection)
{
  GArray *list = ark_avoided_list_new ();

  for (guint i = 0; i < self->avoided->len; i++)
    ark_avoided_list_add (list, g_array_index (self->avoided, ArkAvoided, i));
  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_AIRPORT); i++)
    {
      char *code = self->airports[ark_selection_get (selection, ARK_KIND_AIRPORT, i)].code;

      if (code)
        ark_avoided_list_add (list, (ArkAvoided){ code });
    }
  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_ROUTE); i++)
    {
      ArkRoute route = self->routes[ark_selection_get (selection, ARK_KIND_ROUTE, i)];

      ark_avoided_list_add (list, (ArkAvoided){ NULL, route.from, route.to });
    }
  return list;
}

void
ark_instance_avoid (ArkInstance *self, const ArkSelection *selection)
{
  if (ark_selection_count (selection, ARK_KIND_AIRPORT) == self->n_airports)
    ark_instance_set_planned (self, FALSE);
  if (self->planned)
    ark_instance_take_avoided (self, extend_avoided (self, selection));
}

void
ark_instance_allow_all (ArkInstance *self)
{
  ark_instance_take_avoided (self, ark_avoided_list_new ());
}
