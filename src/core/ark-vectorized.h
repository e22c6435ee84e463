/* Marks a function whose loops the compiler vectorises, to be built for wide vectors too. The one
 * that suits the processor is chosen at start-up, which ThreadSanitizer does not survive. */
#pragma once

#include <stdlib.h>

#if defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 12 && !defined(__SANITIZE_THREAD__)
#define ARK_VECTORIZED                                                                             \
  __attribute__ ((target_clones ("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten))
#else
#define ARK_VECTORIZED
#endif
