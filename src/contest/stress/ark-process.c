#include "ark-process.h"

#include "ark-memory-use.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#define SHORTEST_NAP (G_TIME_SPAN_MILLISECOND / 10)
#define LONGEST_NAP (5 * G_TIME_SPAN_MILLISECOND)
#define BETWEEN_REPORTS (50 * G_TIME_SPAN_MILLISECOND)
#define LEAST_BUSY_SHARE 0.125

/* What a child may touch between fork() and exec(), in mebibytes. */
#define GROWTH_BEFORE_EXEC 1

enum
{
  READ_END,
  WRITE_END,
};

/* Descriptors are -1 while closed. */
typedef struct
{
  pid_t pid;
  int input;
  int output[2], errors[2];
  int failure[2]; /* Carries the errno of a failed exec, and is closed by one that works. */
  const char *folder;
  ArkRunLimits limits;
  double inherited; /* The mebibytes that it had from this process. */
} Child;

static void
close_descriptor (int *descriptor)
{
  if (*descriptor >= 0)
    close (*descriptor);
  *descriptor = -1;
}

/* The child is not reaped before this, so its number cannot have passed to another process. */
static void
kill_group (const Child *child)
{
  kill (-child->pid, SIGKILL);
  kill (child->pid, SIGKILL);
}

/* Returns its peak memory in mebibytes, or 0 where that is lost. */
static double
end_child (Child *child)
{
  struct rusage usage = { 0 };

  if (child->pid > 0)
    kill_group (child);
  while (child->pid > 0 && wait4 (child->pid, NULL, 0, &usage) < 0 && errno == EINTR)
    continue;
  child->pid = 0;
  return (double) usage.ru_maxrss / 1024;
}

static void
clear_child (Child *child)
{
  end_child (child);
  close_descriptor (&child->input);
  for (int end = READ_END; end <= WRITE_END; end++)
    {
      close_descriptor (&child->output[end]);
      close_descriptor (&child->errors[end]);
      close_descriptor (&child->failure[end]);
    }
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Child, clear_child)

/* The input is a file, as at a judge: nothing blocks if the program does not read it. */
static gboolean
open_input (Child *child, GBytes *bytes, GError **error)
{
  g_autofree char *path = NULL;
  gsize length = 0;
  const char *input = g_bytes_get_data (bytes, &length);

  child->input = g_file_open_tmp ("arkflight-XXXXXX", &path, error);
  if (child->input < 0)
    return FALSE;
  g_unlink (path);
  fcntl (child->input, F_SETFD, FD_CLOEXEC);

  for (gsize done = 0; done < length;)
    {
      gssize written = pwrite (child->input, input + done, length - done, (off_t) done);

      if (written < 0 && errno != EINTR)
        {
          g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED,
                       _ ("cannot write a test to the temporary folder: %s"), g_strerror (errno));
          return FALSE;
        }
      done += MAX (written, 0);
    }
  return TRUE;
}

static gboolean
open_pipes (Child *child, GError **error)
{
  return g_unix_open_pipe (child->output, FD_CLOEXEC, error) &&
         g_unix_open_pipe (child->errors, FD_CLOEXEC, error) &&
         g_unix_open_pipe (child->failure, FD_CLOEXEC, error) &&
         g_unix_set_fd_nonblocking (child->output[READ_END], TRUE, error) &&
         g_unix_set_fd_nonblocking (child->errors[READ_END], TRUE, error);
}

static gboolean
redirect (int from, int to)
{
  return dup2 (from, to) >= 0 && fcntl (to, F_SETFD, 0) >= 0;
}

static void
enlarge_stack (guint mebibytes)
{
  struct rlimit stack;

  if (getrlimit (RLIMIT_STACK, &stack) < 0)
    return;
  stack.rlim_cur = CLAMP ((rlim_t) mebibytes << 20, stack.rlim_cur, stack.rlim_max);
  setrlimit (RLIMIT_STACK, &stack);
}

/* Runs between fork() and exec(), so it makes system calls alone. g_spawn_async() would hand a
 * file that is no program, such as a solution's source, to the shell. */
