#include "ark-contest-layout.h"
#include "ark-contest-text.h"
#include "ark-loader.h"
#include "ark-sniff.h"

#include <glib/gi18n.h>

#define RADIUS_TOLERANCE 0.01
#define RADIUS_WARNING 1e-6
#define RADIUS_SNAP 1e-9
#define ROUTES_AT_ONCE 256
#define FIELDS_TO_FIND_MARK 500000

typedef struct
{
  double length; /* First, so that ark_compare_doubles() sorts by it. */
  guint line;
} Radius;

typedef enum
{
  PART_HEADER,
  PART_AIRPORTS,
  PART_ROUTES,
  PART_TRIP,
} Part;

typedef struct
{
  ArkLoader *loader;
  GBytes *text;
  ArkContestScanner *scanner;
  ArkContestField field; /* The latest. */
  Part part;
  guint n_done; /* Records of this part. */
  guint n_airports, n_routes;
  GArray *radii;
  char mark;
  gboolean mark_sought;
} Reader;

static gboolean
refuse_end (const Reader *self)
{
  const char *name = self->loader->name;
  GError **error = self->loader->error;
  guint line = self->field.line;

  if (line == 0)
    return ark_refuse (error, name, 1,
                       _ ("found no line of numbers, expected contest text that begins N M V C"));
  if (self->part == PART_HEADER)
    return ark_refuse (error, name, line, _ ("ends within the header, expected N M V C"));
  if (self->part == PART_AIRPORTS)
    return ark_refuse (error, name, line,
                       ngettext ("ends after %1$u of %2$u airports",
                                 "ends after %1$u of %2$u airports", self->n_airports),
                       self->n_done, self->n_airports);
  if (self->part == PART_ROUTES)
    return ark_refuse (error, name, line,
                       ngettext ("ends after %1$u of %2$u routes", "ends after %1$u of %2$u routes",
                                 self->n_routes),
                       self->n_done, self->n_routes);
  return ark_refuse (error, name, line, _ ("ends before the start and the destination (S T)"));
}

static gboolean
next_field (Reader *self)
{
  return ark_contest_scanner_next (self->scanner, &self->field) || refuse_end (self);
}

/* The decimal mark of the first number that leaves no doubt about it, or 0. */
static char
find_decimal_mark (GBytes *text)
{
  g_autoptr (ArkContestScanner) again = ark_contest_scanner_new_decoded (text);
  ArkNumber number;
  ArkContestField field;

  for (guint i = 0; i < FIELDS_TO_FIND_MARK && ark_contest_scanner_next (again, &field); i++)
    if (field.decimals > 0 && ark_number_scan (field.text, field.length, &number) &&
        number.grouped == number.value)
      return number.mark;
  return '\0';
}

/* Parses the latest field with the full number parser, for an exact value or an error. */
static gboolean
parse_field (Reader *self, ArkNumberRule rule, GError **error)
{
  g_autofree char *text = g_strndup (self->field.text, self->field.length);

  if (self->field.decimals == 3 && !self->mark_sought)
    {
      self->mark = find_decimal_mark (self->text);
      self->mark_sought = TRUE;
    }
  rule.mark = self->mark;
  return ark_number_parse (text, rule, &self->field.value, error);
}

/* Whether the latest field keeps to @rule. Three decimals may be thousands. */
static gboolean
accept_field (Reader *self, ArkNumberRule rule, GError **error)
{
  double value = self->field.value;

  if ((rule.whole ? self->field.integer : self->field.decimals != 3) && value >= rule.min &&
      value <= rule.max)
    return TRUE;
  return parse_field (self, rule, error);
}

static gboolean
name_bad_field (Reader *self, const char *untranslated_name)
{
  return ark_loader_prefix_error (self->loader, _ (untranslated_name), self->field.line);
}

/* Leaves the number in self->field.value. */
static gboolean
read_number (Reader *self, const char *untranslated_name, ArkNumberRule rule)
{
  return next_field (self) && (accept_field (self, rule, self->loader->error) ||
                               name_bad_field (self, untranslated_name));
}

static gboolean
read_whole (Reader *self, const char *untranslated_name, guint min, guint max, guint *value)
{
  if (!read_number (self, untranslated_name, (ArkNumberRule){ min, max, .whole = TRUE }))
    return FALSE;
  *value = (guint) self->field.value;
  return TRUE;
}

static gboolean
read_airport_number (Reader *self, guint *airport)
{
  if (!next_field (self))
    return FALSE;
  if (!accept_field (self, (ArkNumberRule){ 1, self->n_airports, .whole = TRUE }, NULL))
    return ark_loader_refuse_airport (self->loader, self->field.text, self->field.length,
                                      self->field.line, self->n_airports);
  *airport = (guint) self->field.value - 1;
  return TRUE;
}

