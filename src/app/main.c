/* arkflight: the window. */

#include "ark-application.h"
#include "ark-frame-output.h"
#include "ark-program.h"

#include <signal.h>

static gboolean
has_session_bus (void)
{
  g_autofree char *socket = g_build_filename (g_get_user_runtime_dir (), "bus", NULL);

  return g_getenv ("DBUS_SESSION_BUS_ADDRESS") || g_file_test (socket, G_FILE_TEST_EXISTS);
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

  ark_frame_output_set_up ();
  ark_program_set_up_locale ();
  application = ark_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
