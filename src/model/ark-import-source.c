#include "ark-import-source.h"

#include "ark-field-text.h"
#include "ark-file.h"
#include "ark-message.h"

#include <glib/gi18n.h>

ArkImportSource *
ark_import_source_new (const char *path, GBytes *bytes)
{
  ArkImportSource self = { g_strdup (path), bytes ? g_bytes_ref (bytes) : NULL,
                           .warnings = g_ptr_array_new_with_free_func (g_free) };

  return g_atomic_rc_box_dup (sizeof self, &self);
}

ArkImportSource *
ark_import_source_ref (ArkImportSource *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_source (gpointer data)
{
  ArkImportSource *self = data;

  g_free (self->path);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer ((ArkTable **) &self->mapping.table, ark_table_unref);
  g_ptr_array_unref (self->warnings);
}

void
ark_import_source_unref (ArkImportSource *self)
{
  g_atomic_rc_box_release_full (self, clear_source);
}

gboolean
ark_import_source_read (ArkImportSource *self, const ArkProgress *progress, GError **error)
{
  const ArkTable *table = NULL;

  if (self->bytes == NULL)
    self->bytes = ark_file_read (self->path, error);
  if (self->bytes)
    table = ark_table_read_as (self->bytes, ARK_NO_FILE, self->encoding, self->warnings, progress,
                               error);
  if (table)
    self->mapping = ark_mapping_guess (table);
  return table != NULL;
}

char *
ark_import_source_title (const ArkImportSource *self)
{
  return self->path ? g_filename_display_basename (self->path) : g_strdup (_ ("Pasted text"));
}

static void
add_sentences (const GPtrArray *messages, GPtrArray *lines)
{
  for (guint i = 0; messages && i < messages->len; i++)
    g_ptr_array_add (lines, ark_sentence_case (messages->pdata[i]));
}

void
ark_list_import_notes (const ArkTableReport *report, ArkNoteKind kind, GPtrArray *lines)
{
  g_autoptr (GPtrArray) messages = g_ptr_array_new_with_free_func (g_free);

  ark_table_report_list_notes (report, kind, messages);
  add_sentences (messages, lines);
}

/* A change begins with the user's own name for something, whose case is kept. */
void
ark_list_import_remarks (const ArkTableReport *report, const GPtrArray *warnings,
                         gboolean with_merges, GPtrArray *lines)
{
  g_autoptr (GPtrArray) messages = g_ptr_array_new_with_free_func (g_free);

  ark_table_report_list_notes (report, ARK_NOTE_CHANGE, lines);
  ark_table_report_list_remarks (report, with_merges, messages);
  add_sentences (warnings, lines);
  add_sentences (messages, lines);
  ark_list_import_notes (report, ARK_NOTE_CHOICE, lines);
  ark_list_import_notes (report, ARK_NOTE_PLAIN, lines);
}

void
ark_list_import_doubts (const ArkImportReport *report, GPtrArray *lines)
{
  ark_list_import_notes (&report->airports, ARK_NOTE_DOUBT, lines);
  ark_list_import_notes (&report->legs, ARK_NOTE_DOUBT, lines);
  ark_list_import_notes (&report->routes, ARK_NOTE_DOUBT, lines);
}
