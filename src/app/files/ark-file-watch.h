/* Offers to reload a document whose file another program has changed, and makes one whose file has
 * gone count as unsaved. */
#pragma once

#include "ark-document.h"
#include "ark-notices.h"

typedef struct _ArkFileWatch ArkFileWatch;

/* Both must outlive it. */
ArkFileWatch *ark_file_watch_new (ArkDocument *document, ArkNotices *notices);
void ark_file_watch_free (ArkFileWatch *self);
