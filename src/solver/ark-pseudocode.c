#include "ark-pseudocode.h"

#define IN(kind) (1U << ARK_SEARCH_##kind)
#define IN_ALL G_MAXUINT

static const struct
{
  ArkCodeLine line;
  guint searches;
} lines[] = {
  { { "queue = [(start, 0, tank)]", ARK_LINE_BEGIN }, IN_ALL },
  { { "most = -1 for every airport", ARK_LINE_BEGIN }, IN_ALL },
  { { "while the queue is not empty:", ARK_LINE_LOOP }, IN_ALL },
  { { "  at, time, fuel = take the earliest", ARK_LINE_TAKE }, ~IN (BOUNDED) },
  { { "  take the least time + to_go[at]", ARK_LINE_TAKE }, IN (BOUNDED) },
  { { "  if at is the destination: return time", ARK_LINE_ARRIVE }, IN_ALL },
  { { "  if at has fuel: fuel = tank", ARK_LINE_REFILL }, IN_ALL },
  { { "  if at was taken before: continue", ARK_LINE_DROP }, IN (ONE_ARRIVAL) },
  { { "  if fuel <= most[at]: continue", ARK_LINE_DROP }, ~IN (ONE_ARRIVAL) },
  { { "  most[at] = fuel", ARK_LINE_KEEP }, IN_ALL },
  { { "  for each route (b, t, burn) from at:", ARK_LINE_LOOP }, IN_ALL },
  { { "    if burn <= fuel:", ARK_LINE_CHECK_FUEL }, IN_ALL },
  { { "      if it cannot be best: continue", ARK_LINE_PRUNE }, IN (BOUNDED) },
  { { "      add (b, time + t, fuel - burn)", ARK_LINE_ADD }, IN_ALL },
  { { "return no flight", ARK_LINE_FAIL }, IN_ALL },
};

const ArkCodeLine *
ark_pseudocode_line (ArkSearchKind kind, guint index)
{
  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    if (lines[i].searches >> kind & 1 && index-- == 0)
      return &lines[i].line;
  return NULL;
}

static ArkLineRole
role_of (const ArkEvent *event)
{
  if (event->kind == ARK_EVENT_QUEUED)
    return event->parent == ARK_NONE ? ARK_LINE_BEGIN : ARK_LINE_ADD;
  if (event->kind == ARK_EVENT_RUNS_DRY)
    return ARK_LINE_CHECK_FUEL;
  if (ark_event_is_drop (event))
    return event->is_taken ? ARK_LINE_DROP : ARK_LINE_PRUNE;
  return event->kind == ARK_EVENT_ARRIVED ? ARK_LINE_ARRIVE : ARK_LINE_KEEP;
}

gboolean
ark_trace_runs_line (const ArkTrace *trace, guint step, ArkLineRole role)
{
  const ArkEvent *event = &trace->events[step];
  gboolean goes_on = event->kind != ARK_EVENT_ARRIVED;

  if (role == ARK_LINE_TAKE)
    return event->is_taken && !ark_event_is_drop (event);
  if (role == ARK_LINE_REFILL)
    return event->is_taken && goes_on && ark_trace_fuel_on_leaving (trace, step) > event->fuel;
  if (role == ARK_LINE_FAIL)
    return step + 1 == trace->n_events && goes_on && !trace->cut;
  return role == role_of (event);
}
