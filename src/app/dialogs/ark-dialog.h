/* A small window that works on the workspace of its parent, and closes on Escape. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_DIALOG (ark_dialog_get_type ())
G_DECLARE_DERIVABLE_TYPE (ArkDialog, ark_dialog, ARK, DIALOG, GtkWindow)

struct _ArkDialogClass
{
  GtkWindowClass parent_class;

  void (*bind) (ArkDialog *self); /* Once, when it has its workspace. */
};

/* What a dialog has come to. Its window carries out the parts that are set, in this order. */
typedef struct
{
  const ArkInstance *instance; /* An edit named @step; or, with no step, a new document. */
  const char *step;
  const char *action; /* One of the window's, with a floating @target or NULL. */
  GVariant *target;
  const char *notice;
} ArkDialogResult;

typedef void (*ArkDialogResultFunc) (GtkWindow *parent, const ArkDialogResult *result);

/* Presents the dialog of @type that @parent has open, or else a new one. */
gpointer ark_dialog_present (GType type, GtkWindow *parent, ArkWorkspace *workspace,
                             ArkDialogResultFunc func);

/* The rest take any kind of dialog, to save its callbacks a cast. */
ArkWorkspace *ark_dialog_get_workspace (gpointer self);
ArkDocument *ark_dialog_get_document (gpointer self);
const ArkInstance *ark_dialog_get_instance (gpointer self);

void ark_dialog_return (gpointer self, ArkDialogResult result);
