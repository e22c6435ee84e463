/* Builds an instance for the reader of a format, with limits, progress and warnings. */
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
} ArkLoader;

void ark_loader_init (ArkLoader *self, const char *name, GPtrArray *warnings,
                      const ArkProgress *progress, GError **error);
void ark_loader_clear (ArkLoader *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkLoader, ark_loader_clear)

/* Fails where @count items of @kind, declared on @line, are past the limit. */
gboolean ark_loader_expect (ArkLoader *self, ArkKind kind, double count, guint line);

/* These fail only when cancelled. Several routes are one a line. */
gboolean ark_loader_add_airport (ArkLoader *self, ArkPosition position, gboolean refuel);
gboolean ark_loader_add_routes (ArkLoader *self, const ArkRoute *routes, guint count,
                                guint first_line);

/* Refuses the @length bytes at @text as the number of one of @n_airports. */
gboolean ark_loader_refuse_airport (ArkLoader *self, const char *text, gsize length, guint line,
                                    guint n_airports);

/* Puts “FILE:LINE: @what: ” before the error that is set, and returns FALSE. */
gboolean ark_loader_prefix_error (ArkLoader *self, const char *what, guint line);

/* Drops loops and repeated routes, with warnings, and hands the instance over. */
ArkInstance *ark_loader_finish (ArkLoader *self);
