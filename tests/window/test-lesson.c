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

/* Pages in order have rising numbers. The flight's are its stops. */
static guint
number_page (void)
{
  ArkLessonPage page = slide ().page;
  guint within = page.kind == ARK_PAGE_FLIGHT ? (guint) ceil (slide ().playback->time) : page.step;

  return page.kind * 1000 + within;
}

static void
test_two_keys_walk_through_it_all (void)
{
  g_autoptr (GArray) pages = g_array_new (FALSE, FALSE, sizeof (guint));
  guint chapters = 0;

  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  g_object_set (window->player, "speed", 4.0, NULL);
  load_sample ();
  present_with ("shift+F5");
  while (pages->len == 0 || number_page () > g_array_index (pages, guint, pages->len - 1))
    {
      g_array_append_vals (pages, (guint[]){ number_page () }, 1);
      chapters |= 1U << slide ().page.chapter;
      press ("Next");
      await_page ();
      wait_until (!slide ().playback->playing);
    }
  g_assert_cmpuint (chapters, ==, ARK_ALL_CHAPTERS);
  g_assert_cmpuint (pages->len, ==, 3 + 1 + (32 + 2) + (1 + 4 + 1) + 2);
  for (guint i = pages->len; i-- > 0;)
    {
      g_assert_cmpuint (number_page (), ==, g_array_index (pages, guint, i));
      press ("Prior");
      await_page ();
    }
  g_assert_cmpint (slide ().page.kind, ==, ARK_PAGE_AIRPORTS);
  gtk_settings_reset_property (gtk_settings_get_default (), "gtk-enable-animations");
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
  press ("a Right");
  g_assert_cmpint (slide ().page.trace->events[slide ().page.step].kind, ==, ARK_EVENT_SETTLED);
  press ("s");
  g_assert_cmpint (slide ().page.trace->kind, ==, ARK_SEARCH_ONE_ARRIVAL);
  press ("Escape");
  wait_until (shows ("Step by arrival taken"));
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
  press ("Right Right Right");
  shown = slide ();
  for (point.x = 0.6 * camera->width; ark_slide_pick (&shown, camera, point) != 2; point.y += 5)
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
  ark_driver_add ("/lesson/f5-goes-on-with-the-replay", test_f5_goes_on_with_the_replay);
  ark_driver_add ("/lesson/the-lesson-follows-edits-that-undo",
                  test_the_lesson_follows_edits_that_undo);
  ark_driver_add ("/lesson/pointing-at-a-row-shows-its-way", test_pointing_at_a_row_shows_its_way);
  ark_driver_add ("/lesson/a-replay-keeps-its-airports-in-sight",
                  test_a_replay_keeps_its_airports_in_sight);
  return g_test_run ();
}
