#include "ark-table-preview.h"

#include "ark-message.h"
#include "ark-quantities.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

/* Each cell is a widget, so a wide table shows fewer rows. */
#define SHOWN_CELLS 400
#define LEAST_ROWS 8
#define MOST_ROWS 40
#define SHOWN_COLUMNS 60
#define CELL_CHARACTERS 20
#define HEADER_CHOICES 30

static const char *const encodings[] = {
  "UTF-8",        "UTF-16LE",     "UTF-16BE",     "Windows-1250", "Windows-1251", "Windows-1252",
  "Windows-1253", "Windows-1254", "Windows-1255", "Windows-1256", "Windows-1257", "Windows-1258",
  "CP874",        "ISO-8859-2",   "ISO-8859-5",   "ISO-8859-15",  "KOI8-R",       "KOI8-U",
  "CP850",        "CP852",        "CP866",        "Macintosh",    "CP932",        "EUC-JP",
  "GBK",          "Big5",         "CP949",        NULL,
};

struct _ArkTablePreview
{
  GtkBox parent_instance;

  GtkLabel *name, *hint;
  GtkScrolledWindow *scroller;
  GtkWidget *remove, *choices;
  GtkButton *choose;
  GtkDropDown *header, *encoding;
  GtkGrid *grid;
  ArkImportSource *source; /* Or NULL. */
  ArkMapping mapping;
  ArkRole roles[ARK_N_ROLES]; /* Those that each chooser offers. */
  guint n_roles;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (ArkTablePreview, ark_table_preview, GTK_TYPE_BOX)

static guint changed_signal, reread_signal, choose_signal;

static guint
count_shown_columns (ArkTablePreview *self)
{
  return MIN (ark_table_n_columns (self->mapping.table), SHOWN_COLUMNS);
}

static guint
count_rows (ArkTablePreview *self)
{
  return ark_table_n_rows (self->mapping.table) - ark_mapping_first_row (&self->mapping);
}

static guint
count_shown_rows (ArkTablePreview *self)
{
  return MIN (count_rows (self),
              CLAMP (SHOWN_CELLS / count_shown_columns (self), LEAST_ROWS, MOST_ROWS));
}

static GtkDropDown *
get_chooser (ArkTablePreview *self, guint column)
{
  return GTK_DROP_DOWN (gtk_grid_get_child_at (self->grid, (int) column, 0));
}

static void
show_roles (ArkTablePreview *self)
{
  self->updating = TRUE;
  for (guint column = 0; column < count_shown_columns (self); column++)
    {
      GtkDropDown *chooser = get_chooser (self, column);
      ArkRole role = ark_mapping_role (&self->mapping, column);

      for (guint i = 0; i < self->n_roles; i++)
        if (self->roles[i] == role)
          gtk_drop_down_set_selected (chooser, i);
      for (guint row = 0; row <= count_shown_rows (self); row++)
        gtk_widget_set_opacity (gtk_grid_get_child_at (self->grid, (int) column, (int) row + 1),
                                role == ARK_ROLE_NONE ? 0.55 : 1);
    }
  self->updating = FALSE;
}

static void
on_role_chosen (ArkTablePreview *self, GParamSpec *property, GtkDropDown *chooser)
{
  int column = 0;

  if (self->updating)
    return;
  gtk_grid_query_child (self->grid, GTK_WIDGET (chooser), &column, NULL, NULL, NULL);
  ark_mapping_assign (&self->mapping, column, self->roles[gtk_drop_down_get_selected (chooser)]);
  show_roles (self);
  g_signal_emit (self, changed_signal, 0);
}

static GtkWidget *
new_cell (const char *text, const char *style)
{
  g_autofree char *line = ark_excerpt (text, -1);
  GtkWidget *cell =
      g_object_new (GTK_TYPE_LABEL, "label", line, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                    "max-width-chars", CELL_CHARACTERS, "margin-start", 8, NULL);

  gtk_label_set_width_chars (GTK_LABEL (cell),
                             (int) MIN (g_utf8_strlen (line, -1), CELL_CHARACTERS));
  gtk_widget_add_css_class (cell, style);
  return cell;
}

static void
add_column (ArkTablePreview *self, guint column, GtkStringList *roles)
{
  g_autofree char *title = ark_mapping_title (&self->mapping, column);
  g_autofree char *name = g_strdup_printf (_ ("Role of %s"), title);
  GtkWidget *chooser = gtk_drop_down_new (g_object_ref (G_LIST_MODEL (roles)), NULL);
  guint first = ark_mapping_first_row (&self->mapping);

  gtk_accessible_update_property (GTK_ACCESSIBLE (chooser), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  -1);
  ark_watch (chooser, "notify::selected", on_role_chosen, self);
  gtk_grid_attach (self->grid, chooser, (int) column, 0, 1, 1);
  gtk_grid_attach (self->grid, new_cell (title, "heading"), (int) column, 1, 1, 1);
  for (guint row = first; row < first + count_shown_rows (self); row++)
    gtk_grid_attach (self->grid,
                     new_cell (ark_table_cell (self->mapping.table, row, column), "numeric"),
                     (int) column, (int) (2 + row - first), 1, 1);
}

static void
add_rest (ArkTablePreview *self)
{
  guint n_more = count_rows (self) - count_shown_rows (self);
  g_autofree char *count = ark_format_count (n_more);
  g_autofree char *text =
      g_strdup_printf (ngettext ("And %s more row", "And %s more rows", n_more), count);

  if (n_more > 0)
    gtk_grid_attach (self->grid, new_cell (text, "dim-label"), 0, (int) count_shown_rows (self) + 2,
                     (int) count_shown_columns (self), 1);
}

static void
build_grid (ArkTablePreview *self)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);

  self->n_roles = 0;
  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (ark_role_suits (role, self->mapping.kind))
      {
        self->roles[self->n_roles++] = role;
        gtk_string_list_append (labels, ark_role_label (role));
      }
  self->grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 7, "margin-bottom",
                             14, NULL);
  for (guint column = 0; column < count_shown_columns (self); column++)
    add_column (self, column, labels);
  add_rest (self);
  show_roles (self);
  gtk_scrolled_window_set_child (self->scroller, GTK_WIDGET (self->grid));
}

