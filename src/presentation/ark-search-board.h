/* The state of a search beside the globe: its pseudocode with the current lines lit, the sums of
 * the current arrival, and its queue. The Why? page and the lesson both draw it. */
#pragma once

#include "ark-lesson-page.h"
#include "ark-paint.h"

typedef struct
{
  ArkLessonPage page; /* One of the search's. */
  guint pointed;      /* The step of an arrival, or ARK_NONE. */
  const ArkStyle *style;
  double type; /* The size of its text. */
  double width, height;
} ArkSearchBoard;

/* What suits a side panel. */
#define ARK_SEARCH_BOARD_TYPE 12
#define ARK_SEARCH_BOARD_HEIGHT 470

/* Draws from 0, 0 with no background. */
void ark_search_board_draw (const ArkSearchBoard *self, cairo_t *cr);

/* The step of the arrival that is shown at @point, or ARK_NONE. */
guint ark_search_board_pick (const ArkSearchBoard *self, ArkPoint point);

/* Its name, which is not to be freed. */
const char *ark_search_title (ArkSearchKind kind);

/* The work of all the @traces, one for each kind, as bars. */
void ark_search_comparison_draw (cairo_t *cr, const ArkTrace *const *traces, const ArkStyle *style,
                                 double width);

#define ARK_SEARCH_COMPARISON_HEIGHT 274
