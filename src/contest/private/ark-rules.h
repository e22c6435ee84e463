/* The limits of the contest, as rules about the records of a text. */
#pragma once

#include "ark-records.h"

/* A field that is no number breaks no rule here: ark_check_syntax() reports it. */
gboolean ark_rules_apply (const ArkRecords *records, GPtrArray *violations,
                          const ArkProgress *progress, GError **error);
