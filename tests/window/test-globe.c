/* Turning, zooming and picking. These run at scale 2 as well. */

#include "ark-driver.h"
#include "ark-paint.h"

static const ArkCamera *
camera (void)
{
  return ark_viewport_get_camera (window->workspace->viewport);
}

static guint
selected_airport (void)
{
  return ark_document_get_selected (window->document, ARK_KIND_AIRPORT);
}

static void
load_airports (const ArkPosition *positions, guint count)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < count; i++)
    ark_instance_add_airport (instance, positions[i], FALSE);
  load (instance);
  look_at (0, 0, 1);
}

static void
test_only_the_near_side_is_picked (void)
{
  load_airports ((ArkPosition[]){ { 0, 180 }, { 0, 0 } }, 2);
  for (int i = 0; i < 2; i++)
    {
      click_ground (0, 0);
      g_assert_cmpuint (selected_airport (), ==, 1);
    }
}

static void
test_overlapping_airports_take_turns (void)
{
  guint picked = 0;

  load_airports ((ArkPosition[]){ { 0, 0 }, { 0, 0.36 }, { 0.31, 0.18 } }, 3);
  for (int i = 0; i < 3; i++)
    {
      click_ground (0.1, 0.18);
      picked |= 1U << selected_airport ();
    }
  g_assert_cmpuint (picked, ==, 7);
}

static void
assert_under_pointer (ArkVec ground)
{
  ArkPoint pointer, point;

  ark_pointer_get_point (ark_globe_get_pointer (window->globe), &pointer);
  g_assert_true (ark_camera_project (camera (), ground, &point));
  g_assert_cmpfloat (hypot (point.x - pointer.x, point.y - pointer.y), <, 3);
}

static void
test_ground_stays_under_the_pointer (void)
{
  ArkVec ground = ark_position_to_vec ((ArkPosition){ 10, 10 });

  load_airports ((ArkPosition[]){ { 10, 10 } }, 1);
  press ("r");
  point_at_ground (ground);
  xdotool ("mousedown 2");
  xdotool ("mousemove_relative 90 40");
  wait_until (camera ()->center.lon < -5);
  assert_under_pointer (ground);

  xdotool ("mousemove_relative -- -400 0");
  xdotool ("mousemove_relative -- 310 -40");
  wait_until (ark_vec_angle (ark_position_to_vec (camera ()->center), (ArkVec){ 1, 0, 0 }) < 1e-6);
  press ("Escape");
  xdotool ("mouseup 2");
  g_assert_false (ark_document_is_modified (window->document));
}

static void
test_zoom_and_keys (void)
{
  ArkVec ground = ark_position_to_vec ((ArkPosition){ 20, -15 });

  load_airports ((ArkPosition[]){ { 20, -15 } }, 1);
  point_at_ground (ground);
  xdotool ("click --repeat 3 --delay 20 4");
  wait_until (!ark_viewport_is_animating (window->workspace->viewport));
  g_assert_cmpfloat (camera ()->zoom, >, 1.5);
  assert_under_pointer (ground);

  look_at (0, 0, 1);
  press ("plus Right");
  wait_until (!ark_viewport_is_animating (window->workspace->viewport));
  g_assert_cmpfloat_with_epsilon (camera ()->zoom, 1.6, 1e-9);
  g_assert_cmpfloat (camera ()->center.lon, >, 2);
}

/* In a picture that was drawn small and then enlarged, no pixel stands out from both neighbours. */
static guint
count_fine_pixels (cairo_surface_t *image)
{
  const guint8 *pixels = cairo_image_surface_get_data (image);
  int size = cairo_image_surface_get_stride (image) * cairo_image_surface_get_height (image);
  guint count = 0;

  for (int green = 5; green + 4 < size; green += 4)
    count += pixels[green] > MAX (pixels[green - 4], pixels[green + 4]) + 60;
  return count;
}

static void
test_drawn_for_every_device_pixel (void)
{
  GtkWidget *view = GTK_WIDGET (ark_globe_get_view (window->globe));
  int scale = gtk_widget_get_scale_factor (view);
  g_autoptr (cairo_surface_t) image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, gtk_widget_get_width (view) * scale,
                                  gtk_widget_get_height (view) * scale);
  g_autoptr (cairo_t) cr = cairo_create (image);
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  g_autoptr (GskRenderNode) node = NULL;

  g_assert_cmpint (scale, ==, g_getenv ("GDK_SCALE") ? 2 : 1);
  load_example ("himalayas.json");
  GTK_WIDGET_GET_CLASS (view)->snapshot (view, snapshot);
  node = gtk_snapshot_free_to_node (snapshot);
  cairo_scale (cr, scale, scale);
  gsk_render_node_draw (node, cr);
  cairo_surface_flush (image);
  g_assert_cmpuint (count_fine_pixels (image), >, 10);
}

static void
test_reduced_motion (void)
{
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  load_sample ();
  press ("ctrl+Return");
  g_assert_false (ark_player_get_playback (window->player)->playing);
  ark_viewport_zoom (window->workspace->viewport, NULL, 2);
  ark_viewport_coast (window->workspace->viewport, (ArkPoint){ 500, 0 });
  g_assert_false (ark_viewport_is_animating (window->workspace->viewport));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
}

static void
test_no_quick_click_is_lost (void)
{
  press ("a");
  look_at (0, 0, 1);
  for (guint i = 0; i < 40; i++)
    {
      guint row = i / 8;

      point_at_ground (ark_position_to_vec ((ArkPosition){ 12.0 * row - 24, 10.0 * (i % 8) - 30 }));
      xdotool ("mousemove_relative 1 0 click 1");
      wait_until (current ()->n_airports == i + 1);
    }
}

static void
test_a_crowd_turns_the_globe (void)
{
  ArkPosition crowd[20];

  for (guint i = 0; i < G_N_ELEMENTS (crowd); i++)
    crowd[i] = (ArkPosition){ 0.1 * i, 0 };
  load_airports (crowd, G_N_ELEMENTS (crowd));
  point_at_airport (0);
  drag_to_ground (ark_position_to_vec ((ArkPosition){ 0, 20 }));
  xdotool ("mouseup 1");
  g_assert_false (ark_document_is_modified (window->document));
  g_assert_cmpfloat (camera ()->center.lon, <, -10);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/globe/only-the-near-side-is-picked", test_only_the_near_side_is_picked);
  ark_driver_add ("/globe/overlapping-airports-take-turns", test_overlapping_airports_take_turns);
  ark_driver_add ("/globe/ground-stays-under-the-pointer", test_ground_stays_under_the_pointer);
  ark_driver_add ("/globe/zoom-and-keys", test_zoom_and_keys);
  ark_driver_add ("/globe/drawn-for-every-device-pixel", test_drawn_for_every_device_pixel);
  ark_driver_add ("/globe/reduced-motion", test_reduced_motion);
  ark_driver_add ("/globe/no-quick-click-is-lost", test_no_quick_click_is_lost);
  ark_driver_add ("/globe/a-crowd-turns-the-globe", test_a_crowd_turns_the_globe);
  return g_test_run ();
}
