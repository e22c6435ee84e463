#include "ark-cell-scanner.h"

#include "ark-limits.h"
#include "ark-text.h"

#include <string.h>

/* Longer cells are cut, to keep rows quick to walk. A cut cell is still too long for a name. */
#define MAX_CELL_BYTES (4 * ARK_MAX_NAME_BYTES)

static gboolean
is_framed (const char *sample)
{
  return !g_regex_match_simple ("^ *[^| \\n].*\\|", sample, G_REGEX_MULTILINE, 0);
}

ArkDialect
ark_dialect_guess (const char *sample, char separator)
{
  const char singles[] = { '\'', separator, '\'', '\0' }, doubles[] = { separator, '"', '\0' };
  gboolean single = strstr (sample, singles) && !strstr (sample, doubles);

  return (ArkDialect){ separator, single ? '\'' : '"', separator == '|' && is_framed (sample) };
}

/* g_str_has_prefix() may measure all of the text, which here is the rest of the file. */
static gboolean
starts_with (const char *at, const char *prefix)
{
  return *at == *prefix && strncmp (at, prefix, strlen (prefix)) == 0;
}

static gboolean
ends_cell (const ArkCellScanner *self, const char *at)
{
  return *at == self->dialect.separator || *at == '\n' || *at == '\0';
}

static const char *
skip_blanks (const ArkCellScanner *self, const char *at)
{
  while (!ends_cell (self, at) && !g_ascii_isgraph (*at) && ark_is_blank (g_utf8_get_char (at)))
    at = g_utf8_next_char (at);
  return at;
}

/* The quote that closes the cell opened at @open by the rules of RFC 4180, or NULL. */
static const char *
find_strict_close (const ArkCellScanner *self, const char *open)
{
  const char *at = strchr (open + 1, *open);

  while (at && at[1] == *open)
    at = strchr (at + 2, *open);
  return at && ends_cell (self, skip_blanks (self, at + 1)) ? at : NULL;
}

/* The first @close on this line that ends a cell. The search does not cross a separator where
 * another cell opens, or where the quote has been paired already, as in "Big" Lake. */
static const char *
find_sloppy_close (const ArkCellScanner *self, const char *at, const char *open, const char *close)
{
  for (gboolean paired = FALSE; *at && *at != '\n'; at++)
    {
      gboolean closes = at[-1] != '\\' && starts_with (at, close);

      if (closes && ends_cell (self, skip_blanks (self, at + strlen (close))))
        return at;
      paired ^= closes;
      if (*at == self->dialect.separator &&
          (paired || starts_with (skip_blanks (self, at + 1), open)))
        return NULL;
    }
  return NULL;
}

/* A cell becomes a label, which is one line. */
static void
append_byte (GString *cells, char byte)
{
  g_string_append_c (cells, g_ascii_isspace (byte) ? ' ' : byte);
}

static void
append_quoted (ArkCellScanner *self, const char *at, const char *end, GString *cells)
{
  char quote = self->dialect.quote;

  for (; at < end; at++)
    {
      if ((*at == quote || *at == '\\') && at + 1 < end && at[1] == quote)
        at++;
      self->line += *at == '\n';
      append_byte (cells, *at);
    }
}

/* Excel keeps the zeros of a code by writing ="007". A word processor curls the quotes. */
static gboolean
scan_quoted (ArkCellScanner *self, GString *cells)
{
  const char straight[] = { self->dialect.quote, '\0' };
  const char *at = self->at + (self->at[0] == '=' && self->at[1] == '"'), *end = NULL;
  const char *open = *at == *straight ? straight : "“", *close = *at == *straight ? straight : "”";

  if (!starts_with (at, open))
    return FALSE;
  if (open == straight)
    end = find_strict_close (self, at);
  if (end == NULL)
    end = find_sloppy_close (self, at + strlen (open), open, close);
  if (end == NULL)
    return FALSE;

  append_quoted (self, at + strlen (open), end, cells);
  self->at = skip_blanks (self, end + strlen (close));
  return TRUE;
}

