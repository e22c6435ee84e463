/* arkflight-cli: the window's jobs without a display. */

#include "ark-command.h"
#include "ark-coordinates.h"
#include "ark-program.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>

static const ArkCommand *const commands[] = {
  &ark_solve_command,    &ark_convert_command, &ark_render_command,
  &ark_import_command,   &ark_plan_command,    &ark_check_command,
  &ark_generate_command, &ark_stress_command,  NULL,
};

static ArkExit
print_help (void)
{
  printf (_ ("Usage:\n  arkflight-cli COMMAND [OPTION…]\n\nCommands:\n"));
  for (const ArkCommand *const *command = commands; *command; command++)
    printf ("  %-10s%s\n", (*command)->name, _ ((*command)->summary));
  printf (_ ("\n“arkflight-cli COMMAND --help” tells more, and --version the version.\n"));
  return ARK_EXIT_DONE;
}

static GOptionContext *
new_option_context (const ArkCommand *command)
{
  GOptionContext *context = g_option_context_new (command->arguments);

  g_option_context_set_translation_domain (context, GETTEXT_PACKAGE);
  g_option_context_set_summary (context, command->summary);
  g_option_context_set_description (context, command->details);
  if (command->options)
    g_option_context_add_main_entries (context, command->options, GETTEXT_PACKAGE);
  if (command->shared_options)
    g_option_context_add_main_entries (context, command->shared_options, GETTEXT_PACKAGE);
  return context;
}

/* GOption leaves “--” in place when something after it looks like an option. */
static void
remove_separator (char **arguments)
{
  while (*arguments && !g_str_equal (*arguments, "--"))
    arguments++;
  if (*arguments)
    memmove (arguments, arguments + 1, g_strv_length (arguments) * sizeof *arguments);
}

/* A southern position begins as an option does, so it gets a space before it. */
static GPtrArray *
shield_positions (char **argv)
{
  GPtrArray *copies = g_ptr_array_new_with_free_func (g_free);
  ArkPosition position;

  for (char **next = argv + 1; *next && !g_str_equal (*next, "--"); next++)
    if (**next == '-' && (*next[-1] != '-' || strchr (next[-1], '=')) &&
        ark_position_parse (*next, &position, NULL))
      g_ptr_array_add (copies, *next = g_strconcat (" ", *next, NULL));
  return copies;
}

static ArkExit
run_command (const ArkCommand *command, int argc, char **argv)
{
  g_autofree char *name = g_strconcat ("arkflight-cli ", command->name, NULL);
  g_autoptr (GOptionContext) context = new_option_context (command);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) copies = shield_positions (argv);
  char **arguments = argv + 1;

  g_set_prgname (name);
  if (!g_option_context_parse (context, &argc, &argv, &error))
    return ark_command_misuse ("%s", error->message);

  remove_separator (arguments);
  if (g_strv_length (arguments) < command->min_arguments)
    return ark_command_misuse (_ ("too few arguments; expected %s"), command->arguments);
  if (g_strv_length (arguments) > command->max_arguments)
    return ark_command_misuse (_ ("too many arguments; expected %s"), command->arguments);
  return command->run (arguments);
}

static ArkExit
dispatch (int argc, char **argv)
{
  for (const ArkCommand *const *command = commands; argc > 1 && *command; command++)
    if (g_str_equal (argv[1], (*command)->name))
      return run_command (*command, argc - 1, argv + 1);

  g_set_prgname ("arkflight-cli");
  if (argc < 2)
    return ark_command_misuse (_ ("a command is needed"));
  if (g_str_equal (argv[1], "--help") || g_str_equal (argv[1], "-h"))
    return print_help ();
  if (!g_str_equal (argv[1], "--version"))
    return ark_command_misuse (_ ("“%s” is not a command"), argv[1]);

  printf ("arkflight-cli %s\n", ARK_VERSION);
  return ARK_EXIT_DONE;
}

int
main (int argc, char **argv)
{
  ArkExit status;

  /* A write past a size limit must fail, and be cleaned up, rather than end the program. */
  signal (SIGXFSZ, SIG_IGN);

  /* Arguments and help are UTF-8, as files are, even under the C locale. */
  g_setenv ("CHARSET", "UTF-8", FALSE);
  ark_program_set_up_locale ();

  status = dispatch (argc, argv);
  if (fflush (stdout) == 0 && !ferror (stdout))
    return status;

  ark_command_warn (_ ("cannot write to standard output: %s"), g_strerror (errno));
  return ARK_EXIT_FAILED;
}
