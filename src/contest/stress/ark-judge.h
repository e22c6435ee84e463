/* Judges someone's solution on a folder of tests, in which NAME.in goes with NAME.out. */
#pragma once

#include "ark-stress.h"

typedef struct
{
  ArkRuling ruling;
  double seconds;
  double mebibytes;
  gboolean under;  /* It used less than that, by an amount that is not known. */
  gboolean solved; /* The test has no answer beside it, so the solver's was used. */
  char *remark;    /* Sentences on why it failed, or NULL. */
} ArkVerdict;

/* The names of the tests, without “.in”, with numbers in order. Fails where there are none. */
GStrv ark_judge_list_tests (const char *folder, GError **error);

/* Takes the program and the limits from @options, where 0 means the judge's. Blocks. */
ArkVerdict *ark_judge_test (const char *folder, const char *name, const ArkStressOptions *options,
                            const ArkProgress *progress, GError **error);
void ark_verdict_free (ArkVerdict *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkVerdict, ark_verdict_free)
