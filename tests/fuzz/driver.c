/* Stands in for libFuzzer: a quick, seeded run of one target as an ordinary test. Its arguments are
 * the folders of seeds, below this one. */

#include "ark-test.h"
#include "fuzz.h"

#include <string.h>

#define ROUNDS 10000
#define MOST_CHANGES 4
#define LONGEST_PIECE 24

static const char *const pieces[] = {
  " ",        "\n",       "\r",
  "\t",       ",",        ";",
  ".",        "-",        "\"",
  "\\",       "{",        "}",
  "[",        "]",        ":",
  "#",        "/*",       "```",
  "0",        "1",        "000",
  "e9",       "e999",     "99999999999999999999",
  "null",     "\\u0000",  "\\ud800",
  "−",        "°",        "′",
  "S",        "\xc2\xa0", "\xef\xbb\xbf",
  "\xff\xfe", "\xe9",
};

static int
compare_paths (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

/* Sorted, so that the run is the same on every file system. */
static GPtrArray *
list_seeds (char **folders)
{
  GPtrArray *paths = g_ptr_array_new_with_free_func (g_free);

  for (; *folders; folders++)
    {
      g_autofree char *path = g_build_filename (ark_test_path ("fuzz"), *folders, NULL);
      g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

      g_assert_nonnull (folder);
      for (const char *name; (name = g_dir_read_name (folder));)
        {
          g_autofree char *seed = g_build_filename (path, name, NULL);

          if (g_file_test (seed, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add (paths, g_steal_pointer (&seed));
        }
    }
  g_ptr_array_sort (paths, compare_paths);
  return paths;
}

static gsize
pick (GRand *rand, gsize count)
{
  return g_rand_int_range (rand, 0, (gint32) count);
}

static void
mutate (GString *input, GRand *rand)
{
  gsize at = pick (rand, input->len + 1), other = pick (rand, input->len + 1);
  gsize length = pick (rand, LONGEST_PIECE), kind = pick (rand, 16);

  if (kind < 6)
    g_string_insert (input, at, pieces[pick (rand, G_N_ELEMENTS (pieces))]);
  else if (kind < 9)
    g_string_erase (input, at, MIN (length / 4, input->len - at));
  else if (kind < 11)
    g_string_insert_len (input, at, input->str + other, MIN (length, input->len - other));
  else if (kind < 15 && at < input->len)
    input->str[at] = (char) (kind < 14 ? '0' + pick (rand, 10) : pick (rand, 256));
  else
    g_string_truncate (input, at);
}

/* The first round leaves the seed as it is. */
static void
fuzz_seed (const char *path, guint rounds, GRand *rand)
{
  g_autofree char *seed = NULL;
  gsize size;

  g_assert_true (g_file_get_contents (path, &seed, &size, NULL));
  for (guint round = 0; round < rounds; round++)
    {
      g_autoptr (GString) input = g_string_new_len (seed, size);
      g_autofree guint8 *exact = NULL;

      for (gsize changes = round > 0 ? 1 + pick (rand, MOST_CHANGES) : 0; changes > 0; changes--)
        mutate (input, rand);

      /* With nothing after it, so that the sanitizer sees a read past the end. */
      exact = g_memdup2 (input->str, input->len);
      g_assert_cmpint (LLVMFuzzerTestOneInput (exact, input->len), ==, 0);
    }
}

static void
test_mutations (gconstpointer folders)
{
  g_autoptr (GPtrArray) paths = list_seeds ((char **) folders);
  g_autoptr (GRand) rand = g_rand_new_with_seed (2012);

  g_assert_cmpuint (paths->len, >, 0);
  for (guint i = 0; i < paths->len; i++)
    fuzz_seed (paths->pdata[i], ROUNDS / paths->len + 1, rand);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_data_func ("/fuzz/mutations", argv + 1, test_mutations);
  return g_test_run ();
}
