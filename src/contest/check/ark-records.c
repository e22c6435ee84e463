#include "ark-records.h"

#include "ark-message.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define HEADER_FIELDS 4
#define AIRPORT_FIELDS 4
#define ROUTE_FIELDS 3
#define TRIP_FIELDS 2

#define MOST_FIELDS                                                                                \
  (HEADER_FIELDS + AIRPORT_FIELDS * ARK_MAX_AIRPORTS + ROUTE_FIELDS * ARK_MAX_ROUTES + TRIP_FIELDS)
#define FIELDS_BETWEEN_REPORTS 65536

typedef struct
{
  const ArkContestField *at, *end;
  gboolean by_line; /* Whether each record is a line, however many fields that has. */
  GPtrArray *violations;
} Cursor;

typedef struct
{
  guint n_airports, n_routes; /* ARK_NONE where unknown. */
} Counts;

static guint
line_length (const Cursor *cursor)
{
  const ArkContestField *field = cursor->at;

  while (field < cursor->end && field->line == cursor->at->line)
    field++;
  return field - cursor->at;
}

static guint
count_lines (Cursor cursor)
{
  guint count = 0;

  for (; cursor.at < cursor.end; count++)
    cursor.at += line_length (&cursor);
  return count;
}

static guint
skip_lines_of (Cursor *cursor, guint n_fields)
{
  guint count = 0;

  for (; line_length (cursor) == n_fields; count++)
    cursor->at += n_fields;
  return count;
}

/* Whether the text after the header is laid out a record to a line, perhaps with its answer. */
static gboolean
count_by_shape (Cursor cursor, Counts *counts)
{
  counts->n_airports = skip_lines_of (&cursor, AIRPORT_FIELDS);
  counts->n_routes = skip_lines_of (&cursor, ROUTE_FIELDS);
  return skip_lines_of (&cursor, TRIP_FIELDS) == 1 && count_lines (cursor) <= 1;
}

static guint
as_count (const ArkContestField *field)
{
  gboolean whole = field->value >= 0 && field->value == floor (field->value);

  return whole && field->value < ARK_NONE ? (guint) field->value : ARK_NONE;
}

static void
report_miscount (const Cursor *cursor, guint line, Counts declared, Counts found)
{
  if (declared.n_airports != ARK_NONE && declared.n_airports != found.n_airports)
    ark_violations_add (cursor->violations, line, ARK_BLAME_NOBODY,
                        _ ("the number of airports is given as %1$u, but the text has %2$u"),
                        declared.n_airports, found.n_airports);
  if (declared.n_routes != ARK_NONE && declared.n_routes != found.n_routes)
    ark_violations_add (cursor->violations, line, ARK_BLAME_NOBODY,
                        _ ("the number of routes is given as %1$u, but the text has %2$u"),
                        declared.n_routes, found.n_routes);
}

/* Decides how many records follow the header, and whether to take them by the line. */
static Counts
plan (Cursor *cursor, const ArkContestField *header)
{
  Counts declared = { as_count (&header[0]), as_count (&header[1]) }, found;
  gint64 n_airports = declared.n_airports, n_routes = declared.n_routes;

  if (cursor->end - cursor->at ==
      AIRPORT_FIELDS * n_airports + ROUTE_FIELDS * n_routes + TRIP_FIELDS)
    return declared;

  cursor->by_line = count_lines (*cursor) == n_airports + n_routes + 1;
  if (cursor->by_line || !count_by_shape (*cursor, &found))
    return declared;

  report_miscount (cursor, header->line, declared, found);
  return found;
}

/* @names are those of the task's statement, such as “A B F”. */
static const ArkContestField *
take (Cursor *cursor, guint n_fields, const char *names, ArkBlame blame)
{
  const ArkContestField *first = cursor->at;
  guint length = cursor->by_line ? line_length (cursor) : n_fields;

  cursor->at += length;
  if (length == n_fields)
    return first;

  ark_violations_add (cursor->violations, first->line, blame,
                      ngettext ("the line has %1$u field; expected %2$s",
                                "the line has %1$u fields; expected %2$s", length),
                      length, names);
  return NULL;
}

static gboolean
has_record (const Cursor *cursor, guint n_fields)
{
  return cursor->end - cursor->at >= (cursor->by_line ? 1 : n_fields);
}

