/* The families aimed at rounding. Each is one chain, flown slowly so that its errors add up. */

#include "ark-families.h"

#include <float.h>

/* A length above the tolerance of 1e-4, but whose cosine is 1 in single precision. */
#define LOST_ON_FLOATS 1e-3

/* In radians. Seven legs that are each short of half a circle by twice this pass 2,048. */
#define MOST_SWAY 0.1

/* A row of legs barely long enough to be legal. A last long leg keeps the answer from passing for
 * the 0 of an unreachable destination. */
void
ark_lay_tiny_legs (ArkLayout *layout)
{
  ArkCase *test = layout->test;
  guint last = layout->n_airports - 1;
  ArkVec origin, away;
  double along = 0;

  ark_layout_scatter (layout, 2);
  origin = test->airports[0].at;
  away = ark_vec_normalize (ark_vec_cross (origin, test->airports[1].at));
  test->airports[last].at = test->airports[1].at;
  for (guint i = 1; i < MAX (last, 2); i++)
    {
      double unit = i == 2 ? LOST_ON_FLOATS : ARK_CONTEST_MIN_LENGTH;

      along += ark_random_real (&layout->random, 1.001, 1.2) * unit;
      test->airports[i].at = ark_vec_normalize (ark_vec_mix (origin, test->radius, away, along));
    }
  test->n_airports = layout->n_airports;
  ark_layout_chain (layout);
}

/* How far @length is above the next point down that lies midway between two floats. From 2,048 on,
 * such a point is more than the tolerance from both. */
static double
excess_over_midpoint (double length)
{
  double step = ldexp (FLT_EPSILON, ilogb (length));

  return length - (floor (length / step - 0.5) + 0.5) * step;
}

/* The airports sway about two opposite points of one great circle, so the answer is known without
 * trigonometry. The last is moved until no float holds it. */
void
ark_lay_long_haul (ArkLayout *layout)
{
  ArkCase *test = layout->test;
  double before = 0, flown = 0;
  ArkVec origin, away;

  ark_layout_scatter (layout, 2);
  origin = test->airports[0].at;
  away = ark_vec_normalize (ark_vec_cross (origin, test->airports[1].at));
  for (test->n_airports = 1; test->n_airports < layout->n_airports;)
    {
      double sway = ark_random_real (&layout->random, -MOST_SWAY, MOST_SWAY);
      double length = flown + test->radius * (G_PI - fabs (sway - before));
      double side = test->n_airports % 2 == 1 ? -1 : 1, sine, cosine;

      if (test->n_airports + 1 == layout->n_airports)
        sway += copysign (excess_over_midpoint (length) / test->radius, sway - before);
      ark_sin_cos (sway, &sine, &cosine);
      if (ark_layout_place (layout, ark_vec_mix (origin, side * cosine, away, side * sine)))
        before = sway, flown = length;
    }
  ark_layout_chain (layout);
}

/* Every other leg joins opposite points, where acos() turns an error of ε into one of √(2ε). The
 * airports lie as far inside and outside the sphere as is legal, in each of the four ways for a
 * pair, so any cosine that trusts the radius is both too large and too small within eight airports.
 * One that divides by both lengths is only rounded, and takes hundreds of legs to go wrong. */
void
ark_lay_acos (ArkLayout *layout)
{
  static const double sides[] = { -1, -1, 1, -1, -1, 1, 1, 1 };
  ArkCase *test = layout->test;

  for (guint i = 0; i < layout->n_airports; i++)
    if (i % 2 == 0)
      ark_layout_scatter (layout, i + 1);
    else
      test->airports[test->n_airports++].at = ark_vec_scale (test->airports[i - 1].at, -1);
  for (guint i = 0; i < layout->n_airports; i++)
    {
      double off = ark_random_real (&layout->random, 0.8, 0.9) * ARK_CONTEST_RADIUS_TOLERANCE;

      test->airports[i].at = ark_vec_scale (
          test->airports[i].at, 1 + sides[i % G_N_ELEMENTS (sides)] * off / test->radius);
    }
  ark_layout_chain (layout);
}
