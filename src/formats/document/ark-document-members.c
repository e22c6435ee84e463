#include "ark-document-members.h"

#include "ark-quantities.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define IN_AIRPORT (1 << ARK_KIND_AIRPORT)
#define IN_ROUTE (1 << ARK_KIND_ROUTE)
#define IN_CLOUD (1 << ARK_KIND_CLOUD)
#define IN_AVOIDED_AIRPORT (1 << ARK_LIST_AVOIDED_AIRPORTS)
#define IN_AVOIDED_ROUTE (1 << ARK_LIST_AVOIDED_ROUTES)

static const struct
{
  const char *name;
  ArkJsonType type;
  guint places;
  gboolean required;
} keys[ARK_N_MEMBERS] = {
  [ARK_MEMBER_FORMAT] = { "format", ARK_JSON_STRING, ARK_IN_ROOT, TRUE },
  [ARK_MEMBER_VERSION] = { "version", ARK_JSON_NUMBER, ARK_IN_ROOT, TRUE },
  [ARK_MEMBER_TITLE] = { "title", ARK_JSON_STRING, ARK_IN_ROOT },
  [ARK_MEMBER_NAME] = { "name", ARK_JSON_STRING, IN_AIRPORT | IN_CLOUD },
  [ARK_MEMBER_CODE] = { "code", ARK_JSON_STRING, IN_AIRPORT | IN_AVOIDED_AIRPORT },
  [ARK_MEMBER_LAT] = { "lat", ARK_JSON_NUMBER, IN_AIRPORT | IN_CLOUD, TRUE },
  [ARK_MEMBER_LON] = { "lon", ARK_JSON_NUMBER, IN_AIRPORT | IN_CLOUD, TRUE },
  [ARK_MEMBER_REFUEL] = { "refuel", ARK_JSON_BOOLEAN, IN_AIRPORT },
  [ARK_MEMBER_RADIUS] = { "radius", ARK_JSON_NUMBER, ARK_IN_ROOT | IN_CLOUD, TRUE },
  [ARK_MEMBER_UNITS] = { "units", ARK_JSON_STRING, ARK_IN_ROOT },
  [ARK_MEMBER_SPEED] = { "speed", ARK_JSON_NUMBER, ARK_IN_ROOT, TRUE },
  [ARK_MEMBER_TANK] = { "tank", ARK_JSON_NUMBER, ARK_IN_ROOT, TRUE },
  [ARK_MEMBER_RATE] = { "rate", ARK_JSON_NUMBER, ARK_IN_ROOT },
  [ARK_MEMBER_PLANNED] = { "planned", ARK_JSON_BOOLEAN, ARK_IN_ROOT | IN_AIRPORT | IN_ROUTE },
  [ARK_MEMBER_START] = { "start", ARK_JSON_NUMBER, ARK_IN_ROOT },
  [ARK_MEMBER_DESTINATION] = { "destination", ARK_JSON_NUMBER, ARK_IN_ROOT },
  [ARK_MEMBER_FROM] = { "from", ARK_JSON_NUMBER, IN_ROUTE | IN_AVOIDED_ROUTE, TRUE },
  [ARK_MEMBER_TO] = { "to", ARK_JSON_NUMBER, IN_ROUTE | IN_AVOIDED_ROUTE, TRUE },
  [ARK_MEMBER_FUEL] = { "fuel", ARK_JSON_NUMBER, IN_ROUTE, TRUE },
  [ARK_MEMBER_TYPED] = { "typed", ARK_JSON_BOOLEAN, IN_ROUTE },
  [ARK_MEMBER_LISTS + ARK_KIND_AIRPORT] = { "airports", ARK_JSON_ARRAY, ARK_IN_ROOT, TRUE },
  [ARK_MEMBER_LISTS + ARK_KIND_ROUTE] = { "routes", ARK_JSON_ARRAY, ARK_IN_ROOT, TRUE },
  [ARK_MEMBER_LISTS + ARK_KIND_CLOUD] = { "clouds", ARK_JSON_ARRAY, ARK_IN_ROOT },
  [ARK_MEMBER_LISTS +
      ARK_LIST_AVOIDED_AIRPORTS] = { "avoided_airports", ARK_JSON_ARRAY, ARK_IN_ROOT },
  [ARK_MEMBER_LISTS + ARK_LIST_AVOIDED_ROUTES] = { "avoided_routes", ARK_JSON_ARRAY, ARK_IN_ROOT },
};

