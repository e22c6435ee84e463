#include "ark-command.h"

#include <glib/gi18n.h>
#include <glib/gprintf.h>

volatile sig_atomic_t ark_caught_signal;

void
ark_command_warn (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_vfprintf (stderr, format, arguments);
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
  g_vfprintf (stderr, format, arguments);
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
