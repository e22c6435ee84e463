/* The actions that change the document or its selection. */

#include "ark-window-private.h"

#include "ark-connect-dialog.h"
#include "ark-document-edits.h"
#include "ark-rate-dialog.h"
#include "ark-route-page.h"
#include "ark-search-dialog.h"
#include "ark-signal.h"
#include "ark-stress-dialog.h"

#include <glib/gi18n.h>

#define CONNECT_NOTICE "connect"

static guint
count_selected (ArkWindow *self, ArkKind kind)
{
  return ark_selection_count (ark_document_get_selection (self->document), kind);
}

static void
undo (ArkWindow *self, GVariant *unused)
{
  ark_notices_withdraw (self->notices, ARK_PASTE_NOTICE);
  ark_document_undo (self->document);
}

static void
redo (ArkWindow *self, GVariant *unused)
{
  ark_document_redo (self->document);
}

static void
delete_selection (ArkWindow *self, GVariant *unused)
{
  if (ark_selection_size (ark_document_get_selection (self->document)) > 0)
    ark_document_delete_selected (self->document);
  else
    ark_notices_say (self->notices, _ ("Select something to delete first"));
}

static void
select_all (ArkWindow *self, GVariant *unused)
{
  ArkSelection *selection = ark_selection_new ();

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    for (guint i = 0; i < ark_instance_count (ark_document_get_committed (self->document), kind);
         i++)
      ark_selection_add (selection, (ArkItem){ kind, i });
  ark_document_set_selection (self->document, selection);
}

/* It has the globe and its clicks to itself. */
static void
begin_your_way (ArkWindow *self, GVariant *unused)
{
  g_object_set (ark_globe_get_pointer (self->globe), "tool", ARK_TOOL_SELECT, NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
  ark_document_select (self->document, ARK_NO_ITEM);
  ark_replay_end (self->workspace->replay);
  ark_player_stop (self->player);
  ark_your_way_set_active (self->workspace->your_way, TRUE);
}

static void
end_your_way (ArkWindow *self, GVariant *unused)
{
  ark_your_way_set_active (self->workspace->your_way, FALSE);
}

static void
take_click_back (ArkWindow *self, GVariant *unused)
{
  ark_your_way_take_back (self->workspace->your_way);
}

/* Each press backs out of one thing: a gesture, a replay, a way, the tool, a panel that
 * covers the globe, the selection. */
static void
back_out (ArkWindow *self, GVariant *unused)
{
  ArkPointer *pointer = ark_globe_get_pointer (self->globe);

  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
  if (ark_pointer_cancel (pointer))
    return;
  if (ark_replay_get_trace (self->workspace->replay))
    ark_replay_end (self->workspace->replay);
  else if (ark_your_way_is_active (self->workspace->your_way))
    end_your_way (self, NULL);
  else if (ark_pointer_get_tool (pointer) != ARK_TOOL_SELECT)
    g_object_set (pointer, "tool", ARK_TOOL_SELECT, NULL);
  else if (!ark_window_uncover_globe (self))
    ark_document_select (self->document, ARK_NO_ITEM);
}

static void
set_start (ArkWindow *self, GVariant *unused)
{
  ark_document_set_trip (self->document,
                         ark_document_get_selected (self->document, ARK_KIND_AIRPORT),
                         ark_document_get_committed (self->document)->destination);
}

static void
set_destination (ArkWindow *self, GVariant *unused)
{
  ark_document_set_trip (self->document, ark_document_get_committed (self->document)->start,
                         ark_document_get_selected (self->document, ARK_KIND_AIRPORT));
}

static void
swap_trip (ArkWindow *self, GVariant *unused)
{
  const ArkInstance *instance = ark_document_get_committed (self->document);

  ark_document_set_trip (self->document, instance->destination, instance->start);
}

static void
change_refuel (ArkWindow *self, GVariant *refuel)
{
  if (!ark_player_is_presenting (self->player))
    ark_document_set_refuel (self->document, g_variant_get_boolean (refuel));
}

static void
join_selected (ArkWindow *self, GVariant *unused)
{
  const ArkSelection *selection = ark_document_get_selection (self->document);
  g_autoptr (GError) error = NULL;

  if (!ark_document_add_route (self->document, ark_selection_get (selection, ARK_KIND_AIRPORT, 0),
                               ark_selection_get (selection, ARK_KIND_AIRPORT, 1), &error))
    ark_notices_show_error (self->notices, error->message);
  ark_panel_turn_to_selection (self->panel);
}

static void
use_minimum_tank (ArkWindow *self, GVariant *unused)
{
  const ArkExplanation *explanation = ark_answer_get_explanation (self->workspace->answer);

  if (explanation && explanation->minimum_tank != ARK_NO_TANK &&
      explanation->minimum_tank <= ARK_MAX_FUEL)
    ark_document_set_tank (self->document, (guint) explanation->minimum_tank);
}

static gboolean
is_in_view (const ArkCatalogueEntry *entry, gpointer data)
{
  const ArkCamera *camera = data;
  ArkPoint point;

  return ark_camera_project (camera, entry->at, &point) && point.x >= 0 && point.y >= 0 &&
         point.x <= camera->width && point.y <= camera->height;
}

static void
add_large_airports (ArkWindow *self, GVariant *in_view)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (self->document);
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;
  guint before = next->n_airports, added;

  if (!ark_instance_add_large_airports (
          next, g_variant_get_boolean (in_view) ? is_in_view : NULL,
          (gpointer) ark_viewport_get_camera (self->workspace->viewport), &error))
    {
      ark_notices_show_error (self->notices, error->message);
      return;
    }
  ark_document_commit (self->document, next, _ ("Add Large Airports"));
  added = next->n_airports - before;
  text = g_strdup_printf (ngettext ("Added %u airport", "Added %u airports", added), added);
  ark_notice_add_button (ark_notices_offer (self->notices, CONNECT_NOTICE, text), _ ("C_onnect…"),
                         "win.connect", NULL);
}

