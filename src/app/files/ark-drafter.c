#include "ark-drafter.h"

#include <glib/gi18n.h>

#define DELAY_MILLISECONDS 1000
#define FAILURE_NOTICE "draft-failed"

struct _ArkDrafter
{
  ArkDocument *document; /* NULL once finished. */
  ArkNotices *notices;
  ArkDraft *draft; /* Lent to the job while that runs. */
  ArkJob *job;
  guint timer;
  gboolean behind, has_reported;
};

typedef struct
{
  ArkDraft *draft;
  ArkInstance *instance;
  ArkOrigin origin;
  char *name;
} Copy;

static void catch_up (ArkDrafter *self);

static void
free_copy (gpointer data)
{
  Copy *copy = data;

  ark_instance_unref (copy->instance);
  ark_origin_clear (&copy->origin);
  g_free (copy->name);
  g_free (copy);
}

static gpointer
write_copy (gpointer input, const ArkProgress *progress, GError **error)
{
  Copy *copy = input;

  if (copy->draft == NULL)
    copy->draft = ark_draft_new (error);
  return copy->draft &&
                 ark_draft_write (copy->draft, copy->instance, &copy->origin, copy->name, error)
             ? copy
             : NULL;
}

static void
report (ArkDrafter *self, const GError *error)
{
  g_autofree char *text = NULL;

  if (error == NULL)
    ark_notices_withdraw (self->notices, FAILURE_NOTICE);
  else if (!self->has_reported)
    {
      text = g_strdup_printf (_ ("No draft can be kept, so save often\n%s"), error->message);
      ark_notices_ask (self->notices, FAILURE_NOTICE, text);
    }
  self->has_reported = error != NULL;
}

static void
on_written (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkDrafter *self = owner;
  Copy *copy = input;

  if (self->draft == NULL)
    self->draft = copy->draft;
  else if (copy->draft)
    ark_draft_discard (copy->draft);

  if (self->document == NULL)
    ark_drafter_finish (self);
  else
    {
      report (self, error);
      catch_up (self);
    }
}

static const ArkJobKind draft_job = { write_copy, on_written, free_copy };

static void
start_writing (gpointer data)
{
  ArkDrafter *self = data;
  Copy *copy = g_new0 (Copy, 1);

  self->timer = 0;
  self->behind = FALSE;
  copy->draft = g_steal_pointer (&self->draft);
  copy->instance = ark_instance_ref (ark_document_get_committed (self->document));
  copy->name = ark_document_dup_name (self->document);
  ark_origin_assign (&copy->origin, ark_document_get_origin (self->document));
  ark_job_start (&self->job, &draft_job, copy, self);
}

static void
discard (ArkDrafter *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->draft, ark_draft_discard);
}

/* Later edits do not put the timer back, or steady work would never be drafted. */
static void
catch_up (ArkDrafter *self)
{
  if (!ark_document_is_modified (self->document))
    discard (self);
  else if (self->behind && self->job == NULL && self->timer == 0)
    self->timer = g_timeout_add_once (DELAY_MILLISECONDS, start_writing, self);
}

static void
on_status_changed (ArkDrafter *self)
{
  self->behind = TRUE;
  catch_up (self);
}

ArkDrafter *
ark_drafter_new (ArkDocument *document, ArkNotices *notices)
{
  ArkDrafter *self = g_new0 (ArkDrafter, 1);

  self->document = document;
  self->notices = notices;
  g_signal_connect_swapped (document, "status-changed", G_CALLBACK (on_status_changed), self);
  return self;
}

void
ark_drafter_finish (ArkDrafter *self)
{
  if (self->document)
    g_signal_handlers_disconnect_by_data (self->document, self);
  self->document = NULL;
  discard (self);
  if (self->job == NULL)
    g_free (self);
}

void
ark_drafter_adopt (ArkDrafter *self, ArkDraft *draft)
{
  discard (self);
  self->draft = draft;
}