static void
take_body (ArkRecords *self, Cursor *cursor, Counts counts)
{
  for (guint i = 0; i < counts.n_airports && has_record (cursor, AIRPORT_FIELDS); i++)
    g_ptr_array_add (self->airports, (gpointer) take (cursor, AIRPORT_FIELDS, "X Y Z R",
                                                      ARK_BLAME_ITEM (ARK_KIND_AIRPORT, i)));
  if (self->airports->len < counts.n_airports)
    return;
  for (guint i = 0; i < counts.n_routes && has_record (cursor, ROUTE_FIELDS); i++)
    g_ptr_array_add (self->routes, (gpointer) take (cursor, ROUTE_FIELDS, "A B F",
                                                    ARK_BLAME_ITEM (ARK_KIND_ROUTE, i)));
}

static void
take_ending (ArkRecords *self, Cursor *cursor, Counts counts)
{
  guint last_line = cursor->end[-1].line;

  if (self->airports->len < counts.n_airports)
    ark_violations_add (cursor->violations, last_line, ARK_BLAME_NOBODY,
                        ngettext ("the text ends after %1$u of %2$u airports",
                                  "the text ends after %1$u of %2$u airports", counts.n_airports),
                        self->airports->len, counts.n_airports);
  else if (self->routes->len < counts.n_routes)
    ark_violations_add (cursor->violations, last_line, ARK_BLAME_NOBODY,
                        ngettext ("the text ends after %1$u of %2$u routes",
                                  "the text ends after %1$u of %2$u routes", counts.n_routes),
                        self->routes->len, counts.n_routes);
  else if (!has_record (cursor, TRIP_FIELDS))
    ark_violations_add (cursor->violations, last_line, ARK_BLAME_NOBODY,
                        _ ("the text ends early; expected the start and the destination"));
  else
    self->trip = take (cursor, TRIP_FIELDS, "S T", ARK_BLAME_NOBODY);
}

static void
report_leftovers (const Cursor *cursor)
{
  g_autofree char *shown = ark_excerpt (cursor->at->text, cursor->at->length);

  ark_violations_add (cursor->violations, cursor->at->line, ARK_BLAME_NOBODY,
                      _ ("found “%s” after the start and the destination; expected the end"),
                      shown);
}

static void
group_fields (ArkRecords *self, GPtrArray *violations)
{
  const ArkContestField *fields = (gconstpointer) self->fields->data;
  Cursor cursor = { fields + HEADER_FIELDS, fields + self->fields->len, FALSE, violations };
  Counts counts = plan (&cursor, fields);

  self->header = fields;
  if (counts.n_airports == ARK_NONE || counts.n_routes == ARK_NONE)
    return;

  take_body (self, &cursor, counts);
  take_ending (self, &cursor, counts);
  if (self->trip && cursor.at < cursor.end)
    report_leftovers (&cursor);
}

static void
report_excess (GPtrArray *violations, guint line)
{
  g_autofree char *airports = ark_format_count (ARK_MAX_AIRPORTS);
  g_autofree char *routes = ark_format_count (ARK_MAX_ROUTES);

  ark_violations_add (violations, line, ARK_BLAME_NOBODY,
                      _ ("the text is over the limit of %1$s airports and %2$s routes"), airports,
                      routes);
}

ArkRecords *
ark_records_read (ArkContestScanner *scanner, GPtrArray *violations, const ArkProgress *progress,
                  GError **error)
{
  g_autoptr (ArkRecords) self = g_new0 (ArkRecords, 1);
  ArkContestField field = { .line = 1 };

  self->airports = g_ptr_array_new ();
  self->routes = g_ptr_array_new ();
  self->fields = g_array_new (FALSE, FALSE, sizeof (ArkContestField));
  while (self->fields->len <= MOST_FIELDS && ark_contest_scanner_next (scanner, &field))
    {
      if (self->fields->len % FIELDS_BETWEEN_REPORTS == 0 &&
          !ark_progress_report (progress, 0.5 * self->fields->len / MOST_FIELDS, error))
        return NULL;
      g_array_append_val (self->fields, field);
    }

  if (self->fields->len > MOST_FIELDS)
    report_excess (violations, field.line);
  else if (self->fields->len < HEADER_FIELDS)
    ark_violations_add (violations, field.line, ARK_BLAME_NOBODY,
                        _ ("the text ends early; expected N M V C"));
  else
    group_fields (self, violations);
  return g_steal_pointer (&self);
}

void
ark_records_free (ArkRecords *self)
{
  g_ptr_array_unref (self->airports);
  g_ptr_array_unref (self->routes);
  g_array_unref (self->fields);
  g_free (self);
}
