#include "ark-message.h"

#include <glib/gi18n.h>
#include <string.h>

#define EXCERPT_CHARACTERS 40

char *
ark_locate (const char *name, guint line, const char *text)
{
  if (name == NULL || (*name == '\0' && line == 0))
    return g_strdup (text);
  if (*name == '\0')
    return g_strdup_printf (_ ("Line %1$u: %2$s"), line, text);
  if (line == 0)
    return g_strdup_printf ("%s: %s", name, text);
  return g_strdup_printf ("%s:%u: %s", name, line, text);
}

gboolean
ark_locate_error (GError **error, const char *name, guint line)
{
  g_autofree char *place = ark_locate (name, line, "");

  g_prefix_error_literal (error, place);
  return FALSE;
}

gboolean
ark_refuse (GError **error, const char *name, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (ARK_ERROR, ARK_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return ark_locate_error (error, name, line);
}

gboolean
ark_warnings_wanted (const GPtrArray *warnings)
{
  return warnings && warnings->len <= ARK_MAX_WARNINGS;
}

void
ark_warn (GPtrArray *warnings, const char *name, guint line, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  if (!ark_warnings_wanted (warnings))
    return;
  if (warnings->len == ARK_MAX_WARNINGS)
    {
      g_ptr_array_add (warnings, ark_locate (name, 0, _ ("further warnings are not shown")));
      return;
    }
  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_ptr_array_add (warnings, ark_locate (name, line, text));
}

char *
ark_make_printable (char *text, gboolean keep_lines)
{
  g_autofree char *owned = text;
  GString *printable = g_string_new (NULL);

  for (const char *at = owned; *at; at = g_utf8_next_char (at))
    {
      gboolean blanked = g_unichar_iscntrl (g_utf8_get_char (at)) && !(keep_lines && *at == '\n');

      g_string_append_unichar (printable, blanked ? ' ' : g_utf8_get_char (at));
    }
  return g_string_free (printable, FALSE);
}

char *
ark_excerpt (const char *text, gssize length)
{
  gsize size = length < 0 ? strlen (text) : (gsize) length;
  g_autofree char *valid = g_utf8_make_valid (text, MIN (size, 4 * (EXCERPT_CHARACTERS + 1)));
  GString *excerpt = g_string_new (NULL);
  const char *at = valid;

  for (guint i = 0; *at && i < EXCERPT_CHARACTERS; i++, at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (g_unichar_isspace (character))
        character = ' ';
      g_string_append_unichar (excerpt, g_unichar_isprint (character) ? character : 0xfffd);
    }
  if (*at)
    g_string_append (excerpt, "…");
  return g_string_free (excerpt, FALSE);
}
