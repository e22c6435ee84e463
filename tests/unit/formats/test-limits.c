#include "support.h"

#define HEAD                                                                                       \
  "{\"format\": \"arkflight\", \"version\": 1, \"radius\": 1, \"speed\": 1, \"tank\": 1,\n"

static ArkInstance *
new_largest (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  ArkInstance *instance = ark_instance_new ();

  instance->start = instance->destination = 0;
  instance->tank = ARK_MAX_FUEL;
  for (guint i = 0; i < ARK_MAX_AIRPORTS; i++)
    ark_instance_add_airport (instance, ark_test_random_position (rand), i % 2);
  for (guint i = 0; i < ARK_MAX_ROUTES; i++)
    ark_instance_add_route (instance, i / 10, (i / 10 + 1 + i % 10) % ARK_MAX_AIRPORTS,
                            ARK_MAX_FUEL - i);
  return instance;
}

static void
test_largest_document_reopens (void)
{
  g_autoptr (ArkInstance) instance = new_largest ();

  for (guint i = 0; i < ARK_MAX_CLOUDS; i++)
    ark_instance_add_cloud (instance, instance->airports[i].position, i);
  g_assert_true (
      ark_instance_equal (read_clean (write_text (instance, ARK_FORMAT_JSON)), instance));
}

static void
test_largest_contest_text_reopens (void)
{
  g_autoptr (ArkInstance) instance = new_largest ();
  const ArkInstance *back = read_clean (write_text (instance, ARK_FORMAT_CONTEST));

  g_assert_cmpuint (back->n_airports, ==, ARK_MAX_AIRPORTS);
  g_assert_cmpmem (back->routes, back->n_routes * sizeof (ArkRoute), instance->routes,
                   ARK_MAX_ROUTES * sizeof (ArkRoute));
}

static void
test_too_large_to_reopen (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autofree char *name = g_strnfill (ARK_MAX_NAME_BYTES, 'x');
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i <= ARK_MAX_FILE_BYTES / (2 * ARK_MAX_NAME_BYTES); i++)
    ark_instance_name_airport (
        instance, ark_instance_add_airport (instance, (ArkPosition){ 0 }, FALSE), name, name);
  g_assert_null (ark_write_instance (instance, ARK_FORMAT_JSON, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_LIMIT);
}

static const char *
repeat (const char *before, const char *piece, guint count, const char *after)
{
  GString *text = g_string_new (before);

  for (guint i = 0; i < count; i++)
    g_string_append (text, piece);
  return keep (g_string_free (g_string_append (text, after), FALSE));
}

/* The items are empty, so reading any before counting all would give another error. */
static void
test_lists_are_counted_first (void)
{
  const char *airports =
      repeat (HEAD "\"routes\": [], \"airports\": [", "{},", ARK_MAX_AIRPORTS, "{}]}");
  const char *routes =
      repeat (HEAD "\"airports\": [{}], \"routes\": [", "{},", ARK_MAX_ROUTES, "{}]}");
  const char *clouds = repeat (HEAD "\"airports\": [], \"routes\": [], \"clouds\": [", "{},",
                               ARK_MAX_CLOUDS, "{}]}");

  g_assert_cmpstr (read_text (airports).error, ==, "in:2: over the limit of 100,000 airports");
  g_assert_cmpstr (read_text (routes).error, ==, "in:2: over the limit of 1,000,000 routes");
  g_assert_cmpstr (read_text (clouds).error, ==, "in:2: over the limit of 1,000 clouds");
}

static Outcome
read_nested (guint depth)
{
  const char *opened =
      repeat (HEAD "\"airports\": [], \"routes\": [], \"x\": ", "[/*]*/", depth - 1, "");

  return read_text (repeat (opened, "]", depth - 1, "}"));
}

static void
test_depth (void)
{
  g_assert_nonnull (read_nested (ARK_MAX_JSON_DEPTH).instance);
  ark_assert_contains (read_nested (ARK_MAX_JSON_DEPTH + 1).error, "in:2: over the limit of 32");
  ark_assert_contains (read_nested (100000).error, "in:2: over the limit of 32");
}

static void
test_names (void)
{
  const char *before = HEAD "\"airports\": [], \"routes\": [], \"title\": \"";

  g_assert_nonnull (read_clean (repeat (before, "\\u0001", ARK_MAX_NAME_BYTES, "\"}")));
  ark_assert_contains (read_text (repeat (before, "я", ARK_MAX_NAME_BYTES / 2, "x\"}")).error,
                       "in:2: \"title\" is over the limit of 1,000 bytes");
}

/* So many lines that following each one's comment anew would take hours. */
static void
test_titles_that_open_comments (void)
{
  static const char *const cases[][2] = {
    { "logs/run7/*\n", "" },
    { "logs/run7/*\n", "all done */\n" },
    { "step one 1 <!--\n", "" },
    { "v1 and so */ /*\n", "" },
  };
  const ArkInstance *sample = read_clean (sample_text ());

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const char *titles = repeat ("", cases[i][0], 1000000, cases[i][1]);

      g_assert_true (ark_instance_equal (
          read_clean (keep (g_strconcat (titles, sample_text (), NULL))), sample));
    }
}

static void
test_comment_within_a_labelled_line (void)
{
  const char *text = keep (g_strconcat ("Test 1: /* a\nb */ ", sample_text (), NULL));

  g_assert_true (ark_instance_equal (read_clean (text), read_clean (sample_text ())));
}

static gboolean
cancel (double fraction, gpointer data)
{
  g_assert_true (fraction >= 0 && fraction <= 1);
  return FALSE;
}

static void
test_cancelling (void)
{
  const char *paths[] = { ark_test_path ("cases/sample.txt"), frozen_path () };

  for (guint i = 0; i < G_N_ELEMENTS (paths); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (ark_read_file (paths[i], NULL, NULL, &(ArkProgress){ cancel }, &error));
      g_assert_error (error, ARK_ERROR, ARK_ERROR_CANCELLED);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/limits/largest-document-reopens", test_largest_document_reopens);
  g_test_add_func ("/limits/largest-contest-text-reopens", test_largest_contest_text_reopens);
  g_test_add_func ("/limits/too-large-to-reopen", test_too_large_to_reopen);
  g_test_add_func ("/limits/lists-are-counted-first", test_lists_are_counted_first);
  g_test_add_func ("/limits/depth", test_depth);
  g_test_add_func ("/limits/names", test_names);
  g_test_add_func ("/limits/titles-that-open-comments", test_titles_that_open_comments);
  g_test_add_func ("/limits/comment-within-a-labelled-line", test_comment_within_a_labelled_line);
  g_test_add_func ("/limits/cancelling", test_cancelling);
  return g_test_run ();
}
