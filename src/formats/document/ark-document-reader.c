#include "ark-document-text.h"
#include "ark-json.h"
#include "ark-loader.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum
{
  FROM, /* The keys of routes come first, as they are looked up most. */
  TO,
  FUEL,
  FORMAT,
  VERSION,
  TITLE,
  NAME,
  CODE,
  LAT,
  LON,
  REFUEL,
  RADIUS,
  UNITS,
  SPEED,
  TANK,
  START,
  DESTINATION,
  LISTS, /* One for each ArkKind. */
  N_KEYS = LISTS + ARK_N_KINDS
} Key;

#define IN_AIRPORT (1 << ARK_KIND_AIRPORT)
#define IN_ROUTE (1 << ARK_KIND_ROUTE)
#define IN_CLOUD (1 << ARK_KIND_CLOUD)
#define IN_ROOT (1 << ARK_N_KINDS)

static const struct
{
  const char *name;
  ArkJsonType type;
  guint places;
  gboolean required;
} keys[N_KEYS] = {
  [FORMAT] = { "format", ARK_JSON_STRING, IN_ROOT, TRUE },
  [VERSION] = { "version", ARK_JSON_NUMBER, IN_ROOT, TRUE },
  [TITLE] = { "title", ARK_JSON_STRING, IN_ROOT },
  [NAME] = { "name", ARK_JSON_STRING, IN_AIRPORT | IN_CLOUD },
  [CODE] = { "code", ARK_JSON_STRING, IN_AIRPORT },
  [LAT] = { "lat", ARK_JSON_NUMBER, IN_AIRPORT | IN_CLOUD, TRUE },
  [LON] = { "lon", ARK_JSON_NUMBER, IN_AIRPORT | IN_CLOUD, TRUE },
  [REFUEL] = { "refuel", ARK_JSON_BOOLEAN, IN_AIRPORT },
  [RADIUS] = { "radius", ARK_JSON_NUMBER, IN_ROOT | IN_CLOUD, TRUE },
  [UNITS] = { "units", ARK_JSON_STRING, IN_ROOT },
  [SPEED] = { "speed", ARK_JSON_NUMBER, IN_ROOT, TRUE },
  [TANK] = { "tank", ARK_JSON_NUMBER, IN_ROOT, TRUE },
  [START] = { "start", ARK_JSON_NUMBER, IN_ROOT },
  [DESTINATION] = { "destination", ARK_JSON_NUMBER, IN_ROOT },
  [FROM] = { "from", ARK_JSON_NUMBER, IN_ROUTE, TRUE },
  [TO] = { "to", ARK_JSON_NUMBER, IN_ROUTE, TRUE },
  [FUEL] = { "fuel", ARK_JSON_NUMBER, IN_ROUTE, TRUE },
  [LISTS + ARK_KIND_AIRPORT] = { "airports", ARK_JSON_ARRAY, IN_ROOT, TRUE },
  [LISTS + ARK_KIND_ROUTE] = { "routes", ARK_JSON_ARRAY, IN_ROOT, TRUE },
  [LISTS + ARK_KIND_CLOUD] = { "clouds", ARK_JSON_ARRAY, IN_ROOT },
};

/* The value that an object has for a key. A value of null counts as absent. */
typedef struct
{
  const char *key; /* NULL until it is met. */
  ArkJsonToken value;
  guint n_children;
  JsonNode *node; /* See load_members(). */
} Member;

/* The end of a route that was read before the airports, so that it could not be checked yet. */
typedef struct
{
  double number; /* INFINITY where no airport can have it. */
  ArkJsonToken token;
} EarlyEnd;

/* Items are read as they are parsed, but their errors wait: bad syntax or a newer version may
 * follow, and that is then the cause to report. */
typedef struct
{
  ArkLoader loader;
  Member root[N_KEYS], item[N_KEYS];
  GError *root_error, *list_errors[ARK_N_KINDS];
  const char *list;   /* Where the latest list begins. */
  ArkKind kind;       /* Of its items, or ARK_N_KINDS where they are not to be read. */
  GArray *early_ends; /* Only those above all before them: the first faulty one is among these. */
} Reader;

