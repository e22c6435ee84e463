/* Asks for a file to open or to write, through the desktop's own chooser where there is one. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  const char *name;     /* Untranslated. */
  const char *suffixes; /* With spaces between, or NULL for every file. */
} ArkFileFilter;

typedef struct
{
  const char *title;
  const char *new_name;         /* The name to offer for a file to write; NULL to open one. */
  const char *beside;           /* A file whose folder to start in, or NULL. */
  const ArkFileFilter *filters; /* Ends in one with no name. The first suits @new_name. */
} ArkFileRequest;

/* @path is NULL when cancelled. A name gets the extension of the chosen filter if it has none, or
 * if the filter was changed and the extension was not. */
typedef void (*ArkFileFunc) (gpointer data, const char *path);

/* The window of @parent takes no input meanwhile, and closing it cancels the chooser. @func is not
 * called once the window is gone. */
void ark_file_chooser_show (gpointer parent, const ArkFileRequest *request, ArkFileFunc func,
                            gpointer data);

/* Cancels the chooser of the window of @parent, if it has one. */
void ark_file_chooser_cancel (gpointer parent);
