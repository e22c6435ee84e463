/* A lesson worked out in full, as the list of shots that a PDF or a video goes through. */
#pragma once

#include "ark-slide.h"

typedef struct
{
  ArkLessonPage page;
  guint index;       /* Of the page in its chapter. */
  ArkCamera camera;  /* Unless it is the flight's. */
  double seconds;    /* How long a video stays on it. */
  double time;       /* The latest moment of the flight that it shows. */
  gboolean is_lapse; /* It is the time-lapse that leads to the page. */
} ArkShot;

typedef struct
{
  GArray *shots;
  ArkLesson lesson;
  ArkPlayback *playback;

  /*< private >*/
  ArkExplanation *explanation;
  ArkSearches *searches;
  ArkTankChart *chart;
  ArkScene scene;
} ArkStoryboard;

/* For the flight, the style, the view and the ground of @scene. With no @chapters it holds the
 * flight alone, and the scene need have none. Fails if none of them has anything to say. */
ArkStoryboard *ark_storyboard_new (const ArkScene *scene, guint chapters, gboolean is_video,
                                   int width, int height, const ArkProgress *progress,
                                   GError **error);
void ark_storyboard_free (ArkStoryboard *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkStoryboard, ark_storyboard_free)

/* Sets @scene and returns its slide, @seconds into @shot. */
ArkSlide ark_storyboard_set_up (ArkStoryboard *self, const ArkShot *shot, double seconds,
                                ArkScene *scene);
