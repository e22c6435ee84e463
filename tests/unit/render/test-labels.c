#include "ark-navigation.h"
#include "ark-projection.h"
#include "ark-solver.h"
#include "ark-test-picture.h"

static const GArray *
label_scene (ArkRenderer *renderer, const ArkScene *scene)
{
  gboolean unfinished;

  cairo_surface_destroy (ark_renderer_frame (renderer, scene, 1, &unfinished));
  return ark_renderer_labels (renderer);
}

static const ArkLabel *
find_label (const GArray *labels, const char *text)
{
  for (guint i = 0; i < labels->len; i++)
    if (g_str_equal (g_array_index (labels, ArkLabel, i).text, text))
      return &g_array_index (labels, ArkLabel, i);
  return NULL;
}

static void
check_clear_of (const GArray *labels, guint first, ArkRect rect)
{
  for (guint i = first; i < labels->len; i++)
    g_assert_false (ark_rects_meet (g_array_index (labels, ArkLabel, i).rect, rect, 0));
}

static void
check_no_overlap (const ArkScene *scene, const GArray *labels)
{
  ArkPoint point;

  for (guint i = 0; i < labels->len; i++)
    {
      ArkRect rect = g_array_index (labels, ArkLabel, i).rect;

      g_assert_true (rect.x >= 0 && rect.x + rect.width <= scene->camera.width);
      g_assert_true (rect.y >= 0 && rect.y + rect.height <= scene->camera.height);
      check_clear_of (labels, i + 1, rect);
    }
  check_clear_of (labels, 0, scene->keep_out[0]);
  for (guint i = 0; i < scene->flight->n_legs; i++)
    if (ark_camera_project (&scene->camera, scene->instance->airports[scene->flight->legs[i].to].at,
                            &point))
      check_clear_of (labels, 0, ark_rect_around (point, 10 * scene->scale, 10 * scene->scale));
}

static void
test_never_overlap (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_test_network (5, 200, 199);
  g_autoptr (ArkFlight) flight = NULL;
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  guint total = 0;

  instance->destination = 25;
  flight = ark_solve (instance, NULL, NULL);
  scene.flight = flight;
  scene.keep_out[0] = (ArkRect){ 200, 100, 150, 60 };
  scene.legend = TRUE;
  g_assert_cmpuint (flight->n_legs, ==, 25);
  for (guint i = 0; i < 180; i++)
    {
      if (i % 3 == 0)
        scene.camera = (ArkCamera){ ark_test_random_position (rand),
                                    g_rand_double_range (rand, 0.5, 3), 640, 480 };
      ark_camera_turn (&scene.camera, 9, 4);
      scene.scale = i < 120 ? 1 : 1.6;
      scene.hover = (ArkItem){ i % 2, i };
      total += label_scene (renderer, &scene)->len;
      check_no_overlap (&scene, ark_renderer_labels (renderer));
    }
  g_assert_cmpuint (total, >, 180 * 20);
}

static void
test_only_the_near_side (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) pair = ark_test_pair ((ArkPosition){ 0, 0 }, (ArkPosition){ 0, 180 });
  ArkScene scene = ark_test_scene (pair, 0, 0, 1);
  const GArray *labels;
  const ArkLabel *far;

  pair->destination = 1;
  scene.ground = ARK_GROUND_PLAIN;
  labels = label_scene (renderer, &scene);
  g_assert_cmpuint (labels->len, ==, 3);
  far = find_label (labels, "Destination · 2 (far side)");
  g_assert_nonnull (far);

  /* Over the globe, it would seem to name whatever is in front. */
  g_assert_cmpfloat (hypot (CLAMP (320, far->rect.x, far->rect.x + far->rect.width) - 320,
                            CLAMP (240, far->rect.y, far->rect.y + far->rect.height) - 240),
                     >, ark_camera_radius (&scene.camera));
  g_assert_nonnull (find_label (labels, "1"));
  g_assert_nonnull (find_label (labels, "100"));
  scene.camera.center.lon = 180;
  labels = label_scene (renderer, &scene);
  g_assert_null (find_label (labels, "1"));
  g_assert_nonnull (find_label (labels, "Destination · 2"));
}

static void
test_the_flight_wins (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (ArkFlight) flight = NULL;
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  const char *const texts[] = { "Start · 101", "102", "Destination · 103", "1,234", "77" };

  for (int row = 0; row < 10; row++)
    for (int column = 0; column < 10; column++)
      ark_instance_add_airport (instance, (ArkPosition){ 3 * row - 14, 6 * column - 27 }, TRUE);
  for (int i = 0; i < 3; i++)
    ark_instance_add_airport (instance, (ArkPosition){ 0, 25 * i - 25 }, FALSE);
  ark_instance_add_route (instance, 100, 101, 1234);
  ark_instance_add_route (instance, 101, 102, 77);
  instance->start = 100;
  instance->destination = 102;
  flight = ark_solve (instance, NULL, NULL);
  scene.flight = flight;
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_assert_nonnull (find_label (label_scene (renderer, &scene), texts[i]));
}

static double
width_of_name (const char *name)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  const ArkLabel *label;

  ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, FALSE);
  ark_instance_name_airport (instance, 0, name, NULL);
  label = find_label (label_scene (renderer, &scene), name);
  g_assert_nonnull (label);
  g_assert_cmpfloat (label->rect.height, <, 30);
  return label->rect.width;
}

