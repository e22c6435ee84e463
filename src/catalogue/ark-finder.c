#include "ark-finder.h"

#include "ark-airport-names.h"

#include <string.h>

#define AIRPORTS_PER_REPORT 4096

/* Each key is a row of fields made by append_fields(): "| kathmandu || tribhuvan airport |". So a
 * whole field, its start, the start of a word and any part are each found by one strstr(). */
typedef struct
{
  const char *codes, *names, *aliases, *country;
} Keys;

typedef struct
{
  Keys keys;
  const char *code, *name, *title; /* Only folded, since punctuation may tell two of them apart. */
  const ArkCatalogueEntry *entry;  /* Or NULL. */
} OwnAirport;

typedef struct
{
  GStringChunk *texts;
  GString *key; /* The one being made. */
} KeyStore;

struct _ArkFinder
{
  KeyStore store;
  OwnAirport *own;
  guint n_airports;
  guint8 *present; /* For each entry, whether it is in the instance. */
};

typedef struct
{
  char *folded, *part, *start;
  GStrv word_starts;
  char *place, *country;       /* As @start and as a key, or NULL where no country ends the text. */
  guint numbered, only_holder; /* Airports, or ARK_NONE. */
  gboolean own_code_first, real_code_first;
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
append_letter (GString *key, gunichar letter)
{
  if (letter >= 0x80 &&
      (g_unichar_isalnum (letter) || g_unichar_type (letter) == G_UNICODE_OTHER_SYMBOL))
    g_string_append_unichar (key, letter);
  else if (letter < 0x80 && g_ascii_isalnum (letter))
    g_string_append_c (key, letter >= 'A' ? letter | 0x20 : letter);
  else if (letter != '\'')
    end_word (key);
}

/* Appends a field for each piece of @text between two of @separator, which may be 0 for none. */
static void
append_fields (GString *key, const char *text, char separator)
{
  g_autofree char *folded = g_str_is_ascii (text) ? NULL : ark_fold_text (text);

  g_string_append (key, "| ");
  for (const char *at = folded ? folded : text; *at; at = g_utf8_next_char (at))
    if (*at == separator)
      {
        end_word (key);
        g_string_append (key, "|| ");
      }
    else
      append_letter (key, (guchar) *at < 0x80 ? (gunichar) *at : g_utf8_get_char (at));
  end_word (key);
  g_string_append_c (key, '|');
}

static KeyStore
key_store_new (void)
{
  return (KeyStore){ g_string_chunk_new (1 << 16), g_string_new (NULL) };
}

static const char *
make_key (KeyStore *store, const char *const *texts, guint n_texts, char separator)
{
  g_string_truncate (store->key, 0);
  for (guint i = 0; i < n_texts; i++)
    append_fields (store->key, texts[i], separator);
  return g_string_chunk_insert_len (store->texts, store->key->str, store->key->len);
}

static Keys
make_entry_keys (KeyStore *store, const ArkCatalogueEntry *entry)
{
  const char *codes[] = { entry->iata, entry->icao };
  const char *names[] = { entry->city, entry->name, entry->short_name };
  Keys keys;

  keys.codes = make_key (store, codes, G_N_ELEMENTS (codes), 0);
  keys.names = make_key (store, names, entry->short_name == entry->city ? 2 : 3, 0);
  keys.aliases = make_key (store, &entry->aliases, 1, ',');
  keys.country = make_key (store, &entry->country, 1, 0);
  return keys;
}

static gpointer
make_catalogue_keys (gpointer unused)
{
  static KeyStore store;
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);
  Keys *keys = g_new (Keys, n_entries);

  store = key_store_new ();
  for (guint i = 0; i < n_entries; i++)
    keys[i] = make_entry_keys (&store, &entries[i]);
  return keys;
}

static const Keys *
catalogue_keys (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, make_catalogue_keys, NULL);
}

