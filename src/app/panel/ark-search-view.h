/* The pseudocode, queue and table of the replay's step, and at its end the work of each search. */
#pragma once

#include "ark-replay.h"

#include <gtk/gtk.h>

#define ARK_TYPE_SEARCH_VIEW (ark_search_view_get_type ())
G_DECLARE_FINAL_TYPE (ArkSearchView, ark_search_view, ARK, SEARCH_VIEW, GtkDrawingArea)

/* @replay must outlive it. */
void ark_search_view_set_replay (ArkSearchView *self, ArkReplay *replay);
