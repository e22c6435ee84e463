#include "ark-command.h"

#include <glib/gi18n.h>
#include <stdio.h>

volatile sig_atomic_t ark_caught_signal;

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

static void
note_signal (int number)
{
  ark_caught_signal = number;
}

void
ark_command_catch_signals (const int *numbers)
{
  for (; *numbers != 0; numbers++)
    if (signal (*numbers, note_signal) == SIG_IGN)
      signal (*numbers, SIG_IGN);
}

void
ark_command_raise_caught_signal (void)
{
  if (ark_caught_signal != 0 && signal (ark_caught_signal, SIG_DFL) != SIG_ERR)
    raise (ark_caught_signal);
}
