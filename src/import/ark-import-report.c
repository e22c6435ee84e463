#include "ark-import-report.h"

#include "ark-message.h"
#include "ark-phrase.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define FIRST_MERGED ARK_CAUSE_SAME_AIRPORT
#define FIRST_GUESSED ARK_CAUSE_SAME_TITLE

#define MOST_OF_A_KIND 20

typedef struct
{
  ArkNoteKind kind;
  char *text;
} Note;

/* Marks the two forms of a message for xgettext, as N_() marks one. */
#define N_PLURAL(one, many)                                                                        \
  {                                                                                                \
    (one), (many)                                                                                  \
  }

static const char *const sentences[ARK_N_CAUSES][2] = {
  [ARK_CAUSE_ABOVE_HEADER] =
      N_PLURAL ("skipped %s row above the header", "skipped %s rows above the header"),
  [ARK_CAUSE_HEADER_AGAIN] =
      N_PLURAL ("skipped %s row repeating the header", "skipped %s rows repeating the header"),
  [ARK_CAUSE_COMMENT] =
      N_PLURAL ("skipped %s row marked as a comment", "skipped %s rows marked as a comment"),
  [ARK_CAUSE_COUNTS] = N_PLURAL ("skipped %s row that counts the airports and routes",
                                 "skipped %s rows that count the airports and routes"),
  [ARK_CAUSE_EXTRA_CELLS] = N_PLURAL (
      "skipped %s row with more cells than the header; a text with a separator needs quotes",
      "skipped %s rows with more cells than the header; a text with a separator needs quotes"),
  [ARK_CAUSE_NO_POSITION] =
      N_PLURAL ("skipped %s row with no position", "skipped %s rows with no position"),
  [ARK_CAUSE_BAD_POSITION] = N_PLURAL ("skipped %s row with an unreadable position",
                                       "skipped %s rows with an unreadable position"),
  [ARK_CAUSE_UNREAL] =
      N_PLURAL ("skipped %s row with no position and no real airport's code or city",
                "skipped %s rows with no position and no real airport's code or city"),
  [ARK_CAUSE_LONG_TEXT] =
      N_PLURAL ("skipped %s row with a name or code over the limit of {bytes} bytes",
                "skipped %s rows with a name or code over the limit of {bytes} bytes"),
  [ARK_CAUSE_NO_END] = N_PLURAL ("skipped %s row with no airport at one end",
                                 "skipped %s rows with no airport at one end"),
  [ARK_CAUSE_UNKNOWN_END] = N_PLURAL ("skipped %s row with an unknown airport",
                                      "skipped %s rows with an unknown airport"),
  [ARK_CAUSE_CLOSED] = N_PLURAL ("skipped %s closed airport", "skipped %s closed airports"),
  [ARK_CAUSE_AMBIGUOUS_END] =
      N_PLURAL ("skipped %s row with an end that several airports answer to",
                "skipped %s rows with an end that several airports answer to"),
  [ARK_CAUSE_BAD_FUEL] = N_PLURAL ("skipped %s row with a fuel cost that is not from 0 to {fuel}",
                                   "skipped %s rows with a fuel cost that is not from 0 to {fuel}"),
  [ARK_CAUSE_FUEL_UNIT] =
      N_PLURAL ("skipped %s row whose cost has a unit; write the number alone",
                "skipped %s rows whose costs have a unit; write the numbers alone"),
  [ARK_CAUSE_LOOP] = N_PLURAL ("skipped %s row joining an airport to itself",
                               "skipped %s rows joining an airport to itself"),
  [ARK_CAUSE_SAME_AIRPORT] =
      N_PLURAL ("merged %s row repeating an airport", "merged %s rows repeating an airport"),
  [ARK_CAUSE_SAME_ROUTE] = N_PLURAL ("merged %s row repeating a route, at the lowest cost",
                                     "merged %s rows repeating a route, at the lowest cost"),
  [ARK_CAUSE_SAME_TITLE] =
      N_PLURAL ("used the first of two columns with the same title in %s row",
                "used the first of two columns with the same title in %s rows"),
  [ARK_CAUSE_SAME_CODE] = N_PLURAL ("kept %s row with the code of an airport elsewhere",
                                    "kept %s rows with the code of an airport elsewhere"),
  [ARK_CAUSE_TWO_COSTS] = N_PLURAL ("kept the lower cost where %s row gives a route a second one",
                                    "kept the lower cost where %s rows give a route a second one"),
  [ARK_CAUSE_ODD_REFUEL] = N_PLURAL ("gave no fuel to %s row with neither yes nor no",
                                     "gave no fuel to %s rows with neither yes nor no"),
  [ARK_CAUSE_NO_FUEL] = N_PLURAL ("set the cost from the distance in %s row with none",
                                  "set the cost from the distance in %s rows with none"),
  [ARK_CAUSE_ROUNDED_FUEL] = N_PLURAL ("rounded the cost up in %s row with a fraction",
                                       "rounded the cost up in %s rows with a fraction"),
  [ARK_CAUSE_GROUPED_FUEL] = N_PLURAL ("read a mark before three digits as thousands in %s row",
                                       "read a mark before three digits as thousands in %s rows"),
  [ARK_CAUSE_END_BY_NUMBER] =
      N_PLURAL ("counted the airports from 1 for %s row with a number as an end",
                "counted the airports from 1 for %s rows with a number as an end"),
  [ARK_CAUSE_END_FROM_ZERO] =
      N_PLURAL ("counted the airports from 0 for %s row, since an end is 0",
                "counted the airports from 0 for %s rows, since an end is 0"),
  [ARK_CAUSE_END_BY_CODE] =
      N_PLURAL ("went by the code in %s row with an end whose id is empty or unknown",
                "went by the code in %s rows with an end whose id is empty or unknown"),
  [ARK_CAUSE_NO_HEMISPHERE] = N_PLURAL ("went by the sign alone in %s row with no hemisphere",
                                        "went by the sign alone in %s rows with no hemisphere"),
  [ARK_CAUSE_MISPLACED] = N_PLURAL (
      "kept %s row that puts a real airport at 0, 0 or has its latitude and longitude exchanged",
      "kept %s rows that put a real airport at 0, 0 or have its latitude and longitude exchanged"),
  [ARK_CAUSE_NO_CODE] = N_PLURAL ("took a placeholder for no code in %s row",
                                  "took a placeholder for no code in %s rows"),
  [ARK_CAUSE_WRAPPED] = N_PLURAL ("added 360° to %s longitude west of −180°",
                                  "added 360° to %s longitudes west of −180°"),
  [ARK_CAUSE_BAD_VERTEX] = N_PLURAL ("left out %s unreadable position of a track",
                                     "left out %s unreadable positions of tracks"),
  [ARK_CAUSE_DATE_LINE] = N_PLURAL ("flew on across %s cut at the date line",
                                    "flew on across %s cuts at the date line"),
  [ARK_CAUSE_GAP] = N_PLURAL ("flew on across %s gap in a line", "flew on across %s gaps in lines"),
  [ARK_CAUSE_NEAR_END] = N_PLURAL ("joined %s end of a line to a point near it",
                                   "joined %s ends of lines to points near them"),
  [ARK_CAUSE_NEAR_CORNER] = N_PLURAL ("took %s corner of a line as a stop at a point near it",
                                      "took %s corners of lines as stops at points near them"),
  [ARK_CAUSE_VERTEX] = N_PLURAL ("took %s vertex of a line as an airport, with fuel",
                                 "took %s vertices of lines as airports, with fuel"),
  [ARK_CAUSE_DRY_VERTEX] = N_PLURAL ("took %s vertex of a line as an airport, with no fuel",
                                     "took %s vertices of lines as airports, with no fuel"),
  [ARK_CAUSE_BEND] = N_PLURAL ("took %s vertex between stops as a bend, not an airport",
                               "took %s vertices between stops as bends, not airports"),
  [ARK_CAUSE_SHARED_FUEL] =
      N_PLURAL ("shared the cost of %s line among its legs, by their lengths",
                "shared the costs of %s lines among their legs, by their lengths"),
};

