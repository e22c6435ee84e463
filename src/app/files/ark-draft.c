#include "ark-draft.h"

#include "ark-file.h"
#include "ark-message.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define DOCUMENT "document.json"
#define NOTE "note.ini"
#define GROUP "Draft"

struct _ArkDraft
{
  char *folder;
  int lock;
};

/* For a NULL @id, the folder of all the drafts. */
static char *
folder_of (const char *id)
{
  return g_build_filename (g_get_user_state_dir (), "arkflight", "drafts", id, NULL);
}

ArkDraft *
ark_draft_claim (const char *id)
{
  g_autoptr (ArkDraft) self = g_new (ArkDraft, 1);

  self->folder = folder_of (id);
  self->lock =
      g_uuid_string_is_valid (id) ? open (self->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;

  /* A file system that has no locks can still hold drafts. */
  if (self->lock < 0 || (flock (self->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK))
    return NULL;
  return g_steal_pointer (&self);
}

ArkDraft *
ark_draft_new (GError **error)
{
  g_autofree char *id = g_uuid_string_random ();
  g_autofree char *folder = folder_of (id);
  ArkDraft *self = g_mkdir_with_parents (folder, 0700) == 0 ? ark_draft_claim (id) : NULL;

  if (self == NULL)
    g_set_error_literal (error, ARK_ERROR, ARK_ERROR_FAILED, g_strerror (errno));
  return self;
}

void
ark_draft_free (ArkDraft *self)
{
  if (self->lock >= 0)
    g_close (self->lock, NULL);
  g_free (self->folder);
  g_free (self);
}

void
ark_draft_discard (ArkDraft *self)
{
  g_autoptr (GDir) folder = g_dir_open (self->folder, 0, NULL);
  const char *name;

  while (folder && (name = g_dir_read_name (folder)))
    unlinkat (self->lock, name, 0);
  g_rmdir (self->folder);
  ark_draft_free (self);
}

char *
ark_draft_dup_path (ArkDraft *self)
{
  return g_build_filename (self->folder, DOCUMENT, NULL);
}

char *
ark_draft_set_aside (ArkDraft *self)
{
  g_autofree char *path = ark_draft_dup_path (self);
  g_autofree char *aside = g_strconcat (self->folder, "-unreadable.json", NULL);

  return g_filename_display_name (g_rename (path, aside) == 0 ? aside : path);
}

GStrv
ark_draft_list_orphans (void)
{
  g_autofree char *all = folder_of (NULL);
  g_autoptr (GDir) folder = g_dir_open (all, 0, NULL);
  g_autoptr (GStrvBuilder) ids = g_strv_builder_new ();
  const char *id;

  while (folder && (id = g_dir_read_name (folder)))
    {
      g_autoptr (ArkDraft) draft = ark_draft_claim (id);

      if (draft && faccessat (draft->lock, DOCUMENT, F_OK, 0) != 0 && errno == ENOENT)
        ark_draft_discard (g_steal_pointer (&draft));
      else if (draft)
        g_strv_builder_add (ids, id);
    }
  return g_strv_builder_end (ids);
}

static GBytes *
compose_note (const ArkOrigin *origin, const char *name)
{
  g_autoptr (GKeyFile) note = g_key_file_new ();
  g_autofree char *uri = origin->path ? g_filename_to_uri (origin->path, NULL, NULL) : NULL;
  gsize size = 0;
  char *text;

  g_key_file_set_string (note, GROUP, "Name", name);
  g_key_file_set_string (note, GROUP, "File", uri ? uri : "");
  g_key_file_set_string (note, GROUP, "Stamp", origin->stamp ? origin->stamp : "");
  g_key_file_set_boolean (note, GROUP, "ContestText", origin->format == ARK_FORMAT_CONTEST);
  text = g_key_file_to_data (note, &size, NULL);
  return g_bytes_new_take (text, size);
}

gboolean
ark_draft_write (ArkDraft *self, const ArkInstance *instance, const ArkOrigin *origin,
                 const char *name, GError **error)
{
  g_autofree char *path = ark_draft_dup_path (self);
  g_autofree char *note_path = g_build_filename (self->folder, NOTE, NULL);
  g_autoptr (GBytes) note = compose_note (origin, name);
  g_autoptr (GBytes) document = ark_write_instance (instance, ARK_FORMAT_JSON, error);

  return document && ark_file_write (path, document, error) &&
         ark_file_write (note_path, note, error);
}

static GKeyFile *
read_note (ArkDraft *self)
{
  g_autofree char *path = g_build_filename (self->folder, NOTE, NULL);
  GKeyFile *note = g_key_file_new ();

  g_key_file_load_from_file (note, path, G_KEY_FILE_NONE, NULL);
  return note;
}

void
ark_draft_read_origin (ArkDraft *self, ArkOrigin *origin)
{
  g_autoptr (GKeyFile) note = read_note (self);
  g_autofree char *uri = g_key_file_get_string (note, GROUP, "File", NULL);

  origin->path = uri ? g_filename_from_uri (uri, NULL, NULL) : NULL;
  origin->stamp = g_key_file_get_string (note, GROUP, "Stamp", NULL);
  origin->format = g_key_file_get_boolean (note, GROUP, "ContestText", NULL) ? ARK_FORMAT_CONTEST
                                                                             : ARK_FORMAT_JSON;
}

static char *
describe_time (ArkDraft *self)
{
  g_autoptr (GDateTime) written = NULL;
  struct stat status = { 0 };

  fstatat (self->lock, DOCUMENT, &status, 0);
  written = g_date_time_new_from_unix_local (status.st_mtime);
  return written ? g_date_time_format (written, "%-d %b, %R") : g_strdup ("?");
}

char *
ark_draft_describe (ArkDraft *self)
{
  g_autoptr (GKeyFile) note = read_note (self);
  g_autofree char *name = g_key_file_get_string (note, GROUP, "Name", NULL);
  g_autofree char *short_name = ark_excerpt (name ? name : _ ("Untitled"), -1);
  g_autofree char *when = describe_time (self);
  g_autofree char *place = NULL;
  g_auto (ArkOrigin) origin = { 0 };

  ark_draft_read_origin (self, &origin);
  if (origin.path == NULL)
    return g_strdup_printf (_ ("Unsaved work on “%1$s” (never saved) from %2$s"), short_name, when);
  place = ark_path_display_name (origin.path);
  return g_strdup_printf (_ ("Unsaved work on “%1$s” (%2$s) from %3$s"), short_name, place, when);
}
