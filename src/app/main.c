/* arkflight: the window. */

#include "ark-application.h"
#include "ark-program.h"

#include <signal.h>

static gboolean
has_session_bus (void)
{
  g_autofree char *socket = g_build_filename (g_get_user_runtime_dir (), "bus", NULL);

  return g_getenv ("DBUS_SESSION_BUS_ADDRESS") || g_file_test (socket, G_FILE_TEST_EXISTS);
}

static gboolean
has_graphics_device (void)
{
  static const char *const devices[] = { "/dev/dri", "/dev/dxg", "/dev/nvidiactl" };

  for (guint i = 0; i < G_N_ELEMENTS (devices); i++)
    if (g_file_test (devices[i], G_FILE_TEST_EXISTS))
      return TRUE;
  return FALSE;
}

int
main (int argc, char **argv)
{
  g_autoptr (ArkApplication) application = NULL;

  /* A write past a size limit must fail, and be reported, rather than end the program. */
  signal (SIGXFSZ, SIG_IGN);

  /* With no bus, dconf could store nothing, and no screen reader could listen. */
  if (!has_session_bus ())
    {
      g_setenv ("GSETTINGS_BACKEND", "keyfile", FALSE);
      g_setenv ("GTK_A11Y", "none", FALSE);
    }

  /* GTK would emulate OpenGL, at a quarter of the frame rate. */
  if (!has_graphics_device ())
    g_setenv ("GSK_RENDERER", "cairo", FALSE);

  ark_program_set_up_locale ();
  application = ark_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
