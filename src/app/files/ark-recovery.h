/* Offers the drafts that a crash has left behind. None is read until the user asks, so a bad one
 * cannot keep the application from starting. */
#pragma once

#include "ark-notices.h"

typedef struct _ArkRecovery ArkRecovery;

/* @notices must outlive it. Freeing it deletes the drafts that have been discarded. */
ArkRecovery *ark_recovery_new (ArkNotices *notices);
void ark_recovery_free (ArkRecovery *self);

void ark_recovery_offer_all (ArkRecovery *self);

void ark_recovery_discard (ArkRecovery *self, const char *id);
void ark_recovery_undo_discard (ArkRecovery *self, const char *id);
