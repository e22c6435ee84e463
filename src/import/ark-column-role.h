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

  /* Of routes. The ids are tried first where the airports came with ids. */
  ARK_ROLE_FROM,
  ARK_ROLE_TO,
  ARK_ROLE_FUEL,
  ARK_ROLE_FROM_ID,
  ARK_ROLE_TO_ID,

  /* Further parts of an airport's row. */
  ARK_ROLE_LONLAT, /* A position with the longitude first. */
  ARK_ROLE_LAT_MINUTES,
  ARK_ROLE_LAT_SECONDS,
  ARK_ROLE_NORTH_SOUTH,
  ARK_ROLE_LON_MINUTES,
  ARK_ROLE_LON_SECONDS,
  ARK_ROLE_EAST_WEST,
  ARK_ROLE_STATUS, /* Tells which airports are closed. */

  /* Of routes that say where their ends are, and so need no table of airports. */
  ARK_ROLE_FROM_LAT,
  ARK_ROLE_FROM_LON,
  ARK_ROLE_TO_LAT,
  ARK_ROLE_TO_LON,
  ARK_ROLE_FROM_POSITION,
  ARK_ROLE_TO_POSITION,
  ARK_ROLE_FROM_LONLAT,
  ARK_ROLE_TO_LONLAT,

  ARK_N_ROLES,
} ArkRole;

/* For the latitude and the longitude: degrees, minutes, seconds and hemisphere. */
#define ARK_AXIS_PARTS 4
extern const ArkRole ark_axis_roles[2][ARK_AXIS_PARTS];

/* "lat", as the command line and the reports call it. */
const char *ark_role_name (ArkRole role);

/* ARK_ROLE_NONE where no role has @name. */
ArkRole ark_role_from_name (const char *name);

/* "Latitude", translated. */
const char *ark_role_label (ArkRole role);

/* @title without case, accents, punctuation, brackets and words such as “degrees”, to be freed. */
char *ark_title_key (const char *title);

/* How well the title with @key fits @role: more is better, and 0 is not at all. */
guint ark_role_score (ArkRole role, const char *key);

/* The words of @title, folded, with numbers set apart and units kept. A sentence has none. */
GStrv ark_title_words (const char *title);

/* The best score of any of @words. Such a title counts only where the cells bear it out. */
guint ark_role_score_words (ArkRole role, GStrv words);
