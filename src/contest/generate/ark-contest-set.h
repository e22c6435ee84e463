/* A whole set of tests with their answers, as a judge wants it. */
#pragma once

#include <glib.h>

#define ARK_CONTEST_SET_SIZE 25

/* The first tests are of the task's subtask, with up to 8 airports. */
#define ARK_CONTEST_SET_SMALL 10

/* Writes 01.in, 01.out and so on, making @folder if need be. The same @seed gives the same tests.
 * It writes nothing if that would replace a file with other contents. */
gboolean ark_contest_set_write (const char *folder, guint64 seed, GError **error);
