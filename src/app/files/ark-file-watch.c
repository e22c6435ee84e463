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
  GPtrArray *monitors;
  char *stamp;
  guint timer;
};

static void
report_missing (ArkFileWatch *self, const ArkOrigin *origin)
{
  g_autofree char *name = g_filename_display_basename (origin->path);
  g_autofree char *text =
      g_strdup_printf (_ ("“%s” is gone from its folder, so this window has the only copy"), name);

  ark_document_mark_saved (self->document, NULL, origin);
  ark_notice_add_button (ark_notices_ask (self->notices, NOTICE, text), _ ("Save _As…"),
                         "win.save-as", NULL);
}

static void
check (gpointer data)
{
  ArkFileWatch *self = data;
  const ArkOrigin *origin = ark_document_get_origin (self->document);

  self->timer = 0;
  if (ark_origin_is_missing (origin))
    report_missing (self, origin);
  else if (ark_origin_is_outdated (origin))
    ark_notice_add_button (
        ark_notices_ask (self->notices, NOTICE, _ ("This file has been changed elsewhere")),
        _ ("_Reload"), "win.reload", NULL);
  else
    ark_notices_withdraw (self->notices, NOTICE);
}

static void
check_soon (ArkFileWatch *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_once (QUIET_MILLISECONDS, check, self);
}

static void
on_monitor_changed (ArkFileWatch *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event != G_FILE_MONITOR_EVENT_ATTRIBUTE_CHANGED ||
      ark_is_same_file (g_file_peek_path (file), ark_document_get_origin (self->document)->path))
    check_soon (self);
}

static void
stop (ArkFileWatch *self)
{
  for (guint i = 0; i < self->monitors->len; i++)
    {
      g_signal_handlers_disconnect_by_data (self->monitors->pdata[i], self);
      g_file_monitor_cancel (self->monitors->pdata[i]);
    }
  g_ptr_array_set_size (self->monitors, 0);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->stamp, g_free);
}

/* Moving a folder, as to the trash, is not reported for the files in it. */
static void
monitor_with_folders (ArkFileWatch *self, const char *path)
{
  GFile *file = g_file_new_for_path (path);

  for (GFile *folder; (folder = g_file_get_parent (file)); file = folder)
    {
      GFileMonitor *monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);

      g_object_unref (file);
      if (monitor == NULL)
        continue;
      g_signal_connect_swapped (monitor, "changed", G_CALLBACK (on_monitor_changed), self);
      g_ptr_array_add (self->monitors, monitor);
    }
  g_object_unref (file);
}

static void
on_status_changed (ArkFileWatch *self)
{
  const ArkOrigin *origin = ark_document_get_origin (self->document);
  g_autofree char *resolved = NULL;

  if (g_strcmp0 (origin->stamp, self->stamp) == 0)
    return;
  stop (self);
  ark_notices_withdraw (self->notices, NOTICE);
  self->stamp = g_strdup (origin->stamp);
  if (origin->path == NULL)
    return;
  resolved = realpath (origin->path, NULL);
  monitor_with_folders (self, resolved ? resolved : origin->path);
  check_soon (self);
}

ArkFileWatch *
ark_file_watch_new (ArkDocument *document, ArkNotices *notices)
{
  ArkFileWatch *self = g_new0 (ArkFileWatch, 1);

  self->document = document;
  self->notices = notices;
  self->monitors = g_ptr_array_new_with_free_func (g_object_unref);
  g_signal_connect_swapped (document, "status-changed", G_CALLBACK (on_status_changed), self);
  return self;
}

void
ark_file_watch_free (ArkFileWatch *self)
{
  g_signal_handlers_disconnect_by_data (self->document, self);
  stop (self);
  g_ptr_array_unref (self->monitors);
  g_free (self);
}
