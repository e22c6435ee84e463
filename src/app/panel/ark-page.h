/* A page of the side panel, or a pane. It shows the document again after each change, but only
 * while mapped.
 */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_PAGE (ark_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (ArkPage, ark_page, ARK, PAGE, GtkBox)

struct _ArkPageClass
{
  GtkBoxClass parent_class;

  void (*bind) (ArkPage *self);   /* Once, when it has its workspace. */
  void (*update) (ArkPage *self); /* The instance, the selection or the answer has changed. */

  void (*edit) (ArkPage *self); /* Focuses the field most often changed. */
  void (*add) (ArkPage *self);  /* For pages of items: starts a new one. */
};

ArkPage *ark_page_new (GType type, ArkWorkspace *workspace);

void ark_page_edit (ArkPage *self);
void ark_page_add (ArkPage *self);

/* These take any kind of page, to save its callbacks a cast. */
ArkWorkspace *ark_page_get_workspace (gpointer self);
ArkDocument *ark_page_get_document (gpointer self);
const ArkInstance *ark_page_get_instance (gpointer self);
