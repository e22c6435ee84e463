/* The class takes part, and the lecturer is in control. */

#include "ark-driver.h"
#include "ark-scene-builder.h"

static void
click_airport (guint airport)
{
  ArkPosition position = current ()->airports[airport].position;

  look_at (position.lat, position.lon, 1);
  point_at_airport (airport);
  xdotool ("click 1");
}

static const ArkAttempt *
attempt (void)
{
  return ark_your_way_get_attempt (window->workspace->your_way);
}

static void
begin_on_the_why_page (void)
{
  load_sample ();
  gtk_window_maximize (GTK_WINDOW (window));
  wait_until (gtk_widget_get_width (GTK_WIDGET (window)) > 1024);
  press ("alt+5");
  wait_until (ark_answer_get_chart (window->workspace->answer));
  await_frames ();
  click_text ("Fly Your Way");
  wait_until (shows ("Click a neighbour of airport 1*"));
}

static void
test_on_the_why_page (void)
{
  const ArkInstance *before;

  begin_on_the_why_page ();
  before = current ();
  g_assert_null (ark_build_scene (window->workspace).flight);
  click_airport (1);
  wait_until (shows ("You reach airport 2 after*") && shows ("Fuel 4 of 9") &&
              shows ("Time 3.1416"));
  g_assert_nonnull (ark_build_scene (window->workspace).direct);
  click_airport (2);
  wait_until (shows ("You run dry between*") && shows ("Fuel 0 of 9"));
  press ("BackSpace");
  wait_until (shows ("Fuel 4 of 9"));
  click_text ("Take Back");
  wait_until (shows ("Fuel 9 of 9"));

  g_assert_true (current () == before);
  g_assert_cmpuint (ark_selection_size (ark_document_get_selection (window->document)), ==, 0);
  press ("Escape");
  wait_until (shows ("Fly Your Way"));
  g_assert_true (ark_build_scene (window->workspace).flight == answer ());
}

static void
test_ends_with_the_page_or_a_tool (void)
{
  begin_on_the_why_page ();
  press ("r");
  g_assert_false (ark_your_way_is_active (window->workspace->your_way));
  gtk_widget_activate_action (GTK_WIDGET (window), "win.begin-your-way", NULL);
  g_assert_cmpint (ark_pointer_get_tool (ark_globe_get_pointer (window->globe)), ==,
                   ARK_TOOL_SELECT);
  g_assert_true (ark_your_way_is_active (window->workspace->your_way));
  press ("alt+1");
  g_assert_false (ark_your_way_is_active (window->workspace->your_way));
}

static ArkLessonPage
page (void)
{
  return ark_presenter_get_slide (window->workspace->presenter).page;
}

static void
present_lesson (void)
{
  load_sample ();
  press ("shift+F5");
  wait_until (gtk_window_is_fullscreen (GTK_WINDOW (window)) && page ().kind != ARK_PAGE_WORKING &&
              gtk_widget_get_height (GTK_WIDGET (window->globe)) > 640);
}

static void
test_while_presenting (void)
{
  present_lesson ();
  ark_your_way_set_active (window->workspace->your_way, TRUE);
  click_airport (5);
  wait_until (attempt ());
  g_assert_true (ark_build_scene (window->workspace).flight == attempt ()->flown);
  press ("BackSpace");
  g_assert_null (attempt ());
  press ("Escape");
  g_assert_false (ark_your_way_is_active (window->workspace->your_way));
}

static gboolean
is_blank (void)
{
  return ark_globe_view_is_blank (ark_globe_get_view (window->globe));
}

static void
test_blanking (void)
{
  const char *const keys[][2] = {
    { "b", "b" }, { "period", "Next" }, { "B", "period" }, { "b", "space" }
  };
  ArkLessonPage first;

  present_lesson ();
  first = page ();
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      press (keys[i][0]);
      g_assert_true (is_blank ());
      press (keys[i][1]);
      g_assert_false (is_blank ());
      g_assert_true (page ().kind == first.kind && page ().step == first.step);
    }
  press ("b Escape");
  g_assert_false (is_blank () || ark_player_is_presenting (window->player));
}

static void
test_notices_wait (void)
{
  present_lesson ();
  ark_notices_show_error (window->notices, "the disk is full");
  ark_notices_say (window->notices, "Exported");
  await_frames ();
  g_assert_false (shows ("The disk is full") || shows ("Exported"));
  press ("Escape");
  wait_until (shows ("Exported"));
  click_text ("Dismiss");
  g_assert_true (shows ("The disk is full"));
}

static void
test_right_to_left_names (void)
{
  g_autoptr (ArkInstance) instance = ark_test_sample ();
  g_autoptr (PangoLayout) layout = NULL;
  PangoRectangle from, to;
  const char *text;

  ark_instance_name_airport (instance, 0, "אילת", NULL);
  ark_instance_name_airport (instance, 1, "חיפה", NULL);
  load (instance);
  wait_until (shows ("*אילת*→*חיפה*"));
  text = text_of (find_widget (GTK_TYPE_INSCRIPTION, "*אילת*→*חיפה*"));
  layout = gtk_widget_create_pango_layout (GTK_WIDGET (window), text);
  pango_layout_index_to_pos (layout, (int) (strstr (text, "אילת") - text), &from);
  pango_layout_index_to_pos (layout, (int) (strstr (text, "חיפה") - text), &to);
  g_assert_cmpint (from.x, <, to.x);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/your-way/on-the-why-page", test_on_the_why_page);
  ark_driver_add ("/your-way/ends-with-the-page-or-a-tool", test_ends_with_the_page_or_a_tool);
  ark_driver_add ("/your-way/while-presenting", test_while_presenting);
  ark_driver_add ("/lecturer/blanking", test_blanking);
  ark_driver_add ("/lecturer/notices-wait", test_notices_wait);
  ark_driver_add ("/lecturer/right-to-left-names", test_right_to_left_names);
  return g_test_run ();
}
