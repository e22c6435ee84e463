#include "ark-memory-use.h"

#include <glib.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

#define MOST_TO_SPARE 4096.0

static double
read_figure (const char *path, const char *key)
{
  g_autofree char *text = NULL;
  const char *line = g_file_get_contents (path, &text, NULL, NULL) ? strstr (text, key) : NULL;

  return line ? g_ascii_strtod (line + strlen (key), NULL) / 1024 : 0;
}

static double
read_own_figure (pid_t pid, const char *file, const char *key)
{
  g_autofree char *path = g_strdup_printf ("/proc/%d/%s", (int) pid, file);

  return read_figure (path, key);
}

double
ark_memory_of_self (void)
{
  return read_own_figure (getpid (), "status", "\nVmRSS:");
}

static GArray *
list_members (pid_t group)
{
  g_autoptr (GDir) processes = g_dir_open ("/proc", 0, NULL);
  GArray *members = g_array_new (FALSE, FALSE, sizeof (pid_t));

  for (const char *name; processes && (name = g_dir_read_name (processes));)
    {
      pid_t pid = (pid_t) g_ascii_strtoll (name, NULL, 10);

      if (pid > 0 && getpgid (pid) == group)
        g_array_append_val (members, pid);
    }
  return members;
}

/* Pages that members share count once. That is slow to find out, so it is only asked where it could
 * raise the peak. */
double
ark_memory_peak_of_group (pid_t group, double peak)
{
  g_autoptr (GArray) members = list_members (group);
  double at_most = 0, together = 0;

  for (guint i = 0; i < members->len; i++)
    {
      double own = read_own_figure (g_array_index (members, pid_t, i), "status", "\nVmHWM:");

      peak = fmax (peak, own);
      at_most += own;
    }
  for (guint i = 0; at_most > 1.05 * peak && i < members->len; i++)
    together += read_own_figure (g_array_index (members, pid_t, i), "smaps_rollup", "\nPss:");
  return fmax (peak, together);
}

double
ark_memory_to_spare (void)
{
  double available = read_figure ("/proc/meminfo", "\nMemAvailable:");

  return available > 0 ? fmin (available / 2, MOST_TO_SPARE) : MOST_TO_SPARE;
}
