/* The three searches of an instance, and the key moments that the lesson shows of them. */
#pragma once

#include "ark-lesson-page.h"

#define ARK_MOST_SEARCH_PAGES 18

typedef struct
{
  const ArkTrace *traces[ARK_N_SEARCHES];
  ArkLessonPage pages[ARK_MOST_SEARCH_PAGES];
  guint n_pages;
} ArkSearches;

/* Fails as ark_solve() does. */
ArkSearches *ark_searches_new (const ArkInstance *instance, const ArkProgress *progress,
                               GError **error);
void ark_searches_free (ArkSearches *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkSearches, ark_searches_free)

/* The index of the last page that is not past @step of the search of @kind. */
guint ark_searches_find_page (const ArkSearches *self, ArkSearchKind kind, guint step);

/* A search that goes wrong is followed only as far as its mistake. */
static inline guint
ark_search_last_step (const ArkTrace *trace)
{
  return MIN (trace->mistake, trace->n_events - 1);
}

/* The step after @step, or before it if @direction is negative, as far as there are any.
 * @by_arrival skips to one at which an arrival is taken. */
guint ark_search_find_step (const ArkTrace *trace, guint step, int direction, gboolean by_arrival);

/* What a time-lapse shows at @step: the last arrival taken, since the routes go by too fast. */
guint ark_search_round_step (const ArkTrace *trace, guint step);
