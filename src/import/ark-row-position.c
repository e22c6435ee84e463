#include "ark-row-position.h"

#include "ark-catalogue.h"
#include "ark-number.h"

#include <string.h>

/* A row this near to the real airport with its code is that airport. */
#define NEAR_ANGLE (50 / ARK_EARTH_RADIUS_KM)

/* Once this many more rows speak for the order as it stands, the rest need not be heard. */
#define CLEAR_LEAD 50

/* A pattern for any of @words, with no letter on either side. */
#define WORD(words) "(?<![\\pL'’])(" words ")(?!\\pL)"

/* A spreadsheet's accounting formats write -23.4 as “(23.4)” or “23.4-”. */
gboolean
ark_degrees_parse (const char *cell, ArkAxis axis, double *degrees, GError **error)
{
  gboolean bracketed = *cell == '(';
  gsize length = strspn (cell + bracketed, "0123456789.,");
  gboolean negative = length > 0 && g_str_equal (cell + bracketed + length, bracketed ? ")" : "-");
  g_autofree char *text =
      negative ? g_strdup_printf ("-%.*s", (int) length, cell + bracketed) : g_strdup (cell);

  return ark_coordinate_parse (text, axis, degrees, error);
}

/* POINT is the one spelling of a position that has the longitude first. */
gboolean
ark_pair_parse (const char *cell, gboolean longitude_first, ArkPosition *position, GError **error)
{
  const char *bare = g_str_has_prefix (cell, "SRID=4326;") ? strchr (cell, ';') + 1 : cell;
  gboolean reverse = longitude_first && !strpbrk (bare, "NSns");
  g_autofree char *text = g_strconcat (reverse ? "POINT " : "", bare, NULL);

  /* The third number of POINT Z is a height. */
  if (g_str_has_prefix (text, "POINT Z") && strrchr (text, ' ') > text + strlen ("POINT Z"))
    {
      text[strlen ("POINT ")] = ' ';
      *strrchr (text, ' ') = '\0';
    }
  return ark_position_parse (text, position, error);
}

/* Titles such as “Longitude (°W)” change what bare numbers mean. */
static gboolean
title_matches (const ArkMapping *mapping, ArkRole role, const char *pattern)
{
  return mapping->header != ARK_NONE &&
         g_regex_match_simple (pattern, ark_mapping_cell (mapping, mapping->header, role),
                               G_REGEX_CASELESS, 0);
}

/* “Longitude W” makes west positive, unless it also speaks of east or of signs, or every number
 * has a minus of its own. */
static gboolean
is_reversed (const ArkMapping *mapping, ArkAxis axis)
{
  static const char *const sides[][2] = { { WORD ("s|south"), WORD ("n|north") },
                                          { WORD ("w|west"), WORD ("e|east") } };
  const ArkRole *roles = ark_axis_roles[axis];

  if (!title_matches (mapping, roles[0], sides[axis][0]) || ark_mapping_has (mapping, roles[3]) ||
      title_matches (mapping, roles[0], sides[axis][1]) ||
      title_matches (mapping, roles[0], "neg|minus|[-−] ?(=|is|for)|[(=] ?[-−]|" WORD ("d.m.s")))
    return FALSE;
  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table); row++)
    if (g_ascii_isdigit (*ark_mapping_cell (mapping, row, roles[0])))
      return TRUE;
  return FALSE;
}

ArkPositionReader
ark_position_reader (const ArkMapping *mapping)
{
  ArkPositionReader self = { mapping, .in_radians = TRUE, .in_minutes = TRUE, .in_seconds = TRUE };

  for (ArkAxis axis = 0; axis < 2; axis++)
    {
      ArkRole role = ark_axis_roles[axis][0];

      self.reversed[axis] = is_reversed (mapping, axis);
      self.in_radians &= title_matches (mapping, role, WORD ("rad|radians?"));
      self.in_minutes &= title_matches (mapping, role, WORD ("d+[.,]m+s*"));
      self.in_seconds &= title_matches (mapping, role, WORD ("d+[.,]m+s+"));
    }
  return self;
}

/* “42.413” as “42 41.3”, or with @seconds as “42 41 30”. A spreadsheet drops the last zeros. */
static char *
part_minutes (const char *cell, gboolean seconds)
{
  int length = (int) strcspn (cell, ".,");
  g_autofree char *digits = g_strconcat (cell + length + (cell[length] != '\0'), "00000", NULL);

  if (digits[strspn (digits, "0123456789")] != '\0')
    return NULL;
  if (seconds)
    return g_strdup_printf ("%.*s %.2s %.2s.%s", length, cell, digits, digits + 2, digits + 4);
  return g_strdup_printf ("%.*s %.2s.%s", length, cell, digits, digits + 2);
}

static gboolean
read_axis (const ArkPositionReader *self, guint row, ArkAxis axis, double *degrees, GError **error)
{
  const ArkRole *roles = ark_axis_roles[axis];
  const char *whole = ark_mapping_cell (self->mapping, row, roles[0]);
  const char *minutes = ark_mapping_cell (self->mapping, row, roles[1]);
  const char *seconds = ark_mapping_cell (self->mapping, row, roles[2]);
  const char *side = ark_mapping_cell (self->mapping, row, roles[3]);
  g_autofree char *joined = NULL;
  ArkNumber number;

  /* A column of signed degrees may have the letters beside it as well. */
  if (*whole == '-' && *side && strchr ("SsWw", *side))
    whole++;
  if (*minutes || *seconds || *side)
    joined = g_strjoin (" ", whole, *seconds && !*minutes ? "0" : minutes, seconds, side, NULL);
  else if (self->in_minutes)
    joined = part_minutes (whole, self->in_seconds);
  else if (self->in_radians && ark_number_scan (whole, strlen (whole), &number) &&
           fabs (number.value) < 360)
    joined = ark_number_format (number.value / ARK_DEGREE);
  if (!ark_degrees_parse (joined ? joined : whole, axis, degrees, error))
    return FALSE;
  if (self->reversed[axis] && !strpbrk (whole, axis == ARK_AXIS_LATITUDE ? "NSns" : "EWew"))
    *degrees = -*degrees;
  return TRUE;
}

