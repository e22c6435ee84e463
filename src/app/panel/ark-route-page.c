#include "ark-route-page.h"

#include "ark-airport-names.h"
#include "ark-document-edits.h"
#include "ark-field-text.h"
#include "ark-field.h"
#include "ark-form.h"
#include "ark-fuel-rate.h"
#include "ark-item-description.h"
#include "ark-item-list.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

/* Where Enter in the cost goes on to, which is back to whatever the user was doing. */
typedef enum
{
  NEXT_ROW,
  NEXT_NEW_ROUTE,
  NEXT_GLOBE,
} Next;

struct _ArkRoutePage
{
  ArkPage parent_instance;

  ArkItemList *list;
  GMenuModel *more;
  GtkLabel *note, *pricing;
  GtkWidget *pricing_row, *follow;
  ArkField *from, *to, *cost;

  guint new_ends[2]; /* Typed while no route is selected. */
  guint row_after;   /* As the list stood before the cost changed, which may sort it again. */
  Next next;
};

G_DEFINE_FINAL_TYPE (ArkRoutePage, ark_route_page, ARK_TYPE_PAGE)

static guint
get_selected (ArkRoutePage *self)
{
  return ark_document_get_selected (ark_page_get_document (self), ARK_KIND_ROUTE);
}

static const ArkSelection *
get_selection (ArkRoutePage *self)
{
  return ark_document_get_selection (ark_page_get_document (self));
}

/* The cost of all the selected routes, or NULL where they differ. */
static char *
format_common_cost (const ArkInstance *instance, const ArkSelection *selection)
{
  guint fuel = ARK_NONE;

  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_ROUTE); i++)
    {
      guint next = instance->routes[ark_selection_get (selection, ARK_KIND_ROUTE, i)].fuel;

      if (i > 0 && next != fuel)
        return NULL;
      fuel = next;
    }
  return fuel == ARK_NONE ? NULL : ark_number_format (fuel);
}

static char *
choose_note (ArkRoutePage *self, guint count)
{
  char *obstacle =
      count == 1 ? ark_route_obstacle (ark_page_get_instance (self), get_selected (self)) : NULL;

  if (obstacle)
    return obstacle;
  if (count == 0)
    return g_strdup (_ ("Type both ends to add a route"));
  if (count > 1)
    return g_strdup (_ ("The cost is set for all that are selected"));
  return g_strdup (_ ("In the list, Enter edits the cost and moves on"));
}

static char *
describe_pricing (ArkRoutePage *self, guint count, guint n_typed)
{
  const ArkInstance *instance = ark_page_get_instance (self);
  const ArkRoute *route = count == 1 ? &instance->routes[get_selected (self)] : NULL;
  g_autofree char *number = ark_format_count (
      route ? ark_instance_make_route (instance, route->from, route->to).fuel : n_typed);

  if (count == 0)
    return g_strdup (_ ("✎ marks a typed cost"));
  if (n_typed == 0)
    return g_strdup (ngettext ("It follows the rate", "They follow the rate", count));
  if (route)
    return g_strdup_printf (_ ("✎ Typed; the rate gives %s"), number);
  return g_strdup_printf (ngettext ("✎ %s is typed", "✎ %s are typed", n_typed), number);
}

static void
show_pricing (ArkRoutePage *self, guint count)
{
  const ArkInstance *instance = ark_page_get_instance (self);
  g_autofree char *text = NULL;
  guint n_typed = 0;

  for (guint i = 0; i < count; i++)
    n_typed +=
        ark_route_is_typed (instance, ark_selection_get (get_selection (self), ARK_KIND_ROUTE, i));
  text = describe_pricing (self, count, n_typed);
  gtk_label_set_text (self->pricing, text);
  gtk_widget_set_sensitive (self->follow, n_typed > 0);
  gtk_widget_set_visible (self->pricing_row, instance->rate > 0);
}

static void
update (ArkPage *page)
{
  ArkRoutePage *self = ARK_ROUTE_PAGE (page);
  const ArkInstance *instance = ark_page_get_instance (self);
  guint count = ark_selection_count (get_selection (self), ARK_KIND_ROUTE);
  const ArkRoute *route = count == 1 ? &instance->routes[get_selected (self)] : NULL;
  g_autofree char *note = choose_note (self, count);

  for (int end = 0; end < 2; end++)
    if (count > 0 || self->new_ends[end] >= instance->n_airports)
      self->new_ends[end] = ARK_NONE;

  ark_item_list_update (self->list);
  ark_field_take_value (
      self->from, ark_format_field_airport (instance, route ? route->from : self->new_ends[0]));
  ark_field_take_value (self->to,
                        ark_format_field_airport (instance, route ? route->to : self->new_ends[1]));
  ark_field_take_value (self->cost, format_common_cost (instance, get_selection (self)));
  gtk_label_set_text (self->note, note);
  show_pricing (self, count);
  ark_form_set_sensitive (self->from, count <= 1);
  ark_form_set_sensitive (self->to, count <= 1);

  /* Tab chooses where to go before the second end is applied, so the cost must be ready by then. */
  ark_form_set_sensitive (self->cost, count > 0 || self->new_ends[0] != ARK_NONE ||
                                          self->new_ends[1] != ARK_NONE);
}

