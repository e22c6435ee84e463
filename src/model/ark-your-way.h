/* “Your way”: the airports that the user has clicked, and the attempt that they make, worked out on
 * a worker. It never changes the document, and follows the edits that others make.
 * It emits “changed”, and “failed” (const char *) with why a click could not be worked out. */
#pragma once

#include "ark-attempt.h"
#include "ark-document.h"
#include "ark-job.h"

#define ARK_TYPE_YOUR_WAY (ark_your_way_get_type ())
G_DECLARE_FINAL_TYPE (ArkYourWay, ark_your_way, ARK, YOUR_WAY, GObject)

ArkYourWay *ark_your_way_new (ArkDocument *document);

/* A change forgets the clicks. It is never active in a document that has no trip. */
void ark_your_way_set_active (ArkYourWay *self, gboolean active);
gboolean ark_your_way_is_active (ArkYourWay *self);

/* Goes on to @airport, in place of any click that could not be flown. */
void ark_your_way_extend (ArkYourWay *self, guint airport);
void ark_your_way_take_back (ArkYourWay *self);

/* NULL before the first click. While there is a job, it is the one from before. */
const ArkAttempt *ark_your_way_get_attempt (ArkYourWay *self);
ArkJob *ark_your_way_get_job (ArkYourWay *self);

/* The fraction of the attempt's flown distance that the aircraft has got to. */
double ark_your_way_get_progress (ArkYourWay *self);

/* Its clock and its fuel there, which is never under 0. It must be active. Before any leg, the
 * other members mean nothing. */
ArkMoment ark_your_way_get_moment (ArkYourWay *self);

/* Whether ark_your_way_advance() should be called for each frame. */
gboolean ark_your_way_is_animating (ArkYourWay *self);
void ark_your_way_advance (ArkYourWay *self, double seconds);
