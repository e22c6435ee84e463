#include "ark-file-watch.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define NOTICE "file-changed"

/* Long enough for a write, our own included, to be over. */
#define QUIET_MILLISECONDS 400

struct _ArkFileWatch
{
  ArkDocument *document;
  ArkNotices *notices;
  GFileMonitor *monitor;
  char *stamp;
  guint timer;
};

static void
check (gpointer data)
{
  ArkFileWatch *self = data;
  GtkWidget *card;

  self->timer = 0;
  if (!ark_origin_is_outdated (ark_document_get_origin (self->document)))
    return;
  card = ark_notices_offer (self->notices, NOTICE, _ ("This file has been changed elsewhere"));
  ark_notices_add_button (card, _ ("_Reload"), "win.reload", NULL);
}

static void
check_soon (ArkFileWatch *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_once (QUIET_MILLISECONDS, check, self);
}

static void
stop (ArkFileWatch *self)
{
  if (self->monitor)
    {
      g_signal_handlers_disconnect_by_data (self->monitor, self);
      g_file_monitor_cancel (self->monitor);
    }
  g_clear_object (&self->monitor);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->stamp, g_free);
}

static void
start (ArkFileWatch *self, const char *path)
{
  g_autofree char *resolved = realpath (path, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (resolved ? resolved : path);

  self->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor)
    g_signal_connect_swapped (self->monitor, "changed", G_CALLBACK (check_soon), self);
  check_soon (self);
}

static void
on_status_changed (ArkFileWatch *self)
{
  const ArkOrigin *origin = ark_document_get_origin (self->document);

  if (g_strcmp0 (origin->stamp, self->stamp) == 0)
    return;
  stop (self);
  ark_notices_withdraw (self->notices, NOTICE);
  self->stamp = g_strdup (origin->stamp);
  if (origin->path)
    start (self, origin->path);
}

ArkFileWatch *
ark_file_watch_new (ArkDocument *document, ArkNotices *notices)
{
  ArkFileWatch *self = g_new0 (ArkFileWatch, 1);

  self->document = document;
  self->notices = notices;
  g_signal_connect_swapped (document, "status-changed", G_CALLBACK (on_status_changed), self);
  return self;
}

void
ark_file_watch_free (ArkFileWatch *self)
{
  g_signal_handlers_disconnect_by_data (self->document, self);
  stop (self);
  g_free (self);
}
