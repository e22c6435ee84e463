/* Finds room for labels, first come first served, and remembers from one picture to the next which
 * place each had, so that labels stay put as the globe turns. */
#pragma once

#include "ark-geometry.h"

typedef enum
{
  ARK_OBSTACLE_SOFT, /* An important label may cover it when there is no other room. */
  ARK_OBSTACLE_HARD,
} ArkObstacle;

typedef struct _ArkPlacer ArkPlacer;

ArkPlacer *ark_placer_new (void);
void ark_placer_free (ArkPlacer *self);

/* Starts a picture with nothing in the way. */
void ark_placer_begin (ArkPlacer *self, double width, double height, double scale);

/* Forgets the places of the last picture. */
void ark_placer_forget (ArkPlacer *self);

void ark_placer_block (ArkPlacer *self, ArkRect rect, ArkObstacle obstacle);

/* Takes one of @places, which are in order of preference, for the label that @key stands for in
 * every picture. Returns NULL when none is free, or when that label has a place already. */
const ArkRect *ark_placer_place (ArkPlacer *self, guint key, const ArkRect *places, guint n_places,
                                 gboolean important);
