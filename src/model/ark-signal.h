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

/* Calls @func (@watcher) on each @signal of @source, for as long as @watcher, an object, lives. */
#define ark_watch(source, signal, func, watcher)                                                   \
  g_signal_connect_object ((source), (signal), G_CALLBACK (func), (watcher), G_CONNECT_SWAPPED)