static void
scan_bare (ArkCellScanner *self, GString *cells)
{
  const char *at = self->at;

  for (; !ends_cell (self, at); at++)
    {
      if (*at == '\\' && at[1] == self->dialect.separator)
        at++;
      append_byte (cells, *at);
    }
  self->at = at;
}

static void
trim (GString *cells, gsize start)
{
  const char *first = cells->str + start, *end = cells->str + cells->len;

  if (first == end || (g_ascii_isgraph (*first) && g_ascii_isgraph (end[-1])))
    return;
  first = ark_skip_blanks (first, end);
  while (first < end && ark_is_blank (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  g_string_truncate (cells, end - cells->str);
  g_string_erase (cells, start, first - (cells->str + start));
}

static void
unwrap (GString *cells, gsize start, const char *mark)
{
  gsize length = strlen (mark);

  if (cells->len - start > 2 * length && starts_with (cells->str + start, mark) &&
      g_str_has_suffix (cells->str + start, mark))
    g_string_erase (g_string_truncate (cells, cells->len - length), start, length);
}

static void
tidy (const ArkCellScanner *self, GString *cells, gsize start)
{
  trim (cells, start);
  if (self->dialect.separator == '|')
    {
      unwrap (cells, start, "**");
      unwrap (cells, start, "`");
    }
  if (cells->len - start == 2 && g_str_equal (cells->str + start, "\\N"))
    g_string_truncate (cells, start);
  if (cells->len - start > MAX_CELL_BYTES)
    {
      g_string_truncate (cells,
                         g_utf8_prev_char (cells->str + start + MAX_CELL_BYTES) - cells->str);
      g_string_append (cells, "…");
    }
}

/* What a spreadsheet is given to keep a cell as text comes back with it. */
static gboolean
skip_text_mark (ArkCellScanner *self)
{
  gboolean is_marked = self->dialect.separator == '\t' && self->dialect.quote == '"' &&
                       *self->at == '\'' && ark_needs_text_mark (self->at + 1);

  self->at += is_marked;
  return is_marked;
}

/* Returns whether the cell has any text. */
static gboolean
scan_cell (ArkCellScanner *self, GString *cells)
{
  gsize start = cells->len;

  self->at = skip_blanks (self, self->at);
  if (!ends_cell (self, self->at))
    {
      if (skip_text_mark (self) || !scan_quoted (self, cells))
        scan_bare (self, cells);
      tidy (self, cells, start);
    }
  g_string_append_c (cells, '\0');
  return cells->len > start + 1;
}

/* A Markdown fence, or a line under the header such as |---|:-:| or ----+----. */
static gboolean
is_ruled (const char *at)
{
  gsize length = strspn (at, "-=+:|,; \t");

  if (starts_with (at, "```"))
    return TRUE;
  return (at[length] == '\n' || at[length] == '\0') &&
         (memchr (at, '-', length) || memchr (at, '=', length));
}

/* A run of spaces is one separator, and the scanner stays on its last. Returns whether the run ends
 * the line instead. */
static gboolean
skip_spaces (ArkCellScanner *self)
{
  if (*self->at != ' ')
    return FALSE;
  self->at += strspn (self->at, " ");
  if (*self->at == '\n' || *self->at == '\0')
    return TRUE;
  self->at--;
  return FALSE;
}

static void
scan_cells (ArkCellScanner *self, GString *cells, ArkRow *row)
{
  gsize end = cells->len;

  for (;; self->at++)
    {
      row->width++;
      if (scan_cell (self, cells))
        {
          row->length = row->width;
          end = cells->len;
        }
      if (*self->at != self->dialect.separator || skip_spaces (self))
        break;
    }
  g_string_truncate (cells, end);
}

ArkRow
ark_cell_scanner_next_row (ArkCellScanner *self, GString *cells)
{
  ArkRow row = { .offset = cells->len, .line = self->line };

  self->at = skip_blanks (self, self->at + strspn (self->at, " "));
  if (self->dialect.framed && *self->at == '|')
    self->at++;
  if (is_ruled (self->at))
    self->at += strcspn (self->at, "\n");
  else if (*self->at != '\n')
    scan_cells (self, cells, &row);
  self->at += *self->at == '\n';
  self->line++;
  return row;
}
