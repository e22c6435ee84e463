/* One notice at a time, and questions that cover nothing. */

#include "ark-driver.h"

static graphene_rect_t
bounds_of (gpointer widget)
{
  graphene_rect_t bounds;

  await_frames ();
  g_assert_true (gtk_widget_compute_bounds (widget, GTK_WIDGET (window), &bounds));
  return bounds;
}

static void
test_one_at_a_time (void)
{
  ark_notices_offer (window->notices, "1", "First offer");
  ark_notices_offer (window->notices, "2", "Second offer");
  ark_notices_offer (window->notices, "3", "Third offer");
  ark_notices_say (window->notices, "A remark");
  await_frames ();
  g_assert_true (shows ("A remark") && !shows ("* offer"));
  wait_until (shows ("Third offer"));
  click_text ("Dismiss");
  g_assert_true (shows ("Second offer") && !shows ("First offer") && !shows ("Third offer"));
}

static void
test_one_line_at_the_bottom (void)
{
  g_autofree char *text = g_strnfill (300, 'x');
  graphene_rect_t globe = bounds_of (window->globe), notice, after;

  ark_notices_offer (window->notices, "long", text);
  wait_until (shows ("Details"));
  notice = bounds_of (window->notices);
  after = bounds_of (window->globe);
  g_assert_true (graphene_rect_equal (&globe, &after));
  g_assert_true (graphene_rect_contains_rect (&globe, &notice));
  g_assert_cmpfloat (notice.origin.y, >, globe.origin.y + globe.size.height - 50);
  click_text ("Details");
  wait_until (GTK_IS_MESSAGE_DIALOG (top_window ()));
}

static void
test_they_go_with_their_document (void)
{
  ark_notices_ask (window->notices, "draft", "A question");
  ark_notices_offer (window->notices, "offer", "An offer");
  ark_notices_say (window->notices, "A remark");
  load_sample ();
  g_assert_true (shows ("A question") && !shows ("An offer") && !shows ("A remark"));
}

static void
test_a_question_moves_the_content (void)
{
  float top = bounds_of (window->globe).origin.y;
  graphene_rect_t banner;

  ark_notices_ask (window->notices, "draft", "A question");
  banner = bounds_of (window->banner);
  g_assert_cmpfloat (banner.size.height, >, 20);
  g_assert_cmpfloat (bounds_of (window->globe).origin.y, ==, top + banner.size.height);
  click_text ("Dismiss");
  g_assert_cmpfloat (bounds_of (window->globe).origin.y, ==, top);
}

static void
test_a_paste_names_lines_in_words (void)
{
  ark_window_paste_text (window,
                         "name\tlat\tlon\nSofia\t42.7\t23.4\nNowhere\tx\ty\nOslo\t60\t11\n");
  wait_until (shows ("Added 2 airports. Skipped 1 row."));
  click_text ("Details");
  wait_until (shows ("*\nLine 3: *"));
  press ("Escape");
  gtk_widget_activate_action (GTK_WIDGET (window), "win.undo", NULL);
  wait_until (!shows ("Added 2 airports.*"));
  ark_window_paste_text (window, "{\n\"format\": 3}");
  wait_until (shows ("Could Not Open") && shows ("Line 2: *"));
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/notices/one-at-a-time", test_one_at_a_time);
  ark_driver_add ("/notices/one-line-at-the-bottom", test_one_line_at_the_bottom);
  ark_driver_add ("/notices/they-go-with-their-document", test_they_go_with_their_document);
  ark_driver_add ("/notices/a-question-moves-the-content", test_a_question_moves_the_content);
  ark_driver_add ("/notices/a-paste-names-lines-in-words", test_a_paste_names_lines_in_words);
  return g_test_run ();
}
