#include "ark-contest-tokens.h"

#include "ark-text.h"

#include <string.h>

/* Enough to tell what a line is, though a whole test may be on it. */
#define WORDS_TO_CLASSIFY 24
#define BYTES_TO_CLASSIFY 1024
#define LONGEST_RECORD 4

static void
note_prose (ArkTokenCursor *self)
{
  if (self->prose_line == 0)
    self->prose_line = self->line;
}

static char
peek (const ArkTokenCursor *self, gsize ahead)
{
  return ahead < (gsize) (self->end - self->at) ? self->at[ahead] : '\0';
}

static gboolean
is_at (const ArkTokenCursor *self, const char *text)
{
  for (gsize i = 0; text[i]; i++)
    if (peek (self, i) != text[i])
      return FALSE;
  return TRUE;
}

static gboolean
is_at_line_end (const ArkTokenCursor *self)
{
  return self->at == self->end || *self->at == '\n';
}

static const char *
find_line_end (const ArkTokenCursor *self)
{
  const char *line_end = memchr (self->at, '\n', self->end - self->at);

  return line_end ? line_end : self->end;
}

static void
skip_line (ArkTokenCursor *self)
{
  self->at = find_line_end (self);
}

static void
skip_past (ArkTokenCursor *self, const char *closer, gboolean across_lines)
{
  while (!is_at (self, closer) && (across_lines ? self->at < self->end : !is_at_line_end (self)))
    self->line += *self->at++ == '\n';
  if (is_at (self, closer))
    self->at += strlen (closer);
}

/* Brackets count only before a letter: to a spreadsheet, “(5)” is a negative number. */
static gboolean
skip_comment (ArkTokenCursor *self)
{
  gboolean before_letter = g_ascii_isalpha (peek (self, 1));

  if (g_ascii_isalnum (*self->at))
    return FALSE;
  if (is_at (self, "/*") || is_at (self, "<!--"))
    skip_past (self, *self->at == '/' ? "*/" : "-->", TRUE);
  else if (is_at (self, "</") || (*self->at == '<' && before_letter))
    skip_past (self, ">", FALSE);
  else if (*self->at == '(' && before_letter)
    skip_past (self, ")", FALSE);
  else if (is_at (self, "&nbsp;"))
    skip_past (self, ";", FALSE);
  else if (*self->at == '#' || *self->at == '%' || is_at (self, "//") || is_at (self, "-- ") ||
           is_at (self, "<-") || is_at (self, "←"))
    skip_line (self);
  else
    return FALSE;
  return TRUE;
}

static gboolean
is_quote (gunichar character)
{
  return character == '"' || character == 0x201c || character == 0x201d;
}

static gboolean
is_separator (const ArkTokenCursor *self, gunichar character)
{
  if (character == ',')
    return !g_ascii_isdigit (peek (self, 1)) || (self->commas_separate && !self->quoted);
  return character == ';' || character == '|' || is_quote (character) || character == 0xff0c;
}

static gboolean
is_wrapping (gunichar character)
{
  return character < 0x80 ? strchr ("`*>[]\\", (int) character) != NULL : character == 0x2022;
}

static gboolean
is_in_word (const ArkTokenCursor *self)
{
  gunichar character = g_utf8_get_char (self->at);

  if (g_ascii_isalnum (*self->at))
    return TRUE;
  return !ark_is_blank (character) && !is_separator (self, character) && !is_wrapping (character) &&
         character != '#' && character != '<' && !is_at (self, "//") && !is_at (self, "/*") &&
         !is_at (self, "&nbsp;");
}

/* Stops at a word or at the end of the line. */
static void
skip_gap (ArkTokenCursor *self)
{
  while (!is_at_line_end (self))
    {
      gunichar character = g_utf8_get_char (self->at);

      if (!ark_is_blank (character) && !is_separator (self, character))
        {
          gboolean wraps = is_wrapping (character);

          if (!wraps && !skip_comment (self))
            return;
          note_prose (self);
          if (!wraps)
            continue;
        }
      self->quoted ^= is_quote (character);
      self->at = g_utf8_next_char (self->at);
    }
}

static gboolean
next_on_line (ArkTokenCursor *self, ArkContestField *word)
{
  skip_gap (self);
  if (is_at_line_end (self))
    return FALSE;

  word->text = self->at;
  word->line = self->line;
  do
    self->at = g_utf8_next_char (self->at);
  while (self->at < self->end && is_in_word (self));
  word->length = self->at - word->text;
  return TRUE;
}

static gboolean
is_number (const char *text, gsize length)
{
  ArkNumber number;

  return !g_ascii_isalpha (*text) && ark_number_scan (text, length, &number);
}

