/* What one window edits: the current instance, its history, the selection and the file.
 *
 * Signals:
 *   changed            the instance is another
 *   amended            (const ArkSelection *) before changed, with the items that a plan dropped
 *   replaced           after changed, when that is because other content was loaded
 *   selection-changed
 *   status-changed     the name, the modified mark, the file, or what can be undone */
#pragma once

#include "ark-origin.h"
#include "ark-selection.h"

#include <glib-object.h>

#define ARK_TYPE_DOCUMENT (ark_document_get_type ())
G_DECLARE_FINAL_TYPE (ArkDocument, ark_document, ARK, DOCUMENT, GObject)

ArkDocument *ark_document_new (void);

/* Starts a new history. @origin may be NULL. Content that is @unsaved exists nowhere else. */
void ark_document_replace (ArkDocument *self, const ArkInstance *instance, const ArkOrigin *origin,
                           gboolean unsaved);

/* What is shown: the preview if there is one, and else the committed instance. */
const ArkInstance *ark_document_get_instance (ArkDocument *self);
const ArkInstance *ark_document_get_committed (ArkDocument *self);

/* A copy of the committed instance, to change and then to preview or commit. */
ArkInstance *ark_document_begin_edit (ArkDocument *self);

/* Shows @next while a gesture lasts, outside the history. NULL takes it back. */
void ark_document_preview (ArkDocument *self, const ArkInstance *next);
gboolean ark_document_is_previewing (ArkDocument *self);

/* One step to undo, named @step. An edit that changes nothing is none. */
void ark_document_commit (ArkDocument *self, const ArkInstance *next, const char *step);

/* A step that leaves a planned trip is unfinished until the plan for it comes, from a worker. */
gboolean ark_document_awaits_plan (ArkDocument *self);

/* Switches planning on, as a step that awaits a plan even if it was on. */
void ark_document_plan (ArkDocument *self, const char *step);

/* Finishes that step with what ark_plan_trip() gave. The selection follows its items. */
void ark_document_amend (ArkDocument *self, const ArkInstance *planned,
                         const ArkSelection *dropped);

/* While it is @fenced, only the steps that are taken from now on can be undone and redone. */
void ark_document_fence_history (ArkDocument *self, gboolean fenced);

void ark_document_undo (ArkDocument *self);
void ark_document_redo (ArkDocument *self);
const char *ark_document_get_undo_name (ArkDocument *self);
const char *ark_document_get_redo_name (ArkDocument *self);

/* Always within the instance that is shown. */
const ArkSelection *ark_document_get_selection (ArkDocument *self);

/* Takes @selection. */
void ark_document_set_selection (ArkDocument *self, ArkSelection *selection);

/* Selects @item alone, or nothing for ARK_NO_ITEM. */
void ark_document_select (ArkDocument *self, ArkItem item);

/* The index of the selected item of @kind, or ARK_NONE unless there is exactly one. */
guint ark_document_get_selected (ArkDocument *self, ArkKind kind);

const ArkOrigin *ark_document_get_origin (ArkDocument *self);
gboolean ark_document_is_modified (ArkDocument *self);

/* The file of @origin now holds @instance. NULL means that it is gone or leaves something out, so
 * the document counts as modified whatever is undone. */
void ark_document_mark_saved (ArkDocument *self, const ArkInstance *instance,
                              const ArkOrigin *origin);

/* The title, or else the file's name, or else “Untitled”. */
char *ark_document_dup_name (ArkDocument *self);

/* A name for a new file, ending in @extension. */
char *ark_document_suggest_file_name (ArkDocument *self, const char *extension);
