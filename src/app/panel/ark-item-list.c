#include "ark-item-list.h"

#include "ark-airport-names.h"
#include "ark-context-menu.h"
#include "ark-cost-editor.h"
#include "ark-form.h"
#include "ark-gtk-internals.h"
#include "ark-item-model.h"
#include "ark-menus.h"
#include "ark-quantities.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

struct _ArkItemList
{
  GtkBox parent_instance;

  GtkColumnView *view;
  GtkEditable *filter;
  GtkMenuButton *more;
  GtkWidget *add, *delete;
  GtkLabel *count, *empty;

  ArkPage *page;
  ArkKind kind;
  ArkItemModel *model;
  guint scrolled_to;
  const ArkItemColumn *ascending; /* The column that it is sorted by, unless descending. */
};

G_DEFINE_FINAL_TYPE (ArkItemList, ark_item_list, GTK_TYPE_BOX)

static const struct
{
  const char *name, *add, *none;
} words[ARK_N_KINDS] = {
  { N_ ("Airports"), N_ ("Add Airport"),
    N_ ("No airports yet.\nUse the Airport tool, or Ctrl+K.") },
  { N_ ("Routes"), N_ ("Add Route"),
    N_ ("No routes yet.\nUse the Route tool, or type two ends below.") },
  { N_ ("Clouds"), N_ ("Add Cloud"),
    N_ ("No ash clouds.\nA cloud closes every route that enters it.") },
};

static void
fill_cell (gpointer data, GtkWidget *cell, guint row, guint column)
{
  ArkItemList *self = data;
  const ArkItemColumn *shown = &ark_item_columns (self->kind)[column];
  const ArkInstance *instance = ark_page_get_instance (self->page);
  guint item = ark_item_model_get_item (self->model, row);

  if (shown->is_cost)
    g_object_set_data (G_OBJECT (cell), "ark-cost", self);
  if (shown->is_number)
    gtk_inscription_set_min_chars (
        GTK_INSCRIPTION (cell),
        1 + (guint) log10 (MAX (ark_instance_count (instance, self->kind), 1)));
  if (item == ARK_NONE)
    ark_cell_take_text (cell, NULL);
  else
    ark_cell_take_text (cell, shown->airport
                                  ? ark_airport_label (instance, shown->airport (instance, item))
                                  : shown->text (instance, item));
}

static void
update_counts (ArkItemList *self)
{
  guint all = ark_instance_count (ark_page_get_instance (self->page), self->kind);
  guint listed = g_list_model_get_n_items (G_LIST_MODEL (self->model));
  guint selected = ark_selection_count (
      ark_document_get_selection (ark_page_get_document (self->page)), self->kind);
  g_autofree char *all_text = ark_format_count (all);
  g_autofree char *part_text = ark_format_count (selected > 1 ? selected : listed);
  g_autofree char *count = NULL;

  if (selected > 1)
    count = g_strdup_printf (ngettext ("%1$s of %2$s selected", "%1$s of %2$s selected", selected),
                             part_text, all_text);
  else if (listed < all)
    count = g_strdup_printf (ngettext ("%1$s of %2$s shown", "%1$s of %2$s shown", listed),
                             part_text, all_text);
  else
    count = g_strdup_printf (ngettext ("%s in all", "%s in all", listed), part_text);
  gtk_label_set_text (self->count, count);
  ark_label_show (self->empty, listed > 0 ? NULL
                               : all > 0  ? _ ("Nothing matches the filter.")
                                          : _ (words[self->kind].none));
  gtk_widget_set_sensitive (self->delete, selected > 0);
}

/* Clears a filter that hides @item. */
static void
show_item (ArkItemList *self, guint item)
{
  if (ark_item_model_find_row (self->model, item) == ARK_NONE)
    gtk_editable_set_text (self->filter, "");
  ark_list_scroll_to (self->view, ark_item_model_find_row (self->model, item));
}

void
ark_item_list_update (ArkItemList *self)
{
  guint selected = ark_document_get_selected (ark_page_get_document (self->page), self->kind);

  ark_item_model_update (self->model);
  if (selected != self->scrolled_to && selected != ARK_NONE)
    show_item (self, selected);
  self->scrolled_to = selected;
  update_counts (self);
}

guint
ark_item_list_get_next (ArkItemList *self, guint item)
{
  guint row = ark_item_model_find_row (self->model, item);

  return row == ARK_NONE ? ARK_NONE : ark_item_model_get_item (self->model, row + 1);
}

