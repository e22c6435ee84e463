#include "ark-portal.h"

#include "ark-driver.h"

static GVariant *
try_call (const char *method, GVariant *arguments)
{
  static GDBusConnection *bus;

  if (bus == NULL)
    bus = g_bus_get_sync (G_BUS_TYPE_SESSION, NULL, NULL);
  return g_dbus_connection_call_sync (
      bus, "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
      "io.github.arkflight.User", method, arguments, NULL, G_DBUS_CALL_FLAGS_NONE, -1, NULL, NULL);
}

static void
call (const char *method, GVariant *arguments)
{
  g_autoptr (GVariant) reply = try_call (method, arguments);

  g_assert_nonnull (reply);
}

/* G_MAXUINT until the portal is there. */
static guint
count (guint which)
{
  g_autoptr (GVariant) reply = try_call ("Count", NULL);
  guint number = G_MAXUINT;

  if (reply)
    g_variant_get_child (reply, which, "u", &number);
  return number;
}

void
portal_start (void)
{
  g_autofree char *script =
      g_build_filename (g_getenv ("G_TEST_SRCDIR"), "window", "mock-portal.py", NULL);
  g_autoptr (GSubprocess) process = NULL;

  /* Older GTKs use a portal only in a sandbox, and newer ones only one that the bus can start. */
  g_setenv ("GDK_DEBUG", "portals", TRUE);
  process = g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, script, NULL);
  g_assert_nonnull (process);
  wait_until (count (0) == 0);
}

guint
portal_count_choosers (void)
{
  return count (0);
}

gboolean
portal_holds_back_logout (void)
{
  return count (1) > 0;
}

void
portal_choose (const char *path_or_uri, const char *filter)
{
  g_autofree char *uri =
      *path_or_uri == '/' ? g_filename_to_uri (path_or_uri, NULL, NULL) : g_strdup (path_or_uri);

  wait_until (portal_count_choosers () == 1);
  call ("Choose", g_variant_new ("(ss)", uri, filter));
}

void
portal_prefer (const char *key, guint value)
{
  call ("Prefer", g_variant_new ("(su)", key, value));
}
