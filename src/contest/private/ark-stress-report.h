/* Puts what a stress run found into words. */
#pragma once

#include "ark-trial.h"

/* What is known of a run besides its last trial. */
typedef struct
{
  ArkStressStatus status; /* With the sizes of the test as it was generated. */
  guint64 seed;           /* Of that test. */
  double time_limit;
  double slowest;      /* The seconds that the program took at most, where it ended by itself. */
  double largest;      /* Likewise the mebibytes, */
  guint largest_round; /* and when. */
  guint memory_limit;
  gboolean minimal;
} ArkStressRecord;

/* The start of what the program printed, on one line; to be freed. */
char *ark_trial_quote_output (const ArkTrial *trial);

/* A sentence on why @trial failed, to be freed. */
char *ark_trial_describe_failure (const ArkTrial *trial, double time_limit);

ArkStressResult *ark_stress_report_pass (const ArkStressRecord *record);
ArkStressResult *ark_stress_report_failure (const ArkStressRecord *record, const ArkTrial *trial);
