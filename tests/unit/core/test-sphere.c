#include "ark-test.h"

static ArkArc
arc_between (double lat1, double lon1, double lat2, double lon2)
{
  return ark_arc_between (ark_position_to_vec ((ArkPosition){ lat1, lon1 }),
                          ark_position_to_vec ((ArkPosition){ lat2, lon2 }));
}

static void
test_positions_read_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  ArkVec west = ark_position_to_vec ((ArkPosition){ 0, -90 });

  g_assert_true (west.x == 0 && !signbit (west.x) && west.y == -1 && west.z == 0);
  for (int i = 0; i < 1000; i++)
    {
      ArkPosition position = ark_test_random_position (rand);
      ArkPosition back = ark_position_from_vec (ark_position_to_vec (position));

      g_assert_cmpfloat_with_epsilon (back.lat, position.lat, 1e-12);
      g_assert_cmpfloat_with_epsilon (back.lon, position.lon, 1e-12);
    }
}

static void
test_crosses_the_date_line (void)
{
  ArkArc arc = arc_between (30, 116, 30, -175);

  for (int step = 0; step <= 20; step++)
    g_assert_cmpfloat (fabs (ark_position_from_vec (ark_arc_point (&arc, step / 20.0)).lon), >,
                       115.9);
}

static void
test_passes_the_pole (void)
{
  ArkArc arc = arc_between (37.6, -122.4, 25.3, 55.4);

  g_assert_cmpfloat (ark_arc_distance (&arc, (ArkVec){ 0, 0, 1 }), <, 2 * ARK_DEGREE);
}

static void
test_antipodes_share_a_half_circle (void)
{
  const ArkPosition ends[] = { { 45, 8 }, { 90, 0 }, { 0, 0 }, { -12.3456, 101.7 } };

  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    {
      ArkArc there = arc_between (ends[i].lat, ends[i].lon, -ends[i].lat, ends[i].lon - 180);
      ArkArc back = arc_between (-ends[i].lat, ends[i].lon - 180, ends[i].lat, ends[i].lon);

      g_assert_cmpfloat_with_epsilon (there.angle, G_PI, 1e-14);
      g_assert_cmpfloat (ark_vec_angle (ark_arc_point (&there, 0.3), ark_arc_point (&back, 0.7)), <,
                         1e-12);
    }
}

static void
test_distance_to_an_arc (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < 300; i++)
    {
      ArkVec from = ark_position_to_vec (ark_test_random_position (rand));
      ArkVec to = ark_position_to_vec (ark_test_random_position (rand));
      ArkVec point = ark_position_to_vec (ark_test_random_position (rand));
      ArkArc arc = ark_arc_between (from, to);
      double sampled = G_PI;

      for (int step = 0; step <= 2000; step++)
        sampled = fmin (sampled, ark_vec_angle (point, ark_arc_point (&arc, step / 2000.0)));
      g_assert_cmpfloat_with_epsilon (ark_arc_distance (&arc, point), sampled, 1e-3);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/sphere/positions-read-back", test_positions_read_back);
  g_test_add_func ("/sphere/crosses-the-date-line", test_crosses_the_date_line);
  g_test_add_func ("/sphere/passes-the-pole", test_passes_the_pole);
  g_test_add_func ("/sphere/antipodes-share-a-half-circle", test_antipodes_share_a_half_circle);
  g_test_add_func ("/sphere/distance-to-an-arc", test_distance_to_an_arc);
  return g_test_run ();
}