static gboolean
read_count (Reader *self, const char *untranslated_name, ArkKind kind, guint *count)
{
  ArkNumberRule rule = { kind == ARK_KIND_AIRPORT, DBL_MAX, .whole = TRUE };

  if (!read_number (self, untranslated_name, rule) ||
      !ark_loader_expect (self->loader, kind, self->field.value, self->field.line))
    return FALSE;
  *count = (guint) self->field.value;
  return TRUE;
}

/* Parsed in full: the scanner's last bit may be off, and a saved speed must read back exactly. */
static gboolean
read_speed (Reader *self)
{
  ArkNumberRule rule = { ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE };

  if (!next_field (self))
    return FALSE;
  if (!parse_field (self, rule, self->loader->error))
    return name_bad_field (self, N_ ("speed"));
  self->loader->instance->speed = self->field.value;
  return TRUE;
}

static gboolean
read_header (Reader *self)
{
  return read_count (self, N_ ("number of airports"), ARK_KIND_AIRPORT, &self->n_airports) &&
         read_count (self, N_ ("number of routes"), ARK_KIND_ROUTE, &self->n_routes) &&
         read_speed (self) &&
         read_whole (self, N_ ("tank"), 1, ARK_MAX_FUEL, &self->loader->instance->tank);
}

static gboolean
read_airport (Reader *self)
{
  const ArkNumberRule rule = { -2 * ARK_MAX_MAGNITUDE, 2 * ARK_MAX_MAGNITUDE };
  double xyz[3];
  Radius radius;
  guint refuel;
  ArkVec at;

  for (guint i = 0; i < 3; i++)
    {
      if (!read_number (self, N_ ("coordinate"), rule))
        return FALSE;
      xyz[i] = self->field.value;
    }
  at = (ArkVec){ xyz[0], xyz[1], xyz[2] };
  radius = (Radius){ ark_vec_length (at), self->field.line };
  g_array_append_val (self->radii, radius);
  return read_whole (self, N_ ("fuel mark R, which is 0 or 1"), 0, 1, &refuel) &&
         ark_loader_add_airport (self->loader, ark_position_from_vec (at), refuel);
}

static gboolean
read_route (Reader *self, ArkRoute *route)
{
  *route = (ArkRoute){ 0 };
  return read_airport_number (self, &route->from) && read_airport_number (self, &route->to) &&
         read_whole (self, N_ ("fuel"), 0, ARK_MAX_FUEL, &route->fuel);
}

/* Reads a run of routes on the scanner's fast path, or else a single one. */
static gboolean
read_some_routes (Reader *self)
{
  ArkRoute routes[ROUTES_AT_ONCE];
  guint room = MIN (self->n_routes - self->n_done, ROUTES_AT_ONCE), line;
  guint count =
      ark_contest_scanner_take_routes (self->scanner, self->n_airports, routes, room, &line);

  if (count == 0)
    {
      if (!read_route (self, routes))
        return FALSE;
      count = 1;
      line = self->field.line;
    }
  self->n_done += count;
  self->field.line = line + count - 1;
  return ark_loader_add_routes (self->loader, routes, count, line);
}

static gboolean
read_records (Reader *self)
{
  ArkInstance *instance = self->loader->instance;

  for (self->part = PART_AIRPORTS; self->n_done < self->n_airports; self->n_done++)
    if (!read_airport (self))
      return FALSE;
  self->n_done = 0;
  for (self->part = PART_ROUTES; self->n_done < self->n_routes;)
    if (!read_some_routes (self))
      return FALSE;
  self->part = PART_TRIP;
  return read_airport_number (self, &instance->start) &&
         read_airport_number (self, &instance->destination);
}

static gboolean
check_layout (const Reader *self, GError **error)
{
  return ark_contest_check_layout (self->text, self->n_airports, self->n_routes, self->field.line,
                                   self->loader->name, error);
}

/* Words after the end, such as “thanks”, are no data. */
static gboolean
next_number (Reader *self, ArkContestField *field)
{
  while (ark_contest_scanner_next (self->scanner, field))
    if (!isnan (field->value))
      return TRUE;
  return FALSE;
}

static gboolean
refuse_more_data (const Reader *self, guint line)
{
  g_autofree char *airports = g_strdup_printf (
      ngettext ("the %u airports", "the %u airports", self->n_airports), self->n_airports);

  return ark_refuse (
      self->loader->error, self->loader->name, line,
      /* Translators: %s is “the 6 airports”. */
      ngettext ("found more data than %1$s and %2$u routes declared, expected the end",
                "found more data than %1$s and %2$u routes declared, expected the end",
                self->n_routes),
      airports, self->n_routes);
}