static void
reader_clear (Reader *self)
{
  ark_loader_clear (&self->loader);
  g_array_unref (self->early_ends);
  g_clear_error (&self->root_error);
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    g_clear_error (&self->list_errors[kind]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

static gboolean
is_given (const Member *member)
{
  return member->value.type != ARK_JSON_NULL;
}

static gboolean
is_text (const Member *member, const char *text)
{
  return member->value.type == ARK_JSON_STRING &&
         g_str_equal (json_node_get_string (member->node), text);
}

static gboolean
refuse_value (ArkLoader *loader, const char *key, const ArkJsonToken *value, const char *expected)
{
  g_autofree char *shown = ark_excerpt (value->text, value->length);

  return ark_refuse (loader->error, loader->name, value->line, _ ("\"%s\": found %s, expected %s"),
                     key, shown, expected);
}

static gboolean
check_type (ArkLoader *loader, const char *key, const ArkJsonToken *value, ArkJsonType type)
{
  static const char *const names[] = {
    [ARK_JSON_BOOLEAN] = N_ ("true or false"), [ARK_JSON_NUMBER] = N_ ("a number"),
    [ARK_JSON_STRING] = N_ ("text in quotes"), [ARK_JSON_ARRAY] = N_ ("a list in [ ]"),
    [ARK_JSON_OBJECT] = N_ ("an item in { }"),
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

/* N_KEYS where @place has no such key. */
static Key
find_key (guint place, const ArkJsonToken *token)
{
  g_autoptr (JsonNode) decoded =
      memchr (token->text, '\\', token->length) ? ark_json_decode (token) : NULL;
  const char *name = decoded ? json_node_get_string (decoded) : token->text + 1;
  gsize length = decoded ? strlen (name) : token->length - 2;
  Key key = 0;

  while (key < N_KEYS &&
         !(keys[key].places & place && *keys[key].name == *name &&
           strncmp (keys[key].name, name, length) == 0 && keys[key].name[length] == '\0'))
    key++;
  return key;
}

static void
take_member (ArkLoader *loader, Member *members, guint place, const ArkJsonValue *value)
{
  Key key = find_key (place, &value->key);

  if (key == N_KEYS)
    warn_of_unknown (loader, &value->key);
  else if (members[key].key)
    ark_refuse (loader->error, loader->name, value->key.line,
                _ ("\"%s\" is given twice, first on line %u; expected it once"), keys[key].name,
                members[key].value.line);
  else
    {
      members[key] = (Member){ keys[key].name, value->token, value->n_children };
      if (is_given (&members[key]) || keys[key].required)
        check_type (loader, keys[key].name, &value->token, keys[key].type);
    }
}

/* Finds the value of each member in @object, which is given those that it lacks. */
static void
load_members (Member *members, JsonObject *object)
{
  for (Member *member = members; member < members + N_KEYS; member++)
    if (is_given (member) && member->value.type <= ARK_JSON_STRING &&
        (member->node = json_object_get_member (object, member->key)) == NULL)
      json_object_set_member (object, member->key, member->node = ark_json_decode (&member->value));
}

static gboolean
check_required (ArkLoader *loader, const Member *members, guint place, guint line)
{
  for (Key key = 0; key < N_KEYS; key++)
    if (keys[key].places & place && keys[key].required && !is_given (&members[key]))
      return ark_refuse (loader->error, loader->name, line, _ ("\"%s\" is missing"),
                         keys[key].name);
  return TRUE;
}

static gboolean
keeps_rule (double number, ArkNumberRule rule)
{
  return number >= rule.min && number <= rule.max && (!rule.whole || number == floor (number));
}

static gboolean
get_number (ArkLoader *loader, const Member *member, ArkNumberRule rule, double *number)
{
  g_autofree char *text = NULL;
  g_autofree char *key = NULL;

  *number = json_node_get_double (member->node) + 0.0;
  if (keeps_rule (*number, rule))
    return TRUE;

  /* The parser of typed numbers has the message for what is wrong. */
  text = g_strndup (member->value.text, member->value.length);
  key = g_strdup_printf ("\"%s\"", member->key);
  rule.mark = '.';
  return ark_number_parse (text, rule, number, loader->error) ||
         ark_loader_prefix_error (loader, key, member->value.line);
}

static gboolean
get_fuel (ArkLoader *loader, const Member *member, guint min, guint *fuel)
{
  double number;

  if (!get_number (loader, member, (ArkNumberRule){ min, ARK_MAX_FUEL, .whole = TRUE }, &number))
    return FALSE;
  *fuel = (guint) number;
  return TRUE;
}

/* Leaves @airport as it is where @member is absent. */
static gboolean
get_airport (ArkLoader *loader, const Member *member, guint *airport)
{
  guint n_airports = loader->instance->n_airports;
  const ArkJsonToken *value = &member->value;
  double number;

  if (!is_given (member))
    return TRUE;
  number = json_node_get_double (member->node);
  if (!keeps_rule (number, (ArkNumberRule){ 1, n_airports, .whole = TRUE }))
    return ark_loader_refuse_airport (loader, value->text, value->length, value->line, n_airports);
  *airport = (guint) number - 1;
  return TRUE;
}

static gboolean
get_end (Reader *self, const Member *member, guint *airport)
{
  GArray *ends = self->early_ends;
  EarlyEnd end = { json_node_get_double (member->node), member->value };

  if (self->root[LISTS + ARK_KIND_AIRPORT].key)
    return get_airport (&self->loader, member, airport);
  if (keeps_rule (end.number, (ArkNumberRule){ 1, ARK_MAX_AIRPORTS, .whole = TRUE }))
    *airport = (guint) end.number - 1;
  else
    end.number = INFINITY;
  if (ends->len == 0 || end.number > g_array_index (ends, EarlyEnd, ends->len - 1).number)
    g_array_append_val (ends, end);
  return TRUE;
}

static gboolean
get_text (ArkLoader *loader, const Member *member, const char **text)
{
  *text = is_given (member) ? json_node_get_string (member->node) : NULL;
  if (*text == NULL || strlen (*text) <= ARK_MAX_NAME_BYTES)
    return TRUE;
  g_set_error (loader->error, ARK_ERROR, ARK_ERROR_LIMIT,
               _ ("\"%s\" is over the limit of 1,000 bytes"), member->key);
  return ark_locate_error (loader->error, loader->name, member->value.line);
}

static gboolean
get_position (ArkLoader *loader, const Member *lat, const Member *lon, ArkPosition *position)
{
  if (!get_number (loader, lat, (ArkNumberRule){ -90, 90 }, &position->lat) ||
      !get_number (loader, lon, (ArkNumberRule){ -180, 360 }, &position->lon))
    return FALSE;
  position->lon -= position->lon > 180 ? 360 : 0;
  return TRUE;
}

static gboolean
read_airport (ArkLoader *loader, const Member *members)
{
  gboolean refuel = is_given (&members[REFUEL]) && json_node_get_boolean (members[REFUEL].node);
  const char *name, *code;
  ArkPosition position;

  if (!get_text (loader, &members[NAME], &name) || !get_text (loader, &members[CODE], &code) ||
      !get_position (loader, &members[LAT], &members[LON], &position) ||
      !ark_loader_add_airport (loader, position, refuel))
    return FALSE;
  ark_instance_name_airport (loader->instance, loader->instance->n_airports - 1, name, code);
  return TRUE;
}

static gboolean
read_route (Reader *self, guint line)
{
  ArkRoute route = { 0 };

  return get_end (self, &self->item[FROM], &route.from) &&
         get_end (self, &self->item[TO], &route.to) &&
         get_fuel (&self->loader, &self->item[FUEL], 0, &route.fuel) &&
         ark_loader_add_routes (&self->loader, &route, 1, line);
}

static gboolean
read_cloud (ArkLoader *loader, const Member *members)
{
  const char *name;
  ArkPosition position;
  double radius;

  if (!get_text (loader, &members[NAME], &name) ||
      !get_position (loader, &members[LAT], &members[LON], &position) ||
      !get_number (loader, &members[RADIUS], (ArkNumberRule){ 0, DBL_MAX }, &radius))
    return FALSE;
  ark_instance_name_cloud (loader->instance,
                           ark_instance_add_cloud (loader->instance, position, radius), name);
  return TRUE;
}

static void
read_item (Reader *self, const ArkJsonToken *item, JsonNode *node)
{
  ArkLoader *loader = &self->loader;

  if (!check_type (loader, keys[LISTS + self->kind].name, item, ARK_JSON_OBJECT) ||
      !check_required (loader, self->item, 1 << self->kind, item->line) ||
      !ark_instance_check_room (loader->instance, self->kind, 1, loader->error))
    return;
  load_members (self->item, json_node_get_object (node));
  if (self->kind == ARK_KIND_ROUTE)
    read_route (self, item->line);
  else
    (self->kind == ARK_KIND_AIRPORT ? read_airport : read_cloud) (loader, self->item);
  memset (self->item, 0, sizeof self->item);
}

static void
enter_list (Reader *self, const ArkJsonValue *list)
{
  Key key = find_key (IN_ROOT, &list->key);

  memset (self->item, 0, sizeof self->item);
  self->list = list->token.text;
  self->kind = key < LISTS ? ARK_N_KINDS : key - LISTS;
}

static void
take_value (const ArkJsonValue *path, guint depth, JsonNode *node, gpointer data)
{
  Reader *self = data;

  if (path[0].token.type != ARK_JSON_OBJECT)
    return;
  self->loader.error = self->root_error ? NULL : &self->root_error;
  if (depth == 1)
    take_member (&self->loader, self->root, IN_ROOT, &path[1]);
  if (depth == 1 || path[1].token.type != ARK_JSON_ARRAY || self->root_error)
    return;
  if (self->list != path[1].token.text)
    enter_list (self, &path[1]);
  if (self->kind == ARK_N_KINDS || self->list_errors[self->kind])
    return;

  self->loader.error = &self->list_errors[self->kind];
  if (depth == 2)
    read_item (self, &path[2].token, node);
  else if (depth == 3 && path[2].token.type == ARK_JSON_OBJECT)
    take_member (&self->loader, self->item, 1 << self->kind, &path[3]);
}

/* Reports an error that has waited, if there is one. */
static gboolean
check_deferred (Reader *self, GError **deferred)
{
  if (*deferred == NULL)
    return TRUE;
  g_propagate_error (self->loader.error, g_steal_pointer (deferred));
  return FALSE;
}

static gboolean
check_early_ends (Reader *self)
{
  guint n_airports = self->loader.instance->n_airports;

  for (guint i = 0; i < self->early_ends->len; i++)
    {
      const EarlyEnd *end = &g_array_index (self->early_ends, EarlyEnd, i);

      if (end->number > n_airports)
        return ark_loader_refuse_airport (&self->loader, end->token.text, end->token.length,
                                          end->token.line, n_airports);
    }
  return TRUE;
}

/* A list that is too long is refused as that, whatever its items hold. */
static gboolean
check_lists (Reader *self)
{
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    {
      const Member *list = &self->root[LISTS + kind];
      guint n_unread = list->n_children - ark_instance_count (self->loader.instance, kind);

      if (!ark_loader_expect (&self->loader, kind, n_unread, list->value.line))
        return FALSE;
    }
  return check_deferred (self, &self->list_errors[ARK_KIND_AIRPORT]) && check_early_ends (self) &&
         check_deferred (self, &self->list_errors[ARK_KIND_ROUTE]) &&
         check_deferred (self, &self->list_errors[ARK_KIND_CLOUD]);
}

static gboolean
read_units (ArkLoader *loader, const Member *member)
{
  for (ArkUnits units = ARK_UNITS_KM; units <= ARK_UNITS_NMI; units++)
    if (is_text (member, ark_units_symbol (units)))
      loader->instance->units = units;
  return !is_given (member) || loader->instance->units != ARK_UNITS_NONE ||
         refuse_value (loader, member->key, &member->value, _ ("\"km\", \"mi\" or \"nmi\""));
}

/* Before all else, since any other key may mean something new in a later version. */
static gboolean
check_identity (ArkLoader *loader, const Member *root, guint line)
{
  const ArkJsonToken *version = &root[VERSION].value;
  g_autofree char *shown = NULL;

  if (root[FORMAT].key == NULL)
    return ark_refuse (loader->error, loader->name, line,
                       _ ("found JSON of another kind, expected an Arkflight document, which has "
                          "\"format\": \"arkflight\""));
  if (!is_text (&root[FORMAT], ARK_DOCUMENT_FORMAT))
    return refuse_value (loader, "format", &root[FORMAT].value, "\"" ARK_DOCUMENT_FORMAT "\"");
  if (version->type != ARK_JSON_NUMBER ||
      json_node_get_double (root[VERSION].node) == ARK_DOCUMENT_VERSION)
    return TRUE;
  if (json_node_get_double (root[VERSION].node) < ARK_DOCUMENT_VERSION)
    return refuse_value (loader, "version", version, G_STRINGIFY (ARK_DOCUMENT_VERSION));

  shown = ark_excerpt (version->text, version->length);
  return ark_refuse (loader->error, loader->name, version->line,
                     _ ("found version %s, from a newer Arkflight; this one reads version %d"),
                     shown, ARK_DOCUMENT_VERSION);
}

static gboolean
read_root (Reader *self, guint line)
{
  const ArkNumberRule magnitude = { ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE };
  ArkLoader *loader = &self->loader;
  ArkInstance *instance = loader->instance;
  const Member *root = self->root;
  const char *title;

  if (!check_deferred (self, &self->root_error) || !check_required (loader, root, IN_ROOT, line) ||
      !get_text (loader, &root[TITLE], &title))
    return FALSE;
  ark_instance_set_title (instance, title);
  return read_units (loader, &root[UNITS]) &&
         get_number (loader, &root[RADIUS], magnitude, &instance->radius) &&
         get_number (loader, &root[SPEED], magnitude, &instance->speed) &&
         get_fuel (loader, &root[TANK], 1, &instance->tank) && check_lists (self) &&
         get_airport (loader, &root[START], &instance->start) &&
         get_airport (loader, &root[DESTINATION], &instance->destination);
}

ArkInstance *
ark_document_text_read (GBytes *text, const char *start, const char *name, GPtrArray *warnings,
                        const ArkProgress *progress, GError **error)
{
  const char *first = g_bytes_get_data (text, NULL);
  guint start_line = ark_line_at (first, start - first), n_warnings = warnings ? warnings->len : 0;
  g_autoptr (JsonObject) values = json_object_new ();
  g_auto (Reader) self = { .early_ends = g_array_new (FALSE, FALSE, sizeof (EarlyEnd)) };
  ArkJsonSource source = {
    { start, first + g_bytes_get_size (text), start_line }, name, progress, take_value, &self
  };
  gboolean parsed;

  ark_loader_init (&self.loader, name, warnings, NULL, error);
  parsed = ark_json_parse (&source, error);
  self.loader.error = error;
  load_members (self.root, values);
  if (parsed && check_identity (&self.loader, self.root, start_line))
    return read_root (&self, start_line) ? ark_loader_finish (&self.loader) : NULL;

  /* Unknown keys are no news in what is not a document of this version. */
  if (warnings)
    g_ptr_array_set_size (warnings, n_warnings);
  return NULL;
}
