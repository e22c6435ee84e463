#include "ark-settings.h"

#include "ark-program.h"

static GSettingsSchema *
find_schema (void)
{
  static const char *const places[] = { "share/glib-2.0/schemas", "../data" };
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  GSettingsSchema *schema = NULL;

  for (guint i = 0; schema == NULL && i < G_N_ELEMENTS (places); i++)
    {
      g_autofree char *folder = ark_program_find (places[i]);
      g_autoptr (GSettingsSchemaSource) source =
          g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);

      schema = source ? g_settings_schema_source_lookup (source, ARK_APP_ID, FALSE) : NULL;
    }
  if (schema == NULL && system != NULL)
    schema = g_settings_schema_source_lookup (system, ARK_APP_ID, TRUE);
  if (schema == NULL)
    g_error ("The settings schema %s is not installed", ARK_APP_ID);
  return schema;
}

GSettings *
ark_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_schema ();

      settings = g_settings_new_full (schema, NULL, NULL);
    }
  return settings;
}
