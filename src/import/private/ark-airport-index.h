/* Finds airports by the texts that a table of routes calls them, ignoring case and accents. */
#pragma once

#include "ark-instance.h"

/* Where one text names two airports, the kind of key that is later in this list wins. */
typedef enum
{
  ARK_KEY_NONE,
  ARK_KEY_NUMBER,
  ARK_KEY_NAME,
  ARK_KEY_ID,
  ARK_KEY_ICAO,
  ARK_KEY_CODE,
} ArkKey;

typedef struct
{
  guint airport; /* The first that was added with this text. */
  ArkKey key;    /* ARK_KEY_NONE where none was. */
  gboolean ambiguous;
} ArkIndexEntry;

typedef GHashTable ArkAirportIndex;

ArkAirportIndex *ark_airport_index_new (void);

/* Does nothing for a @text that is NULL or empty. */
void ark_airport_index_add (ArkAirportIndex *self, const char *text, ArkKey key, guint airport);
void ark_airport_index_add_number (ArkAirportIndex *self, guint number, guint airport);

ArkIndexEntry ark_airport_index_find (ArkAirportIndex *self, const char *text);
