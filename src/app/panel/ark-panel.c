#include "ark-panel.h"

#include "ark-airport-page.h"
#include "ark-cloud-page.h"
#include "ark-flight-page.h"
#include "ark-route-page.h"
#include "ark-signal.h"
#include "ark-why-page.h"

#include <glib/gi18n.h>

struct _ArkPanel
{
  GtkBox parent_instance;

  GtkStack *stack;
  ArkWorkspace *workspace;
  gboolean open;
};

G_DEFINE_FINAL_TYPE (ArkPanel, ark_panel, GTK_TYPE_BOX)

/* The pages of items are in the order of ArkKind. */
#define FIRST_ITEM_PAGE 1

static const struct
{
  const char *name, *title;
  GType (*get_type) (void);
} pages[] = {
  { "flight", N_ ("Flight"), ark_flight_page_get_type },
  { "airports", N_ ("Airports"), ark_airport_page_get_type },
  { "routes", N_ ("Routes"), ark_route_page_get_type },
  { "clouds", N_ ("Clouds"), ark_cloud_page_get_type },
  { "why", N_ ("Why?"), ark_why_page_get_type },
};

static void
build_visible_page (ArkPanel *self)
{
  GtkWidget *holder = gtk_stack_get_visible_child (self->stack);

  for (guint i = 0; holder && i < G_N_ELEMENTS (pages); i++)
    if (holder == gtk_stack_get_child_by_name (self->stack, pages[i].name) &&
        !gtk_widget_get_first_child (holder))
      gtk_box_append (GTK_BOX (holder),
                      GTK_WIDGET (ark_page_new (pages[i].get_type (), self->workspace)));
}

static ArkPage *
turn_to (ArkPanel *self, const char *name)
{
  gtk_stack_set_visible_child_name (self->stack, name);
  return ARK_PAGE (gtk_widget_get_first_child (gtk_stack_get_visible_child (self->stack)));
}

ArkPage *
ark_panel_show (ArkPanel *self, const char *name)
{
  ArkPage *page = turn_to (self, name);

  g_object_set (self, "open", TRUE, NULL);
  return page;
}

gboolean
ark_panel_is_open (ArkPanel *self)
{
  return self->open;
}

ArkPage *
ark_panel_show_items (ArkPanel *self)
{
  ArkPage *page = ark_panel_show (self, gtk_stack_get_visible_child_name (self->stack));

  return ARK_PAGE_GET_CLASS (page)->add ? page : ark_panel_show (self, "airports");
}

ArkPage *
ark_panel_turn_to_selection (ArkPanel *self)
{
  const ArkSelection *selection = ark_document_get_selection (self->workspace->document);

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (ark_selection_count (selection, kind) > 0)
      return turn_to (self, pages[FIRST_ITEM_PAGE + kind].name);
  return NULL;
}

void
ark_panel_turn_to_answer (ArkPanel *self)
{
  if (!g_str_equal (gtk_stack_get_visible_child_name (self->stack), "why"))
    turn_to (self, "flight");
}

void
ark_panel_set_workspace (ArkPanel *self, ArkWorkspace *workspace)
{
  self->workspace = workspace;
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    gtk_stack_add_titled (self->stack, gtk_box_new (GTK_ORIENTATION_VERTICAL, 0), pages[i].name,
                          _ (pages[i].title));
  ark_watch (self->stack, "notify::visible-child", build_visible_page, self);
  ark_watch (workspace->document, "replaced", ark_panel_turn_to_answer, self);
  build_visible_page (self);
}

static void
ark_panel_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_boolean (value, ARK_PANEL (object)->open);
}

static void
ark_panel_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ARK_PANEL (object)->open = g_value_get_boolean (value);
}

static void
ark_panel_class_init (ArkPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->get_property = ark_panel_get_property;
  G_OBJECT_CLASS (klass)->set_property = ark_panel_set_property;
  ark_install_flag (klass, 1, "open");
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "panel.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkPanel, stack);
}

static void
ark_panel_init (ArkPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
