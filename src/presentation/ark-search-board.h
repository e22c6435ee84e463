/* The state of a search beside the globe: its pseudocode with the current line lit, its queue, and
 * each airport's arrivals. The Why? page and the lesson both draw it. */
#pragma once

#include "ark-paint.h"
#include "ark-trace.h"

typedef struct
{
  const ArkTrace *trace;
  guint step;
  guint pointed; /* The step of an arrival, or ARK_NONE. */
  const ArkStyle *style;
  double width, height; /* Where there is no room side by side, the table goes under the queue. */
} ArkSearchBoard;

/* A height that suits a narrow board. */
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

#define ARK_SEARCH_COMPARISON_HEIGHT 232