G_NORETURN static void
exec_program (const Child *child, const char *path, const char *const *argv)
{
  sigset_t none;
  int cause;

  setpgid (0, 0);
#ifdef __linux__
  prctl (PR_SET_PDEATHSIG, SIGKILL);
#endif
  setrlimit (RLIMIT_CORE, &(struct rlimit){ 0, 0 });
  enlarge_stack (child->limits.stack_mebibytes);
  signal (SIGPIPE, SIG_DFL);
  sigemptyset (&none);
  sigprocmask (SIG_SETMASK, &none, NULL);

  if (redirect (child->input, STDIN_FILENO) && redirect (child->output[WRITE_END], STDOUT_FILENO) &&
      redirect (child->errors[WRITE_END], STDERR_FILENO) &&
      (child->folder == NULL || chdir (child->folder) == 0))
    execv (path, (char *const *) argv);
  cause = errno;
  _exit (write (child->failure[WRITE_END], &cause, sizeof cause) < 0 ? 126 : 127);
}

static const char *
explain_failure (const char *program, const char *folder, int cause)
{
  g_autofree char *path = g_canonicalize_filename (program, folder);
  gboolean exists = g_file_test (path, G_FILE_TEST_EXISTS);

  if (folder && !g_file_test (folder, G_FILE_TEST_IS_DIR))
    return _ ("the folder to run it in is gone");
  if (cause == ENOENT && strchr (program, '/') == NULL)
    return exists ? _ ("it is not in PATH; put “./” before a program in this folder")
                  : _ ("no such program is in PATH");
  if (cause == ENOENT && exists)
    return _ ("the interpreter that it names is missing");
  if (g_file_test (path, G_FILE_TEST_IS_DIR))
    return _ ("it is a folder");
  if (cause == ENOEXEC || (cause == EACCES && exists))
    return _ ("it is not executable; compile it, or give a script a “#!” line and chmod +x");
  return g_strerror (cause);
}

static gboolean
refuse_program (const Child *child, const char *program, int cause, GError **error)
{
  g_autofree char *name = g_filename_display_name (program);

  g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED, _ ("cannot start “%1$s”: %2$s"), name,
               explain_failure (program, child->folder, cause));
  return FALSE;
}

static gboolean
start_child (Child *child, const char *const *argv, GError **error)
{
  g_autofree char *path =
      strchr (argv[0], '/') ? g_strdup (argv[0]) : g_find_program_in_path (argv[0]);
  int cause = 0;

  if (path == NULL)
    return refuse_program (child, argv[0], ENOENT, error);

  child->inherited = ark_memory_of_self () + GROWTH_BEFORE_EXEC;
  child->pid = fork ();
  if (child->pid == 0)
    exec_program (child, path, argv);
  if (child->pid < 0)
    return refuse_program (child, argv[0], errno, error);

  close_descriptor (&child->output[WRITE_END]);
  close_descriptor (&child->errors[WRITE_END]);
  close_descriptor (&child->failure[WRITE_END]);
  while (read (child->failure[READ_END], &cause, sizeof cause) < 0 && errno == EINTR)
    continue;
  return cause == 0 || refuse_program (child, argv[0], cause, error);
}

/* Reads once, and keeps what fits within @most. Returns whether anything came. */
static gboolean
collect (int *descriptor, GString *text, gsize most)
{
  char buffer[16384];
  gssize count;

  if (*descriptor < 0)
    return FALSE;

  count = read (*descriptor, buffer, sizeof buffer);
  if (count > 0)
    g_string_append_len (text, buffer, MIN ((gsize) count, most - text->len));
  else if (count == 0 || (errno != EAGAIN && errno != EINTR))
    close_descriptor (descriptor);
  return count > 0;
}

/* Returns whether it is worth reading again before the program has written more. */
static gboolean
collect_both (Child *child, ArkRun *run)
{
  gboolean output = collect (&child->output[READ_END], run->output, ARK_PROCESS_MAX_OUTPUT + 1);

  collect (&child->errors[READ_END], run->errors, ARK_PROCESS_MAX_STDERR);
  return output && run->output->len <= ARK_PROCESS_MAX_OUTPUT;
}

/* The pipes do not tell when a program ends: it may close them early, or its children hold them. */
static gboolean
has_ended (const Child *child, ArkRun *run)
{
  siginfo_t info = { 0 };

  /* Where SIGCHLD is ignored the status is lost, and the output is all there is to go by. */
  if (waitid (P_PID, child->pid, &info, WEXITED | WNOHANG | WNOWAIT) < 0)
    return errno == ECHILD;
  if (info.si_pid == 0)
    return FALSE;

  run->ending = info.si_code == CLD_EXITED ? ARK_ENDING_EXIT : ARK_ENDING_SIGNAL;
  run->code = info.si_status;
  return TRUE;
}

