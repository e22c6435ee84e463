/* Starts mock-portal.py, and plays the user on its side. */
#pragma once

#include <gio/gio.h>

/* Before the application starts, so that it finds the portal as it would on a desktop. */
void portal_start (void);

guint portal_count_choosers (void);
gboolean portal_holds_back_logout (void);

/* Answers the chooser that is about to open. @filter is the name of one that it offers, or "". */
void portal_choose (const char *path_or_uri, const char *filter);

/* Sets a key of org.freedesktop.appearance. */
void portal_prefer (const char *key, guint value);
