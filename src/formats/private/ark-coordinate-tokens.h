/* The pieces of a typed position: numbers with their units, and what says which way they count. */
#pragma once

#include "ark-coordinates.h"

/* Twice a label, three numbers and a hemisphere, and a separator. */
#define ARK_MAX_COORDINATE_TOKENS 11

typedef enum
{
  ARK_TOKEN_NUMBER,
  ARK_TOKEN_HEMISPHERE,
  ARK_TOKEN_LABEL,
  ARK_TOKEN_SEPARATOR,
} ArkTokenKind;

typedef enum
{
  ARK_UNIT_DEGREES,
  ARK_UNIT_MINUTES,
  ARK_UNIT_SECONDS,
  ARK_UNIT_UNSAID,
} ArkAngleUnit;

typedef struct
{
  ArkTokenKind kind;
  int sign;     /* 0 for a number with none. South and west are -1. */
  ArkAxis axis; /* Of a hemisphere or a label. */
  double magnitude;
  ArkAngleUnit unit;
  guint digits; /* Before any decimal mark. */
  gboolean fraction;
} ArkCoordinateToken;

typedef struct
{
  ArkCoordinateToken items[ARK_MAX_COORDINATE_TOKENS];
  guint count;
} ArkCoordinateTokens;

/* Lower-case ASCII, with one spelling for each sign and unit, and '?' for what has none. */
char *ark_coordinate_simplify (const char *text);

/* Splits simplified @text. A comma between digits is a decimal mark if @decimal_commas. */
gboolean ark_coordinate_tokenize (const char *text, gboolean decimal_commas,
                                  ArkCoordinateTokens *tokens);
