#include "ark-opener.h"

#include "ark-file-chooser.h"
#include "ark-file.h"
#include "ark-import.h"
#include "ark-message.h"
#include "ark-prompts.h"
#include "ark-recent.h"

#include <glib/gi18n.h>
#include <string.h>

#define WARNINGS_NOTICE "warnings"

typedef struct
{
  /* What to read: a file, or else bytes. */
  char *path;
  GBytes *bytes;
  char *name;

  ArkInstance *instance;
  ArkOrigin origin;
  gboolean unsaved;
  GPtrArray *warnings;
  gboolean is_for_import;

  ArkInstance *given_up; /* Unsaved work that the user has already agreed to lose. */
  ArkDraft *draft;
  ArkDrafter *drafter;
} Content;

struct _ArkOpener
{
  ArkDocument *document;
  ArkSaver *saver;
  ArkNotices *notices;

  ArkJob *job;
  const char *reading; /* The job's path, or NULL; only while that runs. */
  Content *waiting;    /* For unsaved work to be saved or given up. */
};

static Content *
new_content (void)
{
  Content *content = g_rc_box_new0 (Content);

  content->warnings = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  return content;
}

static void
clear_content (gpointer data)
{
  Content *content = data;

  g_free (content->path);
  g_free (content->name);
  g_clear_pointer (&content->bytes, g_bytes_unref);
  g_clear_pointer (&content->instance, ark_instance_unref);
  g_clear_pointer (&content->given_up, ark_instance_unref);
  g_clear_pointer (&content->draft, ark_draft_free);
  g_ptr_array_unref (content->warnings);
  ark_origin_clear (&content->origin);
}

static void
release_content (gpointer content)
{
  g_rc_box_release_full (content, clear_content);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Content, release_content)

static void
announce_warnings (ArkOpener *self, GPtrArray *warnings)
{
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text,
                   ngettext ("Opened with %u warning", "Opened with %u warnings", warnings->len),
                   warnings->len);
  for (guint i = 0; i < warnings->len; i++)
    g_string_append_printf (text, "\n%s", (char *) warnings->pdata[i]);
  if (warnings->len > 0)
    ark_notices_offer (self->notices, WARNINGS_NOTICE, text->str);
}

/* The user may have saved the old document over the very file that was read. */
static gboolean
was_saved_over (ArkOpener *self, const Content *content)
{
  const ArkOrigin *origin = ark_document_get_origin (self->document);

  return content->draft == NULL && ark_is_same_file (content->origin.path, origin->path) &&
         ark_origin_is_outdated (&content->origin) && !ark_origin_is_outdated (origin);
}

static void
adopt_waiting (gpointer data)
{
  ArkOpener *self = data;
  g_autoptr (Content) content = g_steal_pointer (&self->waiting);

  if (was_saved_over (self, content))
    return;
  ark_document_replace (self->document, content->instance, &content->origin, content->unsaved);
  if (content->draft)
    ark_drafter_adopt (content->drafter, g_steal_pointer (&content->draft));
  else if (content->origin.path)
    ark_recent_add (content->origin.path);
  announce_warnings (self, content->warnings);
}

static void
offer (ArkOpener *self, Content *content)
{
  g_clear_pointer (&self->waiting, release_content);
  self->waiting = content;
  if (content->given_up == ark_document_get_committed (self->document))
    adopt_waiting (self);
  else
    ark_saver_ask_to_save (self->saver, adopt_waiting, self);
}

static gpointer
read_content (gpointer input, const ArkProgress *progress, GError **error)
{
  Content *content = input;
  ArkFormat format = ARK_FORMAT_JSON;

  /* The stamp comes first, so that a change during the read is noticed rather than missed. */
  if (!content->unsaved && content->path)
    content->origin =
        (ArkOrigin){ g_strdup (content->path), format, ark_file_stamp (content->path) };
  if (content->path)
    content->bytes = ark_file_read (content->path, error);
  if (content->bytes)
    content->instance =
        ark_read (content->bytes, content->name, &format, content->warnings, progress, error);
  if (content->bytes && content->instance == NULL && content->path && content->draft == NULL)
    content->is_for_import = ark_is_for_import (content->bytes, *error, NULL);
  if (!content->unsaved && content->path)
    content->origin.format = format;

  /* A pipe or a device cannot be saved back to. */
  if (content->origin.stamp == NULL && content->draft == NULL)
    g_clear_pointer (&content->origin.path, g_free);
  return content->instance;
}

static void
on_read (gpointer owner, gpointer input, gpointer instance, const GError *error)
{
  ArkOpener *self = owner;
  Content *content = input;

  if (instance)
    offer (self, g_rc_box_acquire (content));
  else if (content->draft && !ark_error_is_cancelled (error))
    {
      g_autofree char *path = ark_draft_set_aside (content->draft);
      g_autofree char *details =
          g_strdup_printf (_ ("%1$s\nThe draft has been kept as %2$s."), error->message, path);

      ark_prompt_tell (self->notices, _ ("Could Not Recover"), details);
    }
  else if (content->is_for_import && !ark_error_is_cancelled (error))
    gtk_widget_activate_action (GTK_WIDGET (self->notices), "win.import-file", "^ay",
                                content->path);
  else if (!ark_error_is_cancelled (error))
    ark_prompt_tell (self->notices, _ ("Could Not Open"), error->message);
}

