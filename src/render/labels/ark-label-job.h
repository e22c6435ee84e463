/* What each sort of label is given to work with. */
#pragma once

#include "ark-labeller.h"

/* Shaping a text takes time, so only this many of each sort are tried. */
#define ARK_MOST_LABELLED_LEGS 60
#define ARK_MOST_LABELLED_SELECTED 12

/* The labels of one side. */
typedef struct
{
  ArkLabeller labeller;
  const ArkCanvas *canvas;
  const ArkInstance *instance;
  const ArkSurroundings *surroundings;
  const ArkAirportLayer *front; /* The airports of the near side. */
  GHashTable *named;            /* Airports that have a label. */
  guint8 *marks_shown;
} ArkLabelJob;

/* Whether a page of the lesson wants no labels but those of what it speaks of. */
static inline gboolean
ark_label_job_is_sparse (const ArkLabelJob *job)
{
  const ArkScene *scene = job->canvas->scene;

  return scene->dimmed && scene->presenting && !scene->reached &&
         (scene->n_marks > 0 || !job->canvas->numbered);
}
