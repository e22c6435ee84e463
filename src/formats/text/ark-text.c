#include "ark-text.h"

#include "ark-code-page.h"
#include "ark-file.h"

#include <glib/gi18n.h>
#include <string.h>

#define CONTROL_Z 0x1a
#define SAMPLE_BYTES 4096
#define DECLARATION_BYTES 200

typedef struct
{
  const char *data;
  gsize size;
} Span;

#define SPAN(literal)                                                                              \
  {                                                                                                \
    (literal), sizeof (literal) - 1                                                                \
  }

typedef struct
{
  const char *name;
  Span mark;
  guint width;
  guint low_byte; /* Where the least significant byte of a unit is. */
} Encoding;

/* UTF-32 comes first, as its little-endian mark begins with that of UTF-16. */
static const Encoding wide_encodings[] = {
  { "UTF-32LE", SPAN ("\xff\xfe\0\0"), 4, 0 },
  { "UTF-32BE", SPAN ("\0\0\xfe\xff"), 4, 3 },
  { "UTF-16LE", SPAN ("\xff\xfe"), 2, 0 },
  { "UTF-16BE", SPAN ("\xfe\xff"), 2, 1 },
};

static const Span utf8_mark = SPAN ("\xef\xbb\xbf");

static const struct
{
  Span magic;
  const char *message;
} signatures[] = {
  { SPAN ("PK\3\4"), N_ ("found a zip archive or a spreadsheet such as .xlsx, expected text; "
                         "unpack it, or save it as CSV") },
  { SPAN ("\xd0\xcf\x11\xe0"), N_ ("found an Office file such as .xls, expected text; "
                                   "save it as CSV or plain text") },
  { SPAN ("\x1f\x8b"), N_ ("found gzip data, expected text; unpack it first") },
  { SPAN ("\3757zXZ"), N_ ("found xz data, expected text; unpack it first") },
  { SPAN ("\x28\xb5\x2f\xfd"), N_ ("found zstd data, expected text; unpack it first") },
  { SPAN ("{\\rtf"), N_ ("found rich text (RTF), expected plain text; save it as that") },
  { SPAN ("%PDF-"), N_ ("found a PDF document, expected text") },
  { SPAN ("\x89PNG"), N_ ("found a PNG picture, expected text") },
  { SPAN ("\xff\xd8\xff"), N_ ("found a JPEG picture, expected text") },
};

static gboolean
starts_with (Span text, Span prefix)
{
  return text.size >= prefix.size && memcmp (text.data, prefix.data, prefix.size) == 0;
}

static guchar
is_unusual (guchar byte)
{
  return ((guchar) (byte - ' ') > '~' - ' ') & (byte != '\n') & (byte != '\t');
}

/* True of nearly every file. Blocks of one size with no early exit can be vectorised. */
static gboolean
is_clean_ascii (Span text)
{
  const gsize block = 64;
  guchar unusual = 0;
  gsize done = 0;

  for (; !unusual && done + block <= text.size; done += block)
    for (gsize i = 0; i < block; i++)
      unusual |= is_unusual (text.data[done + i]);
  for (; !unusual && done < text.size; done++)
    unusual = is_unusual (text.data[done]);
  return !unusual;
}

static gunichar
get_unit (const char *at, const Encoding *encoding)
{
  gunichar unit = 0;

  for (guint i = 0; i < encoding->width; i++)
    unit |= (gunichar) (guchar) at[i ^ encoding->low_byte] << 8 * i;
  return unit;
}

/* Tests the share of ASCII, which digits and punctuation keep high in any language. */
static gboolean
looks_like (Span text, const Encoding *encoding)
{
  gsize units = 0, ascii = 0;

  for (gsize i = 0; i + encoding->width <= MIN (text.size, SAMPLE_BYTES); i += encoding->width)
    {
      gunichar unit = get_unit (text.data + i, encoding);

      units += unit != 0;
      ascii += unit >= '\t' && unit <= '~';
    }
  return ascii > 1 && ascii * 3 > units;
}

static const Encoding *
find_wide_encoding (Span text)
{
  for (guint i = 0; i < G_N_ELEMENTS (wide_encodings); i++)
    if (starts_with (text, wide_encodings[i].mark))
      return &wide_encodings[i];
  for (guint i = 0; i < G_N_ELEMENTS (wide_encodings); i++)
    if (looks_like (text, &wide_encodings[i]))
      return &wide_encodings[i];
  return NULL;
}

