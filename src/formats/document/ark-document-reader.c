#include "ark-document-members.h"
#include "ark-document-text.h"
#include "ark-fuel-rate.h"
#include "ark-planning.h"
#include "ark-quantities.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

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
  JsonParser *parser;
  ArkMember root[ARK_N_MEMBERS], item[ARK_N_MEMBERS];
  GError *root_error, *list_errors[ARK_N_LISTS];
  const char *list_text; /* Where the latest list begins. */
  guint list;            /* Which it is, or ARK_N_LISTS where it is not to be read. */
  GArray *early_ends;    /* Each new highest, which includes the first that is too high. */
} Reader;

static void
reader_clear (Reader *self)
{
  ark_loader_clear (&self->loader);
  g_object_unref (self->parser);
  g_array_unref (self->early_ends);
  g_clear_error (&self->root_error);
  for (guint list = 0; list < ARK_N_LISTS; list++)
    g_clear_error (&self->list_errors[list]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

static gboolean
get_end (Reader *self, const ArkMember *member, guint *airport)
{
  GArray *ends = self->early_ends;
  EarlyEnd end = { json_node_get_double (member->node), member->value };

  if (self->root[ARK_MEMBER_LISTS + ARK_KIND_AIRPORT].key)
    return ark_member_get_airport (&self->loader, member, airport);
  if (ark_number_keeps_rule (end.number, (ArkNumberRule){ 1, ARK_MAX_AIRPORTS, .whole = TRUE }))
    *airport = (guint) end.number - 1;
  else
    end.number = INFINITY;
  if (ends->len == 0 || end.number > g_array_index (ends, EarlyEnd, ends->len - 1).number)
    g_array_append_val (ends, end);
  return TRUE;
}

static gboolean
read_airport (ArkLoader *loader, const ArkMember *members)
{
  guint airport = loader->instance->n_airports;
  const char *name, *code;
  ArkPosition position;

  if (!ark_member_get_text (loader, &members[ARK_MEMBER_NAME], &name) ||
      !ark_member_get_text (loader, &members[ARK_MEMBER_CODE], &code) ||
      !ark_members_get_position (loader, &members[ARK_MEMBER_LAT], &members[ARK_MEMBER_LON],
                                 &position) ||
      !ark_loader_add_airport (loader, position, ark_member_is_true (&members[ARK_MEMBER_REFUEL])))
    return FALSE;
  ark_instance_name_airport (loader->instance, airport, name, code);
  ark_instance_mark_airport (loader->instance, airport,
                             ark_member_is_true (&members[ARK_MEMBER_PLANNED]));
  return TRUE;
}

static gboolean
read_route (Reader *self, guint line)
{
  ArkRoute route = { .follows = !ark_member_is_true (&self->item[ARK_MEMBER_TYPED]),
                     .planned = ark_member_is_true (&self->item[ARK_MEMBER_PLANNED]) };

  return get_end (self, &self->item[ARK_MEMBER_FROM], &route.from) &&
         get_end (self, &self->item[ARK_MEMBER_TO], &route.to) &&
         ark_member_get_fuel (&self->loader, &self->item[ARK_MEMBER_FUEL], 0, &route.fuel) &&
         ark_loader_add_routes (&self->loader, &route, 1, line);
}

static gboolean
read_cloud (ArkLoader *loader, const ArkMember *members)
{
  const char *name;
  ArkPosition position;
  double radius;

  if (!ark_member_get_text (loader, &members[ARK_MEMBER_NAME], &name) ||
      !ark_members_get_position (loader, &members[ARK_MEMBER_LAT], &members[ARK_MEMBER_LON],
                                 &position) ||
      !ark_member_get_number (loader, &members[ARK_MEMBER_RADIUS], (ArkNumberRule){ 0, DBL_MAX },
                              &radius))
    return FALSE;
  ark_instance_name_cloud (loader->instance,
                           ark_instance_add_cloud (loader->instance, position, radius), name);
  return TRUE;
}

static void
read_avoided (Reader *self, guint line)
{
  ArkAvoided item = { 0 };
  gboolean is_valid;

  if (self->list == ARK_LIST_AVOIDED_ROUTES)
    is_valid = get_end (self, &self->item[ARK_MEMBER_FROM], &item.from) &&
               get_end (self, &self->item[ARK_MEMBER_TO], &item.to);
  else
    is_valid = ark_member_get_text (&self->loader, &self->item[ARK_MEMBER_CODE],
                                    (const char **) &item.code) &&
               ((item.code && *item.code) || ark_refuse (self->loader.error, self->loader.name,
                                                         line, _ ("\"%s\" is missing"), "code"));
  if (is_valid)
    ark_avoided_list_add (self->loader.instance->avoided, item);
}

static void
read_item (Reader *self, const ArkJsonToken *item)
{
  ArkLoader *loader = &self->loader;

  if (!ark_members_check_item (loader, self->item, self->list, item) ||
      (self->list < ARK_N_KINDS &&
       !ark_instance_check_room (loader->instance, self->list, 1, loader->error)))
    return;
  ark_members_load (self->item, self->parser);
  if (self->list == ARK_KIND_ROUTE)
    read_route (self, item->line);
  else if (self->list >= ARK_N_KINDS)
    read_avoided (self, item->line);
  else
    (self->list == ARK_KIND_AIRPORT ? read_airport : read_cloud) (loader, self->item);
  memset (self->item, 0, sizeof self->item);
}

static void
enter_list (Reader *self, const ArkJsonValue *list)
{
  ArkMemberKey key = ark_member_find_key (ARK_IN_ROOT, &list->key);

  memset (self->item, 0, sizeof self->item);
  self->list_text = list->token.text;
  self->list = key < ARK_MEMBER_LISTS ? ARK_N_LISTS : key - ARK_MEMBER_LISTS;
}

static gboolean
take_value (const ArkJsonValue *path, guint depth, gpointer data, GError **unused)
{
  Reader *self = data;

  if (path[0].token.type != ARK_JSON_OBJECT)
    return TRUE;
  self->loader.error = self->root_error ? NULL : &self->root_error;
  if (depth == 1)
    ark_members_take (&self->loader, self->root, ARK_IN_ROOT, &path[1]);
  if (depth == 1 || path[1].token.type != ARK_JSON_ARRAY || self->root_error)
    return TRUE;
  if (self->list_text != path[1].token.text)
    enter_list (self, &path[1]);
  if (self->list == ARK_N_LISTS || self->list_errors[self->list])
    return TRUE;

  self->loader.error = &self->list_errors[self->list];
  if (depth == 2)
    read_item (self, &path[2].token);
  else if (depth == 3 && path[2].token.type == ARK_JSON_OBJECT)
    ark_members_take (&self->loader, self->item, 1 << self->list, &path[3]);
  return TRUE;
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
      const ArkMember *list = &self->root[ARK_MEMBER_LISTS + kind];
      guint n_unread = list->n_children - ark_instance_count (self->loader.instance, kind);

      if (!ark_loader_expect (&self->loader, kind, n_unread, list->value.line))
        return FALSE;
    }
  for (guint list = 0; list < ARK_N_LISTS; list++)
    if (!check_deferred (self, &self->list_errors[list]) ||
        (list == ARK_KIND_AIRPORT && !check_early_ends (self)))
      return FALSE;
  return TRUE;
}

static gboolean
read_units (ArkLoader *loader, const ArkMember *member)
{
  for (ArkUnits units = ARK_UNITS_KM; units <= ARK_UNITS_NMI; units++)
    if (ark_member_is_text (member, ark_units_symbol (units)))
      loader->instance->units = units;
  return !ark_member_is_given (member) || loader->instance->units != ARK_UNITS_NONE ||
         ark_member_refuse (loader, member, _ ("expected \"km\", \"mi\" or \"nmi\""));
}

/* Before all else, since any other key may mean something new in a later version. */
static gboolean
check_identity (ArkLoader *loader, const ArkMember *root, guint line)
{
  const ArkJsonToken *version = &root[ARK_MEMBER_VERSION].value;
  g_autofree char *shown = NULL;

  if (root[ARK_MEMBER_FORMAT].key == NULL)
    return ark_refuse (loader->error, loader->name, line,
                       _ ("found JSON of another kind, expected an Arkflight document, which has "
                          "\"format\": \"arkflight\""));
  if (!ark_member_is_text (&root[ARK_MEMBER_FORMAT], ARK_DOCUMENT_FORMAT))
    return ark_member_refuse (loader, &root[ARK_MEMBER_FORMAT], _ ("expected \"arkflight\""));
  if (version->type != ARK_JSON_NUMBER ||
      json_node_get_double (root[ARK_MEMBER_VERSION].node) == ARK_DOCUMENT_VERSION)
    return TRUE;
  if (json_node_get_double (root[ARK_MEMBER_VERSION].node) < ARK_DOCUMENT_VERSION)
    return ark_member_refuse (loader, &root[ARK_MEMBER_VERSION], _ ("expected 1"));

  shown = ark_excerpt (version->text, version->length);
  return ark_refuse (loader->error, loader->name, version->line,
                     _ ("found version %1$s, from a newer Arkflight; this one reads version %2$d"),
                     shown, ARK_DOCUMENT_VERSION);
}

static gboolean
read_root (Reader *self, guint line)
{
  const ArkNumberRule magnitude = { ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE };
  ArkLoader *loader = &self->loader;
  ArkInstance *instance = loader->instance;
  const ArkMember *root = self->root;
  const char *title;

  if (!check_deferred (self, &self->root_error) ||
      !ark_members_check_required (loader, root, ARK_IN_ROOT, line) ||
      !ark_member_get_text (loader, &root[ARK_MEMBER_TITLE], &title))
    return FALSE;
  ark_instance_set_title (instance, title);
  return read_units (loader, &root[ARK_MEMBER_UNITS]) &&
         ark_member_get_number (loader, &root[ARK_MEMBER_RADIUS], magnitude, &instance->radius) &&
         ark_member_get_number (loader, &root[ARK_MEMBER_SPEED], magnitude, &instance->speed) &&
         ark_member_get_fuel (loader, &root[ARK_MEMBER_TANK], 1, &instance->tank) &&
         (!ark_member_is_given (&root[ARK_MEMBER_RATE]) ||
          ark_member_get_number (loader, &root[ARK_MEMBER_RATE], magnitude, &instance->rate)) &&
         check_lists (self) &&
         ark_member_get_airport (loader, &root[ARK_MEMBER_START], &instance->start) &&
         ark_member_get_airport (loader, &root[ARK_MEMBER_DESTINATION], &instance->destination);
}

/* A program that knows nothing of rates may have changed a cost, and that cost is then typed. */
static void
check_following_costs (ArkInstance *instance)
{
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];

      if (!route.follows ||
          route.fuel != ark_instance_make_route (instance, route.from, route.to).fuel)
        ark_instance_set_cost (instance, i, route.fuel);
    }
}