static const Keys *
keys_of_entry (const ArkCatalogueEntry *entry)
{
  guint n_entries;

  return &catalogue_keys ()[entry - ark_catalogue_entries (&n_entries)];
}

static const char *
keep_folded (KeyStore *store, const char *text)
{
  g_autofree char *folded = text ? ark_fold_text (text) : NULL;

  return folded ? g_string_chunk_insert (store->texts, folded) : "";
}

static OwnAirport
make_own_airport (KeyStore *store, const ArkInstance *instance, guint airport)
{
  const ArkAirport *item = &instance->airports[airport];
  g_autofree char *title = item->name && !item->code ? NULL : ark_airport_title (instance, airport);
  OwnAirport own = { .keys = { .aliases = "", .country = "" } };

  own.code = keep_folded (store, item->code);
  own.name = keep_folded (store, item->name);
  own.title = item->code && !item->name ? "" : keep_folded (store, title);
  own.keys.codes = make_key (store, &own.code, 1, 0);
  own.keys.names = make_key (store, &own.name, 1, 0);
  own.entry = ark_catalogue_lookup (item->code);
  return own;
}

ArkFinder *
ark_finder_new (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFinder) self = g_new (ArkFinder, 1);
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);

  self->store = key_store_new ();
  self->own = g_new (OwnAirport, instance->n_airports + 1);
  self->n_airports = instance->n_airports;
  self->present = g_new0 (guint8, n_entries);
  for (guint i = 0; i < instance->n_airports; i++)
    {
      if (i % AIRPORTS_PER_REPORT == 0 &&
          !ark_progress_report (progress, (double) i / instance->n_airports, error))
        return NULL;
      self->own[i] = make_own_airport (&self->store, instance, i);
      if (self->own[i].entry)
        self->present[self->own[i].entry - entries] = TRUE;
    }
  return g_steal_pointer (&self);
}

void
ark_finder_free (ArkFinder *self)
{
  g_string_chunk_free (self->store.texts);
  g_string_free (self->store.key, TRUE);
  g_free (self->own);
  g_free (self->present);
  g_free (self);
}

/* "sao paulo" for "São  Paulo!" */
static char *
plain_words (const char *text)
{
  GString *field = g_string_new (NULL);

  append_fields (field, text, 0);
  return g_strstrip (g_strdelimit (g_string_free (field, FALSE), "|", ' '));
}

gboolean
ark_is_code_first (const char *text)
{
  gsize length = 0, n_lower = 0;

  for (; text[length]; length++)
    n_lower += g_ascii_islower (text[length]);
  return g_str_is_ascii (text) && (n_lower == 0 || (length == 3 && n_lower == 3));
}

static gboolean
has_every_word (const Keys *keys, const Query *query)
{
  for (char **word = query->word_starts; *word; word++)
    if (!strstr (keys->names, *word) && !strstr (keys->codes, *word) &&
        !strstr (keys->aliases, *word) && !strstr (keys->country, *word))
      return FALSE;
  return TRUE;
}

/* Whether only common words follow, as after "Malta" in "Malta International Airport". */
static gboolean
is_end_of_name (const char *rest)
{
  return g_str_has_prefix (rest, " |") || g_str_has_prefix (rest, " airport |") ||
         g_str_has_prefix (rest, " international airport |");
}

/* How well the best field of @key that starts with the text answers to it. */
static ArkRank
rank_fields (const char *key, const Query *query)
{
  ArkRank rank = ARK_RANK_NONE;

  for (const char *at = key; (at = strstr (at, query->start));)
    {
      at += strlen (query->start);
      if (is_end_of_name (at))
        return ARK_RANK_NAME;
      rank = MAX (rank, *at == ' ' ? ARK_RANK_LEADING : ARK_RANK_START);
    }
  return rank;
}

