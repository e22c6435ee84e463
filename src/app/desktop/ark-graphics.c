#include "ark-graphics.h"

#include "ark-gtk-internals.h"

#include <epoxy/gl.h>

#define FIRST_RENDER_NODE 128
#define N_RENDER_NODES 16

#define EMULATORS "llvmpipe|softpipe|swrast|swiftshader|software|basic render"

/* With none of these, OpenGL need not be loaded to learn that it is emulated. A device that only
 * shows pictures has a node in /dev/dri, but no render node. */
static gboolean
may_have_gpu (void)
{
  for (int i = 0; i < N_RENDER_NODES; i++)
    {
      g_autofree char *node = g_strdup_printf ("/dev/dri/renderD%d", FIRST_RENDER_NODE + i);

      if (g_file_test (node, G_FILE_TEST_EXISTS))
        return TRUE;
    }
  return g_file_test ("/dev/dxg", G_FILE_TEST_EXISTS) ||
         g_file_test ("/dev/nvidiactl", G_FILE_TEST_EXISTS);
}

/* A node proves nothing: a virtual machine's may have no 3D, and a remote display cannot use one.
 */
static gboolean
draws_with_gpu (GdkDisplay *display)
{
  g_autoptr (GdkGLContext) context = gdk_display_create_gl_context (display, NULL);
  const char *name;
  gboolean is_real;

  if (context == NULL || !gdk_gl_context_realize (context, NULL))
    return FALSE;
  gdk_gl_context_make_current (context);
  name = (const char *) glGetString (GL_RENDERER);
  is_real = name && !g_regex_match_simple (EMULATORS, name, G_REGEX_CASELESS | G_REGEX_RAW, 0);
  gdk_gl_context_clear_current ();
  return is_real;
}

void
ark_graphics_choose_renderer (GdkDisplay *display)
{
  if (g_getenv ("GSK_RENDERER") == NULL && !(may_have_gpu () && draws_with_gpu (display)))
    ark_display_set_renderer (display, "cairo");
}
