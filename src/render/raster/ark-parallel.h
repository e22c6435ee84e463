/* Shares the rows of a picture among the processor's cores. */
#pragma once

#include <glib.h>

#define ARK_ROWS_IN_RUN 24

typedef void (*ArkRowsFunc) (gconstpointer data, int first, int end);

/* Calls @func, on several threads, for runs of at most that many rows that make up @n_rows, and
 * waits for them all. */
void ark_parallel_rows (int n_rows, ArkRowsFunc func, gconstpointer data);
