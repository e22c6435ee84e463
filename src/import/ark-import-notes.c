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
              used, mapping->guessed[role] ? _ ("%s as %s (by its cells)") : _ ("%s as %s"), title,
              ark_role_name (role));
        }
      else if (n_unused++ <= MOST_LISTED)
        g_string_append_printf (unused, "%s%s", unused->len > 0 ? ", " : "",
                                n_unused > MOST_LISTED ? "…" : title);
    }
  ark_table_report_note (report, _ ("read %s"), used->str);
  if (n_unused > 0)
    ark_table_report_note (report,
                           ngettext ("left out %u column: %s", "left out %u columns: %s", n_unused),
                           n_unused, unused->str);
}

static void
note_order (ArkTableReport *report, const ArkMapping *mapping)
{
  gboolean of_legs = mapping->kind == ARK_KIND_ROUTE;
  gboolean lonlat = ark_mapping_has (mapping, of_legs ? ARK_ROLE_FROM_LONLAT : ARK_ROLE_LONLAT);
  gboolean paired =
      lonlat || ark_mapping_has (mapping, of_legs ? ARK_ROLE_FROM_POSITION : ARK_ROLE_POSITION);
  const char *reading = !paired  ? _ ("took latitude and longitude as above")
                        : lonlat ? _ ("read the longitude first")
                                 : _ ("read the latitude first");

  if (mapping->order == ARK_ORDER_TURNED_BY_RANGE)
    ark_table_report_note (report, _ ("%s, since the other way round puts latitudes over 90°"),
                           reading);
  else if (mapping->order == ARK_ORDER_TURNED_BY_CODES)
    ark_table_report_note (report, _ ("%s, since that puts the codes at their real airports"),
                           reading);
  else if (mapping->order == ARK_ORDER_UNSURE && paired && !lonlat)
    ark_table_report_note (report,
                           _ ("warning: read the latitude first, but the longitude could be first; "
                              "if so, use the role %s"),
                           of_legs ? "from-lonlat, to-lonlat" : "lonlat");
  else if (mapping->order == ARK_ORDER_UNSURE)
    ark_table_report_note (report, _ ("warning: took latitude and longitude as titled, but some "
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
      ark_table_report_note (report,
                             _ ("warning: left out the yes and no of %s, which could say which "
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
    ark_table_report_note (report, _ ("took positions as radians, as the titles say"));
  if (reader.in_minutes)
    ark_table_report_note (report,
                           _ ("took the digits after the point as minutes, as the titles say"));
  if (ark_mapping_denies_fuel (mapping))
    ark_table_report_note (report, _ ("took a yes as no fuel, as the title says"));
  if (reader.reversed[ARK_AXIS_LATITUDE])
    ark_table_report_note (report, _ ("took positive latitudes as south, as the title says"));
  if (reader.reversed[ARK_AXIS_LONGITUDE])
    ark_table_report_note (report, _ ("took positive longitudes as west, as the title says"));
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
