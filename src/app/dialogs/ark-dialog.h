/* A small window that works on the stage of its parent, and closes on Escape. */
#pragma once

#include "ark-stage.h"

#include <gtk/gtk.h>

#define ARK_TYPE_DIALOG (ark_dialog_get_type ())
G_DECLARE_DERIVABLE_TYPE (ArkDialog, ark_dialog, ARK, DIALOG, GtkWindow)

struct _ArkDialogClass
{
  GtkWindowClass parent_class;

  void (*bind) (ArkDialog *self); /* Once, when it has its stage. */
};

/* Presents the dialog of @type that @parent has open, or else a new one. */
gpointer ark_dialog_present (GType type, GtkWindow *parent, ArkStage *stage);

/* The rest take any kind of dialog, to save its callbacks a cast. */
ArkStage *ark_dialog_get_stage (gpointer self);
ArkDocument *ark_dialog_get_document (gpointer self);
const ArkInstance *ark_dialog_get_instance (gpointer self);

/* Activates an action of the parent window. @target is floating, or NULL. */
void ark_dialog_activate (gpointer self, const char *action, GVariant *target);

/* Read an entry of a form. A wrong one is marked, and its error begins with the name of the entry.
 */
gboolean ark_entry_read_whole (GtkEditable *entry, const char *name, guint min, guint max,
                               guint *value, GError **error);
gboolean ark_entry_read_real (GtkEditable *entry, const char *name, double min, double *value,
                              GError **error);

void ark_entry_set_number (GtkEditable *entry, double value);

/* The line under a form: @error if there is one, and else @text, which is freed and may be NULL. */
void ark_status_show (GtkLabel *status, char *text, const GError *error);
