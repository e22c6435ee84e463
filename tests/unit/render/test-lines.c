#include "ark-mask.h"
#include "ark-outline.h"
#include "ark-test-picture.h"

static ArkVec
vec (double lat, double lon)
{
  return ark_position_to_vec ((ArkPosition){ lat, lon });
}

static void
look_from (ArkLines *lines, ArkPosition center, double zoom)
{
  ark_lines_set_up (lines, &(ArkCamera){ center, zoom, 640, 480 }, ARK_SIDE_NEAR, 1, 1);
}

static double
distance_to (const ArkLines *lines, ArkVec at)
{
  return ark_lines_distance (lines, ark_projection_project (&lines->projection, at));
}

static void
test_route_crosses_the_date_line (void)
{
  g_auto (ArkLines) lines = { 0 };

  look_from (&lines, (ArkPosition){ 0, -30 }, 1);
  ark_lines_add_arc (&lines, vec (30, 116), vec (30, -175));
  g_assert_cmpuint (lines.count, ==, 0);
  look_from (&lines, (ArkPosition){ 0, 150 }, 1);
  ark_lines_add_arc (&lines, vec (30, 116), vec (30, -175));
  g_assert_cmpfloat (distance_to (&lines, vec (35.0, 150.5)), <, 0.5);
  g_assert_cmpfloat (distance_to (&lines, vec (31.4, 180)), <, 0.5);
}

static void
test_route_passes_near_the_pole (void)
{
  g_auto (ArkLines) lines = { 0 };

  look_from (&lines, (ArkPosition){ 90, 0 }, 1);
  ark_lines_add_arc (&lines, vec (37.6, -122.4), vec (25.3, 55.4));
  g_assert_cmpfloat (distance_to (&lines, vec (90, 0)), <,
                     2 * ARK_DEGREE * lines.projection.radius);
}

static void
test_antipodes_keep_one_half_circle (void)
{
  g_auto (ArkLines) lines = { 0 };

  for (int lon = -180; lon < 180; lon += 20)
    {
      look_from (&lines, (ArkPosition){ 40, lon }, 1);
      ark_lines_add_arc (&lines, vec (45, 8), vec (-45, -172));
      g_assert_cmpfloat (distance_to (&lines, vec (90, 0)), <, 0.5);
      ark_lines_empty (&lines);
      ark_lines_add_arc (&lines, vec (-45, -172), vec (45, 8));
      g_assert_cmpfloat (distance_to (&lines, vec (90, 0)), <, 0.5);
    }
}

/* Every point of the arc in sight is on the lines, which are no longer than those points go. */
static void
check_arc (ArkLines *lines, ArkVec from, ArkVec to)
{
  ArkArc arc = ark_arc_between (from, to);
  ArkPoint point, last = ark_projection_project (&lines->projection, from);
  double length = 0, step = arc.angle / 2000 * lines->projection.radius;

  ark_lines_add_arc (lines, from, to);
  for (int i = 0; i <= 2000; i++, last = point)
    if (ark_projection_sees (&lines->projection, ark_arc_point (&arc, i / 2000.0),
                             ARK_LINES_MARGIN - 0.5, &point))
      {
        g_assert_cmpfloat (ark_lines_distance (lines, point), <, 0.35);
        length += ark_point_distance (point, last);
      }
  g_assert_cmpfloat (ark_lines_length (lines), <=, length * 1.02 + 4 * step + 8);
}

static void
test_arcs_are_true_at_any_zoom (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_auto (ArkLines) lines = { 0 };

  for (int i = 0; i < 600; i++)
    {
      ArkVec from = ark_position_to_vec (ark_test_random_position (rand));
      ArkVec to = ark_position_to_vec (ark_test_random_position (rand));
      ArkArc arc = ark_arc_between (from, to);

      if (i % 2)
        look_from (&lines, ark_test_random_position (rand), g_rand_double_range (rand, 0.5, 3));
      else
        look_from (&lines, ark_position_from_vec (ark_arc_point (&arc, 0.3)),
                   pow (ARK_MAX_ZOOM, g_rand_double (rand)));
      check_arc (&lines, from, to);
    }
}

