/* year2012: the task's program. Contest text in, the time out.
 *
 * A whole run takes a few milliseconds, so it sets up no locale and parses its options itself. */

#include "ark-contest-text.h"
#include "ark-file.h"
#include "ark-quantities.h"
#include "ark-terminal-progress.h"
#include "ark-text.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#define EXIT_USAGE 2

#define HUGE_PAGE (2 << 20)
#define ROOM_FOR_HEADERS 64

static const char help[] =
    "Usage:\n"
    "  year2012 [FILE]\n"
    "\n"
    "Reads a test of the task “A New Beginning” from FILE, or from standard input, and prints\n"
    "the least time with ten decimals, or 0 where the destination cannot be reached.\n"
    "\n"
    "Options:\n"
    "  -h, --help    Show this help\n"
    "  --version     Show the version";

/* The largest contest test fits in one huge page, which spares two hundred page faults. A block
 * that is never touched takes the heap up to the start of one, before anything is written there. */
static void
prepare_heap (void)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
  static char *volatile padding;
  char *end = (char *) sbrk (0) + HUGE_PAGE / 8, *page = end + -(guintptr) end % HUGE_PAGE;
  char *top = (char *) sbrk (0) - mallinfo2 ().keepcost;

  mallopt (M_MMAP_THRESHOLD, 2 * HUGE_PAGE);
  mallopt (M_TRIM_THRESHOLD, 4 * HUGE_PAGE);
  mallopt (M_TOP_PAD, HUGE_PAGE);
  padding = g_malloc (page - top - ROOM_FOR_HEADERS);
  if (padding < page)
    madvise (page, HUGE_PAGE, MADV_HUGEPAGE);
#endif
}

static int
print (const char *line)
{
  if (puts (line) >= 0 && fflush (stdout) == 0)
    return EXIT_SUCCESS;
  fprintf (stderr, "year2012: cannot write to standard output: %s\n", g_strerror (errno));
  return EXIT_FAILURE;
}

static ArkInstance *
read_instance (const char *path, const char *name, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GBytes) bytes = ark_file_read (path, error);
  g_autoptr (GBytes) text = bytes ? ark_text_decode (bytes, name, warnings, error) : NULL;
  ArkInstance *instance = text ? ark_contest_text_read (text, name, warnings, NULL, error) : NULL;

  for (guint i = 0; i < warnings->len; i++)
    fprintf (stderr, "%s\n", (const char *) warnings->pdata[i]);
  return instance;
}

static int
solve (const char *path)
{
  g_autofree char *name = ark_file_display_name (path);
  g_autofree char *time = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkInstance) instance = read_instance (path, name, &error);
  g_autoptr (ArkFlight) flight = instance ? ark_solve_on_terminal (instance, &error) : NULL;

  if (flight == NULL)
    {
      if (instance)
        ark_locate_error (&error, name, 0);
      fprintf (stderr, "%s\n", error->message);
      return EXIT_FAILURE;
    }
  time = ark_format_fixed (flight->time, 10);
  return print (flight->reachable ? time : "0");
}

int
main (int argc, char **argv)
{
  gboolean separated = argc > 1 && g_str_equal (argv[1], "--");
  const char *argument = argc > 1 + separated ? argv[1 + separated] : "-";
  gboolean is_option = !separated && argument[0] == '-' && argument[1] != '\0';

  /* A write past a size limit must fail, and be reported, rather than end the program. */
  signal (SIGXFSZ, SIG_IGN);

  if (is_option && (g_str_equal (argument, "--help") || g_str_equal (argument, "-h")))
    return print (help);
  if (is_option && g_str_equal (argument, "--version"))
    return print ("year2012 " ARK_VERSION);
  prepare_heap ();
  if (!is_option && argc <= 2 + separated)
    return solve (argument);

  fprintf (stderr, "year2012: found %s, expected at most one FILE\nTry “year2012 --help”.\n",
           is_option ? argument : argv[2 + separated]);
  return EXIT_USAGE;
}
