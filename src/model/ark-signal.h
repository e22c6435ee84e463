/* Signals that carry nothing, and flags: a watcher hears of a change, and looks for itself. */
#pragma once

#include <glib-object.h>

static inline guint
ark_signal_new (gpointer klass, const char *name)
{
  return g_signal_new (name, G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, 0);
}

/* One that carries a sentence for the user. */
static inline guint
ark_message_signal_new (gpointer klass, const char *name)
{
  return g_signal_new (name, G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, 1, G_TYPE_STRING);
}

static inline void
ark_install_flag (gpointer klass, guint id, const char *name)
{
  g_object_class_install_property (
      klass, id, g_param_spec_boolean (name, NULL, NULL, FALSE, G_PARAM_READWRITE));
}

/* One of a list of names, which is how menus and actions know it. */
static inline void
ark_install_choice (gpointer klass, guint id, const char *name)
{
  g_object_class_install_property (klass, id,
                                   g_param_spec_string (name, NULL, NULL, NULL, G_PARAM_READWRITE));
}

/* The index of @value among @names, or 0. */
static inline guint
ark_value_get_choice (const GValue *value, const char *const *names)
{
  for (guint i = 0; names[i]; i++)
    if (g_strcmp0 (names[i], g_value_get_string (value)) == 0)
      return i;
  return 0;
}

/* Calls @func (@watcher) on each @signal of @source, for as long as @watcher, an object, lives. */
#define ark_watch(source, signal, func, watcher)                                                   \
  g_signal_connect_object ((source), (signal), G_CALLBACK (func), (watcher), G_CONNECT_SWAPPED)