static ArkInstance *
finish (Reader *self)
{
  ArkInstance *instance = ark_loader_finish (&self->loader);

  if (instance->rate > 0)
    check_following_costs (instance);
  else if (instance->units != ARK_UNITS_NONE)
    ark_instance_infer_rate (instance);
  else
    ark_instance_clear_rate (instance);
  ark_instance_set_planned (instance, instance->rate > 0 &&
                                          ark_member_is_true (&self->root[ARK_MEMBER_PLANNED]));
  return instance;
}

ArkInstance *
ark_document_text_read (GBytes *text, const char *start, const char *name, GPtrArray *warnings,
                        const ArkProgress *progress, GError **error)
{
  const char *first = g_bytes_get_data (text, NULL);
  guint start_line = ark_line_at (first, start - first), n_warnings = warnings ? warnings->len : 0;
  g_auto (Reader) self = { .parser = json_parser_new (),
                           .early_ends = g_array_new (FALSE, FALSE, sizeof (EarlyEnd)) };
  ArkJsonSource source = {
    { start, first + g_bytes_get_size (text), start_line }, name, progress, &self
  };
  gboolean parsed;

  ark_loader_init (&self.loader, name, warnings, NULL, error);
  parsed = ark_json_walk (&source, take_value, error);
  self.loader.error = error;
  ark_members_load (self.root, self.parser);
  if (parsed && check_identity (&self.loader, self.root, start_line))
    return read_root (&self, start_line) ? finish (&self) : NULL;

  /* Warnings of unknown keys would only distract from a wrong format or version. */
  if (warnings)
    g_ptr_array_set_size (warnings, n_warnings);
  return NULL;
}
