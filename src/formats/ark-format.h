/* Instances in and out of files, and flights out, in any of the formats. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

typedef enum
{
  /* These hold an instance. */
  ARK_FORMAT_JSON,
  ARK_FORMAT_CONTEST,

  /* These hold a flight, and are only written. */
  ARK_FORMAT_GEOJSON,
  ARK_FORMAT_GPX,
  ARK_FORMAT_KML,
  ARK_FORMAT_CSV,
} ArkFormat;

/* By the extension, in any case. The error lists those that are known. */
gboolean ark_format_from_path (const char *path, ArkFormat *format, GError **error);

static inline gboolean
ark_format_holds_flight (ArkFormat format)
{
  return format >= ARK_FORMAT_GEOJSON;
}

/* Tells JSON from contest text by the content. @name is what messages call it. @found, @warnings
 * (see ark-message.h) and @progress may be NULL. */
ArkInstance *ark_read (GBytes *bytes, const char *name, ArkFormat *found, GPtrArray *warnings,
                       const ArkProgress *progress, GError **error);

/* Whether they are a zip archive with a KML file in it, which is imported. */
gboolean ark_bytes_are_kmz (GBytes *bytes);

/* “-” is standard input. */
ArkInstance *ark_read_file (const char *path, ArkFormat *found, GPtrArray *warnings,
                            const ArkProgress *progress, GError **error);

/* Contest text leaves closed routes out, so that its answer is the same, and needs a start and a
 * destination (ARK_ERROR_INCOMPLETE). What would be too large to open again is refused. */
GBytes *ark_write_instance (const ArkInstance *instance, ArkFormat format, GError **error);

/* An unreachable flight is refused with ARK_ERROR_INCOMPLETE. */
GBytes *ark_write_flight (const ArkFlight *flight, ArkFormat format, GError **error);

/* What contest text cannot hold of @instance, such as “the title, airport names and units”, or
 * NULL where it holds everything. */
char *ark_describe_contest_losses (const ArkInstance *instance);
