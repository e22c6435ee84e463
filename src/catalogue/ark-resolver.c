/* From a text to the one airport that it means, and the words that tell of any choice. */
#include "ark-airport-names.h"
#include "ark-finder.h"
#include "ark-message.h"

#include <glib/gi18n.h>
#include <string.h>

/* Enough to reach a namesake abroad, past all the airports of one city. */
#define MOST_HITS 32
#define MOST_RIVALS 3
#define MOST_TO_TRY 8

typedef struct
{
  const ArkInstance *instance;
  char *text, *shown;
  ArkFinder *finder;
  GArray *hits;
} Choice;

static Choice
choice_new (const ArkInstance *instance, const char *text, gboolean only_own)
{
  Choice self = { instance, g_strstrip (g_utf8_make_valid (text, -1)) };

  self.shown = ark_excerpt (self.text, -1);
  self.finder = ark_finder_new (instance, NULL, NULL);
  self.hits = (only_own ? ark_finder_find_own : ark_finder_find) (self.finder, text, MOST_HITS);
  return self;
}

static void
choice_clear (Choice *self)
{
  g_free (self->text);
  g_free (self->shown);
  ark_finder_free (self->finder);
  g_array_unref (self->hits);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Choice, choice_clear)

static ArkHit
hit_at (const GArray *hits, guint index)
{
  return index < hits->len ? g_array_index (hits, ArkHit, index)
                           : (ArkHit){ { ARK_NONE }, ARK_RANK_NONE };
}

static gboolean
is_in_new_country (const GArray *hits, guint index)
{
  const ArkCatalogueEntry *entry = hit_at (hits, index).match.entry;

  for (guint i = 0; entry && i < index; i++)
    if (hit_at (hits, i).match.entry &&
        g_str_equal (hit_at (hits, i).match.entry->country, entry->country))
      return FALSE;
  return TRUE;
}

/* The others that answer about as well as the first. Those abroad come first, since to have meant
 * one of them is the worse mistake. */
static char *
list_rivals (const Choice *self)
{
  ArkRank least = MIN (hit_at (self->hits, 0).rank, ARK_RANK_WHOLE);
  GString *list = g_string_new (NULL);
  guint count = 0;

  for (int abroad = TRUE; abroad >= FALSE; abroad--)
    for (guint i = 1; i < self->hits->len && count < MOST_RIVALS; i++)
      if (hit_at (self->hits, i).rank >= least && is_in_new_country (self->hits, i) == abroad)
        {
          g_autofree char *rival =
              ark_match_title_and_country (self->instance, hit_at (self->hits, i).match);

          g_string_append_printf (list, count++ > 0 ? "; %s" : "%s", rival);
        }
  return g_string_free (list, FALSE);
}

/* A real airport taken by a part of its name, or by a name that it does not show, may be a surprise
 * even where it has no rival. */
static gboolean
is_guess (const Choice *self, ArkHit hit)
{
  if (hit.rank <= ARK_RANK_LEADING)
    return hit.match.airport == ARK_NONE;
  return hit.rank == ARK_RANK_NAME && hit.match.entry &&
         !g_str_match_string (self->text, hit.match.entry->city, TRUE) &&
         !g_str_match_string (self->text, hit.match.entry->name, TRUE);
}

static char *
make_remark (const Choice *self)
{
  ArkHit best = hit_at (self->hits, 0);
  g_autofree char *taken = ark_match_title_and_country (self->instance, best.match);
  g_autofree char *rivals = list_rivals (self);

  if (*rivals && best.rank != ARK_RANK_NUMBER)
    return g_strdup_printf (_ ("“%1$s” is taken as %2$s. It could also be %3$s."), self->shown,
                            taken, rivals);
  if (is_guess (self, best))
    return g_strdup_printf (_ ("“%1$s” is taken as %2$s."), self->shown, taken);
  return NULL;
}

ArkHit
ark_finder_choose (const ArkFinder *finder, const ArkInstance *instance, const char *text,
                   char **remark)
{
  g_autoptr (GArray) hits = ark_finder_find (finder, text, MOST_HITS);
  g_autofree char *shown = ark_excerpt (text, -1);
  Choice choice = { instance, (char *) text, shown, .hits = hits };

  *remark = hits->len > 0 ? make_remark (&choice) : NULL;
  return hit_at (hits, 0);
}

static gboolean
take_first (const Choice *self, ArkMatch *match, char **remark)
{
  *match = hit_at (self->hits, 0).match;
  if (remark)
    *remark = make_remark (self);
  return TRUE;
}

/* Only the catalogue's order can choose between two of the instance's airports. */
static gboolean
is_tied (const Choice *self)
{
  ArkHit first = hit_at (self->hits, 0), second = hit_at (self->hits, 1);

  return first.rank == second.rank && first.match.entry == second.match.entry;
}

static gboolean
has_answer (const Choice *self)
{
  return hit_at (self->hits, 0).rank >= ARK_RANK_OWN_PART && !is_tied (self);
}