GArray *
ark_item_list_get_selected (ArkItemList *self)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint row = 0; row < g_list_model_get_n_items (G_LIST_MODEL (self->model)); row++)
    if (gtk_selection_model_is_selected (GTK_SELECTION_MODEL (self->model), row))
      g_array_append_vals (items, &(guint){ ark_item_model_get_item (self->model, row) }, 1);
  return items;
}

static void
on_chosen (ArkItemList *self)
{
  guint selected = ark_document_get_selected (ark_page_get_document (self->page), self->kind);

  if (selected != ARK_NONE)
    ark_viewport_reveal (ark_page_get_workspace (self->page)->viewport,
                         (ArkItem){ self->kind, selected }, FALSE);
}

static int
name_column (gconstpointer probe, gconstpointer other, gpointer column)
{
  if (g_object_get_data ((GObject *) probe, "ark-column") == NULL)
    g_object_set_data ((GObject *) probe, "ark-column", column);
  return GTK_ORDERING_SMALLER;
}

/* GTK 4.8 does not tell which column is sorted. Asked to compare two things, though, the view's
 * sorter consults that column's own, and turns its reply round when descending. */
static void
on_sorter_changed (ArkItemList *self, GtkSorterChange change, GtkSorter *sorter)
{
  g_autoptr (GObject) probe = g_object_new (G_TYPE_OBJECT, NULL);
  gboolean descending = gtk_sorter_compare (sorter, probe, self) == GTK_ORDERING_LARGER;
  const ArkItemColumn *column = g_object_get_data (probe, "ark-column");

  self->ascending = descending ? NULL : column;
  ark_item_model_set_order (self->model, column, descending);
  ark_list_scroll_to (self->view, 0);
}

/* As a click on the header does, which the keyboard cannot reach. */
static void
sort_by (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ArkItemList *self = ARK_ITEM_LIST (widget);
  guint index = g_variant_get_uint32 (parameter);
  g_autoptr (GtkColumnViewColumn) column =
      g_list_model_get_item (gtk_column_view_get_columns (self->view), index);
  gboolean reverses = self->ascending == &ark_item_columns (self->kind)[index];

  gtk_column_view_sort_by_column (self->view, column,
                                  reverses ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING);
}

static void
build_menu (ArkItemList *self, GMenuModel *more)
{
  const ArkItemColumn *columns = ark_item_columns (self->kind);
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) sorting = g_menu_new ();

  for (guint i = 0; columns[i].column.title; i++)
    {
      g_autofree char *action = g_strdup_printf ("items.sort(uint32 %u)", i);

      g_menu_append (sorting, _ (columns[i].column.title), action);
    }
  if (more)
    g_menu_append_section (menu, NULL, more);
  g_menu_append_section (menu, _ ("Sort By"), G_MENU_MODEL (sorting));
  ark_menu_button_set_menu (self->more, G_MENU_MODEL (menu));
}

static void
on_filter_changed (ArkItemList *self)
{
  ark_item_model_set_filter (self->model, gtk_editable_get_text (self->filter));
}

static void
on_filter_activated (ArkItemList *self)
{
  on_filter_changed (self);
  if (gtk_selection_model_select_item (GTK_SELECTION_MODEL (self->model), 0, TRUE))
    ark_page_edit (self->page);
}

static void
on_filter_stopped (ArkItemList *self)
{
  gtk_editable_set_text (self->filter, "");
}

static void
on_row_activated (ArkItemList *self)
{
  ark_page_edit (self->page);
}

static void
on_delete_clicked (ArkItemList *self)
{
  ArkDocument *document = ark_page_get_document (self->page);
  ArkSelection *listed = ark_selection_copy (ark_document_get_selection (document));

  /* Only what this list shows as selected. */
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (kind != self->kind)
      ark_selection_truncate (listed, kind, 0);
  ark_document_set_selection (document, listed);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.delete", NULL);
}

static void
on_menu_pressed (ArkItemList *self, int n_presses, double x, double y)
{
  if (ark_list_select_at (GTK_WIDGET (self), x, y))
    ark_context_menu_show (GTK_WIDGET (self),
                           ark_document_get_selection (ark_page_get_document (self->page)), x, y);
}