gboolean
ark_position_reader_read (const ArkPositionReader *self, guint row, ArkPosition *position,
                          GError **error)
{
  gboolean lonlat = ark_mapping_has (self->mapping, ARK_ROLE_LONLAT);
  const char *both =
      ark_mapping_cell (self->mapping, row, lonlat ? ARK_ROLE_LONLAT : ARK_ROLE_POSITION);

  if (*both)
    return ark_pair_parse (both, lonlat, position, error);
  return *ark_mapping_cell (self->mapping, row, ARK_ROLE_LATITUDE) &&
         *ark_mapping_cell (self->mapping, row, ARK_ROLE_LONGITUDE) &&
         read_axis (self, row, ARK_AXIS_LATITUDE, &position->lat, error) &&
         read_axis (self, row, ARK_AXIS_LONGITUDE, &position->lon, error);
}

static ArkMapping
exchange_axes (const ArkMapping *self)
{
  ArkMapping other = *self;

  other.columns[ARK_ROLE_POSITION] = self->columns[ARK_ROLE_LONLAT];
  other.columns[ARK_ROLE_LONLAT] = self->columns[ARK_ROLE_POSITION];
  for (guint axis = 0; axis < 2; axis++)
    for (guint part = 0; part < ARK_AXIS_PARTS; part++)
      other.columns[ark_axis_roles[axis][part]] = self->columns[ark_axis_roles[!axis][part]];
  return other;
}

void
ark_mapping_exchange_ends_axes (ArkMapping *self)
{
  for (guint side = 0; side < 2; side++)
    {
      ArkMapping end = ark_mapping_of_end (self, side), exchanged = exchange_axes (&end);

      ark_mapping_set_end (self, side, &exchanged);
    }
}

/* Each pair counts for the order as it stands, and for the other. */
typedef struct
{
  guint n_rows;       /* That the two orders read differently. */
  guint only[2];      /* Readable in this order alone. */
  guint catalogue[2]; /* At the real airport in this order alone. */
} Votes;

static void
vote (Votes *votes, const ArkPositionReader readers[2], guint row)
{
  static const ArkRole codes[] = { ARK_ROLE_CODE, ARK_ROLE_ICAO, ARK_ROLE_ID };
  const ArkCatalogueEntry *entry = NULL;
  ArkPosition at[2] = { 0 };
  gboolean readable[2], near[2];

  for (guint i = 0; i < G_N_ELEMENTS (codes) && entry == NULL; i++)
    if (*ark_mapping_cell (readers->mapping, row, codes[i]))
      entry = ark_catalogue_lookup (ark_mapping_cell (readers->mapping, row, codes[i]));
  for (guint i = 0; i < 2; i++)
    {
      readable[i] = ark_position_reader_read (&readers[i], row, &at[i], NULL);
      near[i] = entry && readable[i] &&
                ark_vec_angle (ark_position_to_vec (at[i]), ark_position_to_vec (entry->position)) <
                    NEAR_ANGLE;
    }
  votes->n_rows += readable[0] != readable[1] || at[0].lat != at[1].lat;
  for (guint i = 0; i < 2; i++)
    {
      votes->only[i] += readable[i] && !readable[!i];
      votes->catalogue[i] += near[i] && !near[!i];
    }
}

/* One latitude over 90° may be a slip, so it takes a share of them to overrule the titles. */
static ArkOrder
judge (const Votes *votes, gboolean titled)
{
  const guint *only = votes->only;

  if (votes->catalogue[1] > votes->catalogue[0] && only[1] >= only[0])
    return ARK_ORDER_TURNED_BY_CODES;
  if (votes->n_rows == 0 || votes->catalogue[0] > 0 || only[0] > only[1])
    return ARK_ORDER_CLEAR;
  if (only[1] > 10 * only[0] &&
      (titled ? only[1] >= 2 && only[1] * 5 >= votes->n_rows : only[1] * 50 >= votes->n_rows))
    return ARK_ORDER_TURNED_BY_RANGE;
  return titled && only[1] == 0 ? ARK_ORDER_CLEAR : ARK_ORDER_UNSURE;
}

void
ark_mapping_settle_order (ArkMapping *self, gboolean titled)
{
  ArkMapping other = exchange_axes (self);
  ArkPositionReader readers[] = { ark_position_reader (self), ark_position_reader (&other) };
  Votes votes = { 0 };

  for (guint row = ark_mapping_first_row (self);
       row < ark_table_n_rows (self->table) && votes.only[0] < votes.only[1] + CLEAR_LEAD; row++)
    vote (&votes, readers, row);
  self->order = other.order = judge (&votes, titled);
  if (self->order == ARK_ORDER_TURNED_BY_CODES || self->order == ARK_ORDER_TURNED_BY_RANGE)
    *self = other;
}
