#include "ark-saver.h"

#include "ark-field-text.h"
#include "ark-file-chooser.h"
#include "ark-file.h"
#include "ark-prompts.h"
#include "ark-recent.h"

#include <glib/gi18n.h>

struct _ArkSaver
{
  ArkDocument *document;
  ArkNotices *notices;
  ArkJob *job;

  ArkOrigin target; /* Its stamp is that of the file which the user has agreed to replace. */
  void (*proceed) (gpointer data);
  gpointer proceed_data;
};

typedef struct
{
  ArkInstance *instance;
  ArkOrigin target;
  char *losses;
} Save;

static void start_writing (ArkSaver *self);
static void choose_target (ArkSaver *self, ArkFormat format);

static void
free_save (gpointer data)
{
  Save *save = data;

  ark_instance_unref (save->instance);
  ark_origin_clear (&save->target);
  g_free (save->losses);
  g_free (save);
}

static void
restamp (ArkOrigin *origin)
{
  g_free (origin->stamp);
  origin->stamp = ark_file_stamp (origin->path);
}

static gpointer
write_file (gpointer input, const ArkProgress *progress, GError **error)
{
  Save *save = input;
  g_autoptr (GBytes) bytes = ark_write_instance (save->instance, save->target.format, error);

  if (bytes == NULL || !ark_progress_report (progress, 0, error))
    return NULL;
  if (ark_origin_is_outdated (&save->target))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG, "outdated");
      return NULL;
    }
  if (!ark_file_write (save->target.path, bytes, error))
    return NULL;
  restamp (&save->target);
  return save;
}

static void
proceed (ArkSaver *self)
{
  void (*func) (gpointer) = self->proceed;

  self->proceed = NULL;
  if (func)
    func (self->proceed_data);
}

/* The questions on the way to a write all offer to go on regardless, or to save elsewhere. */
static void
on_warned (gpointer data, ArkReply reply)
{
  ArkSaver *self = data;

  if (reply == ARK_REPLY_RISKY)
    start_writing (self);
  else if (reply == ARK_REPLY_SAFE)
    choose_target (self, ARK_FORMAT_JSON);
  else
    self->proceed = NULL;
}

static void
ask_about_outside_change (ArkSaver *self)
{
  g_autofree char *name = g_filename_display_basename (self->target.path);
  g_autofree char *details = g_strdup_printf (
      _ ("“%s” has been changed elsewhere since it was opened. Saving there replaces those changes."),
      name);

  restamp (&self->target);
  ark_prompt_ask (
      self->notices,
      &(ArkQuestion){ _ ("The File Has Changed"), details, _ ("_Overwrite"), _ ("Save _As…") },
      on_warned, self);
}

/* A file that holds less than the document does not make it safe, so the modified mark stays. */
static void
note_saved (ArkSaver *self, const Save *save)
{
  gboolean is_own_file =
      ark_is_same_file (ark_document_get_origin (self->document)->path, save->target.path);
  g_autofree char *name = g_filename_display_basename (save->target.path);

  if (save->losses == NULL || is_own_file)
    ark_document_mark_saved (self->document, save->losses ? NULL : save->instance, &save->target);
  if (save->losses)
    ark_notices_say (self->notices, _ ("Saved as contest text, without %1$s, in “%2$s”"),
                     save->losses, name);
  else if (!is_own_file)
    ark_notices_say (self->notices, _ ("Saved as “%s”"), name);
  ark_recent_add (save->target.path);

  if (save->instance == ark_document_get_committed (self->document))
    proceed (self);
  else if (self->proceed)
    ark_saver_ask_to_save (self, self->proceed, self->proceed_data);
}

static void
on_written (gpointer owner, gpointer save, gpointer result, const GError *error)
{
  ArkSaver *self = owner;

  if (result)
    note_saved (self, save);
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    ask_about_outside_change (self);
  else if (ark_error_is_cancelled (error))
    self->proceed = NULL;
  else
    {
      g_autofree char *cause = ark_sentence_case (error->message);

      ark_prompt_ask (self->notices,
                      &(ArkQuestion){ _ ("Could Not Save"), cause, NULL, _ ("Save _As…") },
                      on_warned, self);
    }
}

static const ArkJobKind save_job = { write_file, on_written, free_save };

static char *
describe_losses (ArkSaver *self)
{
  if (self->target.format != ARK_FORMAT_CONTEST)
    return NULL;
  return ark_describe_contest_losses (ark_document_get_committed (self->document));
}

