#include "ark-shortcuts-dialog.h"

struct _ArkShortcutsDialog
{
  ArkDialog parent_instance;

  GtkWidget *groups;
};

G_DEFINE_FINAL_TYPE (ArkShortcutsDialog, ark_shortcuts_dialog, ARK_TYPE_DIALOG)

static void
line_up_titles (ArkDialog *dialog)
{
  for (GtkWidget *cell = gtk_widget_get_first_child (ARK_SHORTCUTS_DIALOG (dialog)->groups); cell;
       cell = gtk_widget_get_next_sibling (cell))
    {
      g_autoptr (GtkSizeGroup) keys = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);

      g_object_set (gtk_flow_box_child_get_child (GTK_FLOW_BOX_CHILD (cell)), "accel-size-group",
                    keys, NULL);
    }
}

static void
ark_shortcuts_dialog_class_init (ArkShortcutsDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_DIALOG_CLASS (klass)->bind = line_up_titles;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "shortcuts.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkShortcutsDialog, groups);
}

static void
ark_shortcuts_dialog_init (ArkShortcutsDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
