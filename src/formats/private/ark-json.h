/* Parses JSON with json-glib one element at a time, since its whole tree takes many times the
 * memory of the text. Comments and trailing commas are allowed. */
#pragma once

#include "ark-error.h"
#include "ark-json-guard.h"

#include <json-glib/json-glib.h>

typedef struct
{
  ArkJsonToken token; /* That of a finished container reaches to its closing bracket. */
  ArkJsonToken key;   /* Only within an object. */
  guint n_children;
} ArkJsonValue;

/* Takes the finished value path[@depth], which lies within path[0] to path[@depth - 1]. Only an
 * array's element has a @node, which lacks the later members of a large object. */
typedef void (*ArkJsonFunc) (const ArkJsonValue *path, guint depth, JsonNode *node, gpointer data);

typedef struct
{
  ArkJsonCursor start; /* At the opening bracket, in decoded text. */
  const char *name;
  const ArkProgress *progress;
  ArkJsonFunc func;
  gpointer data;
} ArkJsonSource;

/* Calls the function for each value within the outermost, which a Markdown fence may follow. */
gboolean ark_json_parse (const ArkJsonSource *source, GError **error);

/* Takes a finished value, as an ArkJsonFunc does. An error, which has no place yet, ends the walk.
 */
typedef gboolean (*ArkJsonStep) (const ArkJsonValue *path, guint depth, gpointer data,
                                 GError **error);

/* The same by the tokens alone, which is many times quicker. @step stands in for the function. */
gboolean ark_json_walk (const ArkJsonSource *source, ArkJsonStep step, GError **error);

/* The value of a token that is no container. */
JsonNode *ark_json_decode (const ArkJsonToken *token);

/* Appends @string in quotes, between @before and @after, or nothing at all if it is NULL. */
void ark_json_append_string (GString *text, const char *before, const char *string,
                             const char *after);
