/* Finds room for labels, first come first served, and remembers from one picture to the next which
 * place each had, so that labels stay put as the globe turns. */
#pragma once

#include "ark-geometry.h"

/* Flags. An important label may cover some of the first two when there is no other room. */
typedef enum
{
  ARK_OBSTACLE_LINE = 1 << 0,
  ARK_OBSTACLE_AIRPORT = 1 << 1,
  ARK_OBSTACLE_HARD = 1 << 2,
  ARK_OBSTACLE_LABEL = 1 << 3, /* No leader crosses it either. */
} ArkObstacle;

typedef struct
{
  ArkRect rect;
  gboolean has_leader;
  ArkSegment leader;
} ArkPlace;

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
const ArkPlace *ark_placer_place (ArkPlacer *self, guint key, const ArkPlace *places,
                                  guint n_places, guint may_cover);
