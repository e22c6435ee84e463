/* A lesson worked out in full, as the list of shots that a PDF or a video goes through. */
#pragma once

#include "ark-slide.h"

typedef struct
{
  ArkLessonPage page;
  double seconds;  /* How long a video stays on it. */
  double time;     /* In a PDF, the moment of the flight that it shows. */
  guint last_step; /* In a video, a time-lapse goes on from the page's step to this one. */
  gboolean is_cut; /* Steps of its chapter are left out. */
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
  ArkCamera cameras[ARK_N_CHAPTERS];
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
