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
  gboolean yields; /* To the next airport that is added with this text. */
} ArkIndexEntry;

typedef GHashTable ArkAirportIndex;

ArkAirportIndex *ark_airport_index_new (void);

/* Does nothing for a @text that is NULL or empty. */
void ark_airport_index_add (ArkAirportIndex *self, const char *text, ArkKey key, guint airport);

/* As “2”, and as “#2” for where an airport is named so. */
void ark_airport_index_add_number (ArkAirportIndex *self, guint number, guint airport);

/* By its name and its code, and a real one by its other code too. */
void ark_airport_index_add_airport (ArkAirportIndex *self, const ArkInstance *instance,
                                    guint airport);

/* Lets the airports that are yet to be added settle the texts that are ambiguous now. */
void ark_airport_index_yield (ArkAirportIndex *self);

ArkIndexEntry ark_airport_index_find (ArkAirportIndex *self, const char *text);