static ArkRank
rank_keys (const Keys *keys, const Query *query, gboolean code_first)
{
  gboolean is_code;
  ArkRank by_name;

  if (*query->part == '\0')
    return ARK_RANK_NONE;
  if (!has_every_word (keys, query))
    return strstr (keys->names, query->part) ? ARK_RANK_PART : ARK_RANK_NONE;

  is_code = rank_fields (keys->codes, query) == ARK_RANK_NAME;
  by_name = rank_fields (keys->names, query);
  if (is_code && code_first)
    return ARK_RANK_CODE;
  if (by_name == ARK_RANK_NAME || rank_fields (keys->aliases, query) == ARK_RANK_NAME)
    return ARK_RANK_NAME;
  return is_code ? ARK_RANK_LATE_CODE : MAX (by_name, ARK_RANK_WORDS);
}

static ArkRank
rank_spelling (const OwnAirport *own, const Query *query)
{
  gboolean is_code = g_str_equal (own->code, query->folded);

  if (is_code && query->own_code_first)
    return ARK_RANK_CODE;
  if (g_str_equal (own->name, query->folded) || g_str_equal (own->title, query->folded))
    return ARK_RANK_OWN_NAME;
  return is_code && own->entry == NULL ? ARK_RANK_OWN_CODE : ARK_RANK_NONE;
}

/* Whether the text is a whole name and then the country, as "Florence, Italy" is. */
static gboolean
is_name_and_country (const Keys *keys, const Query *query)
{
  Query place = { .start = query->place };

  return query->country && g_str_equal (keys->country, query->country) &&
         (rank_fields (keys->names, &place) == ARK_RANK_NAME ||
          rank_fields (keys->aliases, &place) == ARK_RANK_NAME);
}

static ArkRank
rank_real (const Keys *keys, const Query *query)
{
  return is_name_and_country (keys, query) ? ARK_RANK_NAME
                                           : rank_keys (keys, query, query->real_code_first);
}

static ArkRank
rank_own (const ArkFinder *self, guint airport, const Query *query)
{
  const OwnAirport *own = &self->own[airport];
  ArkRank spelt = rank_spelling (own, query), loose = rank_keys (&own->keys, query, FALSE);
  ArkRank real = own->entry ? rank_real (keys_of_entry (own->entry), query) : ARK_RANK_NONE;
  ArkRank part = airport == query->only_holder ? ARK_RANK_OWN_PART : ARK_RANK_NONE;

  return airport == query->numbered ? ARK_RANK_NUMBER : MAX (MAX (spelt, loose), MAX (real, part));
}

/* The one airport that has the text in its name, or ARK_NONE. */
static guint
find_only_holder (const ArkFinder *self, const Query *query)
{
  guint holder = ARK_NONE;

  for (guint i = 0; i < self->n_airports; i++)
    if (strstr (self->own[i].name, query->folded))
      {
        if (holder != ARK_NONE)
          return ARK_NONE;
        holder = i;
      }
  return holder;
}

/* Whether the user named an airport so, as with "ABC", and not the catalogue, as with "Goa". */
static gboolean
is_made_up_name (const ArkFinder *self, const Query *query)
{
  for (const OwnAirport *own = self->own; own < self->own + self->n_airports; own++)
    if (g_str_equal (own->name, query->folded) &&
        (own->entry == NULL ||
         rank_keys (keys_of_entry (own->entry), query, FALSE) != ARK_RANK_NAME))
      return TRUE;
  return FALSE;
}

/* The key of the catalogue's country that these plain @words name, or NULL. */
static char *
find_country (const char *words)
{
  static const char *const short_forms[][2] = { { "us", "united states" },
                                                { "usa", "united states" },
                                                { "uk", "united kingdom" },
                                                { "uae", "united arab emirates" } };
  const Keys *keys = catalogue_keys ();
  g_autofree char *key = NULL;
  guint n_entries;

  for (guint i = 0; i < G_N_ELEMENTS (short_forms); i++)
    if (g_str_equal (words, short_forms[i][0]))
      words = short_forms[i][1];
  key = g_strconcat ("| ", words, " |", NULL);
  ark_catalogue_entries (&n_entries);
  for (guint i = 0; i < n_entries; i++)
    if (g_str_equal (keys[i].country, key))
      return g_steal_pointer (&key);
  return NULL;
}

