/* Keeps a draft of a document for as long as it has unsaved changes. */
#pragma once

#include "ark-document.h"
#include "ark-draft.h"
#include "ark-notices.h"

typedef struct _ArkDrafter ArkDrafter;

ArkDrafter *ark_drafter_new (ArkDocument *document, ArkNotices *notices);

/* Deletes the draft, and frees @self once it is no longer writing. */
void ark_drafter_finish (ArkDrafter *self);

/* Takes over a recovered @draft, so that the work is on disk at every moment. */
void ark_drafter_adopt (ArkDrafter *self, ArkDraft *draft);
