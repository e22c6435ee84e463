#include "ark-command.h"

#include <glib/gi18n.h>
#include <stdio.h>

G_GNUC_PRINTF (2, 0)
static void
print_to (FILE *stream, const char *format, va_list arguments)
{
  g_autofree char *text = g_strdup_vprintf (format, arguments);

  fputs (text, stream);
}

void
ark_command_print (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  print_to (stdout, format, arguments);
  va_end (arguments);
}

void
ark_command_warn (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  print_to (stderr, format, arguments);
  va_end (arguments);
  fputc ('\n', stderr);
}

ArkExit
ark_command_fail (const GError *error)
{
  ark_command_warn ("%s", error->message);
  return ARK_EXIT_FAILED;
}

ArkExit
ark_command_misuse (const char *format, ...)
{
  va_list arguments;

  fprintf (stderr, "%s: ", g_get_prgname ());
  va_start (arguments, format);
  print_to (stderr, format, arguments);
  va_end (arguments);
  fputc ('\n', stderr);
  ark_command_warn (_ ("Try “%s --help”."), g_get_prgname ());
  return ARK_EXIT_USAGE;
}
