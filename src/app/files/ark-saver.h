/* Saves a document off the main thread, and asks the user before anything could be lost. */
#pragma once

#include "ark-document.h"
#include "ark-notices.h"

typedef struct _ArkSaver ArkSaver;

/* Both must outlive it. Its prompts belong to the window of @notices. */
ArkSaver *ark_saver_new (ArkDocument *document, ArkNotices *notices);
void ark_saver_free (ArkSaver *self);

void ark_saver_save (ArkSaver *self);
void ark_saver_save_as (ArkSaver *self);

/* Whether dropping the document now would lose nothing. */
gboolean ark_saver_is_settled (ArkSaver *self);

/* Calls @func once the document is saved or given up; or never, if the user cancels. */
void ark_saver_settle (ArkSaver *self, void (*func) (gpointer data), gpointer data);

/* A name for a new file of @document, ending in @extension. */
char *ark_suggest_file_name (ArkDocument *document, const char *extension);