gboolean
ark_member_is_true (const ArkMember *member)
{
  return ark_member_is_given (member) && json_node_get_boolean (member->node);
}

gboolean
ark_member_is_text (const ArkMember *member, const char *text)
{
  return member->value.type == ARK_JSON_STRING &&
         g_str_equal (json_node_get_string (member->node), text);
}

static gboolean
refuse_value (ArkLoader *loader, const char *key, const ArkJsonToken *value, const char *expected)
{
  g_autofree char *shown = ark_excerpt (value->text, value->length);

  return ark_refuse (loader->error, loader->name, value->line,
                     /* Translators: %3$s is a whole clause, such as “expected a number”. */
                     _ ("\"%1$s\": found %2$s, %3$s"), key, shown, expected);
}

gboolean
ark_member_refuse (ArkLoader *loader, const ArkMember *member, const char *expected)
{
  return refuse_value (loader, member->key, &member->value, expected);
}

static gboolean
check_type (ArkLoader *loader, const char *key, const ArkJsonToken *value, ArkJsonType type)
{
  static const char *const names[] = {
    [ARK_JSON_BOOLEAN] = N_ ("expected true or false"),
    [ARK_JSON_NUMBER] = N_ ("expected a number"),
    [ARK_JSON_STRING] = N_ ("expected text in quotes"),
    [ARK_JSON_ARRAY] = N_ ("expected a list in [ ]"),
    [ARK_JSON_OBJECT] = N_ ("expected an item in { }"),
  };

  return value->type == type || refuse_value (loader, key, value, _ (names[type]));
}

static void
warn_of_unknown (ArkLoader *loader, const ArkJsonToken *key)
{
  g_autofree char *shown = NULL;

  if (loader->error == NULL || !ark_warnings_wanted (loader->warnings))
    return;
  shown = ark_excerpt (key->text, key->length);
  ark_warn (loader->warnings, loader->name, key->line,
            _ ("the unknown key %s is ignored, and will not be saved"), shown);
}

ArkMemberKey
ark_member_find_key (guint place, const ArkJsonToken *token)
{
  g_autoptr (JsonNode) decoded =
      memchr (token->text, '\\', token->length) ? ark_json_decode (token) : NULL;
  const char *name = decoded ? json_node_get_string (decoded) : token->text + 1;
  gsize length = decoded ? strlen (name) : token->length - 2;
  ArkMemberKey key = 0;

  while (key < ARK_N_MEMBERS &&
         !(keys[key].places & place && *keys[key].name == *name &&
           strncmp (keys[key].name, name, length) == 0 && keys[key].name[length] == '\0'))
    key++;
  return key;
}

void
ark_members_take (ArkLoader *loader, ArkMember *members, guint place, const ArkJsonValue *value)
{
  ArkMemberKey key = ark_member_find_key (place, &value->key);

  if (key == ARK_N_MEMBERS)
    warn_of_unknown (loader, &value->key);
  else if (members[key].key)
    ark_refuse (loader->error, loader->name, value->key.line,
                _ ("\"%1$s\" is given twice, first on line %2$u; expected it once"), keys[key].name,
                members[key].value.line);
  else
    {
      members[key] = (ArkMember){ keys[key].name, value->token, value->n_children };
      if (ark_member_is_given (&members[key]) || keys[key].required)
        check_type (loader, keys[key].name, &value->token, keys[key].type);
    }
}

