#include "ark-contest-scanner.h"

#include "ark-contest-tokens.h"
#include "ark-text.h"

#include <math.h>
#include <string.h>

/* A plain number has a sign, up to 7 digits, a point and up to 23 decimals. This much text holds
 * it, with every load that reads it. */
#define PLAIN_REACH 48
#define PLAIN_DECIMALS 23

#define EACH_BYTE(byte) (G_GUINT64_CONSTANT (0x0101010101010101) * (byte))

struct _ArkContestScanner
{
  GBytes *text;
  ArkTokenCursor cursor;
};

ArkContestScanner *
ark_contest_scanner_new_decoded (GBytes *text)
{
  ArkContestScanner *self = g_new0 (ArkContestScanner, 1);
  gsize size = g_bytes_get_size (text);
  const char *start = size > 0 ? g_bytes_get_data (text, NULL) : "";

  self->text = g_bytes_ref (text);
  self->cursor =
      (ArkTokenCursor){ .at = start, .end = start + size, .looked_ahead_to = start, .line = 1 };
  return self;
}

ArkContestScanner *
ark_contest_scanner_new (GBytes *bytes, const char *name, GPtrArray *warnings, GError **error)
{
  g_autoptr (GBytes) text = ark_text_decode (bytes, name, warnings, error);

  return text ? ark_contest_scanner_new_decoded (text) : NULL;
}

void
ark_contest_scanner_free (ArkContestScanner *self)
{
  g_bytes_unref (self->text);
  g_free (self);
}

guint
ark_contest_scanner_prose_line (const ArkContestScanner *self)
{
  return self->cursor.prose_line;
}

/* Reads the digits that begin the eight bytes at @at, all at once, and returns how many. A loop
 * would mispredict the end of nearly every number. */
static inline guint
read_digits (const char *at, guint32 *value)
{
  guint64 bytes, others;
  guint count;

  memcpy (&bytes, at, sizeof bytes);
  bytes = GUINT64_FROM_LE (bytes) ^ EACH_BYTE ('0');
  others = (bytes | (bytes + EACH_BYTE (0x80 - 10))) & EACH_BYTE (0x80);
  count = others ? __builtin_ctzll (others) / 8 : 8;

  /* Zeros in front make eight digits, which are joined into pairs, fours and one eight. */
  bytes = bytes << (32 - 4 * count) << (32 - 4 * count);
  bytes = (bytes * 10 + (bytes >> 8)) & 0x00ff00ff00ff00ff;
  bytes = (bytes * 100 + (bytes >> 16)) & 0x0000ffff0000ffff;
  *value = (guint32) (bytes * 10000 + (bytes >> 32));
  return count;
}

/* Appends the decimals at @at to the whole number in @field, and returns what follows them. */
static const char *
read_decimals (const char *at, ArkContestField *field)
{
  static const double tens[] = { 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8 };
  double scale = 1;
  guint32 digits;
  guint count;

  do
    {
      count = read_digits (at + field->decimals, &digits);
      field->value = field->value * tens[count] + digits;
      field->decimals += count;
      scale *= tens[count];
    }
  while (count == 8 && field->decimals < PLAIN_DECIMALS);
  field->value /= scale;
  field->integer = FALSE;
  return at + field->decimals;
}

/* The fast path, for a number such as -12.5 and the one space or line end after it. A line that
 * begins “9 routes” is left for the token cursor to judge. */
static inline gboolean
scan_plain (ArkTokenCursor *cursor, ArkContestField *field)
{
  gboolean negative = *cursor->at == '-';
  const char *at = cursor->at + negative;
  guint32 whole;
  guint count = read_digits (at, &whole);
  ArkContestField plain = { cursor->at, .line = cursor->line, .value = whole, .integer = TRUE };

  if (count == 0 || count == 8)
    return FALSE;
  at += count;
  if (*at == '.')
    at = read_decimals (at + 1, &plain);
  if (*at != '\n' && ((*at != ' ' && *at != '\t') || (guchar) at[1] > '9'))
    return FALSE;

  plain.length = at - plain.text;
  plain.value = negative ? 0 - plain.value : plain.value;
  *field = plain;
  cursor->at = at + 1;
  cursor->line += *at == '\n';
  cursor->in_data = *at != '\n';
  return TRUE;
}

static gboolean
is_integer (const ArkContestField *field)
{
  for (guint i = *field->text == '-' || *field->text == '+'; i < field->length; i++)
    if (!g_ascii_isdigit (field->text[i]))
      return FALSE;
  return TRUE;
}

G_GNUC_NO_INLINE static gboolean
scan_word (ArkTokenCursor *cursor, ArkContestField *field)
{
  ArkNumber number;
  gboolean valid;

  if (!ark_token_cursor_next (cursor, field))
    return FALSE;
  valid = ark_number_scan (field->text, field->length, &number);
  field->value = valid ? number.value : NAN;
  field->decimals = valid ? number.decimals : 0;
  field->integer = valid && is_integer (field);

  /* Skips one separator, so that the fast path can take the next field. */
  if (cursor->at < cursor->end && (*cursor->at == ' ' || *cursor->at == '\t'))
    cursor->at++;
  else if (cursor->at < cursor->end && *cursor->at == '\n')
    ark_token_cursor_end_line (cursor);
  return TRUE;
}

gboolean
ark_contest_scanner_next (ArkContestScanner *self, ArkContestField *field)
{
  ArkTokenCursor *cursor = &self->cursor;

  if (cursor->begun && !cursor->quoted && cursor->end - cursor->at > PLAIN_REACH &&
      scan_plain (cursor, field))
    return TRUE;
  return scan_word (cursor, field);
}

/* Moves @at past one to seven digits and @follower. */
static inline gboolean
take_whole (const char **at, char follower, guint32 *value)
{
  guint count = read_digits (*at, value);

  *at += count + 1;
  return count > 0 && count < 8 && (*at)[-1] == follower;
}

guint
ark_contest_scanner_take_routes (ArkContestScanner *self, guint n_airports, ArkRoute *routes,
                                 guint room, guint *first_line)
{
  const char *at = self->cursor.at, *end = self->cursor.end;
  guint count = 0;

  for (const char *next = at; count < room && end - at > PLAIN_REACH; at = next)
    {
      guint32 from, to, fuel;

      if (!take_whole (&next, ' ', &from) || !take_whole (&next, ' ', &to) ||
          !take_whole (&next, '\n', &fuel) || from - 1 >= n_airports || to - 1 >= n_airports)
        break;
      routes[count++] = (ArkRoute){ from - 1, to - 1, fuel };
    }
  *first_line = self->cursor.line;
  if (count > 0)
    {
      self->cursor.at = at - 1;
      self->cursor.line += count - 1;
      ark_token_cursor_end_line (&self->cursor);
    }
  return count;
}
