/* How one page of a lesson looks: its scene, its camera, and what is drawn over the globe. */
#pragma once

#include "ark-lesson.h"
#include "ark-playback.h"

#include <cairo.h>

typedef struct
{
  ArkLesson lesson;
  ArkLessonPage page;
  guint index;                 /* Of the page in its chapter. */
  double seconds;              /* Since the page began. */
  const ArkPlayback *playback; /* For the flight's. */
  guint pointed;               /* An arrival of the search, or ARK_NONE. */
  const char *reason;          /* Why there is no flight, or NULL. */
  const char *hint; /* About the keys, in place of the other chapters' titles; or NULL. */
  const char *note; /* A few words at the end of the strip of chapters, or NULL. */

  /* The class's answer to the question, in place of that: a verdict, and the way so far. */
  const char *verdict;
  const ArkFlight *way;
  double way_flown, way_fuel;

  gboolean every_step; /* The page is a step of a replay, and need not be one of the lesson's. */
} ArkSlide;

/* How long the page moves for, unless it is the flight's or a time-lapse. */
double ark_slide_count_seconds (const ArkSlide *self);

/* As ark_captions_set_up_scene(), but this leaves the camera alone on the other pages. */
void ark_slide_set_up_scene (const ArkSlide *self, ArkScene *scene);

/* The camera of any page but the flight's, for the size and the view of @viewport. It takes a
 * search to find. */
ArkCamera ark_slide_find_camera (const ArkSlide *self, const ArkInstance *instance,
                                 const ArkCamera *viewport);

void ark_slide_draw (const ArkSlide *self, cairo_t *cr, const ArkScene *scene);

/* The step of the arrival that is shown at @point of the viewport of @camera, or ARK_NONE. */
guint ark_slide_pick (const ArkSlide *self, const ArkCamera *camera, ArkPoint point);
