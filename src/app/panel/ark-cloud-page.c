#include "ark-cloud-page.h"

#include "ark-document-edits.h"
#include "ark-field-text.h"
#include "ark-field.h"
#include "ark-form.h"
#include "ark-item-list.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

struct _ArkCloudPage
{
  ArkPage parent_instance;

  ArkItemList *list;
  GtkWidget *form;
  ArkField *name, *position, *radius;
};

G_DEFINE_FINAL_TYPE (ArkCloudPage, ark_cloud_page, ARK_TYPE_PAGE)

static guint
get_selected (ArkCloudPage *self)
{
  return ark_document_get_selected (ark_page_get_document (self), ARK_KIND_CLOUD);
}

static void
update (ArkPage *page)
{
  ArkCloudPage *self = ARK_CLOUD_PAGE (page);
  const ArkInstance *instance = ark_page_get_instance (self);
  const ArkCloud *cloud =
      get_selected (self) == ARK_NONE ? NULL : &instance->clouds[get_selected (self)];

  ark_item_list_update (self->list);
  ark_field_set_value (self->name, cloud ? cloud->name : NULL);
  ark_field_take_value (
      self->position,
      cloud ? ark_format_field_position (instance, cloud->position, ARK_FIELD_DECIMALS) : NULL);
  ark_field_take_value (self->radius, cloud ? ark_format_field_magnitude (cloud->radius) : NULL);
  g_object_set (self->radius, "unit", ark_units_symbol (instance->units), NULL);
  ark_form_set_sensitive (self->form, cloud != NULL);
}

static void
apply_name (ArkCloudPage *self, const char *text, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));
  g_autofree char *name = ark_parse_field_name (text, error);

  if (name == NULL || get_selected (self) == ARK_NONE)
    return;
  ark_instance_name_cloud (next, get_selected (self), name);
  ark_document_commit (ark_page_get_document (self), next, _ ("Rename Cloud"));
}

static void
apply_shape (ArkCloudPage *self, const char *text, GError **error, ArkField *field)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));
  gboolean moves = field == self->position;
  guint index = get_selected (self);
  ArkCloud cloud;

  if (index == ARK_NONE)
    return;
  cloud = next->clouds[index];
  if (!(moves ? ark_parse_field_position (text, &cloud.position, error)
              : ark_parse_field_magnitude (text, &cloud.radius, error)))
    return;
  ark_instance_move_cloud (next, index, cloud.position, cloud.radius);
  ark_document_commit (ark_page_get_document (self), next,
                       moves ? _ ("Move Cloud") : _ ("Resize Cloud"));
  ark_viewport_reveal (ark_page_get_workspace (self)->viewport, (ArkItem){ ARK_KIND_CLOUD, index },
                       FALSE);
}

static void
edit (ArkPage *page)
{
  gtk_widget_grab_focus (GTK_WIDGET (ARK_CLOUD_PAGE (page)->name));
}

static void
add (ArkPage *page)
{
  ArkCloudPage *self = ARK_CLOUD_PAGE (page);
  const ArkCamera *camera = ark_viewport_get_camera (ark_page_get_workspace (self)->viewport);
  double radius = pow (2, round (log2 (0.1 * ark_page_get_instance (self)->radius / camera->zoom)));
  g_autoptr (GError) error = NULL;

  if (ark_document_add_cloud (ark_page_get_document (self),
                              ark_viewport_get_middle (ark_page_get_workspace (self)->viewport),
                              radius, &error))
    gtk_widget_grab_focus (GTK_WIDGET (self->position));
  else
    ark_field_set_echo (self->position, error->message);
}

static void
bind (ArkPage *page)
{
  ark_item_list_bind (ARK_CLOUD_PAGE (page)->list, page, ARK_KIND_CLOUD, NULL);
  ark_field_echo_with (ARK_CLOUD_PAGE (page)->position, ark_echo_field_position);
}

static void
ark_cloud_page_class_init (ArkCloudPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_PAGE_CLASS (klass)->bind = bind;
  ARK_PAGE_CLASS (klass)->update = update;
  ARK_PAGE_CLASS (klass)->edit = edit;
  ARK_PAGE_CLASS (klass)->add = add;

  g_type_ensure (ARK_TYPE_ITEM_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "cloud-page.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkCloudPage, list);
  gtk_widget_class_bind_template_child (widget_class, ArkCloudPage, form);
  gtk_widget_class_bind_template_child (widget_class, ArkCloudPage, name);
  gtk_widget_class_bind_template_child (widget_class, ArkCloudPage, position);
  gtk_widget_class_bind_template_child (widget_class, ArkCloudPage, radius);
  gtk_widget_class_bind_template_callback (widget_class, apply_name);
  gtk_widget_class_bind_template_callback (widget_class, apply_shape);
}

static void
ark_cloud_page_init (ArkCloudPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
