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

/* The clause that says what @record should have been. */
static char *
describe_record (const Layout *self, guint record)
{
  if (record == 0)
    return g_strdup (_ ("expected 4 for the header (N M V C)"));
  if (record <= self->n_airports)
    return g_strdup_printf (_ ("expected 4 for airport %1$u of %2$u (X Y Z R)"), record,
                            self->n_airports);
  if (record <= self->n_airports + self->n_routes)
    return g_strdup_printf (_ ("expected 3 for route %1$u of %2$u (A B F)"),
                            record - self->n_airports, self->n_routes);
  return g_strdup (_ ("expected 2 for the start and the destination (S T)"));
}

static char *
describe_extra_airport (const Layout *self)
{
  if (self->n_routes == 0)
    return g_strdup_printf (
        ngettext ("found 4 fields: more airports than the %u declared, or one field too many for "
                  "the start and the destination (S T)",
                  "found 4 fields: more airports than the %u declared, or one field too many for "
                  "the start and the destination (S T)",
                  self->n_airports),
        self->n_airports);
  return g_strdup_printf (
      ngettext ("found 4 fields: more airports than the %1$u declared, or one field too many for "
                "route 1 of %2$u (A B F)",
                "found 4 fields: more airports than the %1$u declared, or one field too many for "
                "route 1 of %2$u (A B F)",
                self->n_airports),
      self->n_airports, self->n_routes);
}

static char *
describe_fault (const Layout *self, Row row)
{
  g_autofree char *expected = describe_record (self, row.record);

  if (row.n_fields == 4 && row.record == self->n_airports + 1)
    return describe_extra_airport (self);
  if (row.n_fields == 3 && record_length (self, row.record) == 2)
    return g_strdup_printf (
        ngettext (
            "found more routes than the %u declared, expected the start and the destination (S T)",
            "found more routes than the %u declared, expected the start and the destination (S T)",
            self->n_routes),
        self->n_routes);
  /* Translators: %2$s is a whole clause, such as “expected 4 for the header (N M V C)”. */
  return g_strdup_printf (
      ngettext ("found %1$u field, %2$s", "found %1$u fields, %2$s", row.n_fields), row.n_fields,
      expected);
}

gboolean
ark_contest_check_layout (GBytes *text, guint n_airports, guint n_routes, guint last_line,
                          const char *name, GError **error)
{
  g_autoptr (ArkContestScanner) scanner = ark_contest_scanner_new_decoded (text);
  g_autofree char *fault = NULL;
  Layout layout = { n_airports, n_routes };

  measure_rows (&layout, scanner);
  if (layout.adds_up || layout.odd.line == 0 || layout.odd.line > last_line)
    return TRUE;

  /* Only text with one record on each line has a faulty line to point to. */
  if ((layout.odd.record == 0 && layout.n_second != 4) || layout.odd.n_fields > 8)
    return TRUE;
  fault = describe_fault (&layout, layout.odd);
  return ark_refuse (error, name, layout.odd.line, "%s", fault);
}
