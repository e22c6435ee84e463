/* What the readers of instances share while they build one. Private to this folder. */
#pragma once

#include "ark-instance.h"
#include "ark-message.h"

typedef struct
{
  const char *name;
  GPtrArray *warnings;
  const ArkProgress *progress;
  GError **error;

  ArkInstance *instance;
  guint n_items, n_done; /* Airports and routes, for progress. */
  GArray *runs;          /* Where each stretch of routes on consecutive lines begins. */
} ArkReading;

void ark_reading_init (ArkReading *self, const char *name, GPtrArray *warnings,
                       const ArkProgress *progress, GError **error);
void ark_reading_clear (ArkReading *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkReading, ark_reading_clear)

/* Fails where @count items of @kind, declared on @line, are past the limit. */
gboolean ark_reading_expect (ArkReading *self, ArkKind kind, double count, guint line);

/* These fail only when cancelled. Several routes are one a line. */
gboolean ark_reading_add_airport (ArkReading *self, ArkPosition position, gboolean refuel);
gboolean ark_reading_add_routes (ArkReading *self, const ArkRoute *routes, guint count,
                                 guint first_line);

/* Refuses the @length bytes at @text as the number of one of @n_airports. */
gboolean ark_reading_refuse_airport (ArkReading *self, const char *text, gsize length, guint line,
                                     guint n_airports);

/* Puts “FILE:LINE: @what: ” before the error that is set, and returns FALSE. */
gboolean ark_reading_blame (ArkReading *self, const char *what, guint line);

/* Drops loops and repeated routes, with warnings, and hands the instance over. */
ArkInstance *ark_reading_finish (ArkReading *self);
