#include "ark-contest-layout.h"

#include "ark-message.h"

#include <glib/gi18n.h>

typedef struct
{
  guint record; /* The header is 0. */
  guint line;
  guint n_fields;
} Row;

typedef struct
{
  guint n_airports, n_routes;
  Row odd;        /* The first that is not as long as its record; line 0 where none is. */
  guint n_second; /* Fields on the second row. */
  gboolean adds_up;
} Layout;

/* 0 past the end. */
static guint
record_length (const Layout *self, guint record)
{
  guint trip = self->n_airports + self->n_routes + 1;

  return record <= self->n_airports ? 4 : record < trip ? 3 : record == trip ? 2 : 0;
}

static void
end_row (Layout *self, Row row)
{
  guint length = record_length (self, row.record);

  if (row.record == 1)
    self->n_second = row.n_fields;
  if (self->odd.line == 0 && length > 0 && row.n_fields != length)
    self->odd = row;
}

static void
measure_rows (Layout *self, ArkContestScanner *scanner)
{
  guint declared = 4 + 4 * self->n_airports + 3 * self->n_routes + 2, total = 0;
  Row row = { 0 };
  ArkContestField field;

  /* A few fields past the end show how long its row is. */
  for (; total < declared + 8 && ark_contest_scanner_next (scanner, &field); total++)
    {
      if (total > 0 && field.line != row.line)
        {
          end_row (self, row);
          row = (Row){ row.record + 1 };
        }
      row.line = field.line;
      row.n_fields++;
    }
  end_row (self, row);

  /* One extra number on a line of its own is taken for the answer. */
  self->adds_up = total == declared || (total == declared + 1 && row.n_fields == 1);
}

static char *
describe_record (const Layout *self, guint record)
{
  if (record == 0)
    return g_strdup (_ ("the header (N M V C)"));
  if (record <= self->n_airports)
    return g_strdup_printf (_ ("airport %1$u of %2$u (X Y Z R)"), record, self->n_airports);
  if (record <= self->n_airports + self->n_routes)
    return g_strdup_printf (_ ("route %1$u of %2$u (A B F)"), record - self->n_airports,
                            self->n_routes);
  return g_strdup (_ ("the start and the destination (S T)"));
}

static gboolean
refuse_row (const Layout *self, Row row, const char *name, GError **error)
{
  g_autofree char *record = describe_record (self, row.record);

  if (row.n_fields == 4 && row.record == self->n_airports + 1)
    return ark_refuse (
        error, name, row.line,
        ngettext ("found 4 fields: more airports than the %1$u declared, or one field too "
                  "many for %2$s",
                  "found 4 fields: more airports than the %1$u declared, or one field too "
                  "many for %2$s",
                  self->n_airports),
        self->n_airports, record);
  if (row.n_fields == 3 && record_length (self, row.record) == 2)
    return ark_refuse (error, name, row.line,
                       ngettext ("found more routes than the %1$u declared, expected %2$s",
                                 "found more routes than the %1$u declared, expected %2$s",
                                 self->n_routes),
                       self->n_routes, record);
  return ark_refuse (error, name, row.line,
                     ngettext ("found %1$u field, expected %2$u for %3$s",
                               "found %1$u fields, expected %2$u for %3$s", row.n_fields),
                     row.n_fields, record_length (self, row.record), record);
}

gboolean
ark_contest_check_layout (GBytes *text, guint n_airports, guint n_routes, guint last_line,
                          const char *name, GError **error)
{
  g_autoptr (ArkContestScanner) scanner = ark_contest_scanner_new_decoded (text);
  Layout layout = { n_airports, n_routes };

  measure_rows (&layout, scanner);
  if (layout.adds_up || layout.odd.line == 0 || layout.odd.line > last_line)
    return TRUE;

  /* Only text with one record on each line has a faulty line to point to. */
  if ((layout.odd.record == 0 && layout.n_second != 4) || layout.odd.n_fields > 8)
    return TRUE;
  return refuse_row (&layout, layout.odd, name, error);
}
