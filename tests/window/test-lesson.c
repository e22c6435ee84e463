/* Presenting the lesson. */

#include "ark-driver.h"
#include "ark-scene-builder.h"

static ArkSlide
slide (void)
{
  return ark_presenter_get_slide (window->workspace->presenter);
}

static void
await_page (void)
{
  wait_until (slide ().page.kind != ARK_PAGE_WORKING);
}

static void
present_with (const char *keys)
{
  press (keys);
  wait_until (gtk_widget_get_width (GTK_WIDGET (window->globe)) > 1024);
  await_page ();
}

static guint
number_page (void)
{
  ArkSlide shown = slide ();

  return ark_lesson_count_pages_before (&shown.lesson, shown.page.chapter) + shown.index + 1;
}

static void
await_lesson (void)
{
  wait_until (slide ().lesson.explanation && slide ().lesson.chart && slide ().lesson.searches);
}

static void
test_two_keys_walk_through_it_all (void)
{
  guint chapters = 0, total = 4 + 2 + 17 + 6 + 2 + 1;

  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  g_object_set (window->player, "speed", 4.0, NULL);
  load_sample ();
  present_with ("shift+F5");
  await_lesson ();
  for (guint page = 1; page <= total; page++)
    {
      g_assert_cmpuint (number_page (), ==, page);
      chapters |= 1U << slide ().page.chapter;
      press ("Next");
      wait_until (!slide ().playback->playing);
    }
  g_assert_cmpuint (chapters, ==, ARK_ALL_CHAPTERS | 1U << ARK_CHAPTER_RECAP);
  for (guint page = total; page > 0; page--)
    {
      g_assert_cmpuint (number_page (), ==, page);
      press ("Prior");
    }
  g_assert_cmpint (slide ().page.kind, ==, ARK_PAGE_ENDS);
  gtk_settings_reset_property (gtk_settings_get_default (), "gtk-enable-animations");
}

static void
test_only_f5_sets_the_flight_going (void)
{
  load_sample ();
  present_with ("F5");
  wait_until (slide ().playback->playing);
  press ("Escape");
  present_with ("F5");
  wait_until (slide ().playback->playing);
  press ("1 4");
  g_assert_cmpint (slide ().page.kind, ==, ARK_PAGE_FLIGHT);
  g_assert_false (slide ().playback->playing);
}

static void
test_escape_and_f5_return_to_the_page (void)
{
  static const char *const ways[] = { "Right Right", "3 Right Right Right Right", "4 Right Right",
                                      "5 Right" };

  load_sample ();
  present_with ("shift+F5");
  for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      guint page;

      await_lesson ();
      press (ways[i]);
      page = number_page ();
      press ("Escape");
      wait_until (!ark_player_is_presenting (window->player));
      present_with ("F5");
      await_lesson ();
      g_assert_cmpuint (number_page (), ==, page);
      g_assert_false (slide ().playback->playing);
    }
}

static void
test_a_press_ends_a_time_lapse_on_its_page (void)
{
  load_example ("himalayas.json");
  present_with ("shift+F5");
  await_lesson ();
  ark_presenter_jump (window->workspace->presenter, ARK_CHAPTER_SEARCH);
  ark_presenter_step (window->workspace->presenter, 1);
  g_assert_cmpint (slide ().page.kind, ==, ARK_PAGE_TIME_LAPSE);
  ark_presenter_step (window->workspace->presenter, 1);
  g_assert_cmpint (slide ().page.kind, ==, ARK_PAGE_KEEP_OR_DROP);
  g_assert_cmpuint (slide ().page.step, ==, slide ().page.trace->mistake);
}

static void
test_the_class_answers_the_question_by_clicking (void)
{
  load_sample ();
  present_with ("shift+F5");
  press ("Right Right Right");
  g_assert_cmpint (slide ().page.kind, ==, ARK_PAGE_QUESTION);
  wait_until (!ark_viewport_is_animating (window->workspace->viewport));
  point_at_airport (4);
  xdotool ("click 1");
  wait_until (slide ().way && slide ().way->n_legs == 1);
  ark_assert_contains (slide ().verdict, "1.287");
  press ("BackSpace");
  g_assert_null (slide ().way);
  press ("Right");
  g_assert_false (ark_your_way_is_active (window->workspace->your_way));
  g_assert_false (ark_document_is_modified (window->document));
}

static void
test_a_shows_every_step (void)
{
  load_sample ();
  present_with ("shift+F5");
  await_lesson ();
  press ("3 a Right Right Right");
  g_assert_cmpint (slide ().page.trace->kind, ==, ARK_SEARCH_ONE_ARRIVAL);
  press ("Escape");
  present_with ("F5");
  g_assert_cmpuint (slide ().page.step, ==, 3);
  press ("a Right");
  g_assert_cmpuint (slide ().index, ==, 1);
}

