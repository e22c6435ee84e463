/* Takes from the catalogue the airports that a table only names. */

#include "ark-airport-search.h"
#include "ark-cells.h"
#include "ark-import-rows.h"

#include <glib/gi18n.h>

/* Each search reads the whole catalogue. */
#define MOST_UNREAL 1000

static const ArkCatalogueEntry *
search (ArkImporter *self, const char *text)
{
  g_autofree char *remark = NULL;
  const ArkCatalogueEntry *entry = ark_resolve_real_airport (text, &remark);

  if (remark)
    ark_table_report_note (self->report, ARK_NOTE_CHOICE, "%s", remark);
  return entry;
}

gboolean
ark_importer_look_up (ArkImporter *self, const char *text, const char *country,
                      const ArkCatalogueEntry **entry, GError **error)
{
  g_autofree char *key = *country ? g_strjoin (", ", text, country, NULL) : g_strdup (text);

  *entry = ark_cell_find_coded (text);
  if (*entry || !ark_cell_may_name_airport (text) ||
      g_hash_table_lookup_extended (self->real, key, NULL, (gpointer *) entry))
    return TRUE;

  *entry = search (self, key);
  if (*entry == NULL && *country && (*entry = search (self, text)))
    ark_table_report_note (
        self->report, ARK_NOTE_CHOICE,
        _ ("“%1$s” was looked up without “%2$s”, which is not a country that has it."), text,
        country);
  g_hash_table_insert (self->real, g_steal_pointer (&key), (gpointer) *entry);
  self->n_unreal += *entry == NULL;
  return self->n_unreal <= MOST_UNREAL ||
         ark_fail_limit (
             error,
             _ ("over the limit of {limit} names that no real airport has; give a table of "
                "airports with their positions"),
             MOST_UNREAL);
}

guint
ark_importer_find_entry (const ArkImporter *self, const ArkCatalogueEntry *entry)
{
  ArkIndexEntry found = ark_airport_index_find (self->names, ark_catalogue_entry_code (entry));

  return found.key >= ARK_KEY_ICAO ? found.airport : ARK_NONE;
}
