#include "ark-finder.h"

#include "ark-airport-names.h"

#include <string.h>

#define AIRPORTS_PER_REPORT 4096

/* Each key is a row of fields made by append_field(): "| kathmandu || tribhuvan airport |". So a
 * whole field, its start, the start of a word and any part are each found by one strstr(). */
typedef struct
{
  const char *codes, *names, *aliases, *country;
} Keys;

typedef struct
{
  Keys *keys;
  GStringChunk *texts;
} KeyList;

struct _ArkFinder
{
  KeyList own;
  guint n_airports;
  const ArkCatalogueEntry **own_entries; /* For each airport, its entry or NULL. */
  guint8 *present;                       /* For each entry, whether it is in the instance. */
};

typedef struct
{
  char *whole, *start, *part;
  GStrv word_starts;
} Query;

static void
end_word (GString *key)
{
  if (key->str[key->len - 1] != ' ')
    g_string_append_c (key, ' ');
}

/* Apostrophes are dropped and other punctuation separates words, so that “xian” and “port au
 * prince” are found. Symbols are kept, for names that have nothing else. */
static void
append_field (GString *key, const char *text)
{
  g_autofree char *folded = ark_fold_text (text ? text : "");

  g_string_append (key, "| ");
  for (const char *at = folded; *at; at = g_utf8_next_char (at))
    {
      gunichar letter = g_utf8_get_char (at);

      if (g_ascii_isalnum (*at))
        g_string_append_c (key, *at);
      else if (letter >= 0x80 &&
               (g_unichar_isalnum (letter) || g_unichar_type (letter) == G_UNICODE_OTHER_SYMBOL))
        g_string_append_unichar (key, letter);
      else if (letter != '\'')
        end_word (key);
    }
  end_word (key);
  g_string_append_c (key, '|');
}

static KeyList
key_list_new (guint count)
{
  return (KeyList){ g_new0 (Keys, count), g_string_chunk_new (1 << 16) };
}

static const char *
make_key (KeyList *list, const char *const *texts, guint n_texts)
{
  g_autoptr (GString) key = g_string_new (NULL);

  for (guint i = 0; i < n_texts; i++)
    append_field (key, texts[i]);
  return g_string_chunk_insert (list->texts, key->str);
}

static Keys
make_entry_keys (KeyList *list, const ArkCatalogueEntry *entry)
{
  g_auto (GStrv) aliases = g_strsplit (entry->aliases, ",", -1);
  const char *codes[] = { entry->iata, entry->icao };
  const char *names[] = { entry->city, entry->short_name, entry->name };
  Keys keys;

  keys.codes = make_key (list, codes, G_N_ELEMENTS (codes));
  keys.names = make_key (list, names, G_N_ELEMENTS (names));
  keys.aliases = make_key (list, (const char *const *) aliases, g_strv_length (aliases));
  keys.country = make_key (list, &entry->country, 1);
  return keys;
}

static gpointer
make_catalogue_keys (gpointer unused)
{
  static KeyList list;
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);

  list = key_list_new (n_entries);
  for (guint i = 0; i < n_entries; i++)
    list.keys[i] = make_entry_keys (&list, &entries[i]);
  return list.keys;
}

static const Keys *
catalogue_keys (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, make_catalogue_keys, NULL);
}

static Keys
make_airport_keys (KeyList *list, const ArkAirport *airport)
{
  Keys keys = { .aliases = "", .country = "" };

  keys.codes = make_key (list, (const char *const *) &airport->code, 1);
  keys.names = make_key (list, (const char *const *) &airport->name, 1);
  return keys;
}

ArkFinder *
ark_finder_new (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFinder) self = g_new (ArkFinder, 1);
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);

  self->own = key_list_new (instance->n_airports);
  self->n_airports = instance->n_airports;
  self->own_entries = g_new (const ArkCatalogueEntry *, instance->n_airports);
  self->present = g_new0 (guint8, n_entries);
  for (guint i = 0; i < instance->n_airports; i++)
    {
      if (i % AIRPORTS_PER_REPORT == 0 &&
          !ark_progress_report (progress, (double) i / instance->n_airports, error))
        return NULL;
      self->own.keys[i] = make_airport_keys (&self->own, &instance->airports[i]);
      self->own_entries[i] = ark_catalogue_lookup (instance->airports[i].code);
      if (self->own_entries[i])
        self->present[self->own_entries[i] - entries] = TRUE;
    }
  return g_steal_pointer (&self);
}

void
ark_finder_free (ArkFinder *self)
{
  g_free (self->own.keys);
  g_string_chunk_free (self->own.texts);
  g_free (self->own_entries);
  g_free (self->present);
  g_free (self);
}