static void
test_names_stay_text (void)
{
  g_autofree char *longest = g_strnfill (ARK_MAX_NAME_BYTES, 'W');

  g_assert_cmpfloat (width_of_name ("A & B <i>"), >, width_of_name ("A & B ") + 10);
  g_assert_cmpfloat (width_of_name ("<b>x</b>"), >, 3 * width_of_name ("x"));
  g_assert_cmpfloat (width_of_name ("%s%n\nשלום"), >, width_of_name ("%s%n"));
  g_assert_cmpfloat (width_of_name (longest), <, 140);
}

/* The label's place beside its airport, or nowhere. */
static ArkPoint
find_offset (const ArkScene *scene, const GArray *labels, guint airport)
{
  const ArkAirport *place = &scene->instance->airports[airport];
  const ArkLabel *label = find_label (labels, place->code);
  ArkPoint point;

  ark_camera_project (&scene->camera, place->at, &point);
  return label ? (ArkPoint){ label->rect.x - point.x, label->rect.y - point.y } : (ArkPoint){ 0 };
}

static void
test_a_trembling_hand_moves_none (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_test_network (6, 220, 0);
  ArkScene scene = ark_test_scene (instance, 10, 10, 1);
  ArkPoint settled[220];

  for (guint i = 0; i < instance->n_airports; i++)
    {
      g_autofree char *code = g_strdup_printf ("Port %u", i);

      ark_instance_name_airport (instance, i, NULL, code);
    }
  for (int frame = 0; frame < 12; frame++)
    {
      const GArray *labels;

      scene.camera.center.lon = frame % 2 ? 10.25 : 10;
      labels = label_scene (renderer, &scene);
      g_assert_cmpuint (labels->len, >, 40);
      for (guint i = 0; i < instance->n_airports; i++)
        {
          ArkPoint offset = find_offset (&scene, labels, i);

          if (frame > 4)
            g_assert_cmpfloat (ark_point_distance (offset, settled[i]), <, 1);
          settled[i] = offset;
        }
    }
}

/* A crowd of @count named airports with fuel round 0°, 0°, in a chain. */
static ArkInstance *
new_crowd (guint count)
{
  ArkInstance *instance = ark_instance_new ();

  for (guint i = 0; i < count; i++)
    {
      ark_instance_add_airport (instance, (ArkPosition){ 0.6 * floor (i / 25.0), 0.6 * (i % 25) },
                                TRUE);
      ark_instance_name_airport (instance, i, NULL, "HUB");
      if (i > 0)
        ark_instance_add_route (instance, i - 1, i, 1);
    }
  return instance;
}

static void
test_an_isolated_airport_is_named (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = new_crowd (600);
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);

  ark_instance_add_airport (instance, (ArkPosition){ -40, -30 }, FALSE);
  g_assert_nonnull (find_label (label_scene (renderer, &scene), "601"));
}

static void
test_an_airport_out_of_reach_is_named (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = new_crowd (600);
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  guint8 reached[601] = { 0 };
  const ArkLabel *label;

  ark_instance_add_airport (instance, (ArkPosition){ 7, 7 }, FALSE);
  memset (reached, TRUE, 600);
  scene.reached = reached;
  label = find_label (label_scene (renderer, &scene), "601");
  g_assert_nonnull (label);
  g_assert_true (label->has_leader);
}

static void
test_stops_have_names_and_clouds_have_leaders (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_test_pair ((ArkPosition){ 0, -40 }, (ArkPosition){ 0, 0 });
  g_autoptr (ArkFlight) flight = NULL;
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);

  ark_instance_name_airport (instance, 1, "Null Island", "NUL");
  instance->start = 0;
  instance->destination = ark_instance_add_airport (instance, (ArkPosition){ 0, 40 }, FALSE);
  ark_instance_add_route (instance, 1, 2, 5);
  ark_instance_name_cloud (instance, ark_instance_add_cloud (instance, (ArkPosition){ 40, 0 }, 200),
                           "Ash");
  flight = ark_solve (instance, NULL, NULL);
  scene.flight = flight;
  g_assert_false (find_label (label_scene (renderer, &scene), "Null Island")->has_leader);
  g_assert_true (find_label (label_scene (renderer, &scene), "Ash")->has_leader);
}

static void
test_countries_are_named_as_zoom_allows (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  ArkScene scene = ark_test_scene (empty, 42.7, 25, 1);

  g_assert_null (find_label (label_scene (renderer, &scene), "BULGARIA"));
  scene.camera.zoom = 12;
  g_assert_nonnull (find_label (label_scene (renderer, &scene), "BULGARIA"));
  scene.ground = ARK_GROUND_PLAIN;
  g_assert_null (find_label (label_scene (renderer, &scene), "BULGARIA"));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/labels/never-overlap", test_never_overlap);
  g_test_add_func ("/labels/only-the-near-side", test_only_the_near_side);
  g_test_add_func ("/labels/the-flight-wins", test_the_flight_wins);
  g_test_add_func ("/labels/names-stay-text", test_names_stay_text);
  g_test_add_func ("/labels/a-trembling-hand-moves-none", test_a_trembling_hand_moves_none);
  g_test_add_func ("/labels/an-isolated-airport-is-named", test_an_isolated_airport_is_named);
  g_test_add_func ("/labels/an-airport-out-of-reach-is-named",
                   test_an_airport_out_of_reach_is_named);
  g_test_add_func ("/labels/stops-have-names-and-clouds-have-leaders",
                   test_stops_have_names_and_clouds_have_leaders);
  g_test_add_func ("/labels/countries-are-named-as-zoom-allows",
                   test_countries_are_named_as_zoom_allows);
  return g_test_run ();
}
