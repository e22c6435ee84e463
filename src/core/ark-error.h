/* How work fails, and how slow work reports its progress and is cancelled. */
#pragma once

#include <glib.h>

#define ARK_ERROR (ark_error_quark ())

typedef enum
{
  ARK_ERROR_INVALID,    /* The input has no meaning. */
  ARK_ERROR_LIMIT,      /* The input is past one of ark-limits.h. */
  ARK_ERROR_INCOMPLETE, /* The job needs something that the instance lacks, such as a start. */
  ARK_ERROR_TABLE,      /* The input is a table, which is imported rather than opened. */
  ARK_ERROR_CANCELLED,
  ARK_ERROR_FAILED,
} ArkError;

GQuark ark_error_quark (void);

/* Sets @error and returns FALSE. */
gboolean ark_fail (GError **error, ArkError code, const char *message);

/* The same for ARK_ERROR_LIMIT, with @limit in place of “{limit}”, so that it has the locale's
 * marks. */
gboolean ark_fail_limit (GError **error, const char *message, guint64 limit);

/* Called on the thread that does the work, with a fraction from 0 to 1. FALSE cancels it. */
typedef gboolean (*ArkProgressFunc) (double fraction, gpointer data);

typedef struct
{
  ArkProgressFunc func;
  gpointer data;
} ArkProgress;

/* Returns FALSE with ARK_ERROR_CANCELLED when the work should stop. @progress may be NULL. */
gboolean ark_progress_report (const ArkProgress *progress, double fraction, GError **error);
