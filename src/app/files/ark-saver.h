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
gboolean ark_saver_is_all_saved (ArkSaver *self);

/* Calls @func once the document is saved or given up; or never, if the user cancels. */
void ark_saver_ask_to_save (ArkSaver *self, void (*func) (gpointer data), gpointer data);
