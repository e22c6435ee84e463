#include "ark-item-query.h"

#include "ark-airport-names.h"
#include "ark-item-description.h"
#include "ark-number.h"

#include <string.h>

typedef char *(*TextFunc) (const ArkInstance *instance, guint item);

/* A number finds the airport that has it, and not all those with the same digits somewhere. */
static gboolean
has_word (const ArkInstance *instance, ArkKind kind, guint index, const char *word)
{
  g_autofree char *title = NULL;
  g_autofree char *folded = NULL;

  if (kind != ARK_KIND_CLOUD && g_ascii_isdigit (*word))
    {
      if (g_ascii_string_to_unsigned (word, 10, index + 1, index + 1, NULL, NULL))
        return TRUE;
      if (instance->airports[index].name == NULL && instance->airports[index].code == NULL)
        return FALSE;
    }
  title = (kind == ARK_KIND_CLOUD ? ark_cloud_title : ark_airport_title) (instance, index);
  folded = ark_fold_text (title);
  return strstr (folded, word) != NULL;
}

/* A route has the words of both its ends. */
static void
keep_with_word (GArray *order, ArkKind kind, const ArkInstance *instance, const char *word)
{
  guint count = kind == ARK_KIND_CLOUD ? instance->n_clouds : instance->n_airports, kept = 0;
  g_autofree guint8 *has = g_new0 (guint8, count + 1);
  guint *items = (gpointer) order->data;

  for (guint i = 0; i < count; i++)
    has[i] = has_word (instance, kind, i, word);
  for (guint i = 0; i < order->len; i++)
    if (kind == ARK_KIND_ROUTE
            ? has[instance->routes[items[i]].from] || has[instance->routes[items[i]].to]
            : has[items[i]])
      items[kept++] = items[i];
  g_array_set_size (order, kept);
}

static GArray *
count_up (guint count)
{
  GArray *order = g_array_sized_new (FALSE, FALSE, sizeof (guint), count);

  for (guint i = 0; i < count; i++)
    g_array_append_val (order, i);
  return order;
}

static int
compare_texts (gconstpointer a, gconstpointer b, gpointer texts)
{
  return strverscmp (((char **) texts)[*(const guint *) a], ((char **) texts)[*(const guint *) b]);
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer keys)
{
  return ark_compare_doubles ((double *) keys + *(const guint *) a,
                              (double *) keys + *(const guint *) b);
}

/* The place of each of @count items when their texts are sorted, with 9 before 10. */
static guint *
rank_texts (const ArkInstance *instance, guint count, TextFunc text)
{
  g_autoptr (GArray) order = count_up (count);
  g_auto (GStrv) texts = g_new0 (char *, count + 1);
  guint *ranks = g_new0 (guint, count + 1);

  for (guint i = 0; i < count; i++)
    {
      g_autofree char *plain = text (instance, i);

      texts[i] = ark_fold_text (plain);
    }
  g_array_sort_with_data (order, compare_texts, texts);
  for (guint i = 0; i < count; i++)
    ranks[g_array_index (order, guint, i)] = i;
  return ranks;
}

static void
sort (GArray *order, const ArkItemQuery *query, const ArkInstance *instance)
{
  const ArkItemColumn *column = query->sorted;
  guint count = ark_instance_count (instance, query->kind);
  g_autofree double *keys = g_new (double, count + 1);
  g_autofree guint *ranks = NULL;

  if (column->airport)
    ranks = rank_texts (instance, instance->n_airports, ark_airport_label);
  else if (column->number == NULL)
    ranks = rank_texts (instance, count, column->text);
  for (guint i = 0; i < count; i++)
    {
      double key = column->number ? column->number (instance, i)
                                  : ranks[column->airport ? column->airport (instance, i) : i];

      keys[i] = query->descending ? -key : key;
    }
  g_array_sort_with_data (order, compare_keys, keys);
}

GArray *
ark_item_query_run (const ArkItemQuery *query, const ArkInstance *instance,
                    const ArkProgress *progress, GError **error)
{
  g_autoptr (GArray) order = count_up (ark_instance_count (instance, query->kind));
  g_autofree char *folded = ark_fold_text (query->filter ? query->filter : "");
  g_auto (GStrv) words = g_strsplit_set (folded, " ,-", -1);

  for (char **word = words; *word; word++)
    {
      if (**word)
        keep_with_word (order, query->kind, instance, *word);
      if (!ark_progress_report (progress, 0, error))
        return NULL;
    }
  if (query->sorted)
    sort (order, query, instance);
  return g_steal_pointer (&order);
}