static void
move_end (ArkRoutePage *self, int end, guint airport, GError **error)
{
  guint index = get_selected (self);
  ArkRoute route = ark_page_get_instance (self)->routes[index];

  ark_document_set_route_ends (ark_page_get_document (self), index, end == 0 ? airport : route.from,
                               end == 1 ? airport : route.to, error);
}

static void
set_new_end (ArkRoutePage *self, int end, guint airport, GError **error)
{
  guint ends[] = { self->new_ends[0], self->new_ends[1] };

  ends[end] = airport;
  if (ends[1 - end] == ARK_NONE)
    self->new_ends[end] = airport;
  else if (ark_instance_check_ends (ark_page_get_instance (self), ARK_NONE, ends[0], ends[1],
                                    error) &&
           ark_document_add_route (ark_page_get_document (self), ends[0], ends[1], error))
    self->next = NEXT_NEW_ROUTE;
  update (ARK_PAGE (self));
}

static void
apply_end (ArkRoutePage *self, const char *text, GError **error, ArkField *field)
{
  guint airport = ark_airport_lookup (ark_page_get_instance (self), text, error);

  if (airport != ARK_NONE)
    (get_selected (self) == ARK_NONE ? set_new_end : move_end) (self, field == self->to, airport,
                                                                error);
}

static void
on_end_entered (ArkRoutePage *self, ArkField *field)
{
  gtk_widget_grab_focus (GTK_WIDGET (field == self->from ? self->to : self->cost));
}

static void
apply_cost (ArkRoutePage *self, const char *text, GError **error)
{
  guint fuel;

  if (ark_selection_count (get_selection (self), ARK_KIND_ROUTE) == 0)
    {
      ark_fail (error, ARK_ERROR_INCOMPLETE, _ ("give both ends first"));
      return;
    }
  if (!ark_number_parse_typed_whole (text, 0, ARK_MAX_FUEL, &fuel, error))
    return;
  self->row_after = ark_item_list_get_next (self->list, get_selected (self));
  ark_document_set_fuel_cost (ark_page_get_document (self), fuel);
}

/* The button is about to become insensitive, and cannot keep the focus. */
static void
on_follow_clicked (ArkRoutePage *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->cost));
  ark_document_reset_fuel_cost (ark_page_get_document (self));
}

static void
add (ArkPage *page)
{
  ArkRoutePage *self = ARK_ROUTE_PAGE (page);

  ark_form_set_sensitive (self->from, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->from));
  ark_document_select (ark_page_get_document (self), ARK_NO_ITEM);
}

static void
note_where_from (ArkRoutePage *self)
{
  gboolean from_list = gtk_widget_get_state_flags (GTK_WIDGET (self)) & GTK_STATE_FLAG_FOCUS_WITHIN;

  self->next = from_list ? NEXT_ROW : NEXT_GLOBE;
}

static void
edit (ArkPage *page)
{
  note_where_from (ARK_ROUTE_PAGE (page));
  gtk_widget_grab_focus (GTK_WIDGET (ARK_ROUTE_PAGE (page)->cost));
}

static void
go_to_next_row (ArkRoutePage *self)
{
  ArkItem route = { ARK_KIND_ROUTE, self->row_after };

  if (route.index == ARK_NONE)
    route.index = ark_item_list_get_next (self->list, get_selected (self));
  if (route.index == ARK_NONE)
    return;
  ark_document_select (ark_page_get_document (self), route);
  ark_viewport_reveal (ark_page_get_workspace (self)->viewport, route, FALSE);
  edit (ARK_PAGE (self));
}

static void
on_cost_entered (ArkRoutePage *self)
{
  Next next = self->next;

  self->next = NEXT_ROW;
  if (next == NEXT_NEW_ROUTE)
    add (ARK_PAGE (self));
  else if (next == NEXT_GLOBE)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-globe", NULL);
  else
    go_to_next_row (self);
}

static void
on_selection_changed (ArkRoutePage *self)
{
  self->row_after = ARK_NONE;
  self->next = NEXT_ROW;
}

void
ark_route_page_type_cost (ArkRoutePage *self, const char *text)
{
  note_where_from (self);
  ark_field_type (self->cost, text);
}

GArray *
ark_route_page_list_selected (ArkRoutePage *self)
{
  return ark_item_list_get_selected (self->list);
}

static void
bind (ArkPage *page)
{
  ark_item_list_bind (ARK_ROUTE_PAGE (page)->list, page, ARK_KIND_ROUTE,
                      ARK_ROUTE_PAGE (page)->more);
  ark_watch (ark_page_get_document (page), "selection-changed", on_selection_changed, page);
}

static void
ark_route_page_class_init (ArkRoutePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_PAGE_CLASS (klass)->bind = bind;
  ARK_PAGE_CLASS (klass)->update = update;
  ARK_PAGE_CLASS (klass)->edit = edit;
  ARK_PAGE_CLASS (klass)->add = add;

  g_type_ensure (ARK_TYPE_ITEM_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "route-page.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, list);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, more);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, note);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, pricing);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, pricing_row);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, follow);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, from);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, to);
  gtk_widget_class_bind_template_child (widget_class, ArkRoutePage, cost);
  gtk_widget_class_bind_template_callback (widget_class, apply_end);
  gtk_widget_class_bind_template_callback (widget_class, apply_cost);
  gtk_widget_class_bind_template_callback (widget_class, on_follow_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_end_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_cost_entered);
}

static void
ark_route_page_init (ArkRoutePage *self)
{
  self->new_ends[0] = self->new_ends[1] = self->row_after = ARK_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
