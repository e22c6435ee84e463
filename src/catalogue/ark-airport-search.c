#include "ark-airport-search.h"

#include "ark-airport-names.h"
#include "ark-finder.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

GArray *
ark_search_airports (const ArkInstance *instance, const char *text, guint limit,
                     const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFinder) finder = ark_finder_new (instance, progress, error);
  g_autoptr (GArray) hits = NULL;
  GArray *matches;

  if (finder == NULL)
    return NULL;

  hits = ark_finder_find (finder, text, limit);
  matches = g_array_sized_new (FALSE, FALSE, sizeof (ArkMatch), hits->len);
  for (guint i = 0; i < hits->len; i++)
    g_array_append_val (matches, g_array_index (hits, ArkHit, i).match);
  return matches;
}

char *
ark_match_title (const ArkInstance *instance, ArkMatch match)
{
  if (match.airport != ARK_NONE)
    return ark_airport_title (instance, match.airport);
  return g_strdup_printf ("%s (%s)", match.entry->short_name,
                          ark_catalogue_entry_code (match.entry));
}

char *
ark_match_title_and_country (const ArkInstance *instance, ArkMatch match)
{
  g_autofree char *title = ark_match_title (instance, match);

  if (match.entry)
    return g_strdup_printf ("%s, %s", title, match.entry->country);
  return g_strdup_printf (_ ("%1$s, number %2$u"), title, match.airport + 1);
}

char *
ark_match_details (const ArkInstance *instance, ArkMatch match)
{
  if (match.entry)
    return g_strdup_printf ("%s, %s", match.entry->name, match.entry->country);
  return ark_format_position (instance->airports[match.airport].position, 2);
}

char *
ark_match_place (const ArkInstance *instance, ArkMatch match)
{
  if (match.entry && *match.entry->city)
    return g_strdup_printf ("%s, %s · %s", match.entry->city, match.entry->country,
                            match.entry->name);
  return ark_match_details (instance, match);
}
