/* Says how a table was understood: its columns, the guesses behind them, and the defaults. */

#include "ark-cells.h"
#include "ark-import-rows.h"
#include "ark-message.h"
#include "ark-row-position.h"

#include <glib/gi18n.h>

#define MOST_LISTED 20
#define MOST_ASKED 2

static void
note_columns (ArkTableReport *report, const ArkMapping *mapping)
{
  g_autoptr (GString) used = g_string_new (NULL);
  g_autoptr (GString) unused = g_string_new (NULL);
  guint n_unused = 0;

  for (guint column = 0; column < ark_table_n_columns (mapping->table); column++)
    {
      ArkRole role = ark_mapping_role (mapping, column);
      g_autofree char *title = ark_mapping_quote (mapping, column);

      if (role != ARK_ROLE_NONE)
        {
          g_string_append (used, used->len > 0 ? ", " : "");
          g_string_append_printf (
              used, mapping->guessed[role] ? _ ("%1$s as %2$s (by its cells)") : _ ("%1$s as %2$s"),
              title, ark_role_name (role));
        }
      else if (n_unused++ <= MOST_LISTED)
        g_string_append_printf (unused, "%s%s", unused->len > 0 ? ", " : "",
                                n_unused > MOST_LISTED ? "…" : title);
    }
  ark_table_report_note (report, ARK_NOTE_ROLES, _ ("read %s"), used->str);
  if (n_unused > 0)
    ark_table_report_note (
        report, ARK_NOTE_UNUSED,
        ngettext ("left out %1$u column: %2$s", "left out %1$u columns: %2$s", n_unused), n_unused,
        unused->str);
}

/* The window has a list of roles above each column, where the command line has their names. */
static gboolean
is_for_window (const ArkTableReport *report)
{
  return g_str_equal (report->name, ARK_NO_FILE);
}

static void
note_unsure_pairs (ArkTableReport *report, gboolean of_legs)
{
  if (is_for_window (report))
    ark_table_report_note (report, ARK_NOTE_DOUBT,
                           _ ("the latitude is read first; if the longitude is first, choose “%s”"),
                           ark_role_label (of_legs ? ARK_ROLE_FROM_LONLAT : ARK_ROLE_LONLAT));
  else
    ark_table_report_note (report, ARK_NOTE_DOUBT,
                           _ ("read the latitude first, but the longitude could be first; "
                              "if so, use the role %s"),
                           of_legs ? "from-lonlat, to-lonlat" : "lonlat");
}

static void
note_order (ArkTableReport *report, const ArkMapping *mapping)
{
  gboolean of_legs = mapping->kind == ARK_KIND_ROUTE;
  gboolean lonlat = ark_mapping_has (mapping, of_legs ? ARK_ROLE_FROM_LONLAT : ARK_ROLE_LONLAT);
  gboolean paired =
      lonlat || ark_mapping_has (mapping, of_legs ? ARK_ROLE_FROM_POSITION : ARK_ROLE_POSITION);
  const char *reading = lonlat                   ? _ ("read the longitude first")
                        : paired                 ? _ ("read the latitude first")
                        : is_for_window (report) ? _ ("exchanged latitude and longitude")
                                                 : _ ("took latitude and longitude as above");

  if (mapping->order == ARK_ORDER_TURNED_BY_RANGE)
    ark_table_report_note (report, ARK_NOTE_PLAIN,
                           _ ("%s, since the other way round puts latitudes over 90°"), reading);
  else if (mapping->order == ARK_ORDER_TURNED_BY_CODES)
    ark_table_report_note (report, ARK_NOTE_PLAIN,
                           _ ("%s, since that puts the codes at their real airports"), reading);
  else if (mapping->order == ARK_ORDER_TURNED_BY_NAMES)
    ark_table_report_note (report, ARK_NOTE_PLAIN,
                           _ ("%s, since that puts the names at their real airports"), reading);
  else if (mapping->order == ARK_ORDER_PRESUMED)
    ark_table_report_note (report, ARK_NOTE_DOUBT,
                           _ ("nothing says which number is the latitude, so check on the globe "
                              "that it is the first"));
  else if (mapping->order == ARK_ORDER_UNSURE && paired && !lonlat)
    note_unsure_pairs (report, of_legs);
  else if (mapping->order == ARK_ORDER_UNSURE)
    ark_table_report_note (report, ARK_NOTE_DOUBT,
                           _ ("took latitude and longitude as titled, but some "
                              "rows fit only the other way round"));
}

/* Yes and no may as well be about night flights or customs, so the user is asked. */
static void
note_possible_fuel (ArkTableReport *report, const ArkMapping *mapping)
{
  if (ark_mapping_has (mapping, ARK_ROLE_REFUEL) || mapping->chosen[ARK_ROLE_REFUEL])
    return;
  for (guint i = 0, count = 0; i < ark_table_n_columns (mapping->table) && count < MOST_ASKED; i++)
    {
      ArkProfile cells = ark_mapping_role (mapping, i) == ARK_ROLE_NONE
                             ? ark_profile_column (mapping, i)
                             : (ArkProfile){ 0 };
      g_autofree char *title = ark_mapping_quote (mapping, i);

      if (!ark_profile_is (&cells, ARK_SHAPE_YES_NO))
        continue;
      if (is_for_window (report))
        ark_table_report_note (report, ARK_NOTE_DOUBT,
                               _ ("if %1$s says which airports have fuel, choose “%2$s” for it"),
                               title, ark_role_label (ARK_ROLE_REFUEL));
      else
        ark_table_report_note (report, ARK_NOTE_DOUBT,
                               _ ("left out the yes and no of %s, which could say which "
                                  "airports have fuel; if so, give it the role refuel"),
                               title);
      count++;
    }
}

static void
note_titles (ArkTableReport *report, const ArkMapping *mapping)
{
  ArkPositionReader reader = ark_position_reader (mapping);

  if (reader.in_radians)
    ark_table_report_note (report, ARK_NOTE_PLAIN,
                           _ ("took positions as radians, as the titles say"));
  if (reader.in_minutes)
    ark_table_report_note (report, ARK_NOTE_PLAIN,
                           _ ("took the digits after the point as minutes, as the titles say"));
  if (ark_mapping_denies_fuel (mapping))
    ark_table_report_note (report, ARK_NOTE_PLAIN, _ ("took a yes as no fuel, as the title says"));
  if (reader.reversed[ARK_AXIS_LATITUDE])
    ark_table_report_note (report, ARK_NOTE_PLAIN,
                           _ ("took positive latitudes as south, as the title says"));
  if (reader.reversed[ARK_AXIS_LONGITUDE])
    ark_table_report_note (report, ARK_NOTE_PLAIN,
                           _ ("took positive longitudes as west, as the title says"));
}

void
ark_importer_note_mapping (ArkImporter *self)
{
  const ArkMapping *mapping = self->mapping;

  note_columns (self->report, mapping);
  if (mapping->kind == ARK_KIND_AIRPORT || ark_mapping_has_legs (mapping))
    note_order (self->report, mapping);
  if (mapping->kind != ARK_KIND_AIRPORT)
    return;
  note_titles (self->report, mapping);
  note_possible_fuel (self->report, mapping);
}
