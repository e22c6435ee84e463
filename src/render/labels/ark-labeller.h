/* Puts one label beside a point or along a line, wherever there is room. */
#pragma once

#include "ark-obstacles.h"

/* What a label is about. With the index of that and the kind of its tag, it tells the label from
 * all others, from one picture to the next. */
typedef enum
{
  ARK_ABOUT_AIRPORT,
  ARK_ABOUT_NAME, /* Of an airport, in full. */
  ARK_ABOUT_ROUTE,
  ARK_ABOUT_CLOUD,
  ARK_ABOUT_COUNTRY,
  ARK_ABOUT_START,
  ARK_ABOUT_DESTINATION,
  ARK_ABOUT_BAND,
  ARK_ABOUT_DIRECT,
  ARK_ABOUT_MARK,
  ARK_N_SUBJECTS,
} ArkSubject;

typedef enum
{
  ARK_PRIORITY_LOW,    /* It is left out unless there is free room beside its owner. */
  ARK_PRIORITY_NORMAL, /* It may stand further off, with a leader line. */
  ARK_PRIORITY_HIGH,   /* Failing that, a name may cover airports, a cost lines, and a note both. */
} ArkPriority;

typedef struct
{
  ArkSubject subject;
  guint index;
  ArkTagKind kind;
  const char *text;
  ArkPriority priority;
} ArkLabelRequest;

typedef struct
{
  const ArkCanvas *canvas;
  ArkPlacer *placer;
  GArray *labels; /* Each that is drawn is appended, as an ArkLabel. */
} ArkLabeller;

/* These return whether there was room. */

/* Clear of a marker of @radius, at scale 1. */
gboolean ark_label_beside (const ArkLabeller *self, ArkLabelRequest request, ArkPoint point,
                           double radius);

/* On @point, or just above or below it. */
gboolean ark_label_over (const ArkLabeller *self, ArkLabelRequest request, ArkPoint point);

/* Beside the canvas's lines, which are of some @length. An ordinary cost prefers to be on them, and
 * one of high priority may take a leader. */
gboolean ark_label_along (const ArkLabeller *self, ArkLabelRequest request, double length);

/* For a place behind a solid globe: outside the limb, where it cannot seem to name an airport in
 * front, and where the flight goes over the horizon if there is one. */
gboolean ark_label_off_limb (const ArkLabeller *self, ArkLabelRequest request, ArkVec at);

/* On the canvas's lines, if their @length leaves enough of them in sight. */
gboolean ark_label_on_line (const ArkLabeller *self, ArkLabelRequest request, double length);