void
ark_table_report_clear (ArkTableReport *self)
{
  g_free (self->name);
  g_clear_pointer (&self->notes, g_array_unref);
  for (ArkCause cause = 0; cause < ARK_N_CAUSES; cause++)
    g_free (self->remarks[cause].example);
  *self = (ArkTableReport){ 0 };
}

void
ark_import_report_clear (ArkImportReport *self)
{
  ark_table_report_clear (&self->airports);
  ark_table_report_clear (&self->routes);
  ark_table_report_clear (&self->legs);
}

void
ark_table_report_add (ArkTableReport *self, ArkCause cause, guint line, const char *example)
{
  ArkRemark *remark = &self->remarks[cause];

  if (remark->count == 0 && example && *example)
    remark->example = g_strdup (example);
  if (remark->n_lines <= ARK_REMARK_LINES &&
      (remark->n_lines == 0 || remark->lines[remark->n_lines - 1] != line))
    remark->lines[remark->n_lines++] = line;
  remark->count++;
}

/* Appends @message with @count, as in "7,698", for its %s. */
static void
append_counted (GString *text, const char *message, guint count)
{
  g_autofree char *number = ark_format_count (count);
  g_autoptr (GString) filled = g_string_new (message);

  g_string_replace (filled, "%s", number, 1);
  g_string_append (text, filled->str);
}

