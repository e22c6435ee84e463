#include "ark-format.h"

#include "ark-contest-text.h"
#include "ark-document-text.h"
#include "ark-file.h"
#include "ark-flight-writers.h"
#include "ark-sniff.h"
#include "ark-text.h"
#include "ark-track.h"

#include <glib/gi18n.h>
#include <string.h>

static const struct
{
  const char *extension;
  ArkFormat format;
} extensions[] = {
  { ".json", ARK_FORMAT_JSON },       { ".txt", ARK_FORMAT_CONTEST }, { ".in", ARK_FORMAT_CONTEST },
  { ".geojson", ARK_FORMAT_GEOJSON }, { ".gpx", ARK_FORMAT_GPX },     { ".kml", ARK_FORMAT_KML },
  { ".csv", ARK_FORMAT_CSV },
};

gboolean
ark_format_from_path (const char *path, ArkFormat *format, GError **error)
{
  g_autofree char *name = g_utf8_make_valid (path, -1);
  const char *extension = strrchr (path, '.');

  for (guint i = 0; extension && i < G_N_ELEMENTS (extensions); i++)
    if (g_ascii_strcasecmp (extension, extensions[i].extension) == 0)
      {
        *format = extensions[i].format;
        return TRUE;
      }
  return ark_refuse (error, name, 0,
                     _ ("the name tells no format; expected it to end in .json, .txt, .in, "
                        ".geojson, .gpx, .kml or .csv"));
}

ArkInstance *
ark_read (GBytes *bytes, const char *name, ArkFormat *found, GPtrArray *warnings,
          const ArkProgress *progress, GError **error)
{
  g_autoptr (GBytes) text = NULL;
  ArkInstance *instance;
  const char *json;

  if (!ark_sniff_check_archive (bytes, name, error) ||
      (text = ark_text_decode (bytes, name, warnings, error)) == NULL)
    return NULL;
  json = ark_sniff_json (text);
  if (found)
    *found = json ? ARK_FORMAT_JSON : ARK_FORMAT_CONTEST;
  if (json == NULL)
    return ark_contest_text_read (text, name, warnings, progress, error);
  instance = ark_document_text_read (text, json, name, warnings, progress, error);
  if (instance == NULL)
    ark_sniff_offer_import (text, name, error);
  return instance;
}

ArkInstance *
ark_read_file (const char *path, ArkFormat *found, GPtrArray *warnings, const ArkProgress *progress,
               GError **error)
{
  g_autoptr (GBytes) bytes = ark_file_read (path, error);
  g_autofree char *name = ark_file_display_name (path);

  return bytes ? ark_read (bytes, name, found, warnings, progress, error) : NULL;
}

GBytes *
ark_write_instance (const ArkInstance *instance, ArkFormat format, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);

  g_return_val_if_fail (!ark_format_holds_flight (format), NULL);

  if (format == ARK_FORMAT_JSON)
    ark_document_text_write (text, instance);
  else if (!ark_contest_text_write (text, instance, error))
    return NULL;
  if (!ark_check_file_size (text->len, error))
    return NULL;
  return g_string_free_to_bytes (g_steal_pointer (&text));
}

GBytes *
ark_write_flight (const ArkFlight *flight, ArkFormat format, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) track = NULL;

  g_return_val_if_fail (ark_format_holds_flight (format), NULL);

  if (!flight->reachable)
    {
      g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INCOMPLETE,
                           _ ("the destination is unreachable, so there is no flight to export"));
      return NULL;
    }
  if (format == ARK_FORMAT_CSV)
    ark_write_csv (text, flight);
  else if ((track = ark_track_new (flight, error)) == NULL)
    return NULL;
  else if (format == ARK_FORMAT_GEOJSON)
    ark_write_geojson (text, flight, track);
  else if (format == ARK_FORMAT_GPX)
    ark_write_gpx (text, flight, track);
  else
    ark_write_kml (text, flight, track);
  return g_string_free_to_bytes (g_steal_pointer (&text));
}

static gboolean
has_names (const ArkInstance *instance)
{
  for (guint i = 0; i < instance->n_airports; i++)
    if (instance->airports[i].name || instance->airports[i].code)
      return TRUE;
  return FALSE;
}

char *
ark_describe_contest_losses (const ArkInstance *instance)
{
  g_autofree char *all_but_last = NULL;
  const char *losses[5] = { NULL }, *last;
  guint count = 0;

  if (instance->title)
    losses[count++] = _ ("the title");
  if (has_names (instance))
    losses[count++] = _ ("airport names");
  if (instance->units != ARK_UNITS_NONE)
    losses[count++] = _ ("units");
  if (instance->n_clouds > 0)
    losses[count++] = _ ("clouds (the routes they close are left out, so the answer is the same)");
  if (count < 2)
    return g_strdup (losses[0]);

  last = g_steal_pointer (&losses[count - 1]);
  all_but_last = g_strjoinv (", ", (char **) losses);
  return g_strdup_printf (_ ("%1$s and %2$s"), all_but_last, last);
}
