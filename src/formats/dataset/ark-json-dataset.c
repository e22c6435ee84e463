/* GeoJSON, and lists or maps of records. One pass finds the list, and a second reads it. */

#include "ark-dataset-builder.h"
#include "ark-json.h"
#include "ark-limits.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  ArkDataset *dataset;

  /* The container with the most objects, outside any list. */
  const char *list;
  guint record_depth, best_score, n_lists;
  guint n_objects[ARK_MAX_JSON_DEPTH + 1];
  gboolean is_document, is_geojson;
  guint n_strays; /* Values in the list that are no records. */

  /* Of each open object, since they come in either order. */
  ArkJsonToken types[ARK_MAX_JSON_DEPTH + 1], coordinates[ARK_MAX_JSON_DEPTH + 1];
} Reader;

static gboolean
is_string (const ArkJsonToken *token, const char *text)
{
  return token->type == ARK_JSON_STRING && token->length == strlen (text) + 2 &&
         memcmp (token->text + 1, text, token->length - 2) == 0;
}

static gboolean
has_key (const ArkJsonValue *path, guint depth, const char *key)
{
  return depth > 0 && path[depth - 1].token.type == ARK_JSON_OBJECT &&
         is_string (&path[depth].key, key);
}

static ArkGeometry
find_geometry (const ArkJsonToken *type)
{
  if (is_string (type, "Point") || is_string (type, "MultiPoint"))
    return ARK_GEOMETRY_POINT;
  if (is_string (type, "LineString") || is_string (type, "MultiLineString"))
    return ARK_GEOMETRY_LINE;
  return is_string (type, "Polygon") || is_string (type, "MultiPolygon") ? ARK_GEOMETRY_AREA
                                                                         : ARK_GEOMETRY_NONE;
}

static char *
get_text (const ArkJsonToken *token)
{
  g_autoptr (JsonNode) node = NULL;

  if (token->type != ARK_JSON_STRING)
    return g_strndup (token->text, token->type == ARK_JSON_NULL ? 0 : token->length);
  if (*token->text == '"' && memchr (token->text, '\\', token->length) == NULL)
    return g_strndup (token->text + 1, token->length - 2);
  node = ark_json_decode (token);
  return g_strdup (node && json_node_get_string (node) ? json_node_get_string (node) : "");
}

/* What the file says that it is. */
static gboolean
survey_kind (Reader *self, const ArkJsonValue *path, guint depth, GError **error)
{
  const ArkJsonToken *token = &path[depth].token;

  if (depth == 3 && has_key (path, 1, "crs") && has_key (path, 3, "name"))
    {
      g_autofree char *name = get_text (token);

      ark_dataset_name_system (self->dataset, name);
    }
  if (depth == 1 && has_key (path, 1, "format"))
    self->is_document |= is_string (token, "arkflight");
  if (depth > 1 || !has_key (path, 1, "type"))
    return TRUE;
  self->is_geojson |= is_string (token, "Feature") || is_string (token, "GeometryCollection") ||
                      find_geometry (token) != ARK_GEOMETRY_NONE;
  return !is_string (token, "Topology") ||
         ark_refuse (error, NULL, 0, _ ("found TopoJSON, expected GeoJSON; convert it to that"));
}

static gboolean
survey (const ArkJsonValue *path, guint depth, gpointer data, GError **error)
{
  Reader *self = data;
  gboolean in_list;
  guint score;

  self->n_objects[depth] = 0;
  if (path[depth].token.type != ARK_JSON_OBJECT)
    return survey_kind (self, path, depth, error);
  for (guint i = 0; i + 1 < depth; i++)
    if (path[i].token.type == ARK_JSON_ARRAY || has_key (path, i + 1, "crs"))
      return TRUE;

  /* Of two that are as long, a list goes before a map, and an outer one before an inner. */
  in_list = path[depth - 1].token.type == ARK_JSON_ARRAY;
  self->n_lists += in_list && self->n_objects[depth - 1] == 0;
  score = 2 * ++self->n_objects[depth - 1] + in_list;
  if (has_key (path, depth - 1, "features"))
    score = G_MAXUINT;
  if (score > self->best_score || (score == self->best_score && depth < self->record_depth))
    self->list = path[depth - 1].token.text, self->record_depth = depth, self->best_score = score;
  return ark_dataset_check_count (self->n_objects[depth - 1], error);
}

static double
get_degrees (const ArkJsonToken *token)
{
  g_autofree char *text = token->type == ARK_JSON_STRING ? get_text (token) : NULL;

  return text ? ark_dataset_parse_degrees (text, strlen (text))
              : ark_dataset_parse_degrees (token->text, token->length);
}

static void
read_geometry (Reader *self, ArkGeometry geometry, const ArkJsonToken *coordinates)
{
  ArkJsonCursor cursor = { coordinates->text, coordinates->text + coordinates->length };
  double numbers[2] = { NAN, NAN };
  guint count = 0;
  gboolean starts = TRUE;

  for (ArkJsonToken token; cursor.at < cursor.end && ark_dataset_check (self->dataset, NULL) &&
                           (token = ark_json_next_token (&cursor)).type < ARK_JSON_BAD_ESCAPE;)
    if (token.type <= ARK_JSON_STRING && count < 2)
      numbers[count++] = get_degrees (&token);
    else if (token.type == ARK_JSON_ARRAY_END)
      {
        ArkVertex vertex = { { count == 2 ? numbers[1] : NAN, numbers[0] }, starts };

        if (count > 0)
          ark_dataset_add_vertex (self->dataset, geometry, vertex);
        starts = count == 0;
        count = 0;
      }
}

