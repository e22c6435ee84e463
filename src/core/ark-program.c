#include "ark-program.h"

#include <glib/gi18n.h>
#include <locale.h>

char *
ark_program_find (const char *below_prefix)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program ? program : "/usr/bin/arkflight");

  return g_build_filename (folder, "..", below_prefix, NULL);
}

void
ark_program_set_up_locale (void)
{
  g_autofree char *translations = ark_program_find ("share/locale");

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