guint
ark_line_at (const char *text, gsize offset)
{
  guint line = 1;

  for (gsize i = 0; i < offset; i++)
    line += text[i] == '\n';
  return line;
}

static gboolean
is_end_mark (char byte)
{
  return byte == '\0' || byte == CONTROL_Z || byte == '\4';
}

static GString *
decode_wide (Span text, const Encoding *encoding, const char *name, GError **error)
{
  g_autofree char *converted = NULL;
  gsize read = 0, written = 0;

  /* Programs that know nothing of wide text append single bytes to it. */
  while (text.size % encoding->width != 0 &&
         (is_end_mark (text.data[text.size - 1]) || text.data[text.size - 1] == '\n'))
    text.size--;

  converted = g_convert (text.data, text.size, "UTF-8", encoding->name, &read, &written, NULL);
  if (converted && read == text.size)
    return g_string_new_len (converted, written);

  ark_refuse (error, name, 0, _ ("found %1$s text that is damaged or cut short at byte %2$lu"),
              encoding->name, (gulong) read);
  return NULL;
}

/* End-of-file marks, and line ends that an editor added after them. */
static Span
drop_end_marks (Span text)
{
  for (gsize i = text.size; i-- > 0;)
    if (is_end_mark (text.data[i]))
      text.size = i;
    else if (text.data[i] != '\n' && text.data[i] != '\r')
      break;
  return text;
}

static Span
drop_utf8_marks (Span text)
{
  while (starts_with (text, utf8_mark))
    text = (Span){ text.data + utf8_mark.size, text.size - utf8_mark.size };
  return text;
}

static gboolean
check_not_binary (Span text, const char *name, GError **error)
{
  const char *nul = memchr (text.data, '\0', text.size);
  gsize controls = 0, sample = MIN (text.size, SAMPLE_BYTES);

  for (gsize i = 0; i < sample; i++)
    controls += (guchar) text.data[i] < ' ' && !ark_is_blank (text.data[i]);
  if (controls > 4 && controls * 16 > sample)
    return ark_refuse (error, name, 0, _ ("found binary data, expected text"));
  if (nul)
    return ark_refuse (error, name, ark_line_at (text.data, nul - text.data),
                       _ ("found a NUL byte, as in binary data, expected text"));
  return TRUE;
}

/* The size of the line end at @at, or 0. The text ends in NUL. */
static gsize
line_end_size (const char *at, gboolean exotic)
{
  /* Text mode turns \r\n into \r\r\n, which is still one line end. */
  if (at[0] == '\r')
    return at[1] == '\n' ? 2 : at[1] == '\r' && at[2] == '\n' ? 3 : 1;
  if (!exotic)
    return 0;
  if (at[0] == '\xc2')
    return at[1] == '\x85' ? 2 : 0;
  return at[0] == '\xe2' && at[1] == '\x80' && (at[2] == '\xa8' || at[2] == '\xa9') ? 3 : 0;
}

/* NEL, U+2028 and U+2029 end lines only where nothing else does, since other programs leave them
 * unescaped inside names. */
static void
unify_line_ends (GString *text)
{
  gboolean exotic = strcspn (text->str, "\r\n") + 2 >= text->len && text->str[0] != '{';
  char *out = text->str;

  for (const char *at = text->str; *at;)
    {
      gsize size = line_end_size (at, exotic);

      *out++ = size > 0 ? '\n' : *at;
      at += MAX (size, 1);
    }
  g_string_truncate (text, out - text->str);
}

/* In the encoding that an XML declaration names, or NULL where there is none that reads @text. */
static GString *
decode_declared (Span text)
{
  g_autofree char *start = g_strndup (text.data, MIN (text.size, DECLARATION_BYTES));
  g_auto (GStrv) parts = g_regex_split_simple (
      "^\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([-\\w]+)", start, G_REGEX_RAW, 0);
  const char *encoding = parts[0] ? parts[1] : NULL;
  g_autofree char *converted = NULL;
  gsize read = 0, written = 0;

  if (encoding == NULL || g_ascii_strncasecmp (encoding, "UTF", 3) == 0)
    return NULL;

  /* As browsers do, since such files use the letters that Windows added. */
  if (g_ascii_strcasecmp (encoding, "ISO-8859-1") == 0)
    encoding = "Windows-1252";
  converted = g_convert (text.data, (gssize) text.size, "UTF-8", encoding, &read, &written, NULL);
  return converted && read == text.size && g_utf8_validate_len (converted, written, NULL)
             ? g_string_new_len (converted, (gssize) written)
             : NULL;
}

