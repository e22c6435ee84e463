/* Puts what a stress run found into words. */
#pragma once

#include "ark-trial.h"

/* What is known of a run besides its last trial. */
typedef struct
{
  ArkStressStatus status; /* With the sizes of the test as it was generated. */
  guint64 seed;           /* Of that test. */
  double time_limit;
  double slowest; /* The seconds that the program took at most, where it ended by itself. */
  gboolean minimal;
} ArkStressRecord;

ArkStressResult *ark_stress_report_pass (const ArkStressRecord *record);
ArkStressResult *ark_stress_report_failure (const ArkStressRecord *record, const ArkTrial *trial);
