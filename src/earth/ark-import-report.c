#include "ark-import-report.h"

#include "ark-words.h"

#include <glib/gi18n.h>

#define FIRST_MERGED ARK_CAUSE_SAME_AIRPORT
#define FIRST_GUESSED ARK_CAUSE_SAME_TITLE

/* Each takes a count of rows, such as "3 rows". */
static const char *const sentences[ARK_N_CAUSES] = {
  [ARK_CAUSE_ABOVE_HEADER] = N_ ("skipped %s above the header"),
  [ARK_CAUSE_HEADER_AGAIN] = N_ ("skipped %s repeating the header"),
  [ARK_CAUSE_COMMENT] = N_ ("skipped %s marked as a comment"),
  [ARK_CAUSE_EXTRA_CELLS] =
      N_ ("skipped %s with more cells than the header; a text with a separator needs quotes"),
  [ARK_CAUSE_NO_POSITION] = N_ ("skipped %s with no position"),
  [ARK_CAUSE_BAD_POSITION] = N_ ("skipped %s with an unreadable position"),
  [ARK_CAUSE_LONG_TEXT] = N_ ("skipped %s with a name or code over the limit of 1,000 bytes"),
  [ARK_CAUSE_NO_END] = N_ ("skipped %s with no airport at one end"),
  [ARK_CAUSE_UNKNOWN_END] = N_ ("skipped %s with an unknown airport"),
  [ARK_CAUSE_UNKNOWN_ID] = N_ ("skipped %s with an end whose id is empty or unknown"),
  [ARK_CAUSE_AMBIGUOUS_END] = N_ ("skipped %s with an end that several airports answer to"),
  [ARK_CAUSE_BAD_FUEL] = N_ ("skipped %s with a fuel cost that is not from 0 to 1,000,000,000"),
  [ARK_CAUSE_LOOP] = N_ ("skipped %s joining an airport to itself"),
  [ARK_CAUSE_SAME_AIRPORT] = N_ ("merged %s repeating an airport"),
  [ARK_CAUSE_SAME_ROUTE] = N_ ("merged %s repeating a route, at the lowest cost"),
  [ARK_CAUSE_SAME_TITLE] = N_ ("used the first of two columns with the same title in %s"),
  [ARK_CAUSE_SAME_CODE] = N_ ("kept %s with the code of an airport elsewhere"),
  [ARK_CAUSE_ODD_REFUEL] = N_ ("gave no fuel to %s with neither yes nor no"),
  [ARK_CAUSE_NO_FUEL] = N_ ("set the cost from the distance in %s with none"),
  [ARK_CAUSE_ROUNDED_FUEL] = N_ ("rounded the cost up in %s with a fraction"),
  [ARK_CAUSE_GROUPED_FUEL] = N_ ("read a mark before three digits as thousands in %s"),
  [ARK_CAUSE_END_BY_NUMBER] = N_ ("counted the airports from 1 for %s with a number as an end"),
};

static void
clear_table_report (ArkTableReport *self)
{
  g_free (self->name);
  for (ArkCause cause = 0; cause < ARK_N_CAUSES; cause++)
    g_free (self->remarks[cause].example);
  *self = (ArkTableReport){ 0 };
}

void
ark_import_report_clear (ArkImportReport *self)
{
  clear_table_report (&self->airports);
  clear_table_report (&self->routes);
}

void
ark_table_report_add (ArkTableReport *self, ArkCause cause, guint line, const char *example)
{
  ArkRemark *remark = &self->remarks[cause];

  if (remark->count == 0 && example && *example)
    remark->example = g_strdup (example);
  if (remark->count < ARK_REMARK_LINES)
    remark->lines[remark->count] = line;
  remark->count++;
}

/* "7,698 airports", for the @noun "airports". */
static char *
count_of (guint count, const char *noun)
{
  g_autofree char *number = ark_format_count (count);

  return g_strconcat (number, " ", noun, NULL);
}

static char *
count_rows (guint count)
{
  return count_of (count, ngettext ("row", "rows", count));
}

static guint
total (const ArkImportReport *self, ArkCause first, ArkCause end)
{
  guint count = 0;

  for (ArkCause cause = first; cause < end; cause++)
    count += self->airports.remarks[cause].count + self->routes.remarks[cause].count;
  return count;
}

static void
append_total (GString *text, const char *sentence, guint count)
{
  g_autofree char *rows = count_rows (count);

  if (count > 0)
    g_string_replace (g_string_append (text, sentence), "%s", rows, 1);
}

char *
ark_import_report_summary (const ArkImportReport *self)
{
  guint n_airports = self->airports.n_taken, n_routes = self->routes.n_taken;
  g_autofree char *airports = count_of (n_airports, ngettext ("airport", "airports", n_airports));
  g_autofree char *routes = count_of (n_routes, ngettext ("route", "routes", n_routes));
  GString *text = g_string_new (NULL);

  if (self->airports.name && self->routes.name)
    g_string_printf (text, _ ("%s and %s"), airports, routes);
  else
    g_string_assign (text, self->routes.name ? routes : airports);
  append_total (text, _ ("; %s skipped"), total (self, 0, FIRST_MERGED));
  append_total (text, _ ("; %s merged"), total (self, FIRST_MERGED, FIRST_GUESSED));
  return g_string_free (text, FALSE);
}

static void
append_other_lines (GString *text, const ArkRemark *remark)
{
  if (remark->count > 1)
    g_string_append_printf (text, ngettext ("; also line %u", "; also lines %u", remark->count - 1),
                            remark->lines[1]);
  for (guint i = 2; i < MIN (remark->count, ARK_REMARK_LINES); i++)
    g_string_append_printf (text, ", %u", remark->lines[i]);
  if (remark->count > ARK_REMARK_LINES)
    g_string_append (text, ", …");
}

char *
ark_table_report_explain (const ArkTableReport *self, ArkCause cause)
{
  const ArkRemark *remark = &self->remarks[cause];
  g_autofree char *rows = count_rows (remark->count);
  g_autofree char *place = g_strdup_printf ("%s:%u: ", self->name, remark->lines[0]);
  GString *text = g_string_new (_ (sentences[cause]));

  g_string_replace (text, "%s", rows, 1);
  g_string_prepend (text, place);
  if (remark->example)
    g_string_append_printf (text, " (%s)", remark->example);
  append_other_lines (text, remark);
  return g_string_free (text, FALSE);
}

static void
explain_table (const ArkTableReport *self, GPtrArray *warnings)
{
  for (ArkCause cause = 0; cause < ARK_N_CAUSES; cause++)
    if (self->remarks[cause].count > 0)
      g_ptr_array_add (warnings, ark_table_report_explain (self, cause));
}

void
ark_import_report_explain (const ArkImportReport *self, GPtrArray *warnings)
{
  explain_table (&self->airports, warnings);
  explain_table (&self->routes, warnings);
}
