/* Brings other content into a window. It is read off the main thread, and takes the document's
 * place only once it has proved good and unsaved work has been saved or given up. */
#pragma once

#include "ark-drafter.h"
#include "ark-saver.h"

typedef struct _ArkOpener ArkOpener;

/* All must outlive it. */
ArkOpener *ark_opener_new (ArkDocument *document, ArkSaver *saver, ArkNotices *notices);
void ark_opener_free (ArkOpener *self);

void ark_opener_choose_file (ArkOpener *self);
void ark_opener_open_file (ArkOpener *self, const char *path);
void ark_opener_reload (ArkOpener *self);
void ark_opener_open_example (ArkOpener *self, const char *name);

/* Text that the program made, and can make again, has a @label. Other text counts as unsaved. */
void ark_opener_open_text (ArkOpener *self, const char *text, const char *label);

/* It counts as unsaved unless it is empty. */
void ark_opener_open_instance (ArkOpener *self, const ArkInstance *instance);

/* Takes @draft, and hands it to @drafter once it is open. */
void ark_opener_open_draft (ArkOpener *self, ArkDraft *draft, ArkDrafter *drafter);

/* Whether the file is open here, or is being opened. */
gboolean ark_opener_has_file (ArkOpener *self, const char *path);

gboolean ark_opener_is_busy (ArkOpener *self);