static void
put_first (Choice *self, guint airport)
{
  ArkHit first = { { airport, ark_catalogue_lookup (self->instance->airports[airport].code) },
                   ARK_RANK_OWN_PART };

  for (guint i = self->hits->len; i-- > 0;)
    if (hit_at (self->hits, i).match.airport == airport)
      {
        first = hit_at (self->hits, i);
        g_array_remove_index (self->hits, i);
      }
  g_array_prepend_val (self->hits, first);
}

/* Where several of the instance's airports match equally, the lookup gives the error. */
static gboolean
take_looked_up (Choice *self, ArkMatch *match, char **remark, GError **error)
{
  guint airport = ark_airport_lookup (self->instance, self->text, error);

  if (airport == ARK_NONE)
    return FALSE;
  put_first (self, airport);
  return take_first (self, match, remark);
}

static gboolean
refuse_unknown (const Choice *self, GError **error)
{
  g_autoptr (GString) titles = g_string_new (NULL);

  if (self->hits->len == 0)
    return ark_refuse (error, NULL, 0, _ ("no airport has the code or name “%s”"), self->shown);
  for (guint i = 0; i < MIN (self->hits->len, MOST_TO_TRY); i++)
    {
      g_autofree char *title = ark_match_title (self->instance, hit_at (self->hits, i).match);

      g_string_append_printf (titles, i > 0 ? ", %s" : "%s", title);
    }
  return ark_refuse (error, NULL, 0, _ ("no airport has the code or name “%1$s”; try %2$s"),
                     self->shown, titles->str);
}

static gboolean
resolve_on_earth (const ArkInstance *instance, const char *text, ArkMatch *match, char **remark,
                  GError **error)
{
  g_auto (Choice) choice = choice_new (instance, text, FALSE);

  if (has_answer (&choice))
    return take_first (&choice, match, remark);
  if (hit_at (choice.hits, 0).rank >= ARK_RANK_OWN_PART)
    return take_looked_up (&choice, match, remark, error);
  return refuse_unknown (&choice, error);
}

gboolean
ark_resolve_airport (const ArkInstance *instance, const char *text, ArkMatch *match, char **remark,
                     GError **error)
{
  if (remark)
    *remark = NULL;
  if (instance->units == ARK_UNITS_NONE)
    return ark_resolve_own_airport (instance, text, match, remark, error);
  return resolve_on_earth (instance, text, match, remark, error);
}

const ArkCatalogueEntry *
ark_resolve_real_airport (const char *text, char **remark)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_auto (Choice) choice = choice_new (empty, text, FALSE);
  g_autofree char *lower = g_ascii_strdown (choice.text, -1);
  ArkRank rank = hit_at (choice.hits, 0).rank;
  ArkMatch match = { 0 };

  if (remark)
    *remark = NULL;

  /* “Oak” is a word, though “OAK” is a code. */
  if (rank >= (strchr (choice.text, ' ') ? ARK_RANK_LEADING : ARK_RANK_WHOLE) &&
      (rank != ARK_RANK_LATE_CODE || g_str_equal (lower, choice.text)))
    take_first (&choice, &match, remark);
  return match.entry;
}

/* A place's name that only matches an obscure code is better matched by part of a name, or not at
 * all. */
static gboolean
pass_over_code (Choice *self, GError **error)
{
  g_autoptr (GArray) places = ark_finder_find (self->finder, self->text, 1);
  ArkHit coded = hit_at (self->hits, 0);
  g_autofree char *place = NULL;
  g_autofree char *other = NULL;

  if (hit_at (places, 0).rank == ARK_RANK_LATE_CODE)
    return TRUE;
  if (hit_at (self->hits, 1).rank >= ARK_RANK_OWN_PART)
    {
      put_first (self, hit_at (self->hits, 1).match.airport);
      return TRUE;
    }
  place = ark_match_title_and_country (self->instance, hit_at (places, 0).match);
  other = ark_match_title_and_country (self->instance, coded.match);
  return ark_refuse (error, NULL, 0,
                     _ ("“%1$s” means %2$s, which is not here; give the code in capitals for %3$s"),
                     self->shown, place, other);
}

/* Whether the lookup finds an airport, other than by a code that a name might beat. */
static gboolean
is_settled_by_lookup (const Choice *self)
{
  guint airport = ark_airport_lookup (self->instance, self->text, NULL);
  const char *code = airport != ARK_NONE ? self->instance->airports[airport].code : NULL;

  return airport != ARK_NONE &&
         (code == NULL || g_ascii_strcasecmp (code, self->text) || ark_is_code_first (self->text));
}

gboolean
ark_resolve_own_airport (const ArkInstance *instance, const char *text, ArkMatch *match,
                         char **remark, GError **error)
{
  g_auto (Choice) choice = choice_new (instance, text, TRUE);

  if (remark)
    *remark = NULL;
  if (is_settled_by_lookup (&choice) || !has_answer (&choice))
    return take_looked_up (&choice, match, remark, error);
  if (hit_at (choice.hits, 0).rank == ARK_RANK_LATE_CODE && instance->units != ARK_UNITS_NONE &&
      !pass_over_code (&choice, error))
    return FALSE;
  return take_first (&choice, match, remark);
}
