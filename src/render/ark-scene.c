#include "ark-scene.h"

const char *const ark_ground_names[] = { "map", "terrain", "plain", NULL };

ArkGround
ark_default_ground (const ArkInstance *instance)
{
  return instance->units == ARK_UNITS_NONE ? ARK_GROUND_PLAIN : ARK_GROUND_TERRAIN;
}

ArkScene *
ark_scene_copy (const ArkScene *self)
{
  ArkScene *copy = g_memdup2 (self, sizeof *self);

  copy->instance = ark_instance_ref (self->instance);
  copy->flight = self->flight ? ark_flight_ref (self->flight) : NULL;
  copy->direct = self->direct ? ark_flight_ref (self->direct) : NULL;
  copy->trace = self->trace ? ark_trace_ref (self->trace) : NULL;
  copy->selection = self->selection ? ark_selection_copy (self->selection) : NULL;
  copy->reached = g_memdup2 (self->reached, self->instance->n_airports);
  copy->band.text = g_strdup (self->band.text);
  return copy;
}

void
ark_scene_free (ArkScene *self)
{
  ark_instance_unref ((ArkInstance *) self->instance);
  g_clear_pointer ((ArkFlight **) &self->flight, ark_flight_unref);
  g_clear_pointer ((ArkFlight **) &self->direct, ark_flight_unref);
  g_clear_pointer ((ArkTrace **) &self->trace, ark_trace_unref);
  g_clear_pointer ((ArkSelection **) &self->selection, ark_selection_free);
  g_free ((gpointer) self->reached);
  g_free ((gpointer) self->band.text);
  g_free (self);
}
