/* arkflight-cli convert: an instance in another format, or its flight as data. */

#include "ark-command-io.h"
#include "ark-command.h"

#include <glib/gi18n.h>

static ArkExit
run (char **arguments)
{
  g_autoptr (ArkInstance) instance = NULL;
  g_autoptr (GError) error = NULL;
  ArkFormat format;

  if (!ark_format_from_path (arguments[1], &format, &error))
    return ark_command_misuse ("%s", error->message);

  instance = ark_command_read_trip (arguments[0], &error);
  if (instance == NULL || !ark_command_write (instance, arguments[1], &error))
    return ark_command_fail (error);
  return ARK_EXIT_DONE;
}

const ArkCommand ark_convert_command = {
  .name = "convert",
  .arguments = "IN OUT",
  .summary = N_ ("Write an instance, or its flight, in another format"),
  .details = N_ ("IN is a document or contest text, or - for standard input.\n"
                 "The end of OUT chooses what is written:\n"
                 "  .json                  an Arkflight document\n"
                 "  .txt .in               contest text\n"
                 "  .geojson .gpx .kml     the flight, for a map\n"
                 "  .csv                   its legs, for a spreadsheet\n"),
  .shared_options = ark_trip_options,
  .min_arguments = 2,
  .max_arguments = 2,
  .run = run,
};
