/* What a column of a table can mean, and the titles that people give to each meaning. */
#pragma once

#include "ark-instance.h"

/* In the order that they are offered, and that they take their pick of a table's titles. */
typedef enum
{
  ARK_ROLE_NONE,

  ARK_ROLE_NAME,
  ARK_ROLE_CODE,
  ARK_ROLE_ICAO, /* The code of an airport that has no other. */
  ARK_ROLE_ID,
  ARK_ROLE_LATITUDE,
  ARK_ROLE_LONGITUDE,
  ARK_ROLE_POSITION, /* Both in one cell. */
  ARK_ROLE_LONLAT,   /* The same with the longitude first. */
  ARK_ROLE_REFUEL,
  ARK_ROLE_STATUS, /* Tells which airports are closed. */
  ARK_ROLE_LAT_MINUTES,
  ARK_ROLE_LAT_SECONDS,
  ARK_ROLE_NORTH_SOUTH,
  ARK_ROLE_LON_MINUTES,
  ARK_ROLE_LON_SECONDS,
  ARK_ROLE_EAST_WEST,
  ARK_ROLE_COUNTRY, /* Tells real airports with one name apart. */
  ARK_ROLE_NUMBER,  /* In the document that the row was copied from. */

  ARK_ROLE_FROM,
  ARK_ROLE_TO,
  ARK_ROLE_FUEL,
  ARK_ROLE_FROM_ID, /* The ids are tried first where the airports came with ids. */
  ARK_ROLE_TO_ID,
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

/* What a role says of an airport, be it the row's own or one at an end of the row's route. */
typedef enum
{
  ARK_TELLS_OTHER,
  ARK_TELLS_WHICH, /* Something that a route can call it by. */
  ARK_TELLS_DEGREES,
  ARK_TELLS_PAIR,
} ArkTelling;

typedef struct
{
  const char *name, *label;
  ArkKind kind;
  ArkTelling tells;
  const char *keys; /* As ark_title_key() makes them, best first, each between spaces; or NULL. */

  /* For an end of a route: the role that it would have in a table of airports, and which end. */
  ArkRole of_end;
  guint side;
} ArkRoleInfo;

extern const ArkRoleInfo ark_roles[ARK_N_ROLES];

/* For the latitude and the longitude: degrees, minutes, seconds and hemisphere. */
#define ARK_AXIS_PARTS 4
extern const ArkRole ark_axis_roles[2][ARK_AXIS_PARTS];

/* Whether a table of @kind can have @role. Any can have ARK_ROLE_NONE. */
gboolean ark_role_suits (ArkRole role, ArkKind kind);

/* Whether a route can call an airport by its cell with @role. */
gboolean ark_role_is_label (ArkRole role);

/* Whether it holds a position, or the degrees of half of one. */
gboolean ark_role_is_place (ArkRole role);

/* Whether the two say the same thing in different forms, so that a table has just one. */
gboolean ark_roles_are_rivals (ArkRole a, ArkRole b);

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
