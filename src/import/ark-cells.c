#include "ark-cells.h"

#include "ark-airport-names.h"
#include "ark-airport-search.h"
#include "ark-coordinates.h"
#include "ark-number.h"
#include "ark-row-position.h"

#include <string.h>

#define SAMPLE_ROWS 64
#define LONGEST_POSITION 100
#define LONGEST_UNIT 12

#define YES                                                                                                     \
  " yes y true t 1 1.0 1,0 x + ✓ ✔ ✅ ☑ available ja j wahr oui vrai si sim tak ano evet да есть " \
  "jet_a jet_a1 jet_a-1 jeta1 avgas 100ll avgas_100ll "
#define NO                                                                                         \
  "  no n false f 0 0.0 0,0 - – — ✗ ✘ ❌ ☐ none nil nein nee falsch non faux nao nie ne hayır не нет "
#define DENIALS " not without unavailable missing lacks lacking nofuel kein ohne sans sin без "
#define PLACEHOLDERS " n/a #n/a n.a. n.a none null nil (none) (null) <na> unknown no_code "
#define CLOSED " closed closed_airport abandoned disused defunct decommissioned geschlossen "

gboolean
ark_cell_is_one_of (const char *cell, const char *words)
{
  g_autofree char *folded = ark_fold_text (cell);
  g_autofree char *word = g_strconcat (" ", g_strdelimit (folded, " ", '_'), " ", NULL);

  return strstr (words, word) != NULL;
}

gboolean
ark_cell_is_number (const char *cell)
{
  return ark_number_scan (cell, strlen (cell), &(ArkNumber){ 0 });
}

gboolean
ark_cell_is_yes (const char *cell)
{
  return ark_cell_is_one_of (cell, YES);
}

gboolean
ark_cell_is_no (const char *cell)
{
  return ark_cell_is_one_of (cell, NO);
}

gboolean
ark_mapping_denies_fuel (const ArkMapping *mapping)
{
  g_auto (GStrv) words = ark_title_words (
      mapping->header == ARK_NONE ? ""
                                  : ark_mapping_cell (mapping, mapping->header, ARK_ROLE_REFUEL));

  /* A later “no” is that of “Fuel (yes/no)”. */
  for (char **word = words; *word; word++)
    if (ark_cell_is_one_of (*word, DENIALS) || (word == words && g_str_equal (*word, "no")))
      return TRUE;
  return FALSE;
}