/* Valid UTF-8 is that, whatever it declares: editors convert files and leave the declaration. */
static GString *
decode_narrow (Span text, const char *name, ArkEncodingChoice choice, GPtrArray *warnings,
               GError **error)
{
  const char *invalid, *guess;
  GString *decoded;

  text = drop_end_marks (drop_utf8_marks (text));
  if (!check_not_binary (text, name, error))
    return NULL;
  if (g_utf8_validate_len (text.data, text.size, &invalid))
    return g_string_new_len (text.data, text.size);
  if ((decoded = decode_declared (text)))
    return decoded;

  decoded = ark_code_page_decode (text.data, text.size, choice.likely, &guess);
  if (choice.guessed)
    *choice.guessed = TRUE;
  ark_warn (warnings, name, ark_line_at (text.data, invalid - text.data),
            _ ("not UTF-8, so read as %s; if names look wrong, save the file as UTF-8"), guess);
  return decoded;
}

gboolean
ark_encoding_check (const char *encoding, GError **error)
{
  g_autofree char *nothing =
      *encoding ? g_convert ("", 0, "UTF-8", encoding, NULL, NULL, NULL) : NULL;
  g_autofree char *shown = ark_excerpt (encoding, -1);

  return nothing ||
         ark_refuse (error, NULL, 0,
                     _ ("found “%s”, expected an encoding such as UTF-8, Windows-1254 or KOI8-R"),
                     shown);
}

static GString *
decode_given (Span text, const char *name, const char *encoding, GError **error)
{
  g_autofree char *converted = NULL;
  gsize read = 0, written = 0;

  if (!ark_encoding_check (encoding, error))
    return NULL;
  converted = g_convert (text.data, (gssize) text.size, "UTF-8", encoding, &read, &written, NULL);
  if (converted && read == text.size)
    return decode_narrow ((Span){ converted, written }, name, (ArkEncodingChoice){ 0 }, NULL,
                          error);
  ark_refuse (error, name, ark_line_at (text.data, read), _ ("found bytes that are not %s text"),
              encoding);
  return NULL;
}

static GString *
decode (Span text, const char *name, ArkEncodingChoice choice, GPtrArray *warnings, GError **error)
{
  const Encoding *encoding = find_wide_encoding (text);
  g_autoptr (GString) narrow = NULL;

  if (choice.given)
    return decode_given (text, name, choice.given, error);
  if (encoding == NULL)
    return decode_narrow (text, name, choice, warnings, error);
  narrow = decode_wide (text, encoding, name, error);
  return narrow ? decode_narrow ((Span){ narrow->str, narrow->len }, name, choice, warnings, error)
                : NULL;
}

GBytes *
ark_text_decode (GBytes *bytes, const char *name, GPtrArray *warnings, GError **error)
{
  return ark_text_decode_as (bytes, name, (ArkEncodingChoice){ 0 }, warnings, error);
}

GBytes *
ark_text_decode_as (GBytes *bytes, const char *name, ArkEncodingChoice choice, GPtrArray *warnings,
                    GError **error)
{
  Span text = { g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes) };
  GString *decoded;

  if (!ark_check_file_size (text.size, error))
    {
      ark_locate_error (error, name, 0);
      return NULL;
    }
  for (guint i = 0; i < G_N_ELEMENTS (signatures); i++)
    if (starts_with (text, signatures[i].magic))
      {
        ark_refuse (error, name, 0, "%s", _ (signatures[i].message));
        return NULL;
      }
  if (text.size == 0 || (choice.given == NULL && is_clean_ascii (text)))
    return g_bytes_ref (bytes);

  decoded = decode (text, name, choice, warnings, error);
  if (decoded == NULL)
    return NULL;
  unify_line_ends (decoded);
  return g_string_free_to_bytes (decoded);
}

char *
ark_text_trim (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  const char *end = valid + strlen (valid), *start = ark_skip_blanks (valid, end);

  while (end > start && ark_is_blank (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  return g_strndup (start, end - start);
}
