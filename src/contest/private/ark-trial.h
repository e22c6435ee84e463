/* One run of someone's program on a test, and whether it passed. */
#pragma once

#include "ark-case.h"
#include "ark-process.h"
#include "ark-stress.h"

typedef struct
{
  ArkCase test;
  char *text;
  ArkFlight *flight; /* The right one. */
  ArkRun *run;
  ArkRuling ruling;
  double answer; /* The program's, where it passed or was wrong. */
} ArkTrial;

ArkTrial *ark_trial_run (const ArkCase *test, const ArkStressOptions *options, double time_limit,
                         const ArkProgress *progress, GError **error);
void ark_trial_free (ArkTrial *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkTrial, ark_trial_free)

/* The right answer as a number: 0 where there is no flight. */
double ark_trial_expected (const ArkTrial *self);