static guint
total (const ArkImportReport *self, ArkCause first, ArkCause end)
{
  guint count = 0;

  for (ArkCause cause = first; cause < end; cause++)
    count += self->airports.remarks[cause].count + self->routes.remarks[cause].count +
             self->legs.remarks[cause].count;
  return count;
}

guint
ark_import_report_count_skipped (const ArkImportReport *self)
{
  return total (self, 0, FIRST_MERGED);
}

char *
ark_import_report_summary (const ArkImportReport *self)
{
  guint n_airports = self->airports.n_taken + self->legs.n_ends_added + self->routes.n_ends_added;
  guint n_routes = self->routes.n_taken + self->legs.n_taken;
  gboolean has_routes = self->routes.name || self->legs.name;
  guint n_repriced = self->routes.n_changed + self->legs.n_changed;
  guint n_skipped = ark_import_report_count_skipped (self);
  guint n_merged = total (self, FIRST_MERGED, FIRST_GUESSED);
  g_autoptr (GString) airports = g_string_new (NULL);
  g_autoptr (GString) routes = g_string_new (NULL);
  GString *text = g_string_new (NULL);

  append_counted (airports, ngettext ("%s airport", "%s airports", n_airports), n_airports);
  append_counted (routes, ngettext ("%s route", "%s routes", n_routes), n_routes);
  if ((self->airports.name || n_airports > 0) && has_routes)
    g_string_printf (text, _ ("%1$s and %2$s"), airports->str, routes->str);
  else
    g_string_assign (text, has_routes ? routes->str : airports->str);
  if (self->airports.n_changed > 0)
    append_counted (
        text, ngettext ("; %s airport changed", "; %s airports changed", self->airports.n_changed),
        self->airports.n_changed);
  if (n_repriced > 0)
    append_counted (text, ngettext ("; %s cost changed", "; %s costs changed", n_repriced),
                    n_repriced);
  if (n_skipped > 0)
    append_counted (text, ngettext ("; %s row skipped", "; %s rows skipped", n_skipped), n_skipped);
  if (n_merged > 0)
    append_counted (text, ngettext ("; %s row merged", "; %s rows merged", n_merged), n_merged);
  return g_string_free (text, FALSE);
}

static void
append_other_lines (GString *text, const ArkRemark *remark)
{
  if (remark->n_lines > 1)
    g_string_append_printf (text,
                            ngettext ("; also line %u", "; also lines %u", remark->n_lines - 1),
                            remark->lines[1]);
  for (guint i = 2; i < MIN (remark->n_lines, ARK_REMARK_LINES); i++)
    g_string_append_printf (text, ", %u", remark->lines[i]);
  if (remark->n_lines > ARK_REMARK_LINES)
    g_string_append (text, ", …");
}

