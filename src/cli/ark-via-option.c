#include "ark-via-option.h"

#include "ark-airport-names.h"
#include "ark-command-io.h"

#include <string.h>

/* The names and titles, folded, that a split at commas would break. */
static GPtrArray *
list_names_with_commas (const ArkInstance *instance)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < instance->n_airports; i++)
    {
      g_autofree char *name = ark_airport_name (instance, i);
      g_autofree char *title = ark_airport_title (instance, i);

      if (strchr (name, ','))
        g_ptr_array_add (names, ark_fold_text (name));
      if (strchr (title, ','))
        g_ptr_array_add (names, ark_fold_text (title));
    }
  return names;
}

/* The length of the first item of @list: the longest of @names, or else up to the first comma. */
static gsize
measure_item (const char *list, GPtrArray *names)
{
  gsize longest = strcspn (list, ",");

  for (gsize end = longest; list[end] && end < 2 * (gsize) ARK_MAX_NAME_BYTES;)
    {
      g_autofree char *item = NULL, *folded = NULL;

      end += 1 + strcspn (list + end + 1, ",");
      item = g_strstrip (g_strndup (list, end));
      folded = ark_fold_text (item);
      if (g_ptr_array_find_with_equal_func (names, folded, g_str_equal, NULL))
        longest = end;
    }
  return longest;
}

static gboolean
append_list (GArray *via, const ArkInstance *instance, const char *list, GPtrArray *names,
             GError **error)
{
  do
    {
      gsize length = measure_item (list, names);
      g_autofree char *item = g_strstrip (g_strndup (list, length));
      guint airport = ARK_NONE;

      if (!ark_command_choose_airport (instance, "--via", item, &airport, error))
        return FALSE;
      g_array_append_val (via, airport);
      list += length;
    }
  while (*list++ == ',');
  return TRUE;
}

GArray *
ark_via_option_resolve (const ArkInstance *instance, char **values, GError **error)
{
  g_autoptr (GArray) via = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GPtrArray) names = values ? list_names_with_commas (instance) : NULL;

  for (char **value = values; value && *value; value++)
    if (!append_list (via, instance, *value, names, error))
      return NULL;
  return g_steal_pointer (&via);
}
