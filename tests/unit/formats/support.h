/* What the tests of the formats share. Every result lasts until the test ends. */
#pragma once

#include "ark-format.h"
#include "ark-test.h"

typedef struct
{
  const ArkInstance *instance; /* Or NULL, with an error. */
  const char *error;
  const char *warnings; /* One a line. */
} Outcome;

char *keep (char *text);

/* Messages call the text “in”. */
Outcome read_text (const char *text);

/* Asserts that @text opens with no warning. */
const ArkInstance *read_clean (const char *text);

const char *bytes_to_text (GBytes *taken);
const char *write_text (const ArkInstance *instance, ArkFormat format);

/* @text with every @old replaced. There must be one. */
const char *replace (const char *text, const char *old, const char *new);

const char *sample_text (void);
const char *frozen_path (void);

/* The rows of a table in tests/cases after its heading, each a GStrv of cells. */
GPtrArray *read_cases (const char *name);
