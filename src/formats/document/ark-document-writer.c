#include "ark-document-text.h"
#include "ark-json.h"
#include "ark-number.h"
#include "ark-quantities.h"

typedef void (*ItemFunc) (GString *text, const ArkInstance *instance, guint index);

/* Nothing for an absent @string. */
static void
append_string (GString *text, const char *before, const char *string, const char *after)
{
  if (string == NULL)
    return;
  g_string_append (text, before);
  ark_json_append_string (text, string);
  g_string_append (text, after);
}

static void
append_number (GString *text, const char *before, double number)
{
  g_string_append (text, before);
  ark_number_append (text, number);
}

static void
append_position (GString *text, ArkPosition position)
{
  append_number (text, "\"lat\": ", position.lat);
  append_number (text, ", \"lon\": ", position.lon);
}

static void
append_airport (GString *text, const ArkInstance *instance, guint index)
{
  const ArkAirport *airport = &instance->airports[index];

  append_string (text, "\"name\": ", airport->name, ", ");
  append_string (text, "\"code\": ", airport->code, ", ");
  append_position (text, airport->position);
  if (airport->refuel)
    g_string_append (text, ", \"refuel\": true");
}

static void
append_route (GString *text, const ArkInstance *instance, guint index)
{
  ArkRoute route = instance->routes[index];

  g_string_append_printf (text, "\"from\": %u, \"to\": %u, \"fuel\": %u", route.from + 1,
                          route.to + 1, route.fuel);
}

static void
append_cloud (GString *text, const ArkInstance *instance, guint index)
{
  const ArkCloud *cloud = &instance->clouds[index];

  append_string (text, "\"name\": ", cloud->name, ", ");
  append_position (text, cloud->position);
  append_number (text, ", \"radius\": ", cloud->radius);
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

void
ark_document_text_write (GString *text, const ArkInstance *instance)
{
  append_string (text, "{\n  \"format\": ", ARK_DOCUMENT_FORMAT, "");
  append_number (text, ",\n  \"version\": ", ARK_DOCUMENT_VERSION);
  append_string (text, ",\n  \"title\": ", instance->title, "");
  append_number (text, ",\n  \"radius\": ", instance->radius);
  append_string (text, ",\n  \"units\": ", ark_units_symbol (instance->units), "");
  append_number (text, ",\n  \"speed\": ", instance->speed);
  append_number (text, ",\n  \"tank\": ", instance->tank);
  if (instance->start != ARK_NONE)
    append_number (text, ",\n  \"start\": ", instance->start + 1);
  if (instance->destination != ARK_NONE)
    append_number (text, ",\n  \"destination\": ", instance->destination + 1);
  append_list (text, "airports", instance, instance->n_airports, append_airport);
  append_list (text, "routes", instance, instance->n_routes, append_route);
  if (instance->n_clouds > 0)
    append_list (text, "clouds", instance, instance->n_clouds, append_cloud);
  g_string_append (text, "\n}\n");
}
