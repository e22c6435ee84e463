/* What a column of a table can mean, and the titles that people give to each meaning. */
#pragma once

#include <glib.h>

typedef enum
{
  ARK_ROLE_NONE,

  /* Of airports. A route can name its ends by any of the first four. */
  ARK_ROLE_NAME,
  ARK_ROLE_CODE,
  ARK_ROLE_ICAO, /* The code of an airport that has no other. */
  ARK_ROLE_ID,
  ARK_ROLE_LATITUDE,
  ARK_ROLE_LONGITUDE,
  ARK_ROLE_POSITION, /* Both in one cell. */
  ARK_ROLE_REFUEL,

  /* Of routes. The ids are used instead of the other two where the airports came with ids. */
  ARK_ROLE_FROM,
  ARK_ROLE_TO,
  ARK_ROLE_FUEL,
  ARK_ROLE_FROM_ID,
  ARK_ROLE_TO_ID,

  ARK_N_ROLES,
} ArkRole;

/* "Latitude", translated. */
const char *ark_role_label (ArkRole role);

/* @title without case, accents, punctuation, brackets and words such as “degrees”, to be freed. */
char *ark_title_key (const char *title);

/* How well the title with @key fits @role: more is better, and 0 is not at all. */
guint ark_role_score (ArkRole role, const char *key);
