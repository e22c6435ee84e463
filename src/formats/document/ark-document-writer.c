#include "ark-document-text.h"
#include "ark-fuel-rate.h"
#include "ark-json.h"
#include "ark-number.h"
#include "ark-quantities.h"

typedef void (*ItemFunc) (GString *text, const ArkInstance *instance, guint index);

static void
append_position (GString *text, ArkPosition position)
{
  ark_number_append_after (text, "\"lat\": ", position.lat);
  ark_number_append_after (text, ", \"lon\": ", position.lon);
}

static void
append_flag (GString *text, const char *key, gboolean is_set)
{
  if (is_set)
    g_string_append_printf (text, ", \"%s\": true", key);
}

static void
append_airport (GString *text, const ArkInstance *instance, guint index)
{
  const ArkAirport *airport = &instance->airports[index];

  ark_json_append_string (text, "\"name\": ", airport->name, ", ");
  ark_json_append_string (text, "\"code\": ", airport->code, ", ");
  append_position (text, airport->position);
  append_flag (text, "refuel", airport->refuel);
  append_flag (text, "planned", airport->planned);
}

static void
append_route (GString *text, const ArkInstance *instance, guint index)
{
  ArkRoute route = instance->routes[index];

  g_string_append_printf (text, "\"from\": %u, \"to\": %u, \"fuel\": %u", route.from + 1,
                          route.to + 1, route.fuel);
  append_flag (text, "typed", ark_route_is_typed (instance, index));
  append_flag (text, "planned", route.planned);
}

static void
append_cloud (GString *text, const ArkInstance *instance, guint index)
{
  const ArkCloud *cloud = &instance->clouds[index];

  ark_json_append_string (text, "\"name\": ", cloud->name, ", ");
  append_position (text, cloud->position);
  ark_number_append_after (text, ", \"radius\": ", cloud->radius);
}

static void
append_list (GString *text, const char *key, const ArkInstance *instance, guint count,
             ItemFunc append_item)
{
  g_string_append_printf (text, ",\n  \"%s\": [", key);
  for (guint i = 0; i < count; i++)
    {
      g_string_append (text, i > 0 ? ",\n    {" : "\n    {");
      append_item (text, instance, i);
      g_string_append_c (text, '}');
    }
  g_string_append (text, count > 0 ? "\n  ]" : "]");
}

/* Writes nothing where there are none. */
static void
append_avoided (GString *text, const char *key, const GArray *avoided, gboolean airports)
{
  guint count = 0;

  for (guint i = 0; i < avoided->len; i++)
    {
      ArkAvoided item = g_array_index (avoided, ArkAvoided, i);

      if ((item.code != NULL) != airports)
        continue;
      if (count++ == 0)
        g_string_append_printf (text, ",\n  \"%s\": [", key);
      g_string_append (text, count > 1 ? ",\n    " : "\n    ");
      if (airports)
        ark_json_append_string (text, "{\"code\": ", item.code, "}");
      else
        g_string_append_printf (text, "{\"from\": %u, \"to\": %u}", item.from + 1, item.to + 1);
    }
  if (count > 0)
    g_string_append (text, "\n  ]");
}

void
ark_document_text_write (GString *text, const ArkInstance *instance)
{
  ark_json_append_string (text, "{\n  \"format\": ", ARK_DOCUMENT_FORMAT, "");
  ark_number_append_after (text, ",\n  \"version\": ", ARK_DOCUMENT_VERSION);
  ark_json_append_string (text, ",\n  \"title\": ", instance->title, "");
  ark_number_append_after (text, ",\n  \"radius\": ", instance->radius);
  ark_json_append_string (text, ",\n  \"units\": ", ark_units_symbol (instance->units), "");
  ark_number_append_after (text, ",\n  \"speed\": ", instance->speed);
  ark_number_append_after (text, ",\n  \"tank\": ", instance->tank);
  if (instance->rate > 0)
    ark_number_append_after (text, ",\n  \"rate\": ", instance->rate);
  if (instance->planned)
    g_string_append (text, ",\n  \"planned\": true");
  if (instance->start != ARK_NONE)
    ark_number_append_after (text, ",\n  \"start\": ", instance->start + 1);
  if (instance->destination != ARK_NONE)
    ark_number_append_after (text, ",\n  \"destination\": ", instance->destination + 1);
  append_list (text, "airports", instance, instance->n_airports, append_airport);
  append_list (text, "routes", instance, instance->n_routes, append_route);
  if (instance->n_clouds > 0)
    append_list (text, "clouds", instance, instance->n_clouds, append_cloud);
  append_avoided (text, "avoided_airports", instance->avoided, TRUE);
  append_avoided (text, "avoided_routes", instance->avoided, FALSE);
  g_string_append (text, "\n}\n");
}
