#include "ark-airport-index.h"

#include "ark-airport-names.h"
#include "ark-catalogue.h"
#include "ark-number.h"

#include <string.h>

/* Spreadsheets write the id 2965 as “2965.0”, “2,965” or “2.965E+03”. With no mark,
 * “1E4” is a code. */
static char *
make_key (const char *text)
{
  ArkNumber number;

  if (g_ascii_isdigit (*text) && ark_number_scan (text, strlen (text), &number) &&
      (number.mark || number.groups) && fmod (number.grouped, 1) == 0)
    return ark_number_format (number.grouped);
  return ark_fold_text (text);
}

/* FNV-1a from a random start. Any number of codes can share one g_str_hash(), and then each
 * look-up would walk them all. */
static guint
hash_key (gconstpointer key)
{
  static gsize seed;
  guint64 hash;

  if (g_once_init_enter (&seed))
    g_once_init_leave (&seed, g_random_int () | 1);
  hash = seed;
  for (const guchar *at = key; *at; at++)
    hash = (hash ^ *at) * G_GUINT64_CONSTANT (0x100000001b3);
  return (guint) (hash ^ hash >> 32);
}

ArkAirportIndex *
ark_airport_index_new (void)
{
  return g_hash_table_new_full (hash_key, g_str_equal, g_free, g_free);
}

void
ark_airport_index_add (ArkAirportIndex *self, const char *text, ArkKey key, guint airport)
{
  g_autofree char *folded = make_key (text ? text : "");
  ArkIndexEntry *entry = g_hash_table_lookup (self, folded), fresh = { airport, key };

  if (*folded == '\0')
    return;
  if (entry == NULL)
    g_hash_table_insert (self, g_steal_pointer (&folded), g_memdup2 (&fresh, sizeof fresh));
  else if (key > entry->key || entry->yields)
    *entry = fresh;
  else if (key == entry->key && airport != entry->airport)
    entry->ambiguous = TRUE;
}

void
ark_airport_index_add_number (ArkAirportIndex *self, guint number, guint airport)
{
  g_autofree char *text = g_strdup_printf ("#%u", number);

  ark_airport_index_add (self, text, ARK_KEY_NUMBER, airport);
  ark_airport_index_add (self, text + 1, ARK_KEY_NUMBER, airport);
}

void
ark_airport_index_add_airport (ArkAirportIndex *self, const ArkInstance *instance, guint airport)
{
  const ArkCatalogueEntry *entry = ark_catalogue_lookup (instance->airports[airport].code);

  ark_airport_index_add (self, instance->airports[airport].code, ARK_KEY_CODE, airport);
  ark_airport_index_add (self, instance->airports[airport].name, ARK_KEY_NAME, airport);
  if (entry == NULL)
    return;
  ark_airport_index_add (self, entry->iata, ARK_KEY_ICAO, airport);
  ark_airport_index_add (self, entry->icao, ARK_KEY_ICAO, airport);
}

static void
yield_if_ambiguous (gpointer text, gpointer entry, gpointer data)
{
  ((ArkIndexEntry *) entry)->yields = ((ArkIndexEntry *) entry)->ambiguous;
}

void
ark_airport_index_yield (ArkAirportIndex *self)
{
  g_hash_table_foreach (self, yield_if_ambiguous, NULL);
}

ArkIndexEntry
ark_airport_index_find (ArkAirportIndex *self, const char *text)
{
  g_autofree char *folded = make_key (text);
  const ArkIndexEntry *entry = g_hash_table_lookup (self, folded);

  return entry ? *entry : (ArkIndexEntry){ ARK_NONE, ARK_KEY_NONE };
}
