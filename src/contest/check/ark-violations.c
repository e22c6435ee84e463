#include "ark-violations.h"

static void
free_violation (gpointer data)
{
  ArkViolation *violation = data;

  g_free (violation->message);
  g_free (violation);
}

GPtrArray *
ark_violations_new (void)
{
  return g_ptr_array_new_with_free_func (free_violation);
}

void
ark_violations_add (GPtrArray *self, guint line, ArkBlame blame, const char *format, ...)
{
  ArkViolation *violation = g_new (ArkViolation, 1);
  va_list arguments;

  va_start (arguments, format);
  *violation = (ArkViolation){ line,       g_strdup_vprintf (format, arguments),
                               blame.item, blame.setting,
                               blame.from, blame.to };
  va_end (arguments);
  g_ptr_array_add (self, violation);
}

ArkItem
ark_violation_find_culprit (const ArkViolation *self, const ArkInstance *instance)
{
  ArkItem item = self->culprit;

  if (item.kind == ARK_KIND_ROUTE && self->from == self->to)
    item = (ArkItem){ ARK_KIND_AIRPORT, self->from };
  else if (item.kind == ARK_KIND_ROUTE)
    item.index = ark_instance_find_route (instance, self->from, self->to);
  return item.index < ark_instance_count (instance, item.kind) ? item : ARK_NO_ITEM;
}

static int
compare_lines (gconstpointer first, gconstpointer second)
{
  const ArkViolation *a = *(ArkViolation *const *) first, *b = *(ArkViolation *const *) second;

  return (a->line > b->line) - (a->line < b->line);
}

void
ark_violations_sort (GPtrArray *self)
{
  g_ptr_array_sort (self, compare_lines);
}