static void
show_selection (ArkWindow *self, GVariant *unused)
{
  ark_panel_turn_to_selection (self->panel);
}

static void
edit_selection (ArkWindow *self, GVariant *unused)
{
  ArkPage *page = ark_panel_turn_to_selection (self->panel);

  if (page == NULL)
    return;
  g_object_set (self->panel, "open", TRUE, NULL);
  ark_page_edit (page);
}

static void
edit_fuel_cost (ArkWindow *self, GVariant *unused)
{
  ark_page_edit (ark_panel_show (self->panel, "routes"));
}

static void
edit_route (ArkWindow *self, GVariant *route)
{
  /* So that Enter in the cost comes back to the flight, and does not go down the list. */
  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
  ark_document_select (self->document, (ArkItem){ ARK_KIND_ROUTE, g_variant_get_uint32 (route) });
  edit_fuel_cost (self, NULL);
}

static void
add_item (ArkWindow *self, GVariant *unused)
{
  gboolean places = ark_pointer_get_tool (ark_globe_get_pointer (self->globe)) == ARK_TOOL_AIRPORT;

  ark_page_add (places ? ark_panel_show (self->panel, "airports")
                       : ark_panel_show_items (self->panel));
}

static void
type_fuel_cost (ArkWindow *self, GVariant *text)
{
  ark_route_page_type_cost (ARK_ROUTE_PAGE (ark_panel_show (self->panel, "routes")),
                            g_variant_get_string (text, NULL));
}

static GSimpleAction *
enable (ArkWindow *self, const char *name, gboolean enabled)
{
  GSimpleAction *action = G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));

  g_simple_action_set_enabled (action, enabled);
  return action;
}

static void
update_for_selection (ArkWindow *self)
{
  guint n_airports = count_selected (self, ARK_KIND_AIRPORT);
  gboolean all_have_fuel =
      n_airports > 0 && ark_document_count_selected_with_fuel (self->document) == n_airports;

  enable (self, "set-start", n_airports == 1);
  enable (self, "set-destination", n_airports == 1);
  enable (self, "join", n_airports == 2);
  enable (self, "edit-fuel-cost", count_selected (self, ARK_KIND_ROUTE) > 0);
  enable (self, "type-fuel-cost", count_selected (self, ARK_KIND_ROUTE) > 0);
  g_simple_action_set_state (enable (self, "refuel", n_airports > 0),
                             g_variant_new_boolean (all_have_fuel));
}

static void
name_button (GtkWidget *button, char *name)
{
  gtk_widget_set_tooltip_text (button, g_strchomp (name));
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  g_free (name);
}

static void
update_for_history (ArkWindow *self)
{
  const char *to_undo = ark_document_get_undo_name (self->document);
  const char *to_redo = ark_document_get_redo_name (self->document);

  ark_notices_withdraw (self->notices, CONNECT_NOTICE);
  enable (self, "undo", to_undo != NULL);
  enable (self, "redo", to_redo != NULL);

  /* Translators: %s is the name of a step, such as “Move Airport”. */
  name_button (self->undo, g_strdup_printf (_ ("Undo %s"), to_undo ? to_undo : ""));
  name_button (self->redo, g_strdup_printf (_ ("Redo %s"), to_redo ? to_redo : ""));
  update_for_selection (self);
}

void
ark_window_init_edit_actions (ArkWindow *self)
{
  static const ArkAction actions[] = {
    { "undo", undo, NULL, ARK_ACTION_ANY_MODE },
    { "redo", redo, NULL, ARK_ACTION_ANY_MODE },
    { "delete", delete_selection },
    { "select-all", select_all },
    { "back-out", back_out, NULL, ARK_ACTION_ANY_MODE },
    { "begin-your-way", begin_your_way, NULL, ARK_ACTION_NEEDS_FIELD },
    { "end-your-way", end_your_way },
    { "take-click-back", take_click_back, NULL, ARK_ACTION_ANY_MODE },
    { "set-start", set_start },
    { "set-destination", set_destination },
    { "swap-trip", swap_trip },
    { "join", join_selected },
    { "use-minimum-tank", use_minimum_tank },
    { "add-large-airports", add_large_airports, "b" },
    { "show-selection", show_selection, NULL, ARK_ACTION_ANY_MODE },
    { "edit-selection", edit_selection },
    { "edit-fuel-cost", edit_fuel_cost },
    { "edit-route", edit_route, "u" },
    { "add", add_item, NULL, ARK_ACTION_NEEDS_FIELD },
    { "type-fuel-cost", type_fuel_cost, "s", ARK_ACTION_KEEPS_CHAIN },
    { "search", .flags = ARK_ACTION_NEEDS_FIELD, .dialog = ark_search_dialog_get_type },
    { "connect", .flags = ARK_ACTION_NEEDS_FIELD, .dialog = ark_connect_dialog_get_type },
    { "fuel-from-distance", .dialog = ark_rate_dialog_get_type },
    { "stress", .dialog = ark_stress_dialog_get_type },
    { 0 },
  };
  g_autoptr (GSimpleAction) refuel =
      g_simple_action_new_stateful ("refuel", NULL, g_variant_new_boolean (FALSE));

  ark_window_add_actions (self, actions);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (refuel));
  ark_watch (refuel, "change-state", change_refuel, self);
  ark_watch (ark_globe_get_pointer (self->globe), "notify::tool", end_your_way, self);
  ark_watch (self->document, "status-changed", update_for_history, self);
  ark_watch (self->document, "selection-changed", update_for_selection, self);
  update_for_history (self);
}
