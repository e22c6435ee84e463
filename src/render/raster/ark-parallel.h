/* Shares the rows of a picture among the processor's cores, and its pixels among their lanes. */
#pragma once

#include <glib.h>
#include <stdlib.h>

/* Marks a function whose loops the compiler vectorises, to be built for wide vectors too. The one
 * that suits the processor is chosen at start-up, which ThreadSanitizer does not survive. */
#if defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 12 && !defined(__SANITIZE_THREAD__)
#define ARK_VECTORISED                                                                             \
  __attribute__ ((target_clones ("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten))
#else
#define ARK_VECTORISED
#endif

#define ARK_ROWS_IN_RUN 24

typedef void (*ArkRowsFunc) (gconstpointer data, int first, int end);

/* Calls @func, on several threads, for runs of at most that many rows that make up @n_rows, and
 * waits for them all. */
void ark_parallel_rows (int n_rows, ArkRowsFunc func, gconstpointer data);
