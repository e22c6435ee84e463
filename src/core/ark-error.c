#include "ark-error.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK (ArkError, ark_error)

gboolean
ark_progress_report (const ArkProgress *progress, double fraction, GError **error)
{
  if (progress == NULL || progress->func (CLAMP (fraction, 0, 1), progress->data))
    return TRUE;

  g_set_error_literal (error, ARK_ERROR, ARK_ERROR_CANCELLED, _ ("cancelled"));
  return FALSE;
}
