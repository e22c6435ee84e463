/* The chapters of the lesson, and what one of its pages is about. */
#pragma once

#include "ark-trace.h"

typedef enum
{
  ARK_CHAPTER_TRIP,
  ARK_CHAPTER_DIRECT,
  ARK_CHAPTER_SEARCH,
  ARK_CHAPTER_FLIGHT, /* Its pages are the rests of an ArkPlayback. */
  ARK_CHAPTER_TANK,
  ARK_N_CHAPTERS,
  ARK_CHAPTER_RECAP = ARK_N_CHAPTERS, /* It has no key or name, and closes a whole lesson. */
  ARK_NO_CHAPTER,
} ArkChapter;

typedef enum
{
  ARK_PAGE_WORKING,

  ARK_PAGE_ENDS,
  ARK_PAGE_ROUTE,
  ARK_PAGE_FUEL,
  ARK_PAGE_CLOUDS,
  ARK_PAGE_QUESTION, /* Which way would you fly? */

  ARK_PAGE_SHORTEST,
  ARK_PAGE_RUNS_DRY,
  ARK_PAGE_MEETS_CLOUD,
  ARK_PAGE_REACH,

  /* The next four are in the order in which they come when they are about one step. */
  ARK_PAGE_KEEP_OR_DROP,
  ARK_PAGE_SEARCH_STEP,
  ARK_PAGE_OTHER_ROUTES, /* The rest of those from the start. */
  ARK_PAGE_WHICH_NEXT,
  ARK_PAGE_DIJKSTRA,
  ARK_PAGE_DIJKSTRA_HOLDS, /* Where it makes no mistake. */
  ARK_PAGE_FIX,
  ARK_PAGE_TIME_LAPSE, /* On the way to another. */
  ARK_PAGE_COMPARISON,

  ARK_PAGE_FLIGHT,
  ARK_PAGE_TANK_STEP,
  ARK_PAGE_RECAP,
} ArkPageKind;

typedef struct
{
  ArkChapter chapter;
  ArkPageKind kind;
  const ArkTrace *trace; /* On the pages of the search. */
  guint step;            /* Of that, of the chart, or of the flight's rests. */
  guint step_before;     /* That of the page before in the same search or chart, or else @step. */
  guint lapse_end;       /* The step that a time-lapse runs to. */
} ArkLessonPage;
