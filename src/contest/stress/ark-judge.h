/* Judges someone's solution on a folder of tests, in which NAME.in goes with NAME.out. */
#pragma once

#include "ark-stress.h"

typedef struct
{
  gboolean judged; /* A test that cannot be read is not, and has only a remark. */
  ArkRuling ruling;
  double seconds;
  double mebibytes;
  gboolean under; /* It used less than that, by an amount that is not known. */
  char *remark;   /* Sentences on why it failed and on what is odd about the test. May be empty. */
} ArkJudgement;

/* The files of the tests, with numbers in order. Warns of answers that have no test, and fails
 * where there are no tests. */
GStrv ark_judge_list_tests (const char *folder, GPtrArray *warnings, GError **error);

/* Takes the program and the limits from @options, where 0 means the judge's. Blocks. NULL where the
 * program cannot be started, or when cancelled. */
ArkJudgement *ark_judge_test (const char *folder, const char *name, const ArkStressOptions *options,
                              const ArkProgress *progress, GError **error);
void ark_judgement_free (ArkJudgement *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkJudgement, ark_judgement_free)