static gboolean
read_end (Reader *self)
{
  ArkLoader *loader = self->loader;
  g_autofree char *shown = NULL;
  ArkContestField extra, more;

  if (!next_number (self, &extra))
    return TRUE;
  if (next_number (self, &more))
    return refuse_more_data (self, extra.line);

  /* The extra number may be the destination, pushed along by an extra field further up. */
  if (extra.value == floor (extra.value) && !check_layout (self, loader->error))
    return FALSE;
  shown = ark_excerpt (extra.text, extra.length);
  ark_warn (loader->warnings, loader->name, extra.line,
            _ ("“%s” after the end is ignored; it may be the answer"), shown);
  return TRUE;
}

/* The median says what the sphere was meant to be, and the airport furthest from it is at fault. */
static gboolean
report_uneven (Reader *self, gboolean fatal)
{
  ArkLoader *loader = self->loader;
  char found[G_ASCII_DTOSTR_BUF_SIZE], meant[G_ASCII_DTOSTR_BUF_SIZE];
  const Radius *radii = (gconstpointer) self->radii->data, *last = radii + self->radii->len - 1;
  const Radius *worst;
  double median;

  g_array_sort (self->radii, ark_compare_doubles);
  median = radii[(self->radii->len - (radii->length > 0)) / 2].length;
  worst = median - radii->length > last->length - median ? radii : last;
  g_ascii_formatd (found, sizeof found, "%.9g", worst->length);
  g_ascii_formatd (meant, sizeof meant, "%.9g", fatal ? median : loader->instance->radius);
  if (fatal)
    return ark_refuse (loader->error, loader->name, worst->line,
                       _ ("the airport is %1$s from the centre, not on the sphere of radius %2$s"),
                       found, meant);
  ark_warn (
      loader->warnings, loader->name, worst->line,
      _ ("the airport is %1$s from the centre; all are put on the mean sphere, of radius %2$s"),
      found, meant);
  return TRUE;
}

static gboolean
fit_sphere (Reader *self)
{
  const Radius *radii = (gconstpointer) self->radii->data;
  double least = radii->length, most = radii->length, excess = 0, mean;

  for (guint i = 1; i < self->radii->len; i++)
    {
      least = MIN (least, radii[i].length);
      most = MAX (most, radii[i].length);
      excess += radii[i].length - radii->length;
    }
  mean = radii->length + excess / self->radii->len;
  if (most - least > RADIUS_TOLERANCE * most)
    return report_uneven (self, TRUE);
  if (most < ARK_MIN_MAGNITUDE * (1 - RADIUS_SNAP) || least > ARK_MAX_MAGNITUDE * (1 + RADIUS_SNAP))
    return ark_refuse (self->loader->error, self->loader->name, radii->line,
                       most < 1 ? _ ("the airport is at the centre, expected a radius above 0")
                                : _ ("the radius is over the limit of 1e100"));

  if (round (mean) >= 1 && fabs (mean - round (mean)) <= RADIUS_SNAP)
    mean = round (mean);
  self->loader->instance->radius = CLAMP (mean, ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE);

  /* The tolerance scales for spheres too small to exceed it or too large to round within it. */
  return most - least <= CLAMP (RADIUS_WARNING, mean * 1e-12, mean * RADIUS_WARNING) ||
         report_uneven (self, FALSE);
}

/* A header with a word in it is skipped as a title, and the first airport is read as the header. */
static void
mention_title (const Reader *self, GError *error)
{
  guint line = ark_contest_scanner_prose_line (self->scanner);
  g_autofree char *message = NULL;

  if (self->part != PART_HEADER || line == 0 || line >= self->field.line)
    return;
  message = error->message;
  error->message = g_strdup_printf (
      _ ("%1$s (line %2$u was taken for a title, as it is not N M V C)"), message, line);
}

/* Where a value is refused, the true cause is often another kind of file or an earlier line. */
static void
find_real_cause (const Reader *self, GError **error)
{
  GError *better = NULL;

  if (!g_error_matches (*error, ARK_ERROR, ARK_ERROR_INVALID))
    return;
  if (ark_sniff_check_foreign (self->text, self->loader->name, &better) &&
      check_layout (self, &better))
    {
      mention_title (self, *error);
      return;
    }
  g_error_free (*error);
  *error = better;
}

ArkInstance *
ark_contest_text_read (GBytes *text, const char *name, GPtrArray *warnings,
                       const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkContestScanner) scanner = ark_contest_scanner_new_decoded (text);
  g_autoptr (GArray) radii = g_array_new (FALSE, FALSE, sizeof (Radius));
  g_auto (ArkLoader) loader = { 0 };
  Reader reader = { &loader, text, scanner, .radii = radii };
  GError *failure = NULL;

  ark_loader_init (&loader, name, warnings, progress, &failure);
  if (read_header (&reader) && read_records (&reader) && read_end (&reader) && fit_sphere (&reader))
    return ark_loader_finish (&loader);

  find_real_cause (&reader, &failure);
  g_propagate_error (error, failure);
  return NULL;
}
