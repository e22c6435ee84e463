/* arkflight-cli stress: finds a small test on which someone's solution goes wrong. */

#include "ark-command.h"
#include "ark-file.h"
#include "ark-judging.h"
#include "ark-number.h"
#include "ark-stress.h"
#include "ark-terminal-progress.h"

#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

#define MOST_ROUNDS 1000000000
#define LEAST_SECONDS 0.01
#define MOST_SECONDS 3600
#define MOST_MEBIBYTES 1000000
#define MOST_LINES_PRINTED 50

/* How many lines of progress a log gets while testing. */
#define LOGGED_STEPS 5

static ArkStressOptions settings;
static char *output, *tests;
static gboolean has_seed;

static gboolean
parse_option (const char *option, const char *text, gpointer data, GError **error)
{
  gboolean parsed;

  if (g_str_equal (option, "--seed"))
    parsed = has_seed =
        g_ascii_string_to_unsigned (text, 10, 0, G_MAXUINT64, &settings.seed, error);
  else if (g_str_equal (option, "--memory-limit"))
    parsed = ark_number_parse_whole (text, 1, MOST_MEBIBYTES, &settings.memory_limit, error);
  else if (g_str_equal (option, "--rounds"))
    parsed = ark_number_parse_whole (text, 1, MOST_ROUNDS, &settings.rounds, error);
  else
    parsed = ark_number_parse_real (text, LEAST_SECONDS, MOST_SECONDS, &settings.time_limit, error);
  g_prefix_error (error, "%s: ", option);
  return parsed;
}

/* A terminal gets one line that keeps changing, and a log a few. */
static gboolean
show_status (const ArkStressStatus *status, gpointer data)
{
  g_autofree char *text = ark_stress_status_describe (status);
  int step =
      status->phase == ARK_STRESS_TESTING ? (int) (status->fraction * LOGGED_STEPS) : LOGGED_STEPS;
  int *logged = data;

  if (isatty (STDERR_FILENO))
    fprintf (stderr, ARK_ERASE_LINE "%s", text);
  else if (step > *logged)
    ark_command_warn ("%s", text);
  *logged = step;
  return ark_caught_signal == 0;
}

/* With no --output, a test too long to read goes to a new temporary file. NULL to print it. */
static char *
choose_path (const ArkInstance *test)
{
  char *path = NULL;
  int descriptor;

  if (output)
    return g_str_equal (output, "-") ? NULL : g_strdup (output);
  if (test->n_airports + test->n_routes <= MOST_LINES_PRINTED)
    return NULL;

  descriptor = g_file_open_tmp ("failing-test-XXXXXX.txt", &path, NULL);
  if (descriptor >= 0)
    close (descriptor);
  return path;
}

/* Returns the file's name. A test that cannot be written is printed, so as not to be lost. */
static char *
save_test (const ArkStressResult *result)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (result->text, strlen (result->text));
  g_autofree char *path = choose_path (result->flight->instance);
  g_autoptr (GError) error = NULL;

  if (path && ark_file_write (path, bytes, &error))
    return ark_file_display_name (path);
  if (error)
    ark_command_warn ("%s", error->message);
  return NULL;
}

static void
print_failure (const ArkStressResult *result)
{
  g_autofree char *saved = save_test (result);

  printf ("\n");
  if (saved)
    printf (_ ("Written to:   %s\n"), saved);
  else
    printf ("%s\n", result->text);
  printf (_ ("Right answer: %s\n"), result->expected);
  printf (_ ("Its answer:   %s\n"), *result->received ? result->received : _ ("none"));
  printf (_ ("Right flight: %s\n"), result->itinerary);
  printf (_ ("Shrunk from:  %s\n"), result->origin);
  if (*result->errors)
    printf (_ ("\nIts standard error began:\n%s\n"), result->errors);
}

static ArkExit
run (char **arguments)
{
  g_autoptr (ArkStressResult) result = NULL;
  g_autoptr (GError) error = NULL;
  int logged = -1;

  if (tests && (has_seed || settings.rounds > 0 || output))
    return ark_command_misuse (
        _ ("--tests makes no tests, so it takes no --rounds, --seed or --output"));
  settings.argv = (const char *const *) arguments;
  settings.func = show_status;
  settings.data = &logged;

  /* The program has a process group of its own, so the terminal's signals do not reach it. */
  ark_command_catch_signals ((const int[]){ SIGINT, SIGTERM, SIGHUP, SIGQUIT, 0 });
  signal (SIGCHLD, SIG_DFL);
  if (tests)
    return ark_command_judge (tests, &settings);
  result = ark_stress (&settings, &error);
  if (isatty (STDERR_FILENO))
    fputs (ARK_ERASE_LINE, stderr);

  if (result == NULL)
    {
      /* Ending by the signal tells a script that runs this in a loop to stop too. */
      ark_command_raise_caught_signal ();
      return ark_command_fail (error);
    }

  printf ("%s\n%s\n", result->headline, result->summary);
  if (result->ruling == ARK_RULING_PASSED)
    return ARK_EXIT_DONE;
  print_failure (result);
  return ARK_EXIT_FAILED;
}

static const GOptionEntry options[] = {
  { "rounds", 0, 0, G_OPTION_ARG_CALLBACK, parse_option, N_ ("How many tests to run (300)"), "N" },
  { "seed", 0, 0, G_OPTION_ARG_CALLBACK, parse_option, N_ ("Which tests to run (0)"), "N" },
  { "time-limit", 0, 0, G_OPTION_ARG_CALLBACK, parse_option, N_ ("The time for each test (2)"),
    N_ ("SECONDS") },
  { "memory-limit", 0, 0, G_OPTION_ARG_CALLBACK, parse_option,
    N_ ("Fail a test that takes more memory (128 with --tests)"), "MIB" },
  { "tests", 0, 0, G_OPTION_ARG_FILENAME, &tests,
    N_ ("Judge on the .in and .out files of this folder instead"), N_ ("DIR") },
  { "output", 0, 0, G_OPTION_ARG_FILENAME, &output,
    N_ ("Write the failing test here instead of printing it"), N_ ("FILE") },
  G_OPTION_ENTRY_NULL,
};

const ArkCommand ark_stress_command = {
  .name = "stress",
  .arguments = "-- PROGRAM [ARG…]",
  .summary = N_ ("Find a small test on which a solution goes wrong"),
  .details = N_ ("PROGRAM gets each test on standard input, and prints the time, or 0. The first\n"
                 "test that it fails is shrunk and shown, and the exit status is then 1. With\n"
                 "--tests, every test gets a verdict, a time and its peak memory.\n"),
  .options = options,
  .min_arguments = 1,
  .max_arguments = G_MAXUINT,
  .run = run,
};
