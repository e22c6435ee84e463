#include "ark-command-input.h"

#include "ark-command.h"
#include "ark-file.h"
#include "ark-message.h"
#include "ark-solver.h"

#include <glib/gi18n.h>

void
ark_command_print_warnings (const GPtrArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++)
    ark_command_warn ("%s", (const char *) warnings->pdata[i]);
}

ArkInstance *
ark_command_read (const char *path, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  ArkInstance *instance = ark_read_file (path, NULL, warnings, NULL, error);

  ark_command_print_warnings (warnings);
  return instance;
}

ArkFlight *
ark_command_solve (const ArkInstance *instance, const char *path, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);
  ArkFlight *flight = ark_solve (instance, NULL, error);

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
  flight = ark_solve (instance, NULL, error);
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
    ark_command_warn (_ ("%s: contest text cannot hold %s"), name, losses);
  return TRUE;
}
