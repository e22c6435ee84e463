#include "ark-check.h"

#include "ark-format.h"
#include "ark-rules.h"
#include "ark-syntax.h"
#include "ark-without-clouds.h"

#include <glib/gi18n.h>
#include <string.h>

GPtrArray *
ark_check_text (const char *text, gsize length, const ArkProgress *progress, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, length);
  g_autoptr (GPtrArray) violations = ark_violations_new ();
  g_autoptr (GError) refusal = NULL;
  g_autoptr (ArkContestScanner) scanner = ark_contest_scanner_new (bytes, NULL, NULL, &refusal);
  g_autoptr (ArkRecords) records = NULL;

  if (scanner == NULL)
    {
      ark_violations_add (violations, 1, ARK_BLAME_NOBODY, "%s", refusal->message);
      return g_steal_pointer (&violations);
    }

  ark_check_syntax (bytes, violations);
  records = ark_records_read (scanner, violations, progress, error);
  if (records == NULL || !ark_rules_apply (records, violations, progress, error))
    return NULL;

  ark_violations_sort (violations);
  return g_steal_pointer (&violations);
}

/* Contest text needs a trip, so the first airport stands in for an end that is not set. */
static GBytes *
write_with_any_trip (const ArkInstance *instance, GError **error)
{
  g_autoptr (ArkInstance) finished = ark_instance_derive (instance);

  if (instance->n_airports == 0)
    {
      g_autofree char *speed = ark_number_format (instance->speed);
      char *text = g_strdup_printf ("0 0 %s %u\n1 1\n", speed, instance->tank);

      return g_bytes_new_take (text, strlen (text));
    }
  finished->start = instance->start == ARK_NONE ? 0 : instance->start;
  finished->destination = instance->destination == ARK_NONE ? 0 : instance->destination;
  return ark_write_instance (finished, ARK_FORMAT_CONTEST, error);
}

/* Replaces the violations of the stand-in airport for @setting with @message. */
static void
report_unset (GPtrArray *violations, guint line, ArkSetting setting, const char *message)
{
  for (guint i = violations->len; i-- > 0;)
    if (((ArkViolation *) violations->pdata[i])->setting == setting)
      g_ptr_array_remove_index (violations, i);
  ark_violations_add (violations, line, ARK_BLAME_SETTING (setting), "%s", message);
}

static void
map_routes_back (GPtrArray *violations, const GArray *open_routes)
{
  for (guint i = 0; i < violations->len; i++)
    {
      ArkItem *culprit = &((ArkViolation *) violations->pdata[i])->culprit;

      if (culprit->kind == ARK_KIND_ROUTE)
        culprit->index = g_array_index (open_routes, guint, culprit->index);
    }
}

GPtrArray *
ark_check_instance (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (GArray) open_routes = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (ArkInstance) clear =
      ark_instance_without_clouds (instance, open_routes, progress, error);
  g_autoptr (GBytes) text = clear ? write_with_any_trip (clear, error) : NULL;
  guint trip_line = instance->n_airports + open_routes->len + 2;
  GPtrArray *violations;

  if (text == NULL)
    return NULL;
  violations =
      ark_check_text (g_bytes_get_data (text, NULL), g_bytes_get_size (text), progress, error);
  if (violations == NULL)
    return NULL;

  map_routes_back (violations, open_routes);
  if (instance->start == ARK_NONE)
    report_unset (violations, trip_line, ARK_SETTING_START, _ ("no start is set"));
  if (instance->destination == ARK_NONE)
    report_unset (violations, trip_line, ARK_SETTING_DESTINATION, _ ("no destination is set"));
  return violations;
}
