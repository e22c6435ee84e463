/* arkflight-cli check: whether a file is a legal test of the contest. */

#include "ark-check.h"
#include "ark-command-io.h"
#include "ark-command.h"
#include "ark-file.h"

#include <glib/gi18n.h>

/* Contest text is judged as it stands, whatever the lenient reader makes of it. */
static GPtrArray *
check_bytes (GBytes *bytes, const char *name, ArkFormat *format, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) refusal = NULL;
  g_autoptr (ArkInstance) instance = ark_read (bytes, name, format, warnings, NULL, &refusal);

  if (*format == ARK_FORMAT_CONTEST)
    return ark_check_text (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), NULL, error);

  ark_command_print_warnings (warnings);
  if (instance)
    return ark_check_instance (instance, NULL, error);
  g_propagate_error (error, g_steal_pointer (&refusal));
  return NULL;
}

static ArkExit
check_file (const char *path)
{
  g_autofree char *name = ark_file_display_name (path);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = ark_file_read (path, &error);
  ArkFormat format = ARK_FORMAT_CONTEST;
  g_autoptr (GPtrArray) violations = bytes ? check_bytes (bytes, name, &format, &error) : NULL;

  if (violations == NULL)
    return ark_command_fail (error);

  for (guint i = 0; i < violations->len; i++)
    {
      const ArkViolation *violation = violations->pdata[i];

      /* A document is checked as contest text, whose line numbers the user has never seen. */
      if (format == ARK_FORMAT_CONTEST)
        ark_command_warn ("%s:%u: %s", name, violation->line, violation->message);
      else
        ark_command_warn ("%s: %s", name, violation->message);
    }
  if (violations->len > 0)
    {
      ark_command_warn (ngettext ("%1$s: not a legal test: %2$u violation",
                                  "%1$s: not a legal test: %2$u violations", violations->len),
                        name, violations->len);
      return ARK_EXIT_FAILED;
    }
  printf (_ ("%s: a legal test\n"), name);
  return ARK_EXIT_DONE;
}

static ArkExit
run (char **arguments)
{
  ArkExit status = ARK_EXIT_DONE;

  for (char **path = arguments; *path; path++)
    if (check_file (*path) != ARK_EXIT_DONE)
      status = ARK_EXIT_FAILED;
  return status;
}

const ArkCommand ark_check_command = {
  .name = "check",
  .arguments = "FILE…",
  .summary = N_ ("Check a test against the limits of the contest"),
  .details = N_ ("Lists every violation, and exits with 0 only for a legal test. A document is\n"
                 "judged as the contest text that it would be converted to; the window can fit\n"
                 "one to the limits.\n"),
  .min_arguments = 1,
  .max_arguments = G_MAXUINT,
  .run = run,
};
