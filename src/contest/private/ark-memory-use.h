/* How much memory processes use, in mebibytes, from Linux's /proc. Elsewhere it seems to be none.
 */
#pragma once

#include <sys/types.h>

double ark_memory_of_self (void);

/* The peak of a process @group so far, given the @peak that was known. */
double ark_memory_peak_of_group (pid_t group, double peak);

/* What a program may take without troubling the machine. */
double ark_memory_to_spare (void);
