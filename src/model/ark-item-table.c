#include "ark-item-table.h"

#include "ark-message.h"
#include "ark-number.h"
#include "ark-text.h"

typedef struct
{
  const ArkInstance *instance;
  const guint *rows; /* Each airport's row in the copy, from 1, by which a nameless one is known. */
} Source;

static void
append_text (GString *table, const char *text)
{
  g_autofree char *line = ark_make_printable (g_strdup (text ? text : ""), FALSE);
  g_autofree char *cell = ark_text_trim (g_strdelimit (line, "\t", ' '));

  if (*cell && g_utf8_strchr ("=+-@＝＋－＠\"0123456789", -1, g_utf8_get_char (cell)))
    g_string_append_c (table, '\'');
  g_string_append (table, cell);
}

static void
append_position (GString *table, ArkPosition position)
{
  ark_number_append_after (table, "\t", position.lat);
  ark_number_append_after (table, "\t", position.lon);
}

static void
append_airport (GString *table, const Source *source, guint index)
{
  const ArkAirport *airport = &source->instance->airports[index];

  append_text (table, airport->code);
  append_text (g_string_append_c (table, '\t'), airport->name);
  append_position (table, airport->position);
  g_string_append (table, airport->refuel ? "\tyes\n" : "\tno\n");
}

static void
append_end (GString *table, const Source *source, guint airport)
{
  const ArkAirport *end = &source->instance->airports[airport];

  if (end->code || end->name)
    append_text (table, end->code ? end->code : end->name);
  else
    g_string_append_printf (table, "%u",
                            source->rows[airport] ? source->rows[airport] : airport + 1);
  g_string_append_c (table, '\t');
}

static void
append_route (GString *table, const Source *source, guint index)
{
  append_end (table, source, source->instance->routes[index].from);
  append_end (table, source, source->instance->routes[index].to);
  g_string_append_printf (table, "%u\n", source->instance->routes[index].fuel);
}

static void
append_cloud (GString *table, const Source *source, guint index)
{
  append_text (table, source->instance->clouds[index].name);
  append_position (table, source->instance->clouds[index].position);
  ark_number_append_after (table, "\t", source->instance->clouds[index].radius);
  g_string_append_c (table, '\n');
}

static gboolean
is_copied (const ArkInstance *instance, const ArkSelection *selection, ArkItem item)
{
  const ArkRoute *route = item.kind == ARK_KIND_ROUTE ? &instance->routes[item.index] : NULL;

  return ark_selection_contains (selection, item) ||
         (route && ark_selection_contains (selection, (ArkItem){ ARK_KIND_AIRPORT, route->from }) &&
          ark_selection_contains (selection, (ArkItem){ ARK_KIND_AIRPORT, route->to }));
}

char *
ark_format_item_tables (const ArkInstance *instance, const ArkSelection *selection)
{
  static const struct
  {
    const char *titles;
    void (*append) (GString *table, const Source *source, guint index);
  } tables[ARK_N_KINDS] = {
    { "Code\tName\tLatitude\tLongitude\tHas fuel", append_airport },
    { ARK_ROUTE_TITLES, append_route },
    { ARK_CLOUD_TITLES, append_cloud },
  };
  GString *text = g_string_new (NULL);
  g_autofree guint *rows = g_new0 (guint, instance->n_airports + 1);

  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_AIRPORT); i++)
    rows[ark_selection_get (selection, ARK_KIND_AIRPORT, i)] = i + 1;
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    for (guint i = 0, n_rows = 0; i < ark_instance_count (instance, kind); i++)
      if (is_copied (instance, selection, (ArkItem){ kind, i }))
        {
          if (n_rows++ == 0)
            g_string_append_printf (text, text->len > 0 ? "\n%s\n" : "%s\n", tables[kind].titles);
          tables[kind].append (text, &(Source){ instance, rows }, i);
        }
  return g_string_free (text, FALSE);
}
