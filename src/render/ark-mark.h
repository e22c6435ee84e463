/* What a page of the lesson points at on the globe. A mark holds all that it needs by value. */
#pragma once

#include "ark-sphere.h"

#define ARK_MAX_MARKS 32

typedef enum
{
  ARK_MARK_NAME,  /* An airport's. It is ringed too, unless its tone is plain. */
  ARK_MARK_NOTE,  /* About an arrival at an airport. */
  ARK_MARK_ROUTE, /* A line, with the text along it. */
  ARK_MARK_CLOUD, /* Its rim is lit. */
} ArkMarkKind;

typedef enum
{
  ARK_TONE_PLAIN,
  ARK_TONE_CURRENT, /* What is being spoken of, */
  ARK_TONE_RIVAL,   /* and what that is compared with. */
  ARK_TONE_DROPPED,
} ArkMarkTone;

typedef struct
{
  ArkMarkKind kind;
  ArkMarkTone tone;
  guint index;   /* Of the airport, the route or the cloud. */
  ArkVec at, to; /* A route goes from one to the other. */
  char text[128];
} ArkMark;
