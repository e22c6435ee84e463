/* The lesson in words. */
#pragma once

#include "ark-lesson.h"

/* Not to be freed. */
const char *ark_chapter_title (ArkChapter chapter);

/* A sentence or two, to be freed, for any page but the flight's. */
char *ark_narrate_page (const ArkLesson *lesson, const ArkLessonPage *page);

/* The share of its distance after which the flight under a clear sky enters a cloud, and which. */
double ark_find_cloud_entry (const ArkExplanation *why, guint *cloud);
