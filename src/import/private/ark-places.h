/* Finds airports by where they are, while more are still being added. */
#pragma once

#include "ark-instance.h"

/* About 6 m: what a position loses when a spreadsheet or an export rounds it. */
#define ARK_SAME_SPOT_ANGLE 1e-6

typedef struct _ArkPlaces ArkPlaces;

ArkPlaces *ark_places_new (void);
void ark_places_free (ArkPlaces *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkPlaces, ark_places_free)

/* An airport may be at several places. */
void ark_places_add (ArkPlaces *self, ArkVec at, guint airport);

/* The nearest within the small angle @reach, and of several at one place the first; or ARK_NONE. */
guint ark_places_find (ArkPlaces *self, ArkVec at, double reach);
