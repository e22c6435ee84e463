#include "ark-item-table.h"

#include "ark-airport-names.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-text.h"

/* How a route names an airport. */
typedef enum
{
  END_BY_LABEL,
  END_BY_NUMBER,
  END_BY_MARKED_NUMBER, /* “#2”, since “2” is an airport's name or code. */
} EndForm;

typedef struct
{
  const ArkInstance *instance;
  const EndForm *forms; /* For each airport. */
} Source;

static void
append_text (GString *table, const char *text)
{
  g_autofree char *line = ark_make_printable (g_strdup (text ? text : ""), FALSE);
  g_autofree char *cell = ark_text_trim (g_strdelimit (line, "\t", ' '));

  if (ark_needs_text_mark (cell))
    g_string_append_c (table, '\'');
  g_string_append (table, cell);

  /* A backslash would escape the tab. */
  if (g_str_has_suffix (cell, "\\"))
    g_string_append_c (table, ' ');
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
  g_string_append_printf (table, "\t%s\t%u\n", airport->refuel ? "yes" : "no", index + 1);
}

static void
add_holder (GTree *holders, const char *text, guint airport)
{
  char *folded = ark_fold_text (text);
  guint holder = GPOINTER_TO_UINT (g_tree_lookup (holders, folded));

  g_tree_replace (holders, folded,
                  GUINT_TO_POINTER (holder == 0 || holder == airport + 1 ? airport + 1 : ARK_NONE));
}

static int
compare_texts (gconstpointer a, gconstpointer b, gpointer data)
{
  return g_strcmp0 (a, b);
}

/* For each folded code and name, its airport from 1, or ARK_NONE for several. */
static GTree *
find_holders (const ArkInstance *instance)
{
  GTree *holders = g_tree_new_full (compare_texts, NULL, g_free, NULL);

  for (guint i = 0; i < instance->n_airports; i++)
    {
      if (instance->airports[i].code)
        add_holder (holders, instance->airports[i].code, i);
      if (instance->airports[i].name)
        add_holder (holders, instance->airports[i].name, i);
    }
  return holders;
}

static const char *
get_label (const ArkAirport *airport)
{
  return airport->code ? airport->code : airport->name;
}

/* A label serves where it is the airport's alone, and reads as no comment or number. */
static EndForm *
choose_forms (const ArkInstance *instance)
{
  g_autoptr (GTree) holders = find_holders (instance);
  EndForm *forms = g_new (EndForm, instance->n_airports + 1);

  for (guint i = 0; i < instance->n_airports; i++)
    {
      const char *label = get_label (&instance->airports[i]);
      g_autofree char *folded = label ? ark_fold_text (label) : NULL;
      g_autofree char *number = g_strdup_printf ("%u", i + 1);

      if (label && GPOINTER_TO_UINT (g_tree_lookup (holders, folded)) == i + 1 && *label != '#' &&
          (instance->airports[i].code || !g_ascii_isdigit (*label)))
        forms[i] = END_BY_LABEL;
      else
        forms[i] = g_tree_lookup (holders, number) ? END_BY_MARKED_NUMBER : END_BY_NUMBER;
    }
  return forms;
}

static void
append_end (GString *table, const Source *source, guint airport)
{
  if (source->forms[airport] == END_BY_LABEL)
    append_text (table, get_label (&source->instance->airports[airport]));
  else
    g_string_append_printf (table, source->forms[airport] == END_BY_NUMBER ? "%u" : "#%u",
                            airport + 1);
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
    { "Code\tName\tLatitude\tLongitude\tHas fuel\tNumber in document", append_airport },
    { ARK_ROUTE_TITLES, append_route },
    { ARK_CLOUD_TITLES, append_cloud },
  };
  GString *text = g_string_new (NULL);
  g_autofree EndForm *forms = choose_forms (instance);

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    for (guint i = 0, n_rows = 0; i < ark_instance_count (instance, kind); i++)
      if (is_copied (instance, selection, (ArkItem){ kind, i }))
        {
          if (n_rows++ == 0)
            g_string_append_printf (text, text->len > 0 ? "\n%s\n" : "%s\n", tables[kind].titles);
          tables[kind].append (text, &(Source){ instance, forms }, i);
        }
  return g_string_free (text, FALSE);
}
