#include "ark-units.h"

#include "ark-fuel-rate.h"

#include <float.h>
#include <glib/gi18n.h>

/* What several conversions in a row can lose to rounding. */
#define NOISE (8 * DBL_EPSILON)

static const double kilometres[] = {
  [ARK_UNITS_KM] = 1,
  [ARK_UNITS_MI] = 1.609344,
  [ARK_UNITS_NMI] = 1.852,
};

static double
remove_noise (double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  double tidy = g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.12g", value), NULL);

  return fabs (tidy - value) <= NOISE * fabs (value) ? tidy : value;
}

double
ark_units_convert (double length, ArkUnits from, ArkUnits to)
{
  if (from == to || from == ARK_UNITS_NONE || to == ARK_UNITS_NONE)
    return length;
  return remove_noise (length * kilometres[from] / kilometres[to]);
}

static gboolean
within_limits (double magnitude)
{
  return magnitude >= ARK_MIN_MAGNITUDE && magnitude <= ARK_MAX_MAGNITUDE;
}

/* A cloud that large covers the whole sphere either way. */
static double
convert_cloud (double radius, ArkUnits from, ArkUnits to)
{
  return fmin (ark_units_convert (radius, from, to), G_MAXDOUBLE);
}

/* Lengths with no units that give the Earth's radius in some units are in those, as they are after
 * a change to none. Otherwise they would come back as a smaller Earth. */
static ArkUnits
find_units (const ArkInstance *self)
{
  for (ArkUnits units = ARK_UNITS_KM; self->units == ARK_UNITS_NONE && units <= ARK_UNITS_NMI;
       units++)
    if (fabs (self->radius * kilometres[units] / ARK_EARTH_RADIUS_KM - 1) < 1e-9)
      return units;
  return self->units;
}

gboolean
ark_instance_change_units (ArkInstance *self, ArkUnits units, GError **error)
{
  ArkUnits from = find_units (self);
  double radius = ark_units_convert (self->radius, from, units);
  double speed = ark_units_convert (self->speed, from, units);
  double rate = ark_units_convert (self->rate, units, from);

  if (!within_limits (radius) || !within_limits (speed) || (rate > 0 && !within_limits (rate)))
    return ark_fail (
        error, ARK_ERROR_LIMIT,
        _ ("the radius, the speed or the rate would leave the range of 1e-100 to 1e100"));
  for (guint i = 0; i < self->n_clouds; i++)
    ark_instance_move_cloud (self, i, self->clouds[i].position,
                             convert_cloud (self->clouds[i].radius, from, units));
  self->radius = radius;
  self->speed = speed;
  self->rate = rate;
  self->units = units;
  if (rate == 0 && units != ARK_UNITS_NONE)
    ark_instance_infer_rate (self);
  return TRUE;
}
