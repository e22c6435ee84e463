#include "ark-equal-earth.h"

#include <glib.h>
#include <math.h>

#define A1 1.340264
#define A2 (-0.081106)
#define A3 0.000893
#define A4 0.003796
#define SINE_AT_POLE 0.8660254037844386

#define NEWTON_STEPS 5

/* Both are of the parametric latitude, whose sine is SINE_AT_POLE times the latitude's. */
static double
height (double angle)
{
  double square = angle * angle;

  return angle * (A1 + A2 * square + square * square * square * (A3 + A4 * square));
}

static double
slope (double angle)
{
  double square = angle * angle;

  return A1 + 3 * A2 * square + square * square * square * (7 * A3 + 9 * A4 * square);
}

ArkParallel
ark_parallel_of_sine (double sine)
{
  double parametric = SINE_AT_POLE * CLAMP (sine, -1, 1), angle = asin (parametric);

  return (ArkParallel){ CLAMP (sine, -1, 1), height (angle),
                        sqrt (1 - parametric * parametric) / (SINE_AT_POLE * slope (angle)) };
}

ArkParallel
ark_parallel_at (double y)
{
  double wanted = CLAMP (y, -ARK_EQUAL_EARTH_HALF_HEIGHT, ARK_EQUAL_EARTH_HALF_HEIGHT);
  double angle = wanted / A1;

  for (int i = 0; i < NEWTON_STEPS; i++)
    angle -= (height (angle) - wanted) / slope (angle);
  return ark_parallel_of_sine (sin (angle) / SINE_AT_POLE);
}