char *
ark_table_report_explain (const ArkTableReport *self, ArkCause cause)
{
  const ArkRemark *remark = &self->remarks[cause];
  g_autofree char *sentence = ark_phrase (
      ngettext (sentences[cause][0], sentences[cause][1], remark->count), "bytes",
      ark_format_count (ARK_MAX_NAME_BYTES), "fuel", ark_format_count (ARK_MAX_FUEL), NULL);
  g_autoptr (GString) text = g_string_new (NULL);

  append_counted (text, sentence, remark->count);
  if (remark->example)
    g_string_append_printf (text, " (%s)", remark->example);
  append_other_lines (text, remark);
  return ark_locate (self->name, remark->lines[0], text->str);
}

ArkCause
ark_table_report_main_cause (const ArkTableReport *self)
{
  ArkCause worst = ARK_CAUSE_EXTRA_CELLS;

  for (ArkCause cause = worst; cause < FIRST_MERGED; cause++)
    if (self->remarks[cause].count > self->remarks[worst].count)
      worst = cause;
  return self->remarks[worst].count > 0 ? worst : ARK_N_CAUSES;
}

void
ark_table_report_list_remarks (const ArkTableReport *self, gboolean with_merges, GPtrArray *lines)
{
  for (ArkCause cause = 0; cause < ARK_N_CAUSES; cause++)
    if (self->remarks[cause].count > 0 &&
        (with_merges || cause < FIRST_MERGED || cause >= FIRST_GUESSED))
      g_ptr_array_add (lines, ark_table_report_explain (self, cause));
}

void
ark_import_report_explain (const ArkImportReport *self, GPtrArray *warnings)
{
  ark_table_report_list_remarks (&self->airports, TRUE, warnings);
  ark_table_report_list_remarks (&self->legs, TRUE, warnings);
  ark_table_report_list_remarks (&self->routes, TRUE, warnings);
}

static void
clear_note (gpointer note)
{
  g_free (((Note *) note)->text);
}

void
ark_table_report_note (ArkTableReport *self, ArkNoteKind kind, const char *format, ...)
{
  Note note = { kind };
  va_list arguments;

  if (self->n_notes[kind]++ > MOST_OF_A_KIND)
    return;
  va_start (arguments, format);
  note.text = self->n_notes[kind] > MOST_OF_A_KIND
                  ? g_strdup (_ ("more of these are not shown"))
                  : ark_make_printable (g_strdup_vprintf (format, arguments), FALSE);
  va_end (arguments);
  if (self->notes == NULL)
    {
      self->notes = g_array_new (FALSE, FALSE, sizeof (Note));
      g_array_set_clear_func (self->notes, clear_note);
    }
  g_array_append_val (self->notes, note);
}

void
ark_table_report_list_notes (const ArkTableReport *self, ArkNoteKind kind, GPtrArray *lines)
{
  for (guint i = 0; self->notes && i < self->notes->len; i++)
    if (g_array_index (self->notes, Note, i).kind == kind)
      g_ptr_array_add (lines, g_strdup (g_array_index (self->notes, Note, i).text));
}

static void
describe_table (const ArkTableReport *self, GPtrArray *lines)
{
  for (guint i = 0; self->notes && i < self->notes->len; i++)
    {
      const Note *note = &g_array_index (self->notes, Note, i);
      g_autofree char *warning =
          note->kind == ARK_NOTE_DOUBT ? g_strdup_printf (_ ("warning: %s"), note->text) : NULL;

      g_ptr_array_add (lines, ark_locate (self->name, 0, warning ? warning : note->text));
    }
}

void
ark_import_report_describe (const ArkImportReport *self, GPtrArray *lines)
{
  describe_table (&self->airports, lines);
  describe_table (&self->legs, lines);
  describe_table (&self->routes, lines);
}

gboolean
ark_import_report_has_doubts (const ArkImportReport *self)
{
  return self->airports.n_notes[ARK_NOTE_DOUBT] + self->legs.n_notes[ARK_NOTE_DOUBT] +
             self->routes.n_notes[ARK_NOTE_DOUBT] >
         0;
}
