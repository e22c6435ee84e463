#include "ark-document-text.h"
#include "ark-json.h"
#include "ark-number.h"
#include "ark-reading.h"
#include "ark-words.h"

#include <glib/gi18n.h>

/* A key that an object may have, and its value once found. A value of null counts as absent. */
typedef struct
{
  const char *key;
  ArkJsonType type;
  gboolean required;
  ArkJsonValue value;
} Member;

typedef gboolean (*ItemFunc) (ArkReading *reading, const ArkJsonValue *item);

static gboolean
is_given (const Member *member)
{
  return member->value.type != ARK_JSON_NULL;
}

static gboolean
refuse_value (ArkReading *reading, const char *key, const ArkJsonValue *value, const char *expected)
{
  g_autofree char *shown = ark_excerpt (value->text, value->length);

  return ark_refuse (reading->error, reading->name, value->line,
                     _ ("\"%s\": found %s, expected %s"), key, shown, expected);
}

static gboolean
check_type (ArkReading *reading, const char *key, const ArkJsonValue *value, ArkJsonType type)
{
  static const char *const names[] = {
    [ARK_JSON_BOOLEAN] = N_ ("true or false"), [ARK_JSON_NUMBER] = N_ ("a number"),
    [ARK_JSON_STRING] = N_ ("text in quotes"), [ARK_JSON_ARRAY] = N_ ("a list in [ ]"),
    [ARK_JSON_OBJECT] = N_ ("an item in { }"),
  };

  return value->type == type || refuse_value (reading, key, value, _ (names[type]));
}

static void
warn_of_unknown (ArkReading *reading, const ArkJsonValue *key)
{
  g_autofree char *shown = NULL;

  if (!ark_warnings_wanted (reading->warnings))
    return;
  shown = ark_excerpt (key->text, key->length);
  ark_warn (reading->warnings, reading->name, key->line,
            _ ("the unknown key %s is ignored, and will not be saved"), shown);
}

static gboolean
take_member (ArkReading *reading, Member *members, guint n_members, const ArkJsonValue *key,
             const ArkJsonValue *value)
{
  for (Member *member = members; member < members + n_members; member++)
    {
      if (!ark_json_is_word (key, member->key))
        continue;
      if (member->value.text)
        return ark_refuse (reading->error, reading->name, key->line,
                           _ ("\"%s\" is given twice, first on line %u; expected it once"),
                           member->key, member->value.line);
      member->value = *value;
      return (!is_given (member) && !member->required) ||
             check_type (reading, member->key, value, member->type);
    }
  warn_of_unknown (reading, key);
  return TRUE;
}

static gboolean
find_members (ArkReading *reading, const ArkJsonValue *object, Member *members, guint n_members)
{
  ArkJsonIter iter = ark_json_iterate (object);
  ArkJsonValue key, value;

  while (ark_json_iter_next (&iter, &key, &value))
    if (!take_member (reading, members, n_members, &key, &value))
      return FALSE;
  for (guint i = 0; i < n_members; i++)
    if (members[i].required && !is_given (&members[i]))
      return ark_refuse (reading->error, reading->name, object->line, _ ("\"%s\" is missing"),
                         members[i].key);
  return TRUE;
}

static gboolean
keeps_rule (double number, ArkNumberRule rule)
{
  return number >= rule.min && number <= rule.max && (!rule.whole || number == floor (number));
}

static gboolean
get_number (ArkReading *reading, const Member *member, ArkNumberRule rule, double *number)
{
  g_autofree char *text = NULL;
  g_autofree char *key = NULL;

  *number = ark_json_get_number (&member->value);
  if (keeps_rule (*number, rule))
    return TRUE;

  /* Parsing it again has the words for what is wrong. */
  text = g_strndup (member->value.text, member->value.length);
  key = g_strdup_printf ("\"%s\"", member->key);
  rule.mark = '.';
  return ark_number_parse (text, rule, number, reading->error) ||
         ark_reading_blame (reading, key, member->value.line);
}

static gboolean
get_fuel (ArkReading *reading, const Member *member, guint min, guint *fuel)
{
  double number;

  if (!get_number (reading, member, (ArkNumberRule){ min, ARK_MAX_FUEL, .whole = TRUE }, &number))
    return FALSE;
  *fuel = (guint) number;
  return TRUE;
}

/* Leaves @airport as it is where @member is absent. */
static gboolean
get_airport (ArkReading *reading, const Member *member, guint *airport)
{
  guint n_airports = reading->instance->n_airports;
  const ArkJsonValue *value = &member->value;
  double number;

  if (!is_given (member))
    return TRUE;
  number = ark_json_get_number (value);
  if (!keeps_rule (number, (ArkNumberRule){ 1, n_airports, .whole = TRUE }))
    return ark_reading_refuse_airport (reading, value->text, value->length, value->line,
                                       n_airports);
  *airport = (guint) number - 1;
  return TRUE;
}

