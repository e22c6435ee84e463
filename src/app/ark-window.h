/* The main window: one document, its globe and its panel. All that it can do is a “win.” action. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_WINDOW (ark_window_get_type ())
G_DECLARE_FINAL_TYPE (ArkWindow, ark_window, ARK, WINDOW, GtkApplicationWindow)

ArkWindow *ark_window_new (GtkApplication *application);

/* The window that has @path open, by whatever name, or NULL. */
ArkWindow *ark_window_find_file (GtkApplication *application, const char *path);

/* Presents the window that has @path open, or else a new one that opens it. */
ArkWindow *ark_window_for_file (GtkApplication *application, const char *path);

/* Where the user was when they launched it. All windows share one process, which stays where the
 * first launch was. */
const char *ark_window_get_folder (ArkWindow *self);
void ark_window_set_folder (ArkWindow *self, const char *folder);

/* Starts a presentation now, or once what is being read has opened. */
void ark_window_present_when_open (ArkWindow *self, guint chapters);

/* Offers the unsaved work that a crash has left behind. */
void ark_window_offer_drafts (ArkWindow *self);