static gboolean
on_key_pressed (ArkItemList *self, guint key, guint keycode, GdkModifierType modifiers)
{
  GtkWidget *row = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  graphene_rect_t bounds;

  if (!(key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers & GDK_SHIFT_MASK)) ||
      !gtk_widget_compute_bounds (row, GTK_WIDGET (self), &bounds))
    return GDK_EVENT_PROPAGATE;
  on_menu_pressed (self, 1, bounds.origin.x + bounds.size.width / 2,
                   bounds.origin.y + bounds.size.height / 2);
  return GDK_EVENT_STOP;
}

/* The first of the two clicks has selected the row. */
static gboolean
is_double_click_on_cost (ArkItemList *self, int n_presses, double x, double y)
{
  GtkWidget *cell = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);

  if (cell && gtk_widget_get_first_child (cell))
    cell = gtk_widget_get_first_child (cell);
  return n_presses == 2 && cell && g_object_get_data (G_OBJECT (cell), "ark-cost") &&
         ark_document_get_selected (ark_page_get_document (self->page), ARK_KIND_ROUTE) != ARK_NONE;
}

/* Otherwise the row would take it, and go to the form. */
static void
on_pressed (ArkItemList *self, int n_presses, double x, double y, GtkGesture *click)
{
  if (is_double_click_on_cost (self, n_presses, x, y))
    gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
on_released (ArkItemList *self, int n_presses, double x, double y)
{
  if (is_double_click_on_cost (self, n_presses, x, y))
    ark_cost_editor_show (GTK_WIDGET (self), ark_page_get_document (self->page), x, y);
}

static void
on_add_clicked (ArkItemList *self)
{
  on_filter_stopped (self);
  ark_page_add (self->page);
}

void
ark_item_list_bind (ArkItemList *self, ArkPage *page, ArkKind kind, GMenuModel *more)
{
  g_autoptr (ArkItemModel) model = ark_item_model_new (ark_page_get_document (page), kind);

  self->page = page;
  self->kind = kind;
  self->model = model;
  for (const ArkItemColumn *column = ark_item_columns (kind); column->column.title; column++)
    {
      g_autoptr (GtkSorter) sorter =
          GTK_SORTER (gtk_custom_sorter_new (name_column, (gpointer) column, NULL));

      gtk_column_view_column_set_sorter (
          ark_rows_add_column (ARK_ROWS (model), self->view, &column->column, fill_cell, self),
          sorter);
    }
  gtk_column_view_set_model (self->view, GTK_SELECTION_MODEL (model));
  build_menu (self, more);
  gtk_widget_set_tooltip_text (self->add, _ (words[kind].add));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->add), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (words[kind].add), -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (words[kind].name), -1);

  ark_watch (model, "chosen", on_chosen, self);
  ark_watch (model, "items-changed", update_counts, self);
  ark_watch (gtk_column_view_get_sorter (self->view), "changed", on_sorter_changed, self);
  ark_watch (ark_page_get_document (page), "replaced", on_filter_stopped, self);
}

/* A view that is taken apart unsorts itself, when the widgets that would follow may be gone. */
static void
ark_item_list_dispose (GObject *object)
{
  ArkItemList *self = ARK_ITEM_LIST (object);

  if (self->model)
    {
      g_signal_handlers_disconnect_by_data (gtk_column_view_get_sorter (self->view), self);
      g_signal_handlers_disconnect_by_data (self->model, self);
      gtk_column_view_set_model (self->view, NULL);
      self->model = NULL;
    }
  G_OBJECT_CLASS (ark_item_list_parent_class)->dispose (object);
}

static void
ark_item_list_class_init (ArkItemListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_item_list_dispose;
  gtk_widget_class_install_action (widget_class, "items.sort", "u", sort_by);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "item-list.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkItemList, view);
  gtk_widget_class_bind_template_child (widget_class, ArkItemList, filter);
  gtk_widget_class_bind_template_child (widget_class, ArkItemList, more);
  gtk_widget_class_bind_template_child (widget_class, ArkItemList, add);
  gtk_widget_class_bind_template_child (widget_class, ArkItemList, delete);
  gtk_widget_class_bind_template_child (widget_class, ArkItemList, count);
  gtk_widget_class_bind_template_child (widget_class, ArkItemList, empty);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_stopped);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_add_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_delete_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_menu_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_released);
}

static void
ark_item_list_init (ArkItemList *self)
{
  self->scrolled_to = ARK_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
