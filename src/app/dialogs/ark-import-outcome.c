#include "ark-import-outcome.h"

#include "ark-globe-thumbnail.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

struct _ArkImportOutcome
{
  GtkBox parent_instance;

  ArkGlobeThumbnail *globe;
  GtkLabel *remarks;
};

G_DEFINE_FINAL_TYPE (ArkImportOutcome, ark_import_outcome, GTK_TYPE_BOX)

static void
append_section (GString *markup, const char *heading, const GPtrArray *lines)
{
  for (guint i = 0; i < lines->len; i++)
    {
      g_autofree char *piece =
          i == 0 ? g_markup_printf_escaped ("%s<b>%s</b>\n• %s", markup->len > 0 ? "\n\n" : "",
                                            heading, (char *) lines->pdata[i])
                 : g_markup_printf_escaped ("\n• %s", (char *) lines->pdata[i]);

      g_string_append (markup, piece);
    }
}

/* The lines of a map that has points too are in no preview, so their unused columns are told. */
static void
append_table (GString *markup, const char *heading, const ArkTableReport *report,
              const ArkImportSource *source)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);

  ark_list_import_remarks (report, source ? source->warnings : NULL, TRUE, lines);
  if (source == NULL)
    ark_list_import_notes (report, ARK_NOTE_UNUSED, lines);
  append_section (markup, heading, lines);
}

void
ark_import_outcome_show (ArkImportOutcome *self, const ArkInstance *instance,
                         const ArkInstance *base, const ArkImportReport *report,
                         const ArkImportSource *airports, const ArkImportSource *routes)
{
  g_autoptr (GString) markup = g_string_new (NULL);
  g_autoptr (GPtrArray) defaults = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *tank = instance ? ark_format_count (instance->tank) : NULL;

  if (report)
    {
      append_table (markup, _ ("Airports"), &report->airports, airports);
      append_table (markup, _ ("Lines on the Map"), &report->legs, NULL);
      append_table (markup, _ ("Routes"), &report->routes, routes);
    }
  if (instance && base == NULL)
    g_ptr_array_add (
        defaults, g_strdup_printf (_ ("The tank is %s by default, and the speed 850 km/h"), tank));
  append_section (markup, _ ("Aircraft"), defaults);
  gtk_label_set_markup (self->remarks, markup->str);
  ark_globe_thumbnail_show (self->globe, instance, base ? base->n_airports : 0);
}

static void
ark_import_outcome_class_init (ArkImportOutcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (ARK_TYPE_GLOBE_THUMBNAIL);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "import-outcome.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkImportOutcome, globe);
  gtk_widget_class_bind_template_child (widget_class, ArkImportOutcome, remarks);
}

static void
ark_import_outcome_init (ArkImportOutcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
