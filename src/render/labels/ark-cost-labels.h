/* The labels that give routes' costs. None covers an airport. */
#pragma once

#include "ark-label-job.h"

void ark_label_leg_costs (const ArkLabelJob *job);
void ark_label_dry_costs (const ArkLabelJob *job);
void ark_label_highlighted_cost (const ArkLabelJob *job, guint route);
void ark_label_other_costs (const ArkLabelJob *job);
