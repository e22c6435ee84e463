/* What tests share: instances to try, scratch files, and running the programs. */
#pragma once

#include "ark-instance.h"

#define ARK_SAMPLE_TIME 12.5663706144

void ark_test_init (int *argc, char ***argv);

/* The task's sample. */
ArkInstance *ark_test_sample (void);

/* Spread evenly over the sphere. */
ArkPosition ark_test_random_position (GRand *rand);

/* These last until the test ends: a path below tests/, and one in the test's scratch folder. */
const char *ark_test_path (const char *below_tests);
const char *ark_test_scratch (const char *name);

/* Writes a scratch file and returns its path. */
const char *ark_test_write (const char *name, const char *contents);

/* Lasts until the test ends. */
const char *ark_test_read (const char *path);

/* The texts last until the test ends. */
typedef struct
{
  int status;
  const char *out, *err;
} ArkTestRun;

/* Runs @program, one of ours by name or any by its path, with @input (or nothing) to read. */
ArkTestRun ark_test_run (const char *input, const char *program, ...) G_GNUC_NULL_TERMINATED;

#define ark_assert_contains(text, part) ark_test_assert_contains ((text), (part), G_STRLOC)
void ark_test_assert_contains (const char *text, const char *part, const char *where);

/* That @run ended with @status, and named @cause on standard error. */
void ark_assert_run_failed (ArkTestRun run, int status, const char *cause);
