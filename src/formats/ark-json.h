/* JSON values as spans of their text, so that each knows its line and none takes memory.
 *
 * json-glib's tree has no lines, takes many times the memory of the text, and misreads or crashes
 * on some input. So the syntax is checked here, and json-glib is given only strings that are known
 * to be safe. Comments and trailing commas are allowed. Private to this folder. */
#pragma once

#include <glib.h>

typedef enum
{
  ARK_JSON_NULL,
  ARK_JSON_BOOLEAN,
  ARK_JSON_NUMBER,
  ARK_JSON_STRING,
  ARK_JSON_ARRAY,
  ARK_JSON_OBJECT,
} ArkJsonType;

typedef struct
{
  ArkJsonType type;
  const char *text;
  gsize length;
  guint line;
  guint n_children;
} ArkJsonValue;

typedef struct
{
  /*< private >*/
  const char *at, *end;
  guint line;
  gboolean in_object;
  const char *name;
  GError **error;
} ArkJsonIter;

/* Checks the one value from @start to the end of decoded @text. A Markdown fence may follow it. */
gboolean ark_json_parse (GBytes *text, const char *start, const char *name, ArkJsonValue *root,
                         GError **error);

/* Walks an array or an object within a parsed value. @key is set only for an object. */
ArkJsonIter ark_json_iterate (const ArkJsonValue *container);
gboolean ark_json_iter_next (ArkJsonIter *iter, ArkJsonValue *key, ArkJsonValue *value);

/* Infinite where it is too large. @value lies within a container. */
double ark_json_get_number (const ArkJsonValue *value);

/* NULL where it is longer than @max_bytes. */
char *ark_json_get_string (const ArkJsonValue *value, gsize max_bytes);

/* Whether @value is the string @word, which is ASCII. */
gboolean ark_json_is_word (const ArkJsonValue *value, const char *word);

/* With its quotes. */
void ark_json_append_string (GString *text, const char *string);