static gboolean
get_text (ArkReading *reading, const Member *member, char **text)
{
  if (!is_given (member))
    return TRUE;
  *text = ark_json_get_string (&member->value, ARK_MAX_NAME_BYTES);
  if (*text)
    return TRUE;
  g_set_error (reading->error, ARK_ERROR, ARK_ERROR_LIMIT,
               _ ("\"%s\" is over the limit of 1,000 bytes"), member->key);
  return ark_locate_error (reading->error, reading->name, member->value.line);
}

static gboolean
get_position (ArkReading *reading, const Member *lat, const Member *lon, ArkPosition *position)
{
  if (!get_number (reading, lat, (ArkNumberRule){ -90, 90 }, &position->lat) ||
      !get_number (reading, lon, (ArkNumberRule){ -180, 360 }, &position->lon))
    return FALSE;
  position->lon -= position->lon > 180 ? 360 : 0;
  return TRUE;
}

static gboolean
read_airport (ArkReading *reading, const ArkJsonValue *item)
{
  enum
  {
    NAME,
    CODE,
    LAT,
    LON,
    REFUEL,
    N_MEMBERS
  };
  Member members[N_MEMBERS] = {
    [NAME] = { "name", ARK_JSON_STRING },      [CODE] = { "code", ARK_JSON_STRING },
    [LAT] = { "lat", ARK_JSON_NUMBER, TRUE },  [LON] = { "lon", ARK_JSON_NUMBER, TRUE },
    [REFUEL] = { "refuel", ARK_JSON_BOOLEAN },
  };
  g_autofree char *name = NULL;
  g_autofree char *code = NULL;
  ArkPosition position;

  if (!find_members (reading, item, members, N_MEMBERS) ||
      !get_text (reading, &members[NAME], &name) || !get_text (reading, &members[CODE], &code) ||
      !get_position (reading, &members[LAT], &members[LON], &position) ||
      !ark_reading_add_airport (reading, position,
                                is_given (&members[REFUEL]) && *members[REFUEL].value.text == 't'))
    return FALSE;
  ark_instance_name_airport (reading->instance, reading->instance->n_airports - 1, name, code);
  return TRUE;
}

static gboolean
read_route (ArkReading *reading, const ArkJsonValue *item)
{
  enum
  {
    FROM,
    TO,
    FUEL,
    N_MEMBERS
  };
  Member members[N_MEMBERS] = {
    [FROM] = { "from", ARK_JSON_NUMBER, TRUE },
    [TO] = { "to", ARK_JSON_NUMBER, TRUE },
    [FUEL] = { "fuel", ARK_JSON_NUMBER, TRUE },
  };
  ArkRoute route = { 0 };

  return find_members (reading, item, members, N_MEMBERS) &&
         get_airport (reading, &members[FROM], &route.from) &&
         get_airport (reading, &members[TO], &route.to) &&
         get_fuel (reading, &members[FUEL], 0, &route.fuel) &&
         ark_reading_add_routes (reading, &route, 1, item->line);
}

static gboolean
read_cloud (ArkReading *reading, const ArkJsonValue *item)
{
  enum
  {
    NAME,
    LAT,
    LON,
    RADIUS,
    N_MEMBERS
  };
  Member members[N_MEMBERS] = {
    [NAME] = { "name", ARK_JSON_STRING },
    [LAT] = { "lat", ARK_JSON_NUMBER, TRUE },
    [LON] = { "lon", ARK_JSON_NUMBER, TRUE },
    [RADIUS] = { "radius", ARK_JSON_NUMBER, TRUE },
  };
  g_autofree char *name = NULL;
  ArkPosition position;
  double radius;

  if (!find_members (reading, item, members, N_MEMBERS) ||
      !get_text (reading, &members[NAME], &name) ||
      !get_position (reading, &members[LAT], &members[LON], &position) ||
      !get_number (reading, &members[RADIUS], (ArkNumberRule){ 0, DBL_MAX }, &radius))
    return FALSE;
  ark_instance_name_cloud (reading->instance,
                           ark_instance_add_cloud (reading->instance, position, radius), name);
  return TRUE;
}

/* @lists are in the order of ArkKind. All are counted before any is read. */
static gboolean
read_lists (ArkReading *reading, const Member lists[ARK_N_KINDS])
{
  static const ItemFunc read_item[ARK_N_KINDS] = { read_airport, read_route, read_cloud };

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (!ark_reading_expect (reading, kind, lists[kind].value.n_children, lists[kind].value.line))
      return FALSE;

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    {
      ArkJsonIter iter;
      ArkJsonValue item;

      if (!is_given (&lists[kind]))
        continue;
      for (iter = ark_json_iterate (&lists[kind].value); ark_json_iter_next (&iter, NULL, &item);)
        if (!check_type (reading, lists[kind].key, &item, ARK_JSON_OBJECT) ||
            !read_item[kind](reading, &item))
          return FALSE;
    }
  return TRUE;
}

