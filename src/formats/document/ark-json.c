#include "ark-json.h"

#include "ark-limits.h"
#include "ark-message.h"

#include <glib/gi18n.h>
#include <string.h>

#define ELEMENTS_BETWEEN_REPORTS 4096
#define LONGEST_SAFE_INTEGER 18

/* json-glib keeps no value's line or spelling, and loses repeated keys, so the structure is
 * followed here. */
typedef struct
{
  const ArkJsonSource *source;
  ArkJsonCursor cursor;
  ArkJsonValue path[ARK_MAX_JSON_DEPTH + 1]; /* The open containers, then the latest value. */
  guint depth, n_elements;
  GError *error;
} Walk;

static gboolean
refuse_token (Walk *self, ArkJsonToken token, const char *expected)
{
  const char *name = self->source->name, *end = self->cursor.end;
  const char *line_end = memchr (token.text, '\n', end - token.text);
  g_autofree char *shown = ark_excerpt (token.text, (line_end ? line_end : end) - token.text);

  if (token.text == end)
    /* Translators: %s is a whole clause, such as “expected a colon”. */
    return ark_refuse (&self->error, name, token.line, _ ("ends too soon, %s"), expected);
  /* Translators: %2$s is a whole clause, such as “expected a colon”. */
  return ark_refuse (&self->error, name, token.line, _ ("found “%1$s”, %2$s"), shown, expected);
}

static gboolean
refuse_key_or_value (Walk *self, ArkJsonToken token, const char *expected)
{
  if (token.type == ARK_JSON_UNCLOSED_STRING)
    return refuse_token (self, token, _ ("expected a string that is closed on its line"));
  if (token.type != ARK_JSON_BAD_ESCAPE)
    return refuse_token (self, token, expected);
  token.text += token.length;
  return refuse_token (self, token, _ ("expected an escape for a whole character other than NUL"));
}

/* Notes the member or element that begins with @token, and enters it if it is a container. */
static gboolean
begin_value (Walk *self, ArkJsonToken token, gboolean has_key)
{
  ArkJsonValue *value = &self->path[self->depth];

  value->key = token;
  if (has_key && token.type != ARK_JSON_STRING)
    return refuse_key_or_value (self, token, _ ("expected a key in double quotes"));
  if (has_key && (token = ark_json_next_token (&self->cursor)).type != ARK_JSON_COLON)
    return refuse_token (self, token, _ ("expected a colon"));
  value->token = has_key ? ark_json_next_token (&self->cursor) : token;
  value->n_children = 0;
  if (value->token.type != ARK_JSON_ARRAY && value->token.type != ARK_JSON_OBJECT)
    return value->token.type <= ARK_JSON_STRING ||
           refuse_key_or_value (
               self, value->token,
               _ ("expected a value: a number such as 2.5, or text in double quotes"));
  if (++self->depth <= ARK_MAX_JSON_DEPTH)
    return TRUE;
  g_set_error (&self->error, ARK_ERROR, ARK_ERROR_LIMIT,
               ngettext ("over the limit of %d level of nesting",
                         "over the limit of %d levels of nesting", ARK_MAX_JSON_DEPTH),
               ARK_MAX_JSON_DEPTH);
  return ark_locate_error (&self->error, self->source->name, value->token.line);
}

/* Moves to the next place where a value ends, and leaves that value in path[depth]. */
static gboolean
find_value_end (Walk *self)
{
  for (guint depth = 0; depth < self->depth;)
    {
      ArkJsonValue *container = &self->path[(depth = self->depth) - 1];
      gboolean in_object = container->token.type == ARK_JSON_OBJECT;
      ArkJsonToken token = ark_json_next_token (&self->cursor);
      gboolean after_comma = container->n_children > 0 && token.type == ARK_JSON_COMMA;

      if (after_comma)
        token = ark_json_next_token (&self->cursor);
      if (token.type == (in_object ? ARK_JSON_OBJECT_END : ARK_JSON_ARRAY_END))
        {
          container->token.length = self->cursor.at - container->token.text;
          self->depth--;
        }
      else if (container->n_children++ > 0 && !after_comma)
        return refuse_token (self, token,
                             in_object ? _ ("expected a comma or }") : _ ("expected a comma or ]"));
      else if (!begin_value (self, token, in_object))
        return FALSE;
    }
  return TRUE;
}

static gboolean
report_progress (Walk *self)
{
  const ArkJsonSource *source = self->source;

  return self->n_elements++ % ELEMENTS_BETWEEN_REPORTS != 0 ||
         ark_progress_report (source->progress,
                              (double) (self->cursor.at - source->start.at) /
                                  (double) (self->cursor.end - source->start.at),
                              &self->error);
}

gboolean
ark_json_walk (const ArkJsonSource *source, ArkJsonStep step, GError **error)
{
  Walk self = { source, source->start };
  ArkJsonToken rest;

  begin_value (&self, ark_json_next_token (&self.cursor), FALSE);
  while (self.error == NULL && find_value_end (&self) && self.depth > 0 && report_progress (&self))
    if (!step (self.path, self.depth, source->data, &self.error))
      ark_locate_error (&self.error, source->name, self.path[self.depth].token.line);
  rest = ark_json_next_token (&self.cursor);
  if (self.error == NULL && rest.text < self.cursor.end && *rest.text != '`')
    refuse_token (&self, rest, _ ("expected the end of the document"));
  if (self.error == NULL)
    return TRUE;
  g_propagate_error (error, self.error);
  return FALSE;
}

/* json-glib overflows on long integers, and version 1.10 refuses a tab or the like in a string. */
static void
append_token (GString *text, const ArkJsonToken *token)
{
  gsize start = text->len;

  for (const char *at = token->text; at < token->text + token->length; at++)
    if ((guchar) *at < ' ')
      g_string_append_printf (text, "\\u%04x", *at);
    else
      g_string_append_c (text, *at);
  if (token->type == ARK_JSON_NUMBER && token->length > LONGEST_SAFE_INTEGER &&
      strpbrk (text->str + start, ".eE") == NULL)
    g_string_append (text, ".0");
}

JsonArray *
ark_json_get_values (JsonParser *parser, const ArkJsonToken *const *tokens, guint count)
{
  g_autoptr (GString) text = g_string_new ("[");

  for (guint i = 0; i < count; i++)
    append_token (i > 0 ? g_string_append_c (text, ',') : text, tokens[i]);
  g_string_append_c (text, ']');
  json_parser_load_from_data (parser, text->str, (gssize) text->len, NULL);
  return json_node_get_array (json_parser_get_root (parser));
}

JsonNode *
ark_json_decode (const ArkJsonToken *token)
{
  g_autoptr (JsonParser) parser = json_parser_new ();

  return json_array_dup_element (ark_json_get_values (parser, &token, 1), 0);
}

void
ark_json_append_string (GString *text, const char *before, const char *string, const char *after)
{
  g_autofree char *valid = string ? g_utf8_make_valid (string, -1) : NULL;

  if (valid == NULL)
    return;
  g_string_append_printf (text, "%s\"", before);
  for (const char *at = valid; *at; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character == '"' || character == '\\')
        g_string_append_c (text, '\\');
      if (g_unichar_iscntrl (character) || character == 0x2028 || character == 0x2029)
        g_string_append_printf (text, "\\u%04x", character);
      else
        g_string_append_unichar (text, character);
    }
  g_string_append_printf (text, "\"%s", after);
}
