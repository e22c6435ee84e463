#include "ark-rows.h"

#include "ark-gtk-internals.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

typedef struct
{
  guint n_rows;
} ArkRowsPrivate;

static void list_model_init (GListModelInterface *interface);

G_DEFINE_TYPE_WITH_CODE (ArkRows, ark_rows, G_TYPE_OBJECT,
                         G_ADD_PRIVATE (ArkRows)
                             G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static guint updated_signal;

static GType
ark_rows_get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
ark_rows_get_n_items (GListModel *model)
{
  return ((ArkRowsPrivate *) ark_rows_get_instance_private (ARK_ROWS (model)))->n_rows;
}

static gpointer
ark_rows_get_item (GListModel *model, guint position)
{
  return position < ark_rows_get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *interface)
{
  interface->get_item_type = ark_rows_get_item_type;
  interface->get_n_items = ark_rows_get_n_items;
  interface->get_item = ark_rows_get_item;
}

static void
ark_rows_class_init (ArkRowsClass *klass)
{
  updated_signal = ark_signal_new (klass, "updated");
}

static void
ark_rows_init (ArkRows *self)
{
}

ArkRows *
ark_rows_new (void)
{
  return g_object_new (ARK_TYPE_ROWS, NULL);
}

void
ark_rows_update (ArkRows *self, guint n_rows)
{
  ArkRowsPrivate *priv = ark_rows_get_instance_private (self);
  guint before = priv->n_rows, kept = MIN (before, n_rows);

  priv->n_rows = n_rows;
  if (before != n_rows)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, before - kept, n_rows - kept);
  g_signal_emit (self, updated_signal, 0);
}

typedef struct
{
  ArkRows *rows;
  ArkCellNewFunc new_cell;
  ArkCellFillFunc fill;
  gpointer data;
  guint column, digits;
} Cells;

static void
free_cells (gpointer data)
{
  g_object_unref (((Cells *) data)->rows);
  g_free (data);
}

static void
fill_cell (GtkListItem *item)
{
  const Cells *cells = g_object_get_data (G_OBJECT (item), "ark-cells");
  guint row = gtk_list_item_get_position (item);

  if (row < ark_rows_get_n_items (G_LIST_MODEL (cells->rows)))
    cells->fill (cells->data, gtk_list_item_get_child (item), row, cells->column);
}

static void
set_up_cell (Cells *cells, GtkListItem *item)
{
  GtkWidget *cell = cells->new_cell ();

  if (GTK_IS_INSCRIPTION (cell) && cells->digits > 0)
    gtk_inscription_set_min_chars (GTK_INSCRIPTION (cell), cells->digits);
  g_object_set_data (G_OBJECT (item), "ark-cells", cells);
  gtk_list_item_set_child (item, cell);

  /* The row selects itself. In GTK 4.8 the cell would too, and so undo a Ctrl-click. */
  gtk_list_item_set_selectable (item, FALSE);
  ark_watch (cells->rows, "updated", fill_cell, item);
}

static void
bind_cell (GtkListItemFactory *factory, GtkListItem *item)
{
  fill_cell (item);
}

GtkListItemFactory *
ark_rows_new_factory (ArkRows *self, const ArkListColumn *column, guint index, ArkCellFillFunc fill,
                      gpointer data)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  Cells *cells = g_new (Cells, 1);

  *cells = (Cells){ g_object_ref (self), column->new_cell, fill, data, index, column->digits };
  g_object_set_data_full (G_OBJECT (factory), "ark-cells", cells, free_cells);
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_cell), cells);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_cell), NULL);
  return factory;
}

static gboolean
show_what_is_cut (GtkWidget *cell, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const char *text = gtk_inscription_get_text (GTK_INSCRIPTION (cell));
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (cell, text);
  int width;

  pango_layout_get_pixel_size (layout, &width, NULL);
  gtk_tooltip_set_text (tooltip, text);
  return width > gtk_widget_get_width (cell);
}

/* An inscription's size does not depend on its text, so refilling one lays nothing out again. */
GtkWidget *
ark_text_cell_new (void)
{
  GtkWidget *cell = gtk_inscription_new (NULL);

  gtk_inscription_set_text_overflow (GTK_INSCRIPTION (cell),
                                     GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END);
  gtk_widget_set_valign (cell, GTK_ALIGN_CENTER);
  gtk_widget_set_hexpand (cell, TRUE);
  gtk_widget_set_has_tooltip (cell, TRUE);
  g_signal_connect (cell, "query-tooltip", G_CALLBACK (show_what_is_cut), NULL);
  return cell;
}

GtkWidget *
ark_number_cell_new (void)
{
  GtkWidget *cell = ark_text_cell_new ();

  gtk_inscription_set_xalign (GTK_INSCRIPTION (cell), 1);
  gtk_widget_add_css_class (cell, "numeric");
  return cell;
}

void
ark_cell_take_text (GtkWidget *cell, char *text)
{
  gtk_inscription_set_text (GTK_INSCRIPTION (cell), text);
  g_free (text);
}

GtkColumnViewColumn *
ark_rows_add_column (ArkRows *self, GtkColumnView *view, const ArkListColumn *column,
                     ArkCellFillFunc fill, gpointer data)
{
  guint index = g_list_model_get_n_items (gtk_column_view_get_columns (view));
  g_autoptr (GtkColumnViewColumn) added = gtk_column_view_column_new (
      _ (column->title), ark_rows_new_factory (self, column, index, fill, data));

  gtk_column_view_column_set_expand (added, column->digits == 0);
  gtk_column_view_append_column (view, added);
  if (column->new_cell == ark_number_cell_new)
    ark_column_view_align_last_title (view, GTK_ALIGN_END);
  return added;
}
