/* The lesson in words. */
#pragma once

#include "ark-lesson.h"

/* Not to be freed. */
const char *ark_chapter_title (ArkChapter chapter);

/* The caption of any page but the flight's, to be freed. */
char *ark_narrate_page (const ArkLesson *lesson, const ArkLessonPage *page);

/* The fraction of the unhindered flight at which it first meets ash, and that @cloud. */
double ark_find_cloud_entry (const ArkExplanation *why, guint *cloud);

/* Where two flights between the same ends part and meet again: how many legs they share at the
 * beginning, and at the end. */
typedef struct
{
  guint head, tail;
} ArkSharedLegs;

ArkSharedLegs ark_find_shared_legs (const ArkFlight *a, const ArkFlight *b);
