/* Closing the window and ending the session, which both wait for work that they would lose. */

#include "ark-window-private.h"

#include "ark-prompts.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

static void
close_now (gpointer self)
{
  ark_window_store_layout (self);
  gtk_window_destroy (self);
}

static void
on_asked_about_export (gpointer self, ArkReply reply)
{
  if (reply == ARK_REPLY_RISKY)
    ark_saver_ask_to_save (ARK_WINDOW (self)->saver, close_now, self);
}

static void
ask_about_export (ArkWindow *self, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *details =
      g_strdup_printf (_ ("“%s” is still being written, and is lost if the window closes."), name);

  ark_prompt_ask (self, &(ArkQuestion){ _ ("Stop Exporting?"), details, _ ("_Stop Exporting") },
                  on_asked_about_export, self);
}

gboolean
ark_window_close_request (GtkWindow *window)
{
  ArkWindow *self = ARK_WINDOW (window);

  ark_pointer_cancel (ark_globe_get_pointer (self->globe));
  if (!ark_window_apply_fields (self))
    return GDK_EVENT_STOP;
  if (ark_exporter_get_path (self->exporter))
    ask_about_export (self, ark_exporter_get_path (self->exporter));
  else
    ark_saver_ask_to_save (self->saver, close_now, self);
  return GDK_EVENT_STOP;
}

static void
update_logout_inhibitor (ArkWindow *self)
{
  gboolean has_work =
      ark_document_is_modified (self->document) || ark_exporter_get_path (self->exporter);

  ark_window_inhibit (self, &self->logout_cookie, GTK_APPLICATION_INHIBIT_LOGOUT,
                      has_work ? _ ("There is work that has not been saved") : NULL);
}

void
ark_window_init_closing (ArkWindow *self)
{
  ark_watch (self->document, "status-changed", update_logout_inhibitor, self);
  ark_watch (self->exporter, "changed", update_logout_inhibitor, self);
}