void
ark_members_load (ArkMember *members, JsonParser *parser)
{
  const ArkJsonToken *tokens[ARK_N_MEMBERS];
  ArkMember *owners[ARK_N_MEMBERS];
  JsonArray *values;
  guint count = 0;

  for (ArkMember *member = members; member < members + ARK_N_MEMBERS; member++)
    if (ark_member_is_given (member) && member->value.type <= ARK_JSON_STRING)
      {
        owners[count] = member;
        tokens[count++] = &member->value;
      }
  values = ark_json_get_values (parser, tokens, count);
  for (guint i = 0; i < count; i++)
    owners[i]->node = json_array_get_element (values, i);
}

gboolean
ark_members_check_required (ArkLoader *loader, const ArkMember *members, guint place, guint line)
{
  for (ArkMemberKey key = 0; key < ARK_N_MEMBERS; key++)
    if (keys[key].places & place && keys[key].required && !ark_member_is_given (&members[key]))
      return ark_refuse (loader->error, loader->name, line, _ ("\"%s\" is missing"),
                         keys[key].name);
  return TRUE;
}

gboolean
ark_members_check_item (ArkLoader *loader, const ArkMember *members, guint list,
                        const ArkJsonToken *item)
{
  return check_type (loader, keys[ARK_MEMBER_LISTS + list].name, item, ARK_JSON_OBJECT) &&
         ark_members_check_required (loader, members, 1 << list, item->line);
}

gboolean
ark_member_get_number (ArkLoader *loader, const ArkMember *member, ArkNumberRule rule,
                       double *number)
{
  g_autofree char *text = NULL;
  g_autofree char *key = NULL;

  *number = json_node_get_double (member->node) + 0.0;
  if (ark_number_keeps_rule (*number, rule))
    return TRUE;

  /* The parser of typed numbers has the message for what is wrong. */
  text = g_strndup (member->value.text, member->value.length);
  key = g_strdup_printf ("\"%s\"", member->key);
  rule.mark = '.';
  return ark_number_parse (text, rule, number, loader->error) ||
         ark_loader_prefix_error (loader, key, member->value.line);
}

gboolean
ark_member_get_fuel (ArkLoader *loader, const ArkMember *member, guint min, guint *fuel)
{
  double number;

  if (!ark_member_get_number (loader, member, (ArkNumberRule){ min, ARK_MAX_FUEL, .whole = TRUE },
                              &number))
    return FALSE;
  *fuel = (guint) number;
  return TRUE;
}

gboolean
ark_member_get_airport (ArkLoader *loader, const ArkMember *member, guint *airport)
{
  guint n_airports = loader->instance->n_airports;
  const ArkJsonToken *value = &member->value;
  double number;

  if (!ark_member_is_given (member))
    return TRUE;
  number = json_node_get_double (member->node);
  if (!ark_number_keeps_rule (number, (ArkNumberRule){ 1, n_airports, .whole = TRUE }))
    return ark_loader_refuse_airport (loader, value->text, value->length, value->line, n_airports);
  *airport = (guint) number - 1;
  return TRUE;
}

gboolean
ark_member_get_text (ArkLoader *loader, const ArkMember *member, const char **text)
{
  g_autofree char *limit = NULL;

  *text = ark_member_is_given (member) ? json_node_get_string (member->node) : NULL;
  if (*text == NULL || strlen (*text) <= ARK_MAX_NAME_BYTES)
    return TRUE;
  limit = ark_format_count (ARK_MAX_NAME_BYTES);
  g_set_error (loader->error, ARK_ERROR, ARK_ERROR_LIMIT,
               _ ("\"%1$s\" is over the limit of %2$s bytes"), member->key, limit);
  return ark_locate_error (loader->error, loader->name, member->value.line);
}

gboolean
ark_members_get_position (ArkLoader *loader, const ArkMember *lat, const ArkMember *lon,
                          ArkPosition *position)
{
  if (!ark_member_get_number (loader, lat, (ArkNumberRule){ -90, 90 }, &position->lat) ||
      !ark_member_get_number (loader, lon, (ArkNumberRule){ -180, 360 }, &position->lon))
    return FALSE;
  position->lon -= position->lon > 180 ? 360 : 0;
  return TRUE;
}