/* Among data, a mistyped number must be refused by name and not passed over as prose. */
static gboolean
is_meant_as_number (const ArkContestField *word)
{
  guint sign = word->length > 1 && (*word->text == '-' || *word->text == '+');
  const char *text = word->text + sign;

  if (word->length - sign == 3 &&
      (g_ascii_strncasecmp (text, "nan", 3) == 0 || g_ascii_strncasecmp (text, "inf", 3) == 0))
    return TRUE;
  return g_ascii_isdigit (*text) && word->text[word->length - 1] != ':';
}

/* Two commas with no space between them can hardly be decimal marks. */
static gboolean
begins_comma_list (ArkTokenCursor cursor)
{
  const char *start;
  guint commas = 0;

  skip_gap (&cursor);
  start = cursor.at;
  for (; !is_at_line_end (&cursor) && cursor.at - start < BYTES_TO_CLASSIFY;
       cursor.at = g_utf8_next_char (cursor.at))
    {
      if (ark_is_blank (g_utf8_get_char (cursor.at)) || *cursor.at == ';' || *cursor.at == '|')
        break;
      commas += *cursor.at == ',' && peek (&cursor, 1) > ' ';
    }
  return commas >= 2 && !(cursor.begun && is_number (start, cursor.at - start));
}

typedef struct
{
  guint numbers, others;
  guint leading; /* Numbers before any other word. */
  gboolean labelled;
  ArkTokenCursor after_label; /* As in “Input:” or “[12:03] Ana:”. */
  guint after_label_numbers;
  const char *end; /* How far the count went, which a comment can take past the line. */
} WordCounts;

static WordCounts
count_words (ArkTokenCursor cursor)
{
  WordCounts counts = { 0 };
  ArkContestField word;

  for (guint i = 0; i < WORDS_TO_CLASSIFY && next_on_line (&cursor, &word); i++)
    if ((cursor.begun && is_meant_as_number (&word)) || is_number (word.text, word.length))
      {
        counts.numbers++;
        counts.leading += counts.others == 0;
        counts.after_label_numbers++;
      }
    else
      {
        counts.others++;
        counts.labelled = word.text[word.length - 1] == ':' && counts.leading < 2;
        counts.after_label = cursor;
        counts.after_label_numbers = 0;
      }
  counts.end = cursor.at;
  return counts;
}

/* Whether the line at @self is data. If so, any label in front is passed over. */
static gboolean
enter_line (ArkTokenCursor *self, WordCounts counts)
{
  guint count = counts.after_label_numbers;

  if (counts.others == 0 || counts.leading >= LONGEST_RECORD)
    return counts.numbers > 0;
  if (counts.labelled)
    {
      if (self->begun ? count < 2 || count > LONGEST_RECORD : count < LONGEST_RECORD)
        return FALSE;
      *self = counts.after_label;
      note_prose (self);
      return TRUE;
    }
  if (!self->begun)
    return counts.numbers > MAX (counts.others, 2);
  return counts.numbers > counts.others || count >= MAX (counts.others, 2) ||
         counts.leading >= MIN (counts.others, 2);
}

/* A title is skipped only to its line's end, even if it opens a comment. The lines within that
 * comment are judged each on its own, or every one could be followed to the end of the text. */
static gboolean
try_as_data (ArkTokenCursor *self)
{
  ArkTokenCursor trial = *self;
  WordCounts counts;

  if (self->at < self->looked_ahead_to)
    trial.end = find_line_end (self);
  trial.commas_separate = trial.commas_separate || begins_comma_list (trial);
  counts = count_words (trial);
  if (!enter_line (&trial, counts))
    {
      self->looked_ahead_to = MAX (self->looked_ahead_to, counts.end);
      return FALSE;
    }
  trial.end = self->end;
  *self = trial;
  self->begun = self->in_data = TRUE;
  return TRUE;
}

/* A cheap test that rules out most titles, so that a long text of another kind is refused fast. */
static gboolean
may_hold_digits (const ArkTokenCursor *self)
{
  for (const char *at = self->at; at < self->end && *at != '\n'; at++)
    if (g_ascii_isdigit (*at) || (guchar) *at >= 0x80)
      return TRUE;
  return FALSE;
}

static void
classify_line (ArkTokenCursor *self)
{
  if ((self->begun || may_hold_digits (self)) && try_as_data (self))
    return;
  note_prose (self);
  skip_line (self);
}

void
ark_token_cursor_end_line (ArkTokenCursor *self)
{
  self->at++;
  self->line++;
  self->in_data = self->quoted = FALSE;
}

gboolean
ark_token_cursor_next (ArkTokenCursor *self, ArkContestField *field)
{
  for (;;)
    {
      skip_gap (self);
      if (!self->in_data && !is_at_line_end (self))
        classify_line (self);
      if (self->in_data && next_on_line (self, field))
        return TRUE;
      if (self->at == self->end)
        return FALSE;
      ark_token_cursor_end_line (self);
    }
}