static void
start_writing (ArkSaver *self)
{
  Save *save = g_new0 (Save, 1);

  save->instance = ark_instance_ref (ark_document_get_committed (self->document));
  save->losses = describe_losses (self);
  ark_origin_assign (&save->target, &self->target);
  ark_job_start (&self->job, &save_job, save, self);
  ark_notices_follow (self->notices, _ ("Saving…"), self->job);
}

static void
save_to (ArkSaver *self, const ArkOrigin *target)
{
  g_autofree char *losses = NULL;
  g_autofree char *details = NULL;

  ark_origin_assign (&self->target, target);
  losses = describe_losses (self);
  if (losses == NULL)
    {
      start_writing (self);
      return;
    }
  details = g_strdup_printf (
      _ ("Contest text cannot hold %s. An Arkflight document holds everything."), losses);
  ark_prompt_ask (self->notices,
                  &(ArkQuestion){ _ ("Save as Contest Text?"), details, _ ("Save as _Text"),
                                  _ ("Save as _Document…") },
                  on_warned, self);
}

static void
on_target_chosen (gpointer data, const char *path)
{
  ArkSaver *self = data;
  g_auto (ArkOrigin) target = { g_strdup (path), ARK_FORMAT_JSON };

  if (path && ark_format_from_path (path, &target.format, NULL) &&
      ark_format_holds_flight (target.format))
    ark_prompt_tell (
        self->notices, _ ("Could Not Save"),
        _ ("That kind of file holds only a flight. Save as .json or .txt, or use Export."));
  else if (path)
    {
      restamp (&target);
      save_to (self, &target);
      return;
    }
  self->proceed = NULL;
}

static void
choose_target (ArkSaver *self, ArkFormat format)
{
  const ArkFileFilter document = { N_ ("Arkflight document"), "json" };
  const ArkFileFilter text = { N_ ("Contest text"), "txt in" };
  gboolean as_text = format == ARK_FORMAT_CONTEST;
  const ArkFileFilter filters[] = { as_text ? text : document, as_text ? document : text, { 0 } };
  g_autofree char *name = ark_document_suggest_file_name (self->document, as_text ? "txt" : "json");
  ArkFileRequest request = { _ ("Save As"), name, ark_document_get_origin (self->document)->path,
                             filters };

  ark_file_chooser_show (self->notices, &request, on_target_chosen, self);
}

/* Two writes at once could finish in either order. */
static gboolean
is_busy (ArkSaver *self)
{
  if (self->job)
    ark_notices_say (self->notices, _ ("Still saving; try again in a moment"));
  return self->job != NULL;
}

void
ark_saver_save_as (ArkSaver *self)
{
  if (!is_busy (self))
    choose_target (self, ark_document_get_origin (self->document)->format);
}

void
ark_saver_save (ArkSaver *self)
{
  const ArkOrigin *origin = ark_document_get_origin (self->document);

  if (origin->path == NULL)
    ark_saver_save_as (self);
  else if (!is_busy (self))
    save_to (self, origin);
}

gboolean
ark_saver_is_all_saved (ArkSaver *self)
{
  /* No monitor tells of a file that has gone from a network's disk. */
  return self->job == NULL && !ark_document_is_modified (self->document) &&
         !ark_origin_is_missing (ark_document_get_origin (self->document));
}

static void
on_asked_to_save (gpointer data, ArkReply reply)
{
  ArkSaver *self = data;

  if (reply == ARK_REPLY_SAFE)
    ark_saver_save (self);
  else if (reply == ARK_REPLY_RISKY)
    proceed (self);
  else
    self->proceed = NULL;
}

void
ark_saver_ask_to_save (ArkSaver *self, void (*func) (gpointer data), gpointer data)
{
  g_autofree char *name = ark_document_dup_name (self->document);
  g_autofree char *details = g_strdup_printf (
      ark_origin_is_missing (ark_document_get_origin (self->document))
          ? _ ("The file of “%s” is gone, so all of it will be lost unless it is saved.")
          : _ ("“%s” has changes that will be lost unless they are saved."),
      name);

  self->proceed = func;
  self->proceed_data = data;
  if (ark_saver_is_all_saved (self))
    proceed (self);
  else if (self->job == NULL)
    ark_prompt_ask (self->notices,
                    &(ArkQuestion){ _ ("Save Changes?"), details, _ ("_Discard"), _ ("_Save") },
                    on_asked_to_save, self);
}

ArkSaver *
ark_saver_new (ArkDocument *document, ArkNotices *notices)
{
  ArkSaver *self = g_new0 (ArkSaver, 1);

  self->document = document;
  self->notices = notices;
  return self;
}

void
ark_saver_free (ArkSaver *self)
{
  ark_job_abandon (&self->job);
  ark_origin_clear (&self->target);
  g_free (self);
}
