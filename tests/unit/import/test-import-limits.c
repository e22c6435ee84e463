/* Archives, and input past a limit. What follows the first item over one is damaged, so a reader
 * that went on would name the damage instead. */

#include "support.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#define MAP(name)                                                                                  \
  "<kml><Placemark><name>" name                                                                    \
  "</name><Point><coordinates>2,1</coordinates></Point></Placemark></kml>"

static void
assert_over (const char *start, const char *piece, guint count, const char *end, const char *said)
{
  g_autoptr (GString) text = g_string_new (start);

  for (guint i = 0; i < count; i++)
    g_string_append (text, piece);
  g_string_append (text, end);
  check (&(Case){ text->str, NULL, NULL, said }, 1, NULL);
}

static void
test_readers (void)
{
  g_autoptr (GString) wide = g_string_new ("[{\"lat\":1}");

  for (guint i = 0; i < 2000; i++)
    g_string_append_printf (wide, ",\n{\"key%u\":1}", i);
  assert_over (wide->str, "", 0, "]", "in:1001: over the limit of 1,000 columns");
  assert_over ("<kml>", "<Folder>", 2000, "", "200 levels of nesting");
  assert_over ("[", "{},\n", ARK_MAX_TABLE_ROWS + 1, "?",
               "in:5000001: over the limit of 5,000,000 rows");
  assert_over ("<kml><Placemark><LineString><coordinates>", "0,0 ", 5000001, "</coordinates></kml>",
               "over the limit of 5,000,000 vertices");
  assert_over ("<gpx>", "<wpt lat='1' lon='2'/>\n", 1000001, "</kml>",
               "in:1000001: over the limit of 1,000,000 points");
}

static void
test_a_long_bare_line (void)
{
  g_autoptr (GString) text = g_string_new ("<kml><Placemark><LineString><coordinates>");

  for (guint i = 0; i < 3 * ARK_MAX_AIRPORTS; i++)
    g_string_append_printf (text, "%u.%02u,0.%03u ", i % 1000 / 100, i % 100, i / 1000);
  assert_over (text->str, "", 0, "</coordinates></LineString></Placemark></kml>",
               "in:1: over the limit of 100,000 airports");
}

static void
test_names_that_are_not_real (void)
{
  g_autoptr (GString) text = g_string_new ("from,to\n");

  for (guint i = 0; i < 2000; i++)
    g_string_append_printf (text, "Nowhere %u,Sofia\n", i);
  assert_over (text->str, "", 0, "", "in:1002: over the limit of 1,000 names");
}

static la_ssize_t
append_block (struct archive *archive, void *bytes, const void *block, size_t size)
{
  g_byte_array_append (bytes, block, size);
  return (la_ssize_t) size;
}

/* @files are names and contents in turn. The last is followed by @n_spaces. */
static GBytes *
make_archive (const char *const *files, gsize n_spaces)
{
  GByteArray *bytes = g_byte_array_new ();
  struct archive *archive = archive_write_new ();
  g_autofree char *spaces = g_strnfill (n_spaces, ' ');

  archive_write_set_format_zip (archive);
  archive_write_set_bytes_in_last_block (archive, 1);
  archive_write_open (archive, bytes, NULL, append_block, NULL);
  for (; *files; files += 2)
    {
      struct archive_entry *entry = archive_entry_new ();

      archive_entry_set_pathname (entry, files[0]);
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_write_header (archive, entry);
      archive_write_data (archive, files[1], strlen (files[1]));
      archive_entry_free (entry);
    }
  archive_write_data (archive, spaces, n_spaces);
  archive_write_free (archive);
  return g_byte_array_free_to_bytes (bytes);
}

static void
assert_unpacks (GBytes *bytes, const char *name, const char *part)
{
  g_autofree char *said = NULL;
  g_autoptr (ArkInstance) instance = import_bytes (bytes, NULL, &said);

  g_assert_cmpstr (instance ? instance->airports[0].name : NULL, ==, name);
  ark_assert_contains (said, part);
}

static void
test_archives (void)
{
  g_autoptr (GBytes) several =
      make_archive ((const char *[]){ "icon.png", "x", "files/a.kml", MAP ("A"), "Trip.KML",
                                      MAP ("B"), "__MACOSX/._Trip.kml", "x", NULL },
                    0);
  g_autoptr (GBytes) cut = g_bytes_new_from_bytes (several, 0, g_bytes_get_size (several) / 3);
  g_autoptr (GBytes) workbook =
      make_archive ((const char *[]){ "xl/workbook.xml", "<a/>", NULL }, 0);
  g_autoptr (GBytes) bomb =
      make_archive ((const char *[]){ "doc.kml", MAP ("A"), NULL }, ARK_MAX_FILE_BYTES);
  g_autoptr (GBytes) unindexed = g_bytes_new_from_bytes (bomb, 0, g_bytes_get_size (bomb) - 22);

  assert_unpacks (several, "B", "left out 1 other");
  assert_unpacks (cut, NULL, "in: found a damaged KMZ archive");
  assert_unpacks (workbook, NULL, ".xlsx");
  assert_unpacks (bomb, NULL, "in: over the limit of 128 MiB once it is unpacked");
  assert_unpacks (unindexed, NULL, "in: over the limit of 128 MiB once it is unpacked");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/import-limits/readers", test_readers);
  g_test_add_func ("/import-limits/a-long-bare-line", test_a_long_bare_line);
  g_test_add_func ("/import-limits/names-that-are-not-real", test_names_that_are_not_real);
  g_test_add_func ("/import-limits/archives", test_archives);
  return g_test_run ();
}
