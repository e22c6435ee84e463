#include "ark-widgets.h"

typedef struct
{
  GType type;
  const char *text;
  gboolean labels_entry;
} Wanted;

/* Counting from the top. */
static GtkWindow *
nth_window (guint nth)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i-- > 0;)
    {
      g_autoptr (GtkWindow) toplevel = g_list_model_get_item (windows, i);

      if (gtk_widget_get_mapped (GTK_WIDGET (toplevel)) && nth-- == 0)
        return toplevel;
    }
  return NULL;
}

GtkWindow *
top_window (void)
{
  return nth_window (0);
}

GtkWidget *
walk_widgets (GtkWidget *widget, gboolean (*func) (GtkWidget *, gpointer), gpointer data)
{
  GtkWidget *next = widget;

  while (next)
    {
      gboolean shown = gtk_widget_get_mapped (next);

      if (shown && func (next, data))
        return next;
      if (shown && gtk_widget_get_first_child (next))
        {
          next = gtk_widget_get_first_child (next);
          continue;
        }
      while (next != widget && gtk_widget_get_next_sibling (next) == NULL)
        next = gtk_widget_get_parent (next);
      next = next == widget ? NULL : gtk_widget_get_next_sibling (next);
    }
  return NULL;
}

const char *
text_of (GtkWidget *widget)
{
  if (GTK_IS_LABEL (widget))
    return gtk_label_get_text (GTK_LABEL (widget));
  if (GTK_IS_INSCRIPTION (widget))
    return gtk_inscription_get_text (GTK_INSCRIPTION (widget));
  return gtk_widget_get_tooltip_text (widget);
}

static gboolean
is_wanted (GtkWidget *widget, gpointer data)
{
  const Wanted *wanted = data;

  return G_TYPE_CHECK_INSTANCE_TYPE (widget, wanted->type) &&
         (!wanted->text ||
          (text_of (widget) && g_pattern_match_simple (wanted->text, text_of (widget)))) &&
         (!wanted->labels_entry ||
          GTK_IS_EDITABLE (gtk_label_get_mnemonic_widget (GTK_LABEL (widget))));
}

static gpointer
find (Wanted wanted)
{
  GtkWidget *found = NULL;

  for (guint i = 0; found == NULL && nth_window (i); i++)
    found = walk_widgets (GTK_WIDGET (nth_window (i)), is_wanted, &wanted);
  return found;
}

gpointer
find_widget (GType type, const char *text)
{
  return find ((Wanted){ type, text });
}

GtkEditable *
find_entry (const char *label)
{
  GtkLabel *found = find ((Wanted){ GTK_TYPE_LABEL, label, TRUE });

  if (found == NULL)
    g_error ("No entry is labelled “%s”", label);
  return GTK_EDITABLE (gtk_label_get_mnemonic_widget (found));
}
