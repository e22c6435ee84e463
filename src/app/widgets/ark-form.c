#include "ark-form.h"

#include "ark-field-text.h"
#include "ark-number.h"
#include "ark-quantities.h"

void
ark_form_set_sensitive (gpointer widget, gboolean sensitive)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root ? gtk_root_get_focus (root) : NULL;

  if (!sensitive && focus && gtk_widget_is_ancestor (focus, widget))
    gtk_root_set_focus (root, NULL);
  gtk_widget_set_sensitive (widget, sensitive);
}

void
ark_set_css_class (gpointer widget, const char *name, gboolean is_set)
{
  if (is_set)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

static gboolean
mark (GtkEditable *entry, const char *name, gboolean good, GError **error)
{
  ark_set_css_class (entry, "error", !good);
  if (!good)
    g_prefix_error (error, "%s: ", name);
  return good;
}

gboolean
ark_entry_read_whole (GtkEditable *entry, const char *name, guint min, guint max, guint *value,
                      GError **error)
{
  return mark (entry, name,
               ark_number_parse_typed_whole (gtk_editable_get_text (entry), min, max, value, error),
               error);
}

gboolean
ark_entry_read_real (GtkEditable *entry, const char *name, double min, double *value,
                     GError **error)
{
  return mark (entry, name,
               ark_number_parse_typed_real (gtk_editable_get_text (entry), min, ARK_MAX_MAGNITUDE,
                                            value, error),
               error);
}

void
ark_entry_set_number (GtkEditable *entry, double value)
{
  g_autofree char *text = ark_localize (ark_number_format (value));

  gtk_editable_set_text (entry, text);
}

void
ark_status_show (GtkLabel *status, char *text, const GError *error)
{
  g_autofree char *sentence = error ? ark_sentence_case (error->message) : g_steal_pointer (&text);

  gtk_label_set_text (status, sentence ? sentence : "");
  gtk_widget_set_css_classes (GTK_WIDGET (status),
                              (const char *[]){ error ? "problem" : "dim-label", NULL });
  g_free (text);
}

/* So that no line ends in the middle of “1 h 41 min”. */
static char *
keep_times_whole (const char *text)
{
  g_autoptr (GRegex) gaps = g_regex_new ("(?<=\\d) (?=(h|min)\\b)|(?<=\\d h) (?=\\d)", 0, 0, NULL);

  return g_regex_replace_literal (gaps, text, -1, 0, "\u00a0", 0, NULL);
}

void
ark_label_show (GtkLabel *label, const char *text)
{
  g_autofree char *unbroken = text && gtk_label_get_wrap (label) ? keep_times_whole (text) : NULL;

  gtk_label_set_text (label, unbroken ? unbroken : text ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
}
