#include "ark-command-io.h"

#include "ark-airport-search.h"
#include "ark-command.h"
#include "ark-file.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-planning.h"
#include "ark-terminal-progress.h"

#include <glib/gi18n.h>

static char *from_option, *to_option;
static guint tank_option;

static gboolean
parse_tank (const char *option, const char *text, gpointer data, GError **error)
{
  return ark_number_parse_whole (text, 1, ARK_MAX_FUEL, &tank_option, error) ||
         ark_locate_error (error, option, 0);
}

const GOptionEntry ark_trip_options[] = {
  { "from", 0, 0, G_OPTION_ARG_STRING, &from_option, N_ ("Start at this airport"), "A" },
  { "to", 0, 0, G_OPTION_ARG_STRING, &to_option, N_ ("Fly to this airport"), "B" },
  { "tank", 0, 0, G_OPTION_ARG_CALLBACK, parse_tank, N_ ("Use a tank of this size"), "N" },
  G_OPTION_ENTRY_NULL,
};

void
ark_command_print_warnings (const GPtrArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++)
    ark_command_warn ("%s", (const char *) warnings->pdata[i]);
}

gboolean
ark_command_choose_airport (const ArkInstance *instance, const char *option, const char *text,
                            guint *airport, GError **error)
{
  g_autofree char *remark = NULL;
  ArkMatch match;

  if (text == NULL)
    return TRUE;
  if (!ark_resolve_own_airport (instance, text, &match, &remark, error))
    return ark_locate_error (error, option, 0);
  if (remark)
    ark_command_warn ("%s", remark);
  *airport = match.airport;
  return TRUE;
}

static void
stop_planning (ArkInstance *instance, const char *name)
{
  ark_command_warn (_ ("%s: only the airports and routes that it holds are used, and those were "
                       "chosen for another trip or tank; “plan” tries every real airport"),
                    name);
  ark_instance_set_planned (instance, FALSE);
}

ArkInstance *
ark_command_read_trip (const char *path, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (ArkInstance) instance = ark_read_file (path, NULL, warnings, NULL, error);

  ark_command_print_warnings (warnings);
  if (instance == NULL)
    return NULL;
  if (instance->planned && (tank_option > 0 || from_option || to_option))
    stop_planning (instance, name);
  if (tank_option > 0)
    instance->tank = tank_option;
  if (ark_command_choose_airport (instance, "--from", from_option, &instance->start, error) &&
      ark_command_choose_airport (instance, "--to", to_option, &instance->destination, error))
    return g_steal_pointer (&instance);
  ark_locate_error (error, name, 0);
  return NULL;
}

ArkFlight *
ark_command_solve (const ArkInstance *instance, const char *path, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);
  ArkFlight *flight = ark_solve_on_terminal (instance, error);

  if (flight == NULL)
    ark_locate_error (error, name, 0);
  return flight;
}

static GBytes *
serialize (const ArkInstance *instance, ArkFormat format, GError **error)
{
  g_autoptr (ArkFlight) flight = NULL;

  if (!ark_format_holds_flight (format))
    return ark_write_instance (instance, format, error);
  flight = ark_solve_on_terminal (instance, error);
  return flight ? ark_write_flight (flight, format, error) : NULL;
}

gboolean
ark_command_write (const ArkInstance *instance, const char *path, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);
  g_autofree char *losses = NULL;
  g_autoptr (GBytes) bytes = NULL;
  ArkFormat format;

  if (!ark_format_from_path (path, &format, error))
    return FALSE;
  bytes = serialize (instance, format, error);
  if (bytes == NULL)
    return ark_locate_error (error, name, 0);
  if (!ark_file_write (path, bytes, error))
    return FALSE;

  losses = format == ARK_FORMAT_CONTEST ? ark_describe_contest_losses (instance) : NULL;
  if (losses)
    ark_command_warn (_ ("%1$s: contest text cannot hold %2$s"), name, losses);
  return TRUE;
}