static void
test_f5_goes_on_with_the_replay (void)
{
  load_sample ();
  press ("alt+5");
  click_text ("Replay the Search");
  wait_until (ark_replay_get_trace (window->workspace->replay));
  press ("period period period");
  present_with ("F5");
  g_assert_cmpint (slide ().page.kind, ==, ARK_PAGE_SEARCH_STEP);
  g_assert_cmpuint (slide ().page.step, ==, 3);
  press ("Right");
  g_assert_cmpuint (slide ().page.step, ==, 4);
  press ("s");
  g_assert_cmpint (slide ().page.trace->kind, ==, ARK_SEARCH_ONE_ARRIVAL);
  press ("Escape");
  wait_until (shows ("Step by arrival taken"));
}

static gboolean
has_own_shot (void)
{
  const ArkCamera *camera = ark_viewport_get_camera (window->workspace->viewport);
  ArkCamera size = { .width = camera->width, .height = camera->height, .view = camera->view };
  ArkSlide shown = slide ();
  ArkCamera shot = ark_slide_find_camera (&shown, current (), &size);

  return ark_vec_angle (ark_position_to_vec (shot.center), ark_position_to_vec (camera->center)) <
         1e-6;
}

static void
test_the_lesson_follows_edits_that_undo (void)
{
  load_sample ();
  present_with ("F5");
  g_assert_cmpint (slide ().page.chapter, ==, ARK_CHAPTER_FLIGHT);
  press ("3 ctrl+Up");
  wait_until (slide ().page.trace && slide ().page.trace->flight->instance->tank == 10);
  wait_until (!ark_viewport_is_animating (window->workspace->viewport));
  point_at_airport (4);
  drag_to_ground (ark_position_to_vec ((ArkPosition){ -20, 30 }));
  xdotool ("mouseup 1");
  wait_until (slide ().page.trace->flight->instance == current ());
  wait_until (has_own_shot ());
  g_assert_cmpfloat_with_epsilon (current ()->airports[4].position.lat, -20, 1);
  press ("ctrl+z ctrl+z");
  g_assert_cmpuint (current ()->tank, ==, 9);
  g_assert_false (ark_document_is_modified (window->document));
}

static void
test_pointing_at_a_row_shows_its_way (void)
{
  const ArkCamera *camera = ark_viewport_get_camera (window->workspace->viewport);
  ArkPoint point = { 0 };
  ArkSlide shown;

  load_sample ();
  present_with ("shift+F5");
  press ("3");
  await_page ();
  press ("a Right Right Right");
  shown = slide ();
  for (point.x = 0.8 * camera->width; ark_slide_pick (&shown, camera, point) != 2; point.y += 5)
    g_assert_cmpfloat (point.y, <, camera->height);
  point_at (window->globe, point.x, point.y + 3);
  wait_until (ark_build_scene (window->workspace).trace_pointed == 2);
}

static void
assert_in_sight (guint airport)
{
  const ArkCamera *camera = ark_viewport_get_camera (window->workspace->viewport);
  ArkPoint point;

  g_assert_true (ark_camera_project (camera, current ()->airports[airport].at, &point));
  g_assert_true (point.x > 0 && point.x < camera->width && point.y > 0 && point.y < camera->height);
}

static void
test_a_replay_keeps_its_airports_in_sight (void)
{
  ArkReplay *replay = window->workspace->replay;

  load_example ("himalayas.json");
  look_at (-40, 0, 3);
  ark_replay_begin (replay);
  wait_until (ark_replay_get_trace (replay));
  while (ark_replay_step (replay, 1))
    {
      const ArkEvent *event = &ark_replay_get_trace (replay)->events[ark_replay_get_step (replay)];

      wait_until (!ark_viewport_is_animating (window->workspace->viewport));
      assert_in_sight (event->airport);
      assert_in_sight (event->previous == ARK_NONE ? event->airport : event->previous);
    }
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/lesson/two-keys-walk-through-it-all", test_two_keys_walk_through_it_all);
  ark_driver_add ("/lesson/only-f5-sets-the-flight-going", test_only_f5_sets_the_flight_going);
  ark_driver_add ("/lesson/escape-and-f5-return-to-the-page",
                  test_escape_and_f5_return_to_the_page);
  ark_driver_add ("/lesson/a-press-ends-a-time-lapse-on-its-page",
                  test_a_press_ends_a_time_lapse_on_its_page);
  ark_driver_add ("/lesson/the-class-answers-the-question-by-clicking",
                  test_the_class_answers_the_question_by_clicking);
  ark_driver_add ("/lesson/a-shows-every-step", test_a_shows_every_step);
  ark_driver_add ("/lesson/f5-goes-on-with-the-replay", test_f5_goes_on_with_the_replay);
  ark_driver_add ("/lesson/the-lesson-follows-edits-that-undo",
                  test_the_lesson_follows_edits_that_undo);
  ark_driver_add ("/lesson/pointing-at-a-row-shows-its-way", test_pointing_at_a_row_shows_its_way);
  ark_driver_add ("/lesson/a-replay-keeps-its-airports-in-sight",
                  test_a_replay_keeps_its_airports_in_sight);
  return g_test_run ();
}
