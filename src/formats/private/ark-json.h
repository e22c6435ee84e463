/* Walks through JSON once, and has json-glib parse the values that are wanted, since its whole tree
 * takes many times the memory of the text. Comments and trailing commas are allowed. */
#pragma once

#include "ark-error.h"
#include "ark-json-tokens.h"

#include <json-glib/json-glib.h>

typedef struct
{
  ArkJsonToken token; /* That of a finished container reaches to its closing bracket. */
  ArkJsonToken key;   /* Only within an object. */
  guint n_children;
} ArkJsonValue;

/* Takes the finished value path[@depth], which lies within path[0] to path[@depth - 1]. An error,
 * which has no place yet, ends the walk. */
typedef gboolean (*ArkJsonStep) (const ArkJsonValue *path, guint depth, gpointer data,
                                 GError **error);

typedef struct
{
  ArkJsonCursor start; /* At the opening bracket, in decoded text. */
  const char *name;
  const ArkProgress *progress;
  gpointer data;
} ArkJsonSource;

/* Calls @step for each value within the outermost, which a Markdown fence may follow. */
gboolean ark_json_walk (const ArkJsonSource *source, ArkJsonStep step, GError **error);

/* The values of @tokens, none of which is a container. They last until @parser is next used. */
JsonArray *ark_json_get_values (JsonParser *parser, const ArkJsonToken *const *tokens, guint count);

/* The value of a token that is no container. */
JsonNode *ark_json_decode (const ArkJsonToken *token);

/* Appends @string in quotes, between @before and @after, or nothing at all if it is NULL. */
void ark_json_append_string (GString *text, const char *before, const char *string,
                             const char *after);
