#include "ark-test.h"

#include <ftw.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>

void
ark_test_init (int *argc, char ***argv)
{
  /* A test that lowers the limit on file sizes wants an error, as the programs do. */
  signal (SIGXFSZ, SIG_IGN);
  g_test_init (argc, argv, NULL);
}

ArkInstance *
ark_test_sample (void)
{
  static const ArkVec places[] = {
    { 0, 5, 0 }, { 0, 0, -5 }, { 0, -5, 0 }, { 0, 0, 5 }, { 3, 4, 0 }, { 4, 3, 0 },
  };
  static const ArkRoute routes[] = {
    { 0, 1, 5 }, { 1, 2, 8 }, { 0, 3, 5 }, { 3, 2, 5 }, { 0, 4, 1 },
    { 4, 5, 9 }, { 4, 1, 1 }, { 1, 5, 2 }, { 5, 3, 4 },
  };
  ArkInstance *sample = ark_instance_new ();

  sample->units = ARK_UNITS_NONE;
  sample->rate = 0;
  sample->radius = 5;
  sample->speed = 2.5;
  sample->tank = 9;
  sample->start = 0;
  sample->destination = 2;
  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    ark_instance_add_airport (sample, ark_position_from_vec (places[i]), i == 0 || i == 5);
  ark_instance_add_routes (sample, routes, G_N_ELEMENTS (routes));
  return sample;
}

ArkPosition
ark_test_random_position (GRand *rand)
{
  double lat = asin (g_rand_double_range (rand, -1, 1)) / ARK_DEGREE;

  return (ArkPosition){ lat, g_rand_double_range (rand, -180, 180) };
}

static const char *
keep (char *text)
{
  g_test_queue_free (text);
  return text;
}

const char *
ark_test_path (const char *below_tests)
{
  return keep (g_test_build_filename (G_TEST_DIST, below_tests, NULL));
}

static int
remove_entry (const char *path, const struct stat *status, int type, struct FTW *place)
{
  return g_remove (path);
}

static void
remove_scratch (gpointer folder)
{
  nftw (*(char **) folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
  g_clear_pointer ((char **) folder, g_free);
}

const char *
ark_test_scratch (const char *name)
{
  static char *folder;

  if (folder == NULL)
    {
      folder = g_dir_make_tmp ("arkflight-test-XXXXXX", NULL);
      g_assert_nonnull (folder);
      g_test_queue_destroy (remove_scratch, &folder);
    }
  return keep (g_build_filename (folder, name, NULL));
}

const char *
ark_test_write (const char *name, const char *contents)
{
  const char *path = ark_test_scratch (name);

  g_assert_true (g_file_set_contents (path, contents, -1, NULL));
  return path;
}

const char *
ark_test_read (const char *path)
{
  g_autoptr (GError) error = NULL;
  char *contents = NULL;

  g_file_get_contents (path, &contents, NULL, &error);
  g_assert_no_error (error);
  return keep (contents);
}

static ArkTestRun
run_arguments (const char *input, const char *const *arguments)
{
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_autoptr (GSubprocess) process = NULL;
  g_autoptr (GError) error = NULL;
  char *out = NULL, *err = NULL;

  g_subprocess_launcher_set_stdin_file_path (launcher, input ? ark_test_write (".input", input)
                                                             : "/dev/null");
  process = g_subprocess_launcher_spawnv (launcher, arguments, &error);
  g_assert_no_error (error);
  g_subprocess_communicate_utf8 (process, NULL, NULL, &out, &err, &error);
  g_assert_no_error (error);
  if (!g_subprocess_get_if_exited (process) || strstr (err, "Sanitizer"))
    g_error ("%s crashed: %s", arguments[0], err);
  return (ArkTestRun){ g_subprocess_get_exit_status (process), keep (out), keep (err) };
}

ArkTestRun
ark_test_run (const char *input, const char *program, ...)
{
  g_autoptr (GPtrArray) arguments = g_ptr_array_new_null_terminated (8, NULL, TRUE);
  g_autofree char *path = g_canonicalize_filename (program, g_getenv ("ARK_PROGRAMS"));
  va_list rest;

  va_start (rest, program);
  for (char *argument = path; argument; argument = va_arg (rest, char *))
    g_ptr_array_add (arguments, argument);
  va_end (rest);
  return run_arguments (input, (const char *const *) arguments->pdata);
}

void
ark_test_assert_contains (const char *text, const char *part, const char *where)
{
  if (text == NULL || strstr (text, part) == NULL)
    g_error ("%s: “%s” is not in “%s”", where, part, text ? text : "(null)");
}

void
ark_assert_run_failed (ArkTestRun run, int status, const char *cause)
{
  ark_assert_contains (run.err, cause);
  g_assert_cmpint (run.status, ==, status);
}
