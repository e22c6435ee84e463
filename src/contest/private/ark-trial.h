/* One run of someone's program on a test, and whether it passed. */
#pragma once

#include "ark-case.h"
#include "ark-process.h"
#include "ark-stress.h"

typedef struct
{
  ArkRun *run;
  ArkRuling ruling;
  guint memory_limit; /* That it was judged by. */
  double expected;    /* 0 where there is no flight. */
  double answer;      /* The program's, where it printed a number. */

  /* Only of a generated test. */
  ArkCase test;
  char *text;
  ArkFlight *flight; /* The right one. */
} ArkTrial;

/* With a memory limit of 0, the judge's only counts against a program that has to be stopped. */
ArkTrial *ark_trial_run (GBytes *input, double expected, const ArkStressOptions *options,
                         const ArkProgress *progress, GError **error);
ArkTrial *ark_trial_run_case (const ArkCase *test, const ArkStressOptions *options,
                              const ArkProgress *progress, GError **error);
void ark_trial_free (ArkTrial *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkTrial, ark_trial_free)

/* From the text, so that the program and the solver see the same numbers. */
ArkFlight *ark_solve_test (GBytes *text, const char *name, const ArkProgress *progress,
                           GError **error);

/* NAN unless @text is one number. */
double ark_read_answer (const char *text, gsize length);

/* "12.5663706144", or "0"; to be freed. */
char *ark_format_answer (double time);
