/* A list model of nothing but positions, for lists whose cells read their data from elsewhere.
 *
 * Rows are made only when a view asks, and new data refills the cells in place. Telling a list view
 * that its items changed would have it build some two hundred rows again. */
#pragma once

#include <gtk/gtk.h>

#define ARK_TYPE_ROWS (ark_rows_get_type ())
G_DECLARE_DERIVABLE_TYPE (ArkRows, ark_rows, ARK, ROWS, GObject)

struct _ArkRowsClass
{
  GObjectClass parent_class;
};

ArkRows *ark_rows_new (void);

/* Sets the number of rows, and fills every cell again. */
void ark_rows_update (ArkRows *self, guint n_rows);

typedef GtkWidget *(*ArkCellNewFunc) (void);
typedef void (*ArkCellFillFunc) (gpointer data, GtkWidget *cell, guint row, guint column);

/* Cells of one line of text, for words and for numbers. */
GtkWidget *ark_text_cell_new (void);
GtkWidget *ark_number_cell_new (void);

/* Frees @text, which may be NULL. */
void ark_cell_take_text (GtkWidget *cell, char *text);

typedef struct
{
  const char *title; /* Untranslated. */
  ArkCellNewFunc new_cell;
  guint digits; /* How many its cells of text have room for; 0 to share what is left. */
} ArkListColumn;

/* Makes and fills the cells of @column, which is number @index of its view. */
GtkListItemFactory *ark_rows_new_factory (ArkRows *self, const ArkListColumn *column, guint index,
                                          ArkCellFillFunc fill, gpointer data);

/* Appends a column to @view, which owns it. */
GtkColumnViewColumn *ark_rows_add_column (ArkRows *self, GtkColumnView *view,
                                          const ArkListColumn *column, ArkCellFillFunc fill,
                                          gpointer data);