/* The longest country wins, as Papua New Guinea does over Guinea. */
static void
split_off_country (Query *query)
{
  const char *gap = query->start + strlen ("|");

  while (query->country == NULL && (gap = strchr (gap + 1, ' ')))
    query->country = find_country (gap + 1);
  if (query->country)
    query->place = g_strndup (query->start, gap - query->start);
}

static Query
query_for (const ArkFinder *self, const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_utf8_make_valid (text, -1));
  Query query = { .folded = ark_fold_text (trimmed), .part = plain_words (trimmed) };

  query.start = g_strconcat ("| ", query.part, NULL);
  query.word_starts = g_strsplit (query.part, " ", -1);
  for (char **word = query.word_starts; *word; word++)
    {
      g_autofree char *bare = *word;

      *word = g_strconcat (" ", bare, NULL);
    }
  split_off_country (&query);
  query.only_holder = find_only_holder (self, &query);
  query.own_code_first = ark_is_code_first (trimmed);
  query.numbered = ark_airport_from_number (trimmed, self->n_airports);
  query.real_code_first = query.own_code_first && !is_made_up_name (self, &query);
  return query;
}

static void
query_clear (Query *query)
{
  g_free (query->folded);
  g_free (query->part);
  g_free (query->start);
  g_free (query->place);
  g_free (query->country);
  g_strfreev (query->word_starts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Query, query_clear)

/* "London" means Heathrow, even in an instance that already has Stansted. */
static gboolean
is_favoured (const ArkHit *hit)
{
  return hit->match.airport != ARK_NONE && (hit->rank != ARK_RANK_NAME || !hit->match.entry);
}

static gboolean
comes_before (const ArkHit *a, const ArkHit *b)
{
  if (a->rank != b->rank)
    return a->rank > b->rank;
  if (is_favoured (a) != is_favoured (b))
    return is_favoured (a);

  /* The catalogue lists the busiest first, so its order ranks airports of one name. */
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

static GArray *
find (const ArkFinder *self, const char *text, guint limit, gboolean only_own)
{
  g_auto (Query) query = query_for (self, text);
  GArray *hits = g_array_new (FALSE, FALSE, sizeof (ArkHit));
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);
  const Keys *keys = only_own ? NULL : catalogue_keys ();

  if (*query.folded == '\0')
    return hits;
  for (guint i = 0; i < self->n_airports; i++)
    offer (hits, limit, (ArkHit){ { i, self->own[i].entry }, rank_own (self, i, &query) });
  for (guint i = 0; keys && i < n_entries; i++)
    if (!self->present[i])
      offer (hits, limit, (ArkHit){ { ARK_NONE, &entries[i] }, rank_real (&keys[i], &query) });
  return hits;
}

GArray *
ark_finder_find (const ArkFinder *self, const char *text, guint limit)
{
  return find (self, text, limit, FALSE);
}

GArray *
ark_finder_find_own (const ArkFinder *self, const char *text, guint limit)
{
  return find (self, text, limit, TRUE);
}

static gboolean
holds_phrase (const Keys *keys, const char *phrase)
{
  return strstr (keys->names, phrase) || strstr (keys->aliases, phrase);
}

gboolean
ark_finder_has_phrase (const ArkFinder *self, const char *text)
{
  g_autofree char *words = plain_words (text);
  g_autofree char *phrase = g_strconcat (" ", words, " ", NULL);
  const Keys *keys = catalogue_keys ();
  guint n_entries;

  ark_catalogue_entries (&n_entries);
  for (guint i = 0; i < n_entries; i++)
    if (holds_phrase (&keys[i], phrase))
      return TRUE;
  for (guint i = 0; i < self->n_airports; i++)
    if (holds_phrase (&self->own[i].keys, phrase))
      return TRUE;
  return FALSE;
}