static void
check_cap (const ArkCamera *camera, const ArkCircle *cap)
{
  g_auto (ArkLines) lines = { 0 };
  ArkMask mask = { 0 };
  ArkVec at;

  ark_lines_set_up (&lines, camera, ARK_SIDE_NEAR, 1, 1);
  ark_lines_add_circle (&lines, cap, ARK_OUTLINE_FILLED);
  ark_mask_set_up (&mask, &lines, 1);
  ark_mask_fill (&mask, &lines);
  for (int y = 0; y < mask.height; y += 9)
    for (int x = 0; x < mask.width; x += 9)
      {
        double from_middle = ark_point_distance ((ArkPoint){ x, y }, lines.projection.middle);
        gboolean on_disc = ark_camera_unproject (camera, (ArkPoint){ x + 0.5, y + 0.5 }, &at);
        double inside = (cap->angle - ark_vec_angle (at, cap->center)) * lines.projection.radius;

        if (fabs (from_middle - lines.projection.radius) > 3 &&
            (!on_disc || fabs (inside) * ark_projection_depth (&lines.projection, at) > 2))
          g_assert_cmpuint (ark_mask_row (&mask, y)[x], ==,
                            on_disc && inside > 0 ? ARK_MASK_FILLED : 0);
      }
  ark_mask_clear (&mask);
}

static void
test_caps_of_any_size_fill_their_inside (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < 900; i++)
    {
      ArkCamera camera = { ark_test_random_position (rand), i % 3 ? 1 : 3, 320, 240 };
      ArkCircle cap;

      ark_instance_add_cloud (instance, ark_test_random_position (rand),
                              g_rand_double_range (rand, 0, 3.3) * instance->radius);
      cap = ark_circle_of_cloud (instance, i);
      if (i % 9 == 0)
        camera = (ArkCamera){ ark_position_from_vec (ark_circle_point (&cap, cap.angle, i)),
                              ARK_MAX_ZOOM, 320, 240 };
      check_cap (&camera, &cap);
    }
}

static void
test_crowded_sums_saturate (void)
{
  g_auto (ArkLines) lines = { 0 };
  ArkMask mask = { 0 };

  look_from (&lines, (ArkPosition){ 0, 0 }, 1);
  ark_mask_set_up (&mask, &lines, 1);
  ark_lines_add (&lines, (ArkPoint){ -1e7, 100.5 }, (ArkPoint){ 1e7, 100.5 });
  ark_mask_stroke (&mask, &lines, (ArkPen){ 1 }, 200);
  g_assert_cmpuint (ark_mask_row (&mask, 100)[50], ==, 200);
  g_assert_cmpuint (ark_mask_row (&mask, 99)[50] + ark_mask_row (&mask, 101)[50], ==, 0);
  for (int i = 0; i < 400; i++)
    ark_mask_stroke (&mask, &lines, (ArkPen){ 1 }, 200);
  g_assert_cmpuint (ark_mask_row (&mask, 100)[50], ==, G_MAXUINT16);
  ark_mask_clear (&mask);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/lines/route-crosses-the-date-line", test_route_crosses_the_date_line);
  g_test_add_func ("/lines/route-passes-near-the-pole", test_route_passes_near_the_pole);
  g_test_add_func ("/lines/antipodes-keep-one-half-circle", test_antipodes_keep_one_half_circle);
  g_test_add_func ("/lines/arcs-are-true-at-any-zoom", test_arcs_are_true_at_any_zoom);
  g_test_add_func ("/lines/caps-of-any-size-fill-their-inside",
                   test_caps_of_any_size_fill_their_inside);
  g_test_add_func ("/lines/crowded-sums-saturate", test_crowded_sums_saturate);
  return g_test_run ();
}
