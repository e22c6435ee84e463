#include "ark-cost-labels.h"

#include "ark-layers.h"
#include "ark-quantities.h"

#define MOST_PRESENTED_COSTS 20
#define MOST_LEGS_ALL_COSTED 4
#define SHORTEST_COSTED_LINE 40

/* Returns whether the route was long enough to try, as any is that @is_wanted. */
static gboolean
show_cost (const ArkLabelJob *job, const ArkInstance *instance, guint index, ArkTagKind kind,
           gboolean is_wanted)
{
  ArkRoute route = instance->routes[index];
  ArkLines *lines = job->canvas->lines;
  double length, shortest = is_wanted ? 0 : SHORTEST_COSTED_LINE * job->canvas->scale;

  ark_lines_add_hop (lines, instance, route.from, route.to);
  length = ark_lines_length (lines);
  if (length > shortest)
    {
      g_autofree char *text = ark_format_count (route.fuel);
      ArkPriority priority = is_wanted || job->canvas->numbered ? ARK_PRIORITY_HIGH
                             : kind != ARK_TAG_COST             ? ARK_PRIORITY_NORMAL
                                                                : ARK_PRIORITY_LOW;

      ark_label_along (&job->labeller,
                       (ArkLabelRequest){ ARK_ABOUT_ROUTE, index, kind, text, priority }, length);
    }
  ark_lines_empty (lines);
  return length > shortest;
}

static gboolean
is_marked (const ArkLabelJob *job, guint route)
{
  const ArkScene *scene = job->canvas->scene;

  for (guint i = 0; i < scene->n_marks; i++)
    if (scene->marks[i].kind == ARK_MARK_ROUTE && scene->marks[i].index == route)
      return TRUE;
  return FALSE;
}

static gboolean
flies (const ArkFlight *flight, const ArkInstance *instance, guint route)
{
  const ArkRoute *ends = &instance->routes[route];

  for (guint i = 0; flight && i < flight->n_legs; i++)
    if (flight->legs[i].route == route && flight->instance->routes[route].from == ends->from &&
        flight->instance->routes[route].to == ends->to)
      return TRUE;
  return FALSE;
}

/* Whether its cost is labelled as that of a leg. */
static gboolean
is_flown (const ArkLabelJob *job, guint route)
{
  return flies (job->canvas->scene->flight, job->instance, route) ||
         flies (job->canvas->scene->direct, job->instance, route);
}

/* The costs that explain why it runs dry. */
void
ark_label_dry_costs (const ArkLabelJob *job)
{
  const ArkFlight *direct = job->canvas->scene->direct;

  if (ark_flight_find_dry_point (direct, &(ArkVec){ 0 }) == ARK_NONE)
    return;
  for (guint i = 0, count = 0; i < direct->n_legs && count < ARK_MOST_LABELLED_LEGS; i++)
    if (!flies (job->canvas->scene->flight, direct->instance, direct->legs[i].route))
      count += show_cost (job, direct->instance, direct->legs[i].route, ARK_TAG_NOTED_COST, FALSE);
}

static gboolean
is_highlighted (const ArkLabelJob *job, ArkItem item)
{
  const ArkScene *scene = job->canvas->scene;

  return ark_item_equal (item, scene->hover) ||
         (scene->selection &&
          ark_selection_count (scene->selection, item.kind) <= ARK_MOST_LABELLED_SELECTED &&
          ark_selection_contains (scene->selection, item));
}

void
ark_label_leg_costs (const ArkLabelJob *job)
{
  const ArkFlight *flight = job->canvas->scene->flight;
  guint current = ark_find_current_leg (job->canvas->scene);
  guint dry = ark_flight_find_dry_point (flight, &(ArkVec){ 0 });

  if (current != ARK_NONE)
    show_cost (job, flight->instance, flight->legs[current].route, ARK_TAG_LEG_COST, TRUE);

  /* These explain why it runs dry. */
  for (guint i = 0; dry != ARK_NONE && i <= MIN (dry, MOST_LEGS_ALL_COSTED); i++)
    show_cost (job, flight->instance, flight->legs[dry - i].route, ARK_TAG_LEG_COST, TRUE);
  for (guint i = 0, count = 0; flight && i < flight->n_legs && count < ARK_MOST_LABELLED_LEGS; i++)
    count += show_cost (job, flight->instance, flight->legs[i].route, ARK_TAG_LEG_COST,
                        flight->n_legs <= MOST_LEGS_ALL_COSTED);
}

void
ark_label_other_costs (const ArkLabelJob *job)
{
  /* In all but a small network, an audience has enough to read in the flight's own costs. */
  if (job->canvas->scene->presenting && !job->canvas->numbered &&
      job->instance->n_routes > MOST_PRESENTED_COSTS)
    return;
  for (guint i = 0; i < job->surroundings->n_costed_routes && !ark_label_job_is_sparse (job); i++)
    {
      guint route = job->surroundings->costed_routes[i];

      if (!is_flown (job, route) && !is_marked (job, route) &&
          !is_highlighted (job, (ArkItem){ ARK_KIND_ROUTE, route }))
        show_cost (job, job->instance, route, ARK_TAG_COST, FALSE);
    }
}

void
ark_label_highlighted_cost (const ArkLabelJob *job, guint route)
{
  if (!is_flown (job, route))
    show_cost (job, job->instance, route, ARK_TAG_NOTED_COST, TRUE);
}
