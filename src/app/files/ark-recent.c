#include "ark-recent.h"

#include "ark-origin.h"
#include "ark-settings.h"
#include "ark-signal.h"

#define KEY "recent-files"
#define MOST_RECENT 6
#define LONGEST_LABEL 44

void
ark_recent_add (const char *path)
{
  g_auto (GStrv) before = g_settings_get_strv (ark_settings_get (), KEY);
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  const char *uris[MOST_RECENT + 1] = { uri };

  for (guint i = 0, count = 1; before[i] && count < MOST_RECENT; i++)
    if (g_strcmp0 (before[i], uri) != 0)
      uris[count++] = before[i];
  if (uri)
    g_settings_set_strv (ark_settings_get (), KEY, uris);
}

static void
append_file (GMenu *menu, const char *path)
{
  g_autofree char *name = ark_path_display_name (path);
  glong excess = g_utf8_strlen (name, -1) - LONGEST_LABEL;
  g_autoptr (GString) label = g_string_new (excess > 0 ? "…" : "");
  g_autoptr (GMenuItem) item = NULL;

  g_string_append (label, g_utf8_offset_to_pointer (name, MAX (excess, 0)));

  /* A lone underscore would mark a mnemonic. */
  g_string_replace (label, "_", "__", 0);
  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-file", "^ay", path);
  g_menu_append_item (menu, item);
}

static void
fill_menu (GMenu *menu)
{
  g_auto (GStrv) uris = g_settings_get_strv (ark_settings_get (), KEY);

  g_menu_remove_all (menu);
  for (char **uri = uris; *uri; uri++)
    {
      g_autofree char *path = g_filename_from_uri (*uri, NULL, NULL);

      if (path)
        append_file (menu, path);
    }
}

void
ark_recent_bind_menu (GMenu *menu)
{
  ark_watch (ark_settings_get (), "changed::" KEY, fill_menu, menu);
  fill_menu (menu);
}
