/* The world's large and medium airports, compiled in and loaded on first use, from any thread. */
#pragma once

#include "ark-instance.h"

/* Entries last as long as the program. A text that is not known is empty, never NULL. */
typedef struct
{
  ArkVec at;
  ArkPosition position;
  const char *iata, *icao;
  const char *name;       /* "London Gatwick Airport" */
  const char *short_name; /* "London Gatwick", and just "London" for a city's main airport. */
  const char *city, *country;
  const char *aliases; /* Other names to find it by, with commas between. */
  gboolean large;
} ArkCatalogueEntry;

/* All the entries. Of two that answer to one name, the one more likely meant comes first. */
const ArkCatalogueEntry *ark_catalogue_entries (guint *n_entries);

/* The IATA code, or else the ICAO: never empty. */
const char *ark_catalogue_entry_code (const ArkCatalogueEntry *entry);

/* By either code, in any case. NULL where there is none, or @code is NULL. */
const ArkCatalogueEntry *ark_catalogue_lookup (const char *code);

/* The nearest entry no more than @max_angle radians from @at, or NULL. */
const ArkCatalogueEntry *ark_catalogue_nearest (ArkVec at, double max_angle);

/* Where the entries are, with the large ones first: all of them, or only those. */
const ArkVec *ark_catalogue_places (gboolean only_large, guint *n_places);

/* These change an instance that has not been handed on, and leave it as it was on failure. */

/* The airport that has a code of @entry, added with fuel if there is none. ARK_NONE on failure. */
guint ark_instance_add_entry (ArkInstance *self, const ArkCatalogueEntry *entry, GError **error);

typedef gboolean (*ArkEntryFilter) (const ArkCatalogueEntry *entry, gpointer data);

/* Appends the large airports that @self lacks and that @filter, which may be NULL, accepts. */
gboolean ark_instance_add_large_airports (ArkInstance *self, ArkEntryFilter filter, gpointer data,
                                          GError **error);