static gboolean
read_units (ArkReading *reading, const Member *member)
{
  for (ArkUnits units = ARK_UNITS_KM; units <= ARK_UNITS_NMI; units++)
    if (ark_json_is_word (&member->value, ark_units_symbol (units)))
      reading->instance->units = units;
  return !is_given (member) || reading->instance->units != ARK_UNITS_NONE ||
         refuse_value (reading, member->key, &member->value, _ ("\"km\", \"mi\" or \"nmi\""));
}

static gboolean
read_title (ArkReading *reading, const Member *member)
{
  g_autofree char *title = NULL;

  if (!get_text (reading, member, &title))
    return FALSE;
  ark_instance_set_title (reading->instance, title);
  return TRUE;
}

static gboolean
find_member (const ArkJsonValue *object, const char *word, ArkJsonValue *value)
{
  ArkJsonIter iter = ark_json_iterate (object);
  ArkJsonValue key;

  while (object->type == ARK_JSON_OBJECT && ark_json_iter_next (&iter, &key, value))
    if (ark_json_is_word (&key, word))
      return TRUE;
  return FALSE;
}

/* Before all else, since any other key may mean something new in a later version. */
static gboolean
check_identity (ArkReading *reading, const ArkJsonValue *root)
{
  g_autofree char *shown = NULL;
  ArkJsonValue value;

  if (!find_member (root, "format", &value))
    return ark_refuse (reading->error, reading->name, root->line,
                       _ ("found JSON of another kind, expected an Arkflight document, which has "
                          "\"format\": \"arkflight\""));
  if (!ark_json_is_word (&value, ARK_DOCUMENT_FORMAT))
    return refuse_value (reading, "format", &value, "\"" ARK_DOCUMENT_FORMAT "\"");
  if (!find_member (root, "version", &value) || value.type != ARK_JSON_NUMBER ||
      ark_json_get_number (&value) == ARK_DOCUMENT_VERSION)
    return TRUE;
  if (ark_json_get_number (&value) < ARK_DOCUMENT_VERSION)
    return refuse_value (reading, "version", &value, G_STRINGIFY (ARK_DOCUMENT_VERSION));

  shown = ark_excerpt (value.text, value.length);
  return ark_refuse (reading->error, reading->name, value.line,
                     _ ("found version %s, from a newer Arkflight; this one reads version %d"),
                     shown, ARK_DOCUMENT_VERSION);
}

static gboolean
read_document (ArkReading *reading, const ArkJsonValue *root)
{
  enum
  {
    FORMAT,
    VERSION,
    TITLE,
    RADIUS,
    UNITS,
    SPEED,
    TANK,
    START,
    DESTINATION,
    LISTS
  };
  Member members[] = {
    [FORMAT] = { "format", ARK_JSON_STRING, TRUE },
    [VERSION] = { "version", ARK_JSON_NUMBER, TRUE },
    [TITLE] = { "title", ARK_JSON_STRING },
    [RADIUS] = { "radius", ARK_JSON_NUMBER, TRUE },
    [UNITS] = { "units", ARK_JSON_STRING },
    [SPEED] = { "speed", ARK_JSON_NUMBER, TRUE },
    [TANK] = { "tank", ARK_JSON_NUMBER, TRUE },
    [START] = { "start", ARK_JSON_NUMBER },
    [DESTINATION] = { "destination", ARK_JSON_NUMBER },
    [LISTS + ARK_KIND_AIRPORT] = { "airports", ARK_JSON_ARRAY, TRUE },
    [LISTS + ARK_KIND_ROUTE] = { "routes", ARK_JSON_ARRAY, TRUE },
    [LISTS + ARK_KIND_CLOUD] = { "clouds", ARK_JSON_ARRAY },
  };
  const ArkNumberRule magnitude = { ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE };
  ArkInstance *instance = reading->instance;

  return find_members (reading, root, members, G_N_ELEMENTS (members)) &&
         read_title (reading, &members[TITLE]) && read_units (reading, &members[UNITS]) &&
         get_number (reading, &members[RADIUS], magnitude, &instance->radius) &&
         get_number (reading, &members[SPEED], magnitude, &instance->speed) &&
         get_fuel (reading, &members[TANK], 1, &instance->tank) &&
         read_lists (reading, &members[LISTS]) &&
         get_airport (reading, &members[START], &instance->start) &&
         get_airport (reading, &members[DESTINATION], &instance->destination);
}

ArkInstance *
ark_document_text_read (GBytes *text, const char *start, const char *name, GPtrArray *warnings,
                        const ArkProgress *progress, GError **error)
{
  g_auto (ArkReading) reading = { 0 };
  ArkJsonValue root;

  ark_reading_init (&reading, name, warnings, progress, error);
  if (!ark_json_parse (text, start, name, &root, error) || !check_identity (&reading, &root) ||
      !read_document (&reading, &root))
    return NULL;
  return ark_reading_finish (&reading);
}
