#include "ark-document.h"

#include "ark-history.h"
#include "ark-planning.h"
#include "ark-signal.h"

#include <glib/gi18n.h>
#include <string.h>

#define LONGEST_SUGGESTION 60
#define HISTORY_BYTES ((gsize) 256 << 20)

struct _ArkDocument
{
  GObject parent_instance;

  ArkHistory *history;
  ArkInstance *shown;
  ArkInstance *saved; /* NULL where no state of the history is on disk. */
  ArkSelection *selection;
  ArkOrigin origin;
};

G_DEFINE_FINAL_TYPE (ArkDocument, ark_document, G_TYPE_OBJECT)

enum
{
  CHANGED,
  AMENDED,
  REPLACED,
  SELECTION_CHANGED,
  STATUS_CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
set_instance (ArkInstance **slot, const ArkInstance *instance)
{
  ArkInstance *kept = instance ? ark_instance_ref (instance) : NULL;

  g_clear_pointer (slot, ark_instance_unref);
  *slot = kept;
}

/* Deleting renumbers what follows, so the same indices would then select other items. */
static void
unselect_renumbered (ArkDocument *self, const ArkInstance *next)
{
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (ark_instance_count (next, kind) < ark_instance_count (self->shown, kind))
      ark_selection_truncate (self->selection, kind, 0);
}

static void
show (ArkDocument *self, const ArkInstance *next)
{
  guint n_selected = ark_selection_size (self->selection);

  if (next == self->shown)
    return;
  unselect_renumbered (self, next);
  set_instance (&self->shown, next);
  g_signal_emit (self, signals[CHANGED], 0);
  if (n_selected != ark_selection_size (self->selection))
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static void
show_committed (ArkDocument *self)
{
  show (self, ark_history_current (self->history));
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

/* Undoing a deletion puts items back in the middle, which renumbers the later ones too. Two plans
 * can have as many airports and routes, and not the same ones. */
static void
show_after_undo (ArkDocument *self)
{
  const ArkInstance *next = ark_history_current (self->history);

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (ark_instance_count (next, kind) != ark_instance_count (self->shown, kind) ||
        (next->planned && next->airports != self->shown->airports))
      ark_document_select (self, ARK_NO_ITEM);
  show_committed (self);
}

void
ark_document_replace (ArkDocument *self, const ArkInstance *instance, const ArkOrigin *origin,
                      gboolean unsaved)
{
  ArkHistory *history;

  g_return_if_fail (ARK_IS_DOCUMENT (self) && instance != NULL);
  history = ark_history_new (instance, HISTORY_BYTES);
  ark_history_free (self->history);
  self->history = history;
  set_instance (&self->saved, unsaved ? NULL : instance);
  ark_origin_assign (&self->origin, origin);
  ark_document_select (self, ARK_NO_ITEM);
  show_committed (self);
  g_signal_emit (self, signals[REPLACED], 0);
}

const ArkInstance *
ark_document_get_instance (ArkDocument *self)
{
  return self->shown;
}

const ArkInstance *
ark_document_get_committed (ArkDocument *self)
{
  return ark_history_current (self->history);
}

ArkInstance *
ark_document_begin_edit (ArkDocument *self)
{
  return ark_instance_derive (ark_history_current (self->history));
}

void
ark_document_preview (ArkDocument *self, const ArkInstance *next)
{
  g_return_if_fail (ARK_IS_DOCUMENT (self));
  show (self, next ? next : ark_history_current (self->history));
}

gboolean
ark_document_is_previewing (ArkDocument *self)
{
  return self->shown != ark_history_current (self->history);
}

void
ark_document_commit (ArkDocument *self, const ArkInstance *next, const char *step)
{
  g_return_if_fail (ARK_IS_DOCUMENT (self) && next != NULL && step != NULL);
  if (!ark_instance_equal (next, ark_history_current (self->history)))
    ark_history_push (self->history, next, step, ark_instance_is_planned (next));
  show_committed (self);
}

void
ark_document_plan (ArkDocument *self, const char *step)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self);

  ark_instance_set_planned (next, TRUE);
  ark_history_push (self->history, next, step, ark_instance_is_planned (next));
  show_committed (self);
}

gboolean
ark_document_awaits_plan (ArkDocument *self)
{
  return ark_history_is_pending (self->history) && !ark_document_is_previewing (self);
}

static ArkSelection *
follow_selection (const ArkSelection *before, const ArkSelection *dropped)
{
  ArkSelection *after = ark_selection_new ();

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    for (guint i = 0; i < ark_selection_count (before, kind); i++)
      ark_selection_add (
          after, ark_item_after_deleting ((ArkItem){ kind, ark_selection_get (before, kind, i) },
                                          dropped));
  return after;
}

void
ark_document_amend (ArkDocument *self, const ArkInstance *planned, const ArkSelection *dropped)
{
  g_autoptr (ArkSelection) selected = self->selection;

  self->selection = follow_selection (selected, dropped);
  ark_history_amend (self->history, planned);
  set_instance (&self->shown, ark_history_current (self->history));
  g_signal_emit (self, signals[AMENDED], 0, dropped);
  g_signal_emit (self, signals[CHANGED], 0);
  if (ark_selection_size (selected) > 0 && ark_selection_size (dropped) > 0)
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

void
ark_document_fence_history (ArkDocument *self, gboolean fenced)
{
  ark_history_set_fence (self->history, fenced);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

void
ark_document_undo (ArkDocument *self)
{
  if (ark_history_undo (self->history))
    show_after_undo (self);
}

void
ark_document_redo (ArkDocument *self)
{
  if (ark_history_redo (self->history))
    show_after_undo (self);
}

const char *
ark_document_get_undo_name (ArkDocument *self)
{
  return ark_history_undo_name (self->history);
}

const char *
ark_document_get_redo_name (ArkDocument *self)
{
  return ark_history_redo_name (self->history);
}

const ArkSelection *
ark_document_get_selection (ArkDocument *self)
{
  return self->selection;
}

void
ark_document_set_selection (ArkDocument *self, ArkSelection *selection)
{
  g_return_if_fail (ARK_IS_DOCUMENT (self) && selection != NULL && selection != self->selection);
  ark_selection_free (self->selection);
  self->selection = selection;
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    ark_selection_truncate (selection, kind, ark_instance_count (self->shown, kind));
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
ark_document_select (ArkDocument *self, ArkItem item)
{
  ArkSelection *selection = ark_selection_new ();

  ark_selection_add (selection, item);
  ark_document_set_selection (self, selection);
}

guint
ark_document_get_selected (ArkDocument *self, ArkKind kind)
{
  if (ark_selection_count (self->selection, kind) != 1)
    return ARK_NONE;
  return ark_selection_get (self->selection, kind, 0);
}

const ArkOrigin *
ark_document_get_origin (ArkDocument *self)
{
  return &self->origin;
}

gboolean
ark_document_is_modified (ArkDocument *self)
{
  return self->saved != ark_history_current (self->history);
}

void
ark_document_mark_saved (ArkDocument *self, const ArkInstance *instance, const ArkOrigin *origin)
{
  g_return_if_fail (ARK_IS_DOCUMENT (self) && origin != NULL);
  set_instance (&self->saved, instance);
  ark_origin_assign (&self->origin, origin);
  g_signal_emit (self, signals[STATUS_CHANGED], 0);
}

char *
ark_document_dup_name (ArkDocument *self)
{
  if (self->shown->title)
    return g_strdup (self->shown->title);
  if (self->origin.path)
    return g_filename_display_basename (self->origin.path);
  return g_strdup (self->origin.label ? self->origin.label : _ ("Untitled"));
}

char *
ark_document_suggest_file_name (ArkDocument *self, const char *extension)
{
  const char *path = ark_document_get_origin (self)->path;
  g_autofree char *name = path ? g_filename_display_basename (path) : ark_document_dup_name (self);
  g_autofree char *stem = NULL;
  char *dot = strrchr (name, '.');

  if (path && dot && dot != name)
    *dot = '\0';
  stem = g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), LONGEST_SUGGESTION));
  return g_strconcat (g_strdelimit (stem, "/\n\t", '-'), ".", extension, NULL);
}

static void
ark_document_finalize (GObject *object)
{
  ArkDocument *self = ARK_DOCUMENT (object);

  ark_history_free (self->history);
  ark_selection_free (self->selection);
  set_instance (&self->shown, NULL);
  set_instance (&self->saved, NULL);
  ark_origin_clear (&self->origin);
  G_OBJECT_CLASS (ark_document_parent_class)->finalize (object);
}

static void
ark_document_class_init (ArkDocumentClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_document_finalize;
  signals[CHANGED] = ark_signal_new (klass, "changed");
  signals[AMENDED] = g_signal_new ("amended", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[REPLACED] = ark_signal_new (klass, "replaced");
  signals[SELECTION_CHANGED] = ark_signal_new (klass, "selection-changed");
  signals[STATUS_CHANGED] = ark_signal_new (klass, "status-changed");
}

static void
ark_document_init (ArkDocument *self)
{
  self->shown = ark_instance_new ();
  self->saved = ark_instance_ref (self->shown);
  self->history = ark_history_new (self->shown, HISTORY_BYTES);
  self->selection = ark_selection_new ();
}

ArkDocument *
ark_document_new (void)
{
  return g_object_new (ARK_TYPE_DOCUMENT, NULL);
}