static const ArkJobKind read_job = { read_content, on_read, release_content };

static void
start_reading (ArkOpener *self, Content *content)
{
  self->reading = content->path;
  ark_job_start (&self->job, &read_job, content, self);
  ark_notices_follow (self->notices, _ ("Opening…"), self->job);
}

static Content *
new_file_content (const char *path)
{
  Content *content = new_content ();

  content->path = g_strdup (path);
  content->name = g_filename_display_basename (path);
  content->unsaved = g_str_equal (path, "-");
  return content;
}

void
ark_opener_open_file (ArkOpener *self, const char *path)
{
  start_reading (self, new_file_content (path));
}

static void
on_reload_answered (gpointer data, ArkReply reply)
{
  ArkOpener *self = data;
  const char *path = ark_document_get_origin (self->document)->path;
  Content *content;

  if (reply == ARK_REPLY_CANCEL || path == NULL)
    return;
  content = new_file_content (path);
  content->given_up = ark_instance_ref (ark_document_get_committed (self->document));
  start_reading (self, content);
}

void
ark_opener_reload (ArkOpener *self)
{
  const char *path = ark_document_get_origin (self->document)->path;
  ArkQuestion question = { _ ("Discard Changes and Reload?"),
                           _ ("The changes made here have not been saved."),
                           _ ("_Discard and Reload") };

  if (path == NULL)
    ark_notices_say (self->notices, _ ("This document has no file to reload"));
  else if (ark_document_is_modified (self->document))
    ark_prompt_ask (self->notices, &question, on_reload_answered, self);
  else
    ark_opener_open_file (self, path);
}

static void
on_file_chosen (gpointer notices, const char *path)
{
  if (path)
    gtk_widget_activate_action (notices, "win.open-file", "^ay", path);
}

void
ark_opener_choose_file (ArkOpener *self)
{
  static const ArkFileFilter filters[] = {
    { N_ ("All files") },
    { N_ ("Arkflight documents"), "json" },
    { N_ ("Contest text"), "txt in" },
    { N_ ("Tables and maps"), ARK_IMPORT_EXTENSIONS },
    { 0 },
  };
  ArkFileRequest request = { _ ("Open"), NULL, ark_document_get_origin (self->document)->path,
                             filters };

  ark_file_chooser_show (self->notices, &request, on_file_chosen, self->notices);
}

/* Takes @bytes. */
static void
open_bytes (ArkOpener *self, GBytes *bytes, const char *label)
{
  Content *content = new_content ();

  content->bytes = bytes;
  content->name = g_strdup (label ? label : ARK_NO_FILE);
  content->origin.label = g_strdup (label);
  content->unsaved = label == NULL;
  start_reading (self, content);
}

void
ark_opener_open_example (ArkOpener *self, const char *name)
{
  g_autofree char *resource = g_strconcat (ARK_RESOURCES "examples/", name, NULL);
  g_autofree char *stem = g_strndup (name, strcspn (name, "."));
  GBytes *bytes = g_resources_lookup_data (resource, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  if (bytes)
    open_bytes (self, bytes, stem);
}

void
ark_opener_open_text (ArkOpener *self, const char *text, const char *label)
{
  open_bytes (self, g_bytes_new (text, strlen (text)), label);
}

void
ark_opener_open_instance (ArkOpener *self, const ArkInstance *instance)
{
  Content *content = new_content ();

  content->instance = ark_instance_ref (instance);
  content->unsaved = instance->n_airports > 0;
  ark_job_abandon (&self->job);
  offer (self, content);
}

void
ark_opener_open_draft (ArkOpener *self, ArkDraft *draft, ArkDrafter *drafter)
{
  Content *content = new_content ();

  content->path = ark_draft_dup_path (draft);
  content->name = g_strdup (_ ("draft"));
  content->unsaved = TRUE;
  content->draft = draft;
  content->drafter = drafter;
  ark_draft_read_origin (draft, &content->origin);
  start_reading (self, content);
}

gboolean
ark_opener_has_file (ArkOpener *self, const char *path)
{
  return ark_is_same_file (path, ark_document_get_origin (self->document)->path) ||
         (self->job && ark_is_same_file (path, self->reading));
}

gboolean
ark_opener_is_busy (ArkOpener *self)
{
  return self->job != NULL;
}

ArkOpener *
ark_opener_new (ArkDocument *document, ArkSaver *saver, ArkNotices *notices)
{
  ArkOpener *self = g_new0 (ArkOpener, 1);

  self->document = document;
  self->saver = saver;
  self->notices = notices;
  return self;
}

void
ark_opener_free (ArkOpener *self)
{
  ark_job_abandon (&self->job);
  g_clear_pointer (&self->waiting, release_content);
  g_free (self);
}
