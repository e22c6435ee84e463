#include "ark-text.h"
#include "support.h"

#define BYTES(literal) (literal), sizeof (literal) - 1

typedef struct
{
  const char *text;    /* Or NULL. */
  const char *message; /* The error, or the warning, or "". */
} Decoded;

static Decoded
decode (const char *data, gsize size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) decoded = ark_text_decode (bytes, "in", warnings, &error);
  gsize length = decoded ? g_bytes_get_size (decoded) : 0;
  char *text = decoded
                   ? keep (g_strndup (length > 0 ? g_bytes_get_data (decoded, NULL) : "", length))
                   : NULL;

  return (Decoded){ text, keep (g_strdup (error           ? error->message
                                          : warnings->len ? warnings->pdata[0]
                                                          : "")) };
}

static Decoded
decode_from (const char *encoding, const char *text)
{
  gsize size = 0;
  g_autofree char *encoded = g_convert (text, -1, encoding, "UTF-8", NULL, &size, NULL);

  g_assert_nonnull (encoded);
  return decode (encoded, size);
}

static void
test_unicode (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                           "UTF-32BE" };
  static const char *const texts[] = { "София 1 🛬\r\n東京 2 3\r\n",
                                       "\ufeffСофия 1 🛬\n東京 2 3\n\x1a" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    for (guint j = 0; j < G_N_ELEMENTS (texts); j++)
      {
        Decoded decoded = decode_from (encodings[i], texts[j]);

        g_assert_cmpstr (decoded.message, ==, "");
        g_assert_cmpstr (decoded.text, ==, "София 1 🛬\n東京 2 3\n");
      }
}

static void
test_code_pages (void)
{
  static const char *const cases[][2] = {
    { "Windows-1252", "name\nZürich, São Paulo, 47°N – “Málaga”\n" },
    { "Windows-1252", "name\n6\u00a09 –5\n" },
    { "Windows-1252", "name\nÅlesund, Tromsø, Ísafjörður\n" },
    { "Windows-1250", "name\nŁódź, Wrocław, Gdańsk\n" },
    { "Windows-1251", "name\nСофия, Пловдив\n" },
    { "Macintosh", "name\nZürich, Málaga, Genève\n" },
    { "CP850", "name\nZürich, München, Köln, Orléans\n" },
    { "CP932", "name\n東京国際空港, おおさか\n" },
    { "GBK", "name\n北京首都国际机场, 上海浦东\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      Decoded decoded = decode_from (cases[i][0], cases[i][1]);

      g_assert_cmpstr (decoded.text, ==, cases[i][1]);
      ark_assert_contains (decoded.message, "in:2: ");
      ark_assert_contains (decoded.message, cases[i][0]);
    }
}

static void
test_stray_byte_in_utf8 (void)
{
  Decoded decoded = decode (BYTES ("София\nZ\xfcrich"));

  g_assert_cmpstr (decoded.text, ==, "София\nZürich");
  ark_assert_contains (decoded.message, "in:2: not UTF-8");
}

static void
test_line_ends (void)
{
  g_assert_cmpstr (decode (BYTES ("a\rb\r\nc\r\r\nd\n\ne\r\rf")).text, ==, "a\nb\nc\nd\n\ne\n\nf");
  g_assert_cmpstr (decode (BYTES ("1\xc2\x85"
                                  "2\u20283\u20294\n"))
                       .text,
                   ==, "1\n2\n3\n4\n");
  g_assert_cmpstr (decode (BYTES ("1\u20282\n3\n4")).text, ==, "1\u20282\n3\n4");
}

static void
test_end_marks (void)
{
  g_assert_cmpstr (decode (BYTES ("1 2\r\n\x1a")).text, ==, "1 2\n");
  g_assert_cmpstr (decode (BYTES ("1 2\x1a\r\n")).text, ==, "1 2");
  g_assert_cmpstr (decode (BYTES ("1 2\n\0\0\0\0\0\0\0\0\0")).text, ==, "1 2\n");
  g_assert_cmpstr (decode (BYTES ("\xff\xfe"
                                  "1\0 \0"
                                  "2\0\x1a"))
                       .text,
                   ==, "1 2");
  g_assert_cmpstr (decode (BYTES ("")).text, ==, "");
}

static void
test_not_text (void)
{
  ark_assert_contains (decode (BYTES ("PK\3\4\24\0")).message, "xlsx");
  ark_assert_contains (decode (BYTES ("\x1f\x8b\10\0")).message, "gzip");
  ark_assert_contains (decode (BYTES ("{\\rtf1\\ansi 6 9}")).message, "RTF");
  ark_assert_contains (decode (BYTES ("\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0\1")).message,
                       "binary");
  ark_assert_contains (decode (BYTES ("6 9 2.5 9\n0.0 5\0.0 0.0 1")).message, "in:2: found a NUL");
  ark_assert_contains (decode (BYTES ("\xff\xfe"
                                      "1\0\0\xd8"
                                      "2\0"))
                           .message,
                       "UTF-16LE text that is");
  g_assert_null (decode (BYTES ("\xff\xfe"
                                "1\0"
                                "2"))
                     .text);
}

static void
test_warnings_are_bounded (void)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 1; i <= 1000; i++)
    ark_warn (warnings, "100%s", i, "number %u", i);
  g_assert_cmpuint (warnings->len, ==, ARK_MAX_WARNINGS + 1);
  g_assert_cmpstr (warnings->pdata[1], ==, "100%s:2: number 2");
  ark_assert_contains (warnings->pdata[ARK_MAX_WARNINGS], "not shown");
}

static void
test_excerpt (void)
{
  g_assert_cmpstr (keep (ark_excerpt ("a\n\033[2J\xff", -1)), ==, "a \ufffd[2J\ufffd");
  g_assert_cmpint (g_utf8_strlen (keep (ark_excerpt (keep (g_strnfill (999, 'x')), -1)), -1), ==,
                   41);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/text/unicode", test_unicode);
  g_test_add_func ("/text/code-pages", test_code_pages);
  g_test_add_func ("/text/stray-byte-in-utf8", test_stray_byte_in_utf8);
  g_test_add_func ("/text/line-ends", test_line_ends);
  g_test_add_func ("/text/end-marks", test_end_marks);
  g_test_add_func ("/text/not-text", test_not_text);
  g_test_add_func ("/text/warnings-are-bounded", test_warnings_are_bounded);
  g_test_add_func ("/text/excerpt", test_excerpt);
  return g_test_run ();
}
