/* Compiles a function for each width of vector instructions, of which the best is chosen at
 * start-up. ThreadSanitizer does not survive that choice. */
#pragma once

#include <glib.h>

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__)
#define ARK_VECTORIZED __attribute__ ((target_clones ("avx512f", "avx2", "default")))
#else
#define ARK_VECTORIZED
#endif