/* A nested value is titled by both keys, as in “location lat”. A list is one value. */
static void
add_member (Reader *self, const ArkJsonValue *path, guint depth, const ArkJsonToken *key,
            const ArkJsonToken *value)
{
  g_autofree char *own = NULL;
  g_autofree char *parent = NULL;
  g_autofree char *title = NULL;
  g_autofree char *text = NULL;

  for (guint i = self->record_depth; i < depth; i++)
    if (path[i].token.type == ARK_JSON_ARRAY)
      return;
  own = key ? get_text (key) : g_strdup ("coordinates");
  if (depth > self->record_depth + 1 && !has_key (path, depth - 1, "properties"))
    {
      parent = get_text (&path[depth - 1].key);
      title = g_strdup_printf ("%.100s %s", parent, own);
    }
  text = get_text (value);
  ark_dataset_add_field (self->dataset, title ? title : own,
                         value->type == ARK_JSON_ARRAY ? g_strdelimit (text, "[]", ' ') : text);
}

static void
end_object (Reader *self, const ArkJsonValue *path, guint depth)
{
  ArkJsonToken *type = &self->types[depth], *coordinates = &self->coordinates[depth];

  if (coordinates->text && find_geometry (type) != ARK_GEOMETRY_NONE)
    read_geometry (self, find_geometry (type), coordinates);
  else if (coordinates->text)
    add_member (self, path, depth + 1, NULL, coordinates);
  *type = *coordinates = (ArkJsonToken){ 0 };
}

static void
end_record (Reader *self, const ArkJsonValue *path, guint depth)
{
  g_autofree char *key =
      path[depth - 1].token.type == ARK_JSON_OBJECT ? get_text (&path[depth].key) : NULL;

  if (key)
    ark_dataset_add_field (self->dataset, "identifier", key);
  ark_dataset_end_record (self->dataset, path[depth].token.line);
}

static gboolean
take_value (const ArkJsonValue *path, guint depth, gpointer data, GError **error)
{
  Reader *self = data;
  const ArkJsonToken *token = &path[depth].token;
  guint top = self->record_depth;

  if (depth < top || (top > 0 && path[top - 1].token.text != self->list))
    return TRUE;
  if (path[top].token.type != ARK_JSON_OBJECT)
    {
      self->n_strays += depth == top && path[top - 1].token.type == ARK_JSON_ARRAY;
      return TRUE;
    }
  if (token->type == ARK_JSON_OBJECT)
    end_object (self, path, depth);
  if (depth == top)
    end_record (self, path, depth);
  else if (has_key (path, depth, "coordinates") && token->type == ARK_JSON_ARRAY)
    self->coordinates[depth - 1] = *token;
  else if (has_key (path, depth, "type") &&
           (find_geometry (token) != ARK_GEOMETRY_NONE || is_string (token, "Feature")))
    self->types[depth - 1] = *token;
  else if (path[depth - 1].token.type == ARK_JSON_OBJECT && token->type != ARK_JSON_OBJECT)
    add_member (self, path, depth, &path[depth].key, token);
  return ark_dataset_check (self->dataset, error);
}

static void
warn_of_left_out (const Reader *self, const ArkDatasetSource *from)
{
  guint line = ark_line_at (from->text, self->list - from->text);

  if (self->n_lists > 1)
    ark_warn (from->warnings, from->name, line,
              ngettext ("read the longest list of records, and left out %u other",
                        "read the longest list of records, and left out %u others",
                        self->n_lists - 1),
              self->n_lists - 1);
  if (self->n_strays > 0)
    ark_warn (from->warnings, from->name, line,
              ngettext ("left out %u value in the list that is no record",
                        "left out %u values in the list that are no records", self->n_strays),
              self->n_strays);
}

gboolean
ark_json_dataset_read (ArkDataset *dataset, const ArkDatasetSource *from, GError **error)
{
  g_autofree Reader *self = g_new0 (Reader, 1);
  guint line = ark_line_at (from->text, from->start - from->text);
  ArkJsonSource source = {
    { from->start, from->end, line }, from->name, from->progress, .data = self
  };
  const ArkJsonValue root = { .token = { ARK_JSON_OBJECT } };

  self->dataset = dataset;
  if (!ark_json_walk (&source, survey, error))
    return FALSE;
  if (self->is_document)
    return ark_refuse (error, from->name, line,
                       _ ("found an Arkflight document, which is opened rather than imported"));
  if (self->is_geojson)
    self->record_depth = 0;
  else if (self->list == NULL)
    return TRUE;

  if (!ark_json_walk (&source, take_value, error))
    return FALSE;
  if (!self->is_geojson)
    {
      warn_of_left_out (self, from);
      return TRUE;
    }
  end_object (self, &root, 0);
  ark_dataset_end_record (dataset, line);
  return ark_dataset_check (dataset, error) || ark_locate_error (error, from->name, line);
}
