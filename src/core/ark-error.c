#include "ark-error.h"

#include "ark-phrase.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

/* Not G_DEFINE_QUARK(), whose unguarded cache is a race between workers. */
GQuark
ark_error_quark (void)
{
  return g_quark_from_static_string ("ArkError");
}

gboolean
ark_fail (GError **error, ArkError code, const char *message)
{
  g_set_error_literal (error, ARK_ERROR, code, message);
  return FALSE;
}

gboolean
ark_fail_limit (GError **error, const char *message, guint64 limit)
{
  g_autofree char *text = ark_phrase (message, "limit", ark_format_count (limit), NULL);

  return ark_fail (error, ARK_ERROR_LIMIT, text);
}

gboolean
ark_progress_report (const ArkProgress *progress, double fraction, GError **error)
{
  return progress == NULL || progress->func (CLAMP (fraction, 0, 1), progress->data) ||
         ark_fail (error, ARK_ERROR_CANCELLED, _ ("cancelled"));
}