gboolean
ark_cell_is_code (const char *cell)
{
  gsize length = strspn (cell, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");

  return cell[length] == '\0' && length >= 3 && length <= 4 && strspn (cell, "0123456789") < length;
}

gboolean
ark_cell_is_placeholder (const char *cell)
{
  if (*cell == '\0')
    return FALSE;
  if (cell[strspn (cell, "-?._/")] == '\0' || g_str_equal (cell, "–") || g_str_equal (cell, "—"))
    return TRUE;

  /* “NIL” may be a real code. */
  return !(strlen (cell) == 3 && ark_cell_is_code (cell)) &&
         ark_cell_is_one_of (cell, PLACEHOLDERS);
}

gboolean
ark_cell_is_closed (const char *cell, const char *title)
{
  if (*cell == '\0')
    return FALSE;
  return ark_cell_is_one_of (cell, CLOSED) ||
         (ark_cell_is_yes (cell) && ark_cell_is_one_of (title, " closed is_closed isclosed "));
}

guint
ark_sample_step (const ArkMapping *mapping)
{
  return ark_table_n_rows (mapping->table) / SAMPLE_ROWS + 1;
}

static void
count_position (ArkProfile *self, const char *cell)
{
  ArkPosition position;
  gboolean lat = ark_degrees_parse (cell, ARK_AXIS_LATITUDE, &position.lat, NULL);
  gboolean lon = ark_degrees_parse (cell, ARK_AXIS_LONGITUDE, &position.lon, NULL);
  gboolean pair =
      ark_pair_parse (cell, FALSE, &position, NULL) || ark_pair_parse (cell, TRUE, &position, NULL);
  gboolean precise = strchr (cell, '.') || strstr (cell, "°");

  self->counts[ARK_SHAPE_DEGREES] += lat || lon;
  self->counts[ARK_SHAPE_LATITUDE] += lat && !lon && precise;
  self->counts[ARK_SHAPE_LONGITUDE] += lon && !lat && precise && strpbrk (cell, "EW");
  self->counts[ARK_SHAPE_PAIR] += pair || strstr (cell, "POINT");
  self->counts[ARK_SHAPE_PRECISE_PAIR] += pair && !lat && !lon && (precise || strchr (cell, '('));
}

static gboolean
has_letter (const char *cell)
{
  while (*cell && !g_unichar_isalpha (g_utf8_get_char (cell)))
    cell = g_utf8_next_char (cell);
  return *cell != '\0';
}

gboolean
ark_cell_may_name_airport (const char *cell)
{
  return has_letter (cell) && strlen (cell) <= ARK_MAX_NAME_BYTES &&
         !ark_cell_is_placeholder (cell) &&
         !(ark_cell_is_code (cell) && (strlen (cell) == 3 || strpbrk (cell, "0123456789")));
}

const ArkCatalogueEntry *
ark_cell_find_coded (const char *cell)
{
  const char *open = g_str_has_suffix (cell, ")") ? strrchr (cell, '(') : NULL;
  g_autofree char *inner = open ? g_strndup (open + 1, strlen (open) - 2) : NULL;
  const char *code = inner ? inner : cell;

  return ark_cell_is_code (code) ? ark_catalogue_lookup (code) : NULL;
}

const ArkCatalogueEntry *
ark_cell_find_real (const char *cell)
{
  const ArkCatalogueEntry *entry = ark_cell_find_coded (cell);

  return entry || !ark_cell_may_name_airport (cell) ? entry : ark_resolve_real_airport (cell, NULL);
}

guint
ark_cell_read_whole (const char *cell)
{
  ArkNumber number;

  return g_ascii_isdigit (*cell) && ark_number_scan (cell, strlen (cell), &number) &&
                 number.value <= ARK_MAX_TABLE_ROWS && number.value == floor (number.value)
             ? (guint) number.value
             : ARK_NONE;
}

static gboolean
is_currency (const char *text)
{
  return g_unichar_type (g_utf8_get_char (text)) == G_UNICODE_CURRENCY_SYMBOL;
}

gboolean
ark_cell_has_unit (const char *cell)
{
  gboolean is_price = is_currency (cell);
  const char *start = is_price ? g_utf8_next_char (cell) : cell;
  const char *unit = start + strspn (start, "0123456789.,' ");
  const char *end = unit;

  while (end > start && end[-1] == ' ')
    end--;
  return ark_number_scan (start, end - start, &(ArkNumber){ 0 }) &&
         (is_price || g_unichar_isalpha (g_utf8_get_char (unit)) || is_currency (unit)) &&
         strlen (unit) <= LONGEST_UNIT && !strpbrk (unit, "0123456789°") &&
         !ark_cell_is_code (cell);
}

static void
count_cell (ArkProfile *self, const char *cell)
{
  ArkNumber number;
  gboolean is_number = ark_number_scan (cell, strlen (cell), &number);

  self->n_filled++;
  self->counts[ARK_SHAPE_NUMBER] += is_number;
  self->counts[ARK_SHAPE_AMOUNT] += is_number || ark_cell_has_unit (cell);
  self->counts[ARK_SHAPE_FRACTION] += is_number && number.value != floor (number.value);
  self->counts[ARK_SHAPE_CODE] += ark_cell_is_code (cell);
  self->counts[ARK_SHAPE_TEXT] += !is_number && has_letter (cell) && !strstr (cell, "://");
  if (strlen (cell) > LONGEST_POSITION)
    return;
  self->counts[ARK_SHAPE_NORTH_SOUTH] += ark_cell_is_one_of (cell, " n s north south ");
  self->counts[ARK_SHAPE_EAST_WEST] += ark_cell_is_one_of (cell, " e w east west ");
  self->counts[ARK_SHAPE_YES_NO] += ark_cell_is_yes (cell) || ark_cell_is_no (cell);
  self->counts[ARK_SHAPE_YES_NO_WORD] +=
      ark_cell_is_one_of (cell, " yes no true false ") && !g_str_equal (cell, "NO");
  if (strpbrk (cell, "0123456789"))
    count_position (self, cell);
}

ArkProfile
ark_profile_column (const ArkMapping *mapping, guint column)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  ArkProfile self = { 0 };

  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table);
       row += ark_sample_step (mapping))
    {
      const char *cell = ark_table_cell (mapping->table, row, column);

      self.n_sampled++;
      if (*cell == '\0' || ark_cell_is_placeholder (cell))
        continue;
      count_cell (&self, cell);
      self.counts[ARK_SHAPE_DISTINCT] += g_hash_table_add (seen, (char *) cell);
    }
  return self;
}

gboolean
ark_profile_is (const ArkProfile *self, ArkShape shape)
{
  return self->n_filled > 0 && 4 * self->counts[shape] >= 3 * self->n_filled;
}

guint
ark_mapping_find_title (const ArkMapping *mapping, const char *words)
{
  guint row = mapping->header == ARK_NONE ? ark_skip_captions (mapping->table) : mapping->header;

  for (guint column = 0; column < ark_table_row_length (mapping->table, row); column++)
    {
      g_auto (GStrv) own = ark_title_words (ark_table_cell (mapping->table, row, column));

      for (char **word = own; *word; word++)
        if (ark_cell_is_one_of (*word, words))
          return column;
    }
  return ARK_NONE;
}

guint
ark_skip_captions (const ArkTable *table)
{
  for (guint row = 0; row < MIN (ark_table_n_rows (table), SAMPLE_ROWS); row++)
    if (ark_table_row_length (table, row) > 1)
      return row;
  return 0;
}
