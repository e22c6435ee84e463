#include "ark-catalogue.h"

#include "ark-catalogue-resources.h"

#include <string.h>

#define RESOURCE "/io/github/arkflight/Arkflight/catalogue/airports.tsv"

typedef struct
{
  char *text; /* Cut into the texts of the entries. */
  GArray *entries;
  GHashTable *by_code;
  GArray *places;
  guint n_large;
} Catalogue;

static const char *
next_field (char **rest)
{
  return strsep (rest, "\t\n");
}

/* The columns are those that tools/derive-catalogue.py writes. */
static ArkCatalogueEntry
next_entry (char **rest)
{
  ArkCatalogueEntry entry;

  entry.iata = next_field (rest);
  entry.icao = next_field (rest);
  entry.position.lat = g_ascii_strtod (next_field (rest), NULL);
  entry.position.lon = g_ascii_strtod (next_field (rest), NULL);
  entry.large = *next_field (rest) == 'L';
  entry.name = next_field (rest);
  entry.short_name = next_field (rest);
  entry.city = next_field (rest);
  entry.country = next_field (rest);
  entry.aliases = next_field (rest);

  entry.at = ark_position_to_vec (entry.position);
  if (*entry.short_name == '\0')
    entry.short_name = entry.city;
  return entry;
}

/* Where two entries claim a code, an IATA code wins, and then the earlier entry. */
static GHashTable *
index_codes (GArray *entries)
{
  GHashTable *by_code = g_hash_table_new (g_str_hash, g_str_equal);
  ArkCatalogueEntry *all = &g_array_index (entries, ArkCatalogueEntry, 0);

  for (guint i = entries->len; i-- > 0;)
    g_hash_table_insert (by_code, (gpointer) all[i].icao, &all[i]);
  for (guint i = entries->len; i-- > 0;)
    g_hash_table_insert (by_code, (gpointer) all[i].iata, &all[i]);
  g_hash_table_remove (by_code, "");
  return by_code;
}

static guint
append_places (Catalogue *self, gboolean large)
{
  for (guint i = 0; i < self->entries->len; i++)
    if (g_array_index (self->entries, ArkCatalogueEntry, i).large == large)
      g_array_append_val (self->places, g_array_index (self->entries, ArkCatalogueEntry, i).at);
  return self->places->len;
}

static gpointer
load (gpointer unused)
{
  g_autoptr (GBytes) bytes = g_resource_lookup_data (ark_catalogue_get_resource (), RESOURCE,
                                                     G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  Catalogue *self = g_new (Catalogue, 1);

  self->text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  self->entries = g_array_new (FALSE, FALSE, sizeof (ArkCatalogueEntry));
  for (char *rest = self->text; rest && *rest;)
    {
      ArkCatalogueEntry entry = next_entry (&rest);

      g_array_append_val (self->entries, entry);
    }
  self->by_code = index_codes (self->entries);
  self->places = g_array_new (FALSE, FALSE, sizeof (ArkVec));
  self->n_large = append_places (self, TRUE);
  append_places (self, FALSE);
  return self;
}

static const Catalogue *
catalogue (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, load, NULL);
}

const ArkCatalogueEntry *
ark_catalogue_entries (guint *n_entries)
{
  *n_entries = catalogue ()->entries->len;
  return &g_array_index (catalogue ()->entries, ArkCatalogueEntry, 0);
}

const char *
ark_catalogue_entry_code (const ArkCatalogueEntry *entry)
{
  return *entry->iata ? entry->iata : entry->icao;
}

const ArkCatalogueEntry *
ark_catalogue_lookup (const char *code)
{
  g_autofree char *upper = code ? g_ascii_strup (code, -1) : NULL;

  return upper ? g_hash_table_lookup (catalogue ()->by_code, upper) : NULL;
}

const ArkCatalogueEntry *
ark_catalogue_nearest (ArkVec at, double max_angle)
{
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries), *nearest = entries;

  for (guint i = 1; i < n_entries; i++)
    if (ark_vec_dot (entries[i].at, at) > ark_vec_dot (nearest->at, at))
      nearest = &entries[i];
  return ark_vec_angle (nearest->at, at) <= max_angle ? nearest : NULL;
}

const ArkVec *
ark_catalogue_places (gboolean only_large, guint *n_places)
{
  *n_places = only_large ? catalogue ()->n_large : catalogue ()->places->len;
  return &g_array_index (catalogue ()->places, ArkVec, 0);
}

static guint
append_entry (ArkInstance *self, const ArkCatalogueEntry *entry)
{
  guint airport = ark_instance_add_airport (self, entry->position, TRUE);

  ark_instance_name_airport (self, airport, entry->short_name, ark_catalogue_entry_code (entry));
  return airport;
}

guint
ark_instance_add_entry (ArkInstance *self, const ArkCatalogueEntry *entry, GError **error)
{
  for (guint i = 0; i < self->n_airports; i++)
    if (ark_catalogue_lookup (self->airports[i].code) == entry)
      return i;
  if (!ark_instance_check_room (self, ARK_KIND_AIRPORT, 1, error))
    return ARK_NONE;
  return append_entry (self, entry);
}

gboolean
ark_instance_add_large_airports (ArkInstance *self, ArkEntryFilter filter, gpointer data,
                                 GError **error)
{
  g_autoptr (GHashTable) present = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) wanted = g_ptr_array_new ();
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);

  for (guint i = 0; i < self->n_airports; i++)
    g_hash_table_add (present, (gpointer) ark_catalogue_lookup (self->airports[i].code));
  for (const ArkCatalogueEntry *entry = entries; entry < entries + n_entries; entry++)
    if (entry->large && !g_hash_table_contains (present, entry) &&
        (filter == NULL || filter (entry, data)))
      g_ptr_array_add (wanted, (gpointer) entry);
  if (!ark_instance_check_room (self, ARK_KIND_AIRPORT, wanted->len, error))
    return FALSE;

  for (guint i = 0; i < wanted->len; i++)
    append_entry (self, wanted->pdata[i]);
  return TRUE;
}
