#include "ark-contest-set.h"

#include "ark-file.h"
#include "ark-generate.h"
#include "ark-message.h"
#include "ark-random.h"
#include "ark-trial.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>

static const struct
{
  const char *family;
  guint n_airports;
} plan[ARK_CONTEST_SET_SIZE] = {
  { "small", 5 },        { "small", 7 },        { "small", 8 },      { "empty-tank", 6 },
  { "revisit", 7 },      { "unreachable", 8 },  { "antipodes", 8 },  { "tiny-legs", 8 },
  { "long-haul", 8 },    { "acos", 8 },         { "revisit", 40 },   { "regional", 100 },
  { "empty-tank", 150 }, { "tradeoff", 200 },   { "detours", 300 },  { "acos", 1000 },
  { "long-haul", 1000 }, { "tiny-legs", 1000 }, { "revisit", 1000 }, { "random", 1000 },
  { "regional", 1000 },  { "tradeoff", 1000 },  { "cutoff", 1000 },  { "corridor", 1000 },
  { "detours", 1000 },
};

static GBytes *
take_text (char *text)
{
  return g_bytes_new_take (text, strlen (text));
}

/* Adds each test to @files, and its answer after it. */
static gboolean
make_files (GPtrArray *files, guint64 seed, GError **error)
{
  ArkRandom random = ark_random_start (seed, "set");

  for (guint i = 0; i < ARK_CONTEST_SET_SIZE; i++)
    {
      g_autoptr (GBytes) test = take_text (ark_generate (
          ark_family_find (plan[i].family, NULL), ark_random_between (&random, 1, G_MAXINT32),
          plan[i].n_airports, ARK_ANY_SIZE, NULL));
      g_autoptr (ArkFlight) flight = ark_solve_test (test, "test", NULL, error);
      g_autofree char *answer = flight ? ark_format_answer (flight->time) : NULL;

      if (flight == NULL)
        return FALSE;
      g_ptr_array_add (files, g_steal_pointer (&test));
      g_ptr_array_add (files, take_text (g_strconcat (answer, "\n", NULL)));
    }
  return TRUE;
}

static char *
build_path (const char *folder, guint file)
{
  g_autofree char *name = g_strdup_printf ("%02u.%s", file / 2 + 1, file % 2 ? "out" : "in");

  return g_build_filename (folder, name, NULL);
}

static gboolean
check_nothing_is_lost (const char *folder, const GPtrArray *files, GError **error)
{
  for (guint i = 0; i < files->len; i++)
    {
      g_autofree char *path = build_path (folder, i);
      g_autofree char *name = ark_file_display_name (path);
      g_autoptr (GBytes) old =
          g_file_test (path, G_FILE_TEST_IS_REGULAR) ? ark_file_read (path, NULL) : NULL;

      if (g_file_test (path, G_FILE_TEST_EXISTS) && !(old && g_bytes_equal (old, files->pdata[i])))
        return ark_refuse (error, name, 0,
                           _ ("a different file has this name, so nothing was written; choose "
                              "another folder, or remove the old tests"));
    }
  return TRUE;
}

gboolean
ark_contest_set_write (const char *folder, guint64 seed, GError **error)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autofree char *name = g_filename_display_name (folder);

  if (!make_files (files, seed, error) || !check_nothing_is_lost (folder, files, error))
    return FALSE;
  if (g_mkdir_with_parents (folder, 0777) < 0)
    return ark_refuse (error, name, 0, _ ("cannot make the folder: %s"), g_strerror (errno));
  for (guint i = 0; i < files->len; i++)
    {
      g_autofree char *path = build_path (folder, i);

      if (!ark_file_write (path, files->pdata[i], error))
        return FALSE;
    }
  return TRUE;
}
