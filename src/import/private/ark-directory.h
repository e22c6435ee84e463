/* Finds airports by the texts that a table of routes calls them, ignoring case and accents.
 * Private to this folder. */
#pragma once

#include "ark-instance.h"

/* Where a text means two things, the later of these wins. */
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
  guint airport; /* The first that was listed so. */
  ArkKey key;    /* ARK_KEY_NONE where none was. */
  gboolean ambiguous;
} ArkListing;

typedef GHashTable ArkDirectory;

ArkDirectory *ark_directory_new (void);

/* Does nothing for a @text that is NULL or empty. */
void ark_directory_add (ArkDirectory *self, const char *text, ArkKey key, guint airport);
void ark_directory_add_number (ArkDirectory *self, guint number, guint airport);

ArkListing ark_directory_find (ArkDirectory *self, const char *text);
