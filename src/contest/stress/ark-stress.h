/* Runs someone's solution on generated tests, and shrinks the first that it fails. */
#pragma once

#include "ark-flight.h"
#include "ark-generate.h"

#define ARK_STRESS_DEFAULT_ROUNDS 300

typedef enum
{
  ARK_RULING_PASSED,
  ARK_RULING_WRONG_ANSWER,
  ARK_RULING_CRASH, /* A signal, or an exit status other than 0. */
  ARK_RULING_TIME_OUT,
  ARK_RULING_UNREADABLE,
  ARK_RULING_MEMORY,
} ArkRuling;

/* "Wrong answer", translated. */
const char *ark_ruling_name (ArkRuling ruling);

typedef enum
{
  ARK_STRESS_TESTING,
  ARK_STRESS_SHRINKING,
} ArkStressPhase;

typedef struct
{
  ArkStressPhase phase;
  double fraction;       /* Of the phase. */
  guint round, n_rounds; /* From 1. While shrinking, the round that failed. */
  const ArkFamily *family;
  guint n_airports, n_routes; /* While shrinking, of the smallest failing test so far. */
} ArkStressStatus;

/* Called on the thread that does the work, before each run of the program and about 20 times a
 * second during it. FALSE kills the program and cancels the work. */
typedef gboolean (*ArkStressFunc) (const ArkStressStatus *status, gpointer data);

/* "Test 12 of 300: revisit, 5 airports", to be freed. */
char *ark_stress_status_describe (const ArkStressStatus *status);

typedef struct
{
  const char *const *argv; /* No shell sees it. A name with no slash is looked up in PATH. */
  guint rounds;            /* 0 for ARK_STRESS_DEFAULT_ROUNDS. */
  guint64 seed;
  double time_limit;  /* Seconds for each run; 0 for ARK_CONTEST_TIME_LIMIT. */
  ArkStressFunc func; /* May be NULL. */
  gpointer data;
  const char *folder; /* To run the program in; NULL for ours. */
  guint memory_limit; /* In mebibytes. With 0, going over the judge's is reported but passes. */
} ArkStressOptions;

/* Texts are valid UTF-8 with no control characters but line breaks, and are not markup. */
typedef struct
{
  ArkRuling ruling;
  guint n_passed;
  char *headline; /* "Wrong answer on test 12" or "Passed all 300 tests" */
  char *summary;  /* Sentences on what happened. */

  /* The rest describes the shrunk test, and is NULL where the program passed. */
  char *text;        /* As the program was given it. */
  ArkFlight *flight; /* The right one; its instance is @text as read. */
  char *expected;    /* "12.5663706144", or "0". */
  char *received;    /* The start of the program's output, on one line; may be empty. */
  char *errors;      /* The start of its standard error; may be empty. */
  char *itinerary;   /* "1 → 2 → 6 (refuel) → 4 → 3", or that there is no flight. */
  char *origin;      /* The command that generates the test as it was before shrinking. */
} ArkStressResult;

/* Blocks, on any thread, and needs no main loop. NULL where the program cannot be started, or when
 * cancelled while testing: cancelling while shrinking returns the smallest failing test so far. */
ArkStressResult *ark_stress (const ArkStressOptions *options, GError **error);
void ark_stress_result_free (ArkStressResult *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkStressResult, ark_stress_result_free)