static void
show_headers (ArkTablePreview *self)
{
  const ArkTable *table = self->mapping.table;
  g_autoptr (GtkStringList) rows = gtk_string_list_new (NULL);
  guint first = ark_mapping_first_row (&self->mapping);

  gtk_string_list_append (rows, _ ("None"));
  for (guint row = 0; row < MIN (MAX (HEADER_CHOICES, first), ark_table_n_rows (table)); row++)
    gtk_string_list_take (rows, g_strdup_printf (_ ("Line %u"), ark_table_line (table, row)));
  self->updating = TRUE;
  gtk_drop_down_set_model (self->header, G_LIST_MODEL (rows));
  gtk_drop_down_set_selected (self->header, first);
  gtk_widget_set_sensitive (GTK_WIDGET (self->header), !ark_table_is_from_records (table));
  self->updating = FALSE;
}

guint
ark_table_preview_get_header (ArkTablePreview *self)
{
  guint selected = gtk_drop_down_get_selected (self->header);

  return selected == 0 ? ARK_NONE : selected - 1;
}

const char *
ark_table_preview_get_encoding (ArkTablePreview *self)
{
  guint selected = gtk_drop_down_get_selected (self->encoding);

  return selected == 0 ? NULL : encodings[selected - 1];
}

void
ark_table_preview_restore_choices (ArkTablePreview *self)
{
  guint selected = 0;

  for (guint i = 0; encodings[i]; i++)
    if (g_strcmp0 (encodings[i], self->source->encoding) == 0)
      selected = i + 1;
  self->updating = TRUE;
  gtk_drop_down_set_selected (self->encoding, selected);
  self->updating = FALSE;
  show_headers (self);
}

static void
on_reading_chosen (ArkTablePreview *self)
{
  if (!self->updating && self->source)
    g_signal_emit (self, reread_signal, 0);
}

void
ark_table_preview_update (ArkTablePreview *self, const ArkMapping *mapping)
{
  gboolean same_rows =
      mapping->header == self->mapping.header && mapping->kind == self->mapping.kind;

  g_return_if_fail (mapping->table == self->mapping.table);

  self->mapping = *mapping;
  if (same_rows)
    show_roles (self);
  else
    {
      build_grid (self);
      show_headers (self);
    }
}

void
ark_table_preview_set_source (ArkTablePreview *self, ArkImportSource *source)
{
  g_autofree char *name = source ? ark_import_source_title (source) : NULL;

  g_clear_pointer (&self->source, ark_import_source_unref);
  if (source)
    {
      self->source = ark_import_source_ref (source);
      self->mapping = source->mapping;
      build_grid (self);
      ark_table_preview_restore_choices (self);
    }
  gtk_label_set_text (self->name, name ? name : _ ("No file"));
  gtk_widget_set_visible (self->choices, source != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->scroller), source != NULL);
  gtk_widget_set_visible (self->remove, source != NULL);
  g_signal_emit (self, changed_signal, 0);
}

ArkImportSource *
ark_table_preview_get_source (ArkTablePreview *self)
{
  return self->source;
}

const ArkMapping *
ark_table_preview_get_mapping (ArkTablePreview *self)
{
  return self->source ? &self->mapping : NULL;
}

void
ark_table_preview_set_kind (ArkTablePreview *self, ArkKind kind)
{
  gtk_label_set_text (
      self->hint,
      kind == ARK_KIND_ROUTE
          ? _ ("Routes may be a table, an edge list such as “SOF VIE 800”, a matrix of costs, or the "
               "lines of a map. A map of airports brings its own lines.")
          : _ ("Airports may be a table, a list of codes or cities, JSON, GeoJSON, GPX, KML or KMZ. "
               "Routes between real airports need none."));
  gtk_button_set_label (self->choose,
                        kind == ARK_KIND_ROUTE ? _ ("Choose _Routes…") : _ ("Choose _Airports…"));
}

static void
on_remove_clicked (ArkTablePreview *self)
{
  ark_table_preview_set_source (self, NULL);
}

static void
on_choose_clicked (ArkTablePreview *self)
{
  g_signal_emit (self, choose_signal, 0);
}

static void
ark_table_preview_finalize (GObject *object)
{
  g_clear_pointer (&ARK_TABLE_PREVIEW (object)->source, ark_import_source_unref);
  G_OBJECT_CLASS (ark_table_preview_parent_class)->finalize (object);
}

static void
ark_table_preview_class_init (ArkTablePreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ark_table_preview_finalize;
  changed_signal = ark_signal_new (klass, "changed");
  reread_signal = ark_signal_new (klass, "reread");
  choose_signal = ark_signal_new (klass, "choose");
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "table-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, hint);
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, name);
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, choose);
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, scroller);
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, remove);
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, choices);
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, header);
  gtk_widget_class_bind_template_child (widget_class, ArkTablePreview, encoding);
  gtk_widget_class_bind_template_callback (widget_class, on_reading_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_clicked);
}

static void
ark_table_preview_init (ArkTablePreview *self)
{
  g_autoptr (GtkStringList) names = gtk_string_list_new (encodings);

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_string_list_splice (names, 0, 0, (const char *[]){ _ ("Automatic"), NULL });
  gtk_drop_down_set_model (self->encoding, G_LIST_MODEL (names));
}