/* "sao paulo" for "São  Paulo!" */
static char *
plain_words (const char *text)
{
  GString *field = g_string_new (NULL);

  append_field (field, text);
  return g_strstrip (g_strdelimit (g_string_free (field, FALSE), "|", ' '));
}

static Query
query_for (const char *text)
{
  Query query = { .part = plain_words (text) };

  query.start = g_strconcat ("| ", query.part, NULL);
  query.whole = g_strconcat (query.start, " |", NULL);
  query.word_starts = g_strsplit (query.part, " ", -1);
  for (char **word = query.word_starts; *word; word++)
    {
      g_autofree char *bare = *word;

      *word = g_strconcat (" ", bare, NULL);
    }
  return query;
}

static void
query_clear (Query *query)
{
  g_free (query->whole);
  g_free (query->start);
  g_free (query->part);
  g_strfreev (query->word_starts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Query, query_clear)

static gboolean
has_every_word (const Keys *keys, const Query *query)
{
  for (char **word = query->word_starts; *word; word++)
    if (!strstr (keys->names, *word) && !strstr (keys->codes, *word) &&
        !strstr (keys->aliases, *word) && !strstr (keys->country, *word))
      return FALSE;
  return TRUE;
}

static ArkRank
rank_keys (const Keys *keys, const Query *query)
{
  if (!has_every_word (keys, query))
    return strstr (keys->names, query->part) ? ARK_RANK_PART : ARK_RANK_NONE;
  if (strstr (keys->codes, query->whole))
    return ARK_RANK_CODE;
  if (strstr (keys->names, query->whole))
    return ARK_RANK_NAME;
  if (strstr (keys->names, query->start))
    return ARK_RANK_START;
  return strstr (keys->aliases, query->whole) ? ARK_RANK_ALIAS : ARK_RANK_WORDS;
}

static gboolean
comes_before (const ArkHit *a, const ArkHit *b)
{
  gboolean a_is_own = a->match.airport != ARK_NONE, b_is_own = b->match.airport != ARK_NONE;

  if (a->rank != b->rank)
    return a->rank > b->rank;
  if (a_is_own != b_is_own)
    return a_is_own;

  /* The catalogue's order tells Heathrow from the other Londons, and from strips it omits. */
  return a->match.entry && (b->match.entry == NULL || a->match.entry < b->match.entry);
}

static void
offer (GArray *hits, guint limit, ArkHit hit)
{
  guint slot = hits->len;

  if (hit.rank == ARK_RANK_NONE)
    return;
  while (slot > 0 && comes_before (&hit, &g_array_index (hits, ArkHit, slot - 1)))
    slot--;
  g_array_insert_val (hits, slot, hit);
  g_array_set_size (hits, MIN (hits->len, limit));
}

GArray *
ark_finder_find (const ArkFinder *self, const char *text, guint limit)
{
  g_auto (Query) query = query_for (text);
  GArray *hits = g_array_new (FALSE, FALSE, sizeof (ArkHit));
  guint n_entries, numbered = ark_airport_from_number (query.part, self->n_airports);
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);
  const Keys *entry_keys = catalogue_keys ();

  if (*query.part == '\0')
    return hits;
  for (guint i = 0; i < self->n_airports; i++)
    {
      const ArkCatalogueEntry *entry = self->own_entries[i];
      ArkRank own = i == numbered ? ARK_RANK_NUMBER : rank_keys (&self->own.keys[i], &query);
      ArkRank real = entry ? rank_keys (&entry_keys[entry - entries], &query) : ARK_RANK_NONE;

      offer (hits, limit, (ArkHit){ { i, entry }, MAX (own, real) });
    }
  for (guint i = 0; i < n_entries; i++)
    if (!self->present[i])
      offer (hits, limit,
             (ArkHit){ { ARK_NONE, &entries[i] }, rank_keys (&entry_keys[i], &query) });
  return hits;
}

static gboolean
any_name_holds (const Keys *keys, guint count, const char *phrase)
{
  for (guint i = 0; i < count; i++)
    if (strstr (keys[i].names, phrase) || strstr (keys[i].aliases, phrase))
      return TRUE;
  return FALSE;
}

gboolean
ark_finder_has_phrase (const ArkFinder *self, const char *text)
{
  g_autofree char *words = plain_words (text);
  g_autofree char *phrase = g_strconcat (" ", words, " ", NULL);
  guint n_entries;

  ark_catalogue_entries (&n_entries);
  return any_name_holds (catalogue_keys (), n_entries, phrase) ||
         any_name_holds (self->own.keys, self->n_airports, phrase);
}
