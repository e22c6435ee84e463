/* The commands of arkflight-cli, and what they share. */
#pragma once

#include <glib.h>
#include <signal.h>
#include <stdio.h>

typedef enum
{
  ARK_EXIT_DONE,
  ARK_EXIT_FAILED,
  ARK_EXIT_USAGE,
} ArkExit;

typedef struct
{
  const char *name;
  const char *arguments; /* "IN OUT" */
  const char *summary;   /* One untranslated line for the list of commands. */
  const char *details;   /* Untranslated text that ends the command's own help, or NULL. */
  const GOptionEntry *options, *shared_options; /* Either may be NULL. */
  guint min_arguments, max_arguments;

  /* Gets what is left once the options are parsed, ending in NULL. */
  ArkExit (*run) (char **arguments);
} ArkCommand;

/* Each prints to standard error and returns the status to exit with. */
ArkExit ark_command_fail (const GError *error);
ArkExit ark_command_misuse (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Prints a line to standard error. Other output goes through printf(), which keeps it UTF-8 in any
 * locale, and main() fails the command if that could not be written. */
void ark_command_warn (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Delays the signals @numbers, which end in 0, so that a command can see one in ark_caught_signal,
 * clean up, and then end by it. A signal that was ignored, as under nohup, stays so. */
void ark_command_catch_signals (const int *numbers);
void ark_command_raise_caught_signal (void);
extern volatile sig_atomic_t ark_caught_signal;

extern const ArkCommand ark_solve_command;
extern const ArkCommand ark_convert_command;
extern const ArkCommand ark_render_command;
extern const ArkCommand ark_import_command;
extern const ArkCommand ark_plan_command;
extern const ArkCommand ark_check_command;
extern const ArkCommand ark_generate_command;
extern const ArkCommand ark_stress_command;
