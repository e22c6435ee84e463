#include "ark-copy.h"

#include "ark-fragment.h"
#include "ark-item-table.h"

struct _ArkCopy
{
  GdkContentProvider parent_instance;

  ArkInstance *instance;
  ArkSelection *selection;
};

G_DEFINE_FINAL_TYPE (ArkCopy, ark_copy, GDK_TYPE_CONTENT_PROVIDER)

GdkContentProvider *
ark_copy_new (const ArkInstance *instance, const ArkSelection *selection)
{
  ArkCopy *self = g_object_new (ARK_TYPE_COPY, NULL);

  self->instance = ark_instance_ref (instance);
  self->selection = ark_selection_copy (selection);
  return GDK_CONTENT_PROVIDER (self);
}

ArkInstance *
ark_copy_extract (ArkCopy *self)
{
  if (ark_selection_count (self->selection, ARK_KIND_ROUTE) == ark_selection_size (self->selection))
    return NULL;
  return ark_instance_extract (self->instance, self->selection);
}

static GdkContentFormats *
ark_copy_ref_formats (GdkContentProvider *provider)
{
  return gdk_content_formats_new ((const char *[]){ "text/plain;charset=utf-8", "text/plain" }, 2);
}

static void
format_tables (GTask *task, gpointer source, gpointer unused, GCancellable *cancellable)
{
  ArkCopy *self = source;

  g_task_return_pointer (task, ark_format_item_tables (self->instance, self->selection), g_free);
}

static void
on_written (GObject *stream, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) writing = data;
  GError *error = NULL;

  if (g_output_stream_write_all_finish (G_OUTPUT_STREAM (stream), result, NULL, &error))
    g_task_return_boolean (writing, TRUE);
  else
    g_task_return_error (writing, error);
}

static void
on_formatted (GObject *self, GAsyncResult *result, gpointer writing)
{
  char *text = g_task_propagate_pointer (G_TASK (result), NULL);

  g_object_set_data_full (writing, "ark-text", text, g_free);
  g_output_stream_write_all_async (g_task_get_task_data (writing), text, strlen (text),
                                   G_PRIORITY_DEFAULT, g_task_get_cancellable (writing), on_written,
                                   writing);
}

static void
ark_copy_write_mime_type_async (GdkContentProvider *provider, const char *mime_type,
                                GOutputStream *stream, int priority, GCancellable *cancellable,
                                GAsyncReadyCallback callback, gpointer data)
{
  GTask *writing = g_task_new (provider, cancellable, callback, data);
  g_autoptr (GTask) formatting = g_task_new (provider, NULL, on_formatted, writing);

  g_task_set_task_data (writing, g_object_ref (stream), g_object_unref);
  g_task_run_in_thread (formatting, format_tables);
}

static gboolean
ark_copy_write_mime_type_finish (GdkContentProvider *provider, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

static void
ark_copy_finalize (GObject *object)
{
  ark_instance_unref (ARK_COPY (object)->instance);
  ark_selection_free (ARK_COPY (object)->selection);
  G_OBJECT_CLASS (ark_copy_parent_class)->finalize (object);
}

static void
ark_copy_class_init (ArkCopyClass *klass)
{
  GdkContentProviderClass *provider_class = GDK_CONTENT_PROVIDER_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ark_copy_finalize;
  provider_class->ref_formats = ark_copy_ref_formats;
  provider_class->write_mime_type_async = ark_copy_write_mime_type_async;
  provider_class->write_mime_type_finish = ark_copy_write_mime_type_finish;
}

static void
ark_copy_init (ArkCopy *self)
{
}