/* Pipes close just before their process ends, so the first waits after that are short. */
static void
wait_for_output (const Child *child, GTimeSpan *nap)
{
  GPollFD pipes[] = { { child->output[READ_END], G_IO_IN }, { child->errors[READ_END], G_IO_IN } };

  if (pipes[0].fd >= 0 || pipes[1].fd >= 0)
    g_poll (pipes, G_N_ELEMENTS (pipes), LONGEST_NAP / G_TIME_SPAN_MILLISECOND);
  else
    {
      g_usleep (*nap);
      *nap = MIN (2 * *nap, LONGEST_NAP);
    }
}

/* The processor time of the program itself, or 0 where the system does not tell. */
static double
seconds_worked (const Child *child)
{
  struct timespec worked;
  clockid_t clock;

  if (clock_getcpuclockid (child->pid, &clock) != 0 || clock_gettime (clock, &worked) < 0)
    return 0;
  return (double) worked.tv_sec + (double) worked.tv_nsec / 1e9;
}

/* A program slowed by a busy machine is limited by processor time, an idle one by the clock. */
static gboolean
is_out_of_time (const Child *child, double elapsed, double time_limit)
{
  double worked;

  if (elapsed < time_limit)
    return FALSE;
  worked = seconds_worked (child);
  return worked >= time_limit || worked < elapsed * LEAST_BUSY_SHARE;
}

static gboolean
breaks_limit (const Child *child, ArkRun *run)
{
  run->least_mebibytes = ark_memory_peak_of_group (child->pid, run->least_mebibytes);
  if (run->least_mebibytes > child->limits.mebibytes)
    run->ending = ARK_ENDING_MEMORY;
  else if (is_out_of_time (child, run->seconds, child->limits.seconds))
    run->ending = ARK_ENDING_TIME_OUT;
  return run->ending != ARK_ENDING_EXIT;
}

static gboolean
watch (Child *child, ArkRun *run, const ArkProgress *progress, GError **error)
{
  gint64 start = g_get_monotonic_time (), reported = start;
  GTimeSpan nap = SHORTEST_NAP;

  while (!has_ended (child, run) && run->output->len <= ARK_PROCESS_MAX_OUTPUT &&
         !breaks_limit (child, run))
    {
      if (g_get_monotonic_time () - reported >= BETWEEN_REPORTS)
        {
          reported = g_get_monotonic_time ();
          if (!ark_progress_report (progress, run->seconds / child->limits.seconds, error))
            return FALSE;
        }
      wait_for_output (child, &nap);
      collect_both (child, run);
      run->seconds = (double) (g_get_monotonic_time () - start) / G_TIME_SPAN_SECOND;
    }
  return TRUE;
}

ArkRun *
ark_process_run (const char *const *argv, const char *folder, GBytes *input, ArkRunLimits limits,
                 const ArkProgress *progress, GError **error)
{
  g_auto (Child) child = { 0, -1, { -1, -1 }, { -1, -1 }, { -1, -1 }, folder, limits };
  g_autoptr (ArkRun) run = g_new0 (ArkRun, 1);

  run->output = g_string_new (NULL);
  run->errors = g_string_new (NULL);
  if (!ark_progress_report (progress, 0, error) || !open_input (&child, input, error) ||
      !open_pipes (&child, error) || !start_child (&child, argv, error) ||
      !watch (&child, run, progress, error))
    return NULL;

  run->most_mebibytes = fmax (end_child (&child), run->least_mebibytes);
  if (run->most_mebibytes > child.inherited)
    run->least_mebibytes = run->most_mebibytes;
  else if (run->ending == ARK_ENDING_MEMORY)
    run->most_mebibytes = run->least_mebibytes;
  while (collect_both (&child, run))
    continue;
  if (run->output->len > ARK_PROCESS_MAX_OUTPUT)
    run->ending = ARK_ENDING_FLOOD;
  return g_steal_pointer (&run);
}

void
ark_run_free (ArkRun *self)
{
  g_string_free (self->output, TRUE);
  g_string_free (self->errors, TRUE);
  g_free (self);
}
