/* What the pages of the lesson, and a replay of a search, point at on the globe. */
#pragma once

#include "ark-lesson.h"
#include "ark-scene.h"

/* The arrivals to choose from, when the class is asked which is taken next. */
#define ARK_MOST_CANDIDATES 4

/* Shows the search of @page in @scene, and marks what its step is about. The way to the arrival of
 * the step @pointed, unless that is ARK_NONE, takes the place of its rival's. */
void ark_mark_search (ArkScene *scene, const ArkLessonPage *page, guint pointed);

/* For a page of the trip's chapter. */
void ark_mark_trip (ArkScene *scene, const ArkInstance *instance, ArkPageKind kind);

/* Names the stops that @before makes and @flight does not, if they are few. */
void ark_mark_old_way (ArkScene *scene, const ArkFlight *flight, const ArkFlight *before);

/* The route that the trip's chapter explains routes by, in an instance that has one. */
guint ark_choose_example_route (const ArkInstance *instance);

/* The steps (guint) that queued those candidates, in an order that does not give the answer away.
 */
GArray *ark_list_candidates (const ArkTrace *trace, guint step);
