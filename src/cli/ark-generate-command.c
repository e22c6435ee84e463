/* arkflight-cli generate: a legal test of the contest, from a family and a seed. */

#include "ark-command.h"
#include "ark-contest-set.h"
#include "ark-generate.h"
#include "ark-message.h"
#include "ark-number.h"

#include <glib/gi18n.h>

static char *set_folder;
static guint64 seed;
static gboolean has_seed, wants_list;
static guint n_airports = ARK_ANY_SIZE, n_routes = ARK_ANY_SIZE;

static gboolean
parse_option (const char *option, const char *text, gpointer data, GError **error)
{
  gboolean parsed;

  if (g_str_equal (option, "--seed"))
    parsed = has_seed = g_ascii_string_to_unsigned (text, 10, 0, G_MAXUINT64, &seed, error);
  else if (g_str_equal (option, "--airports"))
    parsed = ark_number_parse_whole (text, ARK_CONTEST_MIN_AIRPORTS, ARK_CONTEST_MAX_AIRPORTS,
                                     &n_airports, error);
  else
    parsed = ark_number_parse_whole (text, 1, ARK_CONTEST_MAX_ROUTES, &n_routes, error);
  g_prefix_error (error, "%s: ", option);
  return parsed;
}

static ArkExit
list_families (void)
{
  for (guint i = 0; i < ark_family_count (); i++)
    printf ("%-13s%s\n", ark_family_get (i)->name, _ (ark_family_get (i)->description));
  return ARK_EXIT_DONE;
}

static ArkExit
write_set (gboolean has_family)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *name = ark_make_printable (g_filename_display_name (set_folder), FALSE);

  if (has_family || n_airports != ARK_ANY_SIZE || n_routes != ARK_ANY_SIZE)
    return ark_command_misuse (_ ("--set chooses its own families and sizes"));
  if (!has_seed)
    return ark_command_misuse (_ ("a seed is needed, such as --seed 1"));
  if (!ark_contest_set_write (set_folder, seed, &error))
    return ark_command_fail (error);
  printf (
      ngettext (
          "Wrote %1$d test and its answer to %2$s; the first %3$d have at most 8 airports.\n",
          "Wrote %1$d tests and their answers to %2$s; the first %3$d have at most 8 airports.\n",
          ARK_CONTEST_SET_SIZE),
      ARK_CONTEST_SET_SIZE, name, ARK_CONTEST_SET_SMALL);
  return ARK_EXIT_DONE;
}

static ArkExit
run (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;
  const ArkFamily *family;

  if (wants_list)
    return list_families ();
  if (set_folder)
    return write_set (arguments[0] != NULL);
  if (arguments[0] == NULL)
    return ark_command_misuse (_ ("a family is needed; --list shows them"));
  family = ark_family_find (arguments[0], &error);
  if (family == NULL)
    return ark_command_misuse ("%s", error->message);
  if (!has_seed)
    return ark_command_misuse (_ ("a seed is needed, such as --seed 1"));

  text = ark_generate (family, seed, n_airports, n_routes, &error);
  if (text == NULL)
    return ark_command_misuse ("%s", error->message);
  printf ("%s", text);
  return ARK_EXIT_DONE;
}

static const GOptionEntry options[] = {
  { "seed", 0, 0, G_OPTION_ARG_CALLBACK, parse_option, N_ ("Which test of the family, from 0"),
    "N" },
  { "airports", 0, 0, G_OPTION_ARG_CALLBACK, parse_option, N_ ("From 2 to 1,000 airports"), "N" },
  { "routes", 0, 0, G_OPTION_ARG_CALLBACK, parse_option, N_ ("From 1 to 10,000 routes"), "N" },
  { "set", 0, 0, G_OPTION_ARG_FILENAME, &set_folder,
    N_ ("Write a whole set with its answers, instead of one family's test"), N_ ("DIR") },
  { "list", 0, 0, G_OPTION_ARG_NONE, &wants_list, N_ ("List the families") },
  G_OPTION_ENTRY_NULL,
};

const ArkCommand ark_generate_command = {
  .name = "generate",
  .arguments = "FAMILY --seed N",
  .summary = N_ ("Print a legal test of the contest, or write a whole set"),
  .details = N_ ("The same options give the same bytes on every machine.\n"),
  .options = options,
  .max_arguments = 1,
  .run = run,
};
