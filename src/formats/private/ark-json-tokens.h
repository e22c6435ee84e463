/* The tokens of JSON as people write it. */
#pragma once

#include <glib.h>

typedef enum
{
  ARK_JSON_NULL,
  ARK_JSON_BOOLEAN,
  ARK_JSON_NUMBER,
  ARK_JSON_STRING,
  ARK_JSON_ARRAY = '[',
  ARK_JSON_OBJECT = '{',
  ARK_JSON_ARRAY_END = ']',
  ARK_JSON_OBJECT_END = '}',
  ARK_JSON_COMMA = ',',
  ARK_JSON_COLON = ':',
  ARK_JSON_BAD_ESCAPE = 128,
  ARK_JSON_UNCLOSED_STRING,
  ARK_JSON_OTHER,
} ArkJsonType;

typedef struct
{
  ArkJsonType type;
  guint line;
  const char *text;
  gsize length;
} ArkJsonToken;

typedef struct
{
  const char *at, *end;
  guint line;
} ArkJsonCursor;

/* Skips blanks and comments, and moves past the token unless it is faulty. */
ArkJsonToken ark_json_next_token (ArkJsonCursor *self);
