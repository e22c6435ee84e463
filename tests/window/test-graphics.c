/* The choice of renderer, on a machine whose only OpenGL is emulated. ARK_DEVICE names a device
 * that it pretends to have, and ARK_EXPECTED is “cairo” or “gpu”. */

#include "ark-driver.h"

gboolean __real_g_file_test (const char *path, GFileTest test);
gboolean __wrap_g_file_test (const char *path, GFileTest test);

gboolean
__wrap_g_file_test (const char *path, GFileTest test)
{
  if (g_str_has_prefix (path, "/dev/"))
    return g_str_has_prefix (g_getenv ("ARK_DEVICE"), path);
  return __real_g_file_test (path, test);
}

static GskRenderer *
get_renderer (void)
{
  return gtk_native_get_renderer (GTK_NATIVE (window));
}

static void
test_the_renderer (void)
{
  g_assert_cmpstr (GSK_IS_CAIRO_RENDERER (get_renderer ()) ? "cairo" : "gpu", ==,
                   g_getenv ("ARK_EXPECTED"));
}

static gboolean
is_amber (guint32 pixel)
{
  guint8 red = pixel >> 16, green = pixel >> 8, blue = pixel;

  return red > 230 && green > 160 && green < 220 && blue < 110;
}

static guint
count_amber_pixels (GtkWidget *widget)
{
  g_autoptr (GdkPaintable) paintable = gtk_widget_paintable_new (widget);
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  g_autoptr (GskRenderNode) node = NULL;
  g_autoptr (GdkTexture) texture = NULL;
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  g_autofree guint32 *pixels = g_new0 (guint32, (gsize) width * height);
  guint count = 0;

  gdk_paintable_snapshot (paintable, snapshot, width, height);
  node = gtk_snapshot_free_to_node (snapshot);
  if (node == NULL)
    return 0;
  texture = gsk_renderer_render_texture (get_renderer (), node,
                                         &GRAPHENE_RECT_INIT (0, 0, width, height));
  gdk_texture_download (texture, (guchar *) pixels, sizeof *pixels * width);
  for (int i = 0; i < width * height; i++)
    count += is_amber (pixels[i]);
  return count;
}

static void
test_the_flight_is_amber (void)
{
  GtkWidget *view = GTK_WIDGET (ark_globe_get_view (window->globe));

  g_assert_cmpuint (count_amber_pixels (view), ==, 0);
  load_sample ();
  wait_until (count_amber_pixels (view) > 1000);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/graphics/the-renderer", test_the_renderer);
  ark_driver_add ("/graphics/the-flight-is-amber", test_the_flight_is_amber);
  return g_test_run ();
}
