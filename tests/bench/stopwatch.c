/* stopwatch SECONDS PROGRAM [ARG…]: runs a program, ends it after SECONDS, and prints on standard
 * error its wall time in seconds and its peak memory in KiB. It exits with 124 where time ran out.
 *
 * A child's peak memory is never less than its parent's at the fork, so the parent must be tiny. */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define EXIT_USAGE 2
#define EXIT_TIMED_OUT 124
#define EXIT_NOT_RUN 127

static double
now (void)
{
  struct timespec time;

  clock_gettime (CLOCK_MONOTONIC, &time);
  return (double) time.tv_sec + (double) time.tv_nsec / 1e9;
}

int
main (int argc, char **argv)
{
  struct rusage usage;
  double began = now ();
  int status = 0;
  pid_t child;

  if (argc < 3)
    return EXIT_USAGE;

  child = fork ();
  if (child == 0)
    {
      alarm (strtoul (argv[1], NULL, 10));
      execvp (argv[2], argv + 2);
      perror (argv[2]);
      _exit (EXIT_NOT_RUN);
    }
  if (child < 0 || wait4 (child, &status, 0, &usage) < 0)
    return EXIT_NOT_RUN;

  fprintf (stderr, "%.9f %ld\n", now () - began, usage.ru_maxrss);
  if (WIFSIGNALED (status))
    return WTERMSIG (status) == SIGALRM ? EXIT_TIMED_OUT : 128 + WTERMSIG (status);
  return WEXITSTATUS (status);
}
