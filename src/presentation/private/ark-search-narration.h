/* The captions of the search's chapter. */
#pragma once

#include "ark-lesson.h"

char *ark_narrate_search_page (const ArkSearches *searches, const ArkLessonPage *page);
