/* Where a presentation is in its lesson. The player keeps the time of the flight's chapter, and the
 * replay the step of the search when every one is shown. It emits “changed”. */
#pragma once

#include "ark-replay.h"
#include "ark-slide.h"
#include "ark-viewport.h"
#include "ark-your-way.h"

#define ARK_TYPE_PRESENTER (ark_presenter_get_type ())
G_DECLARE_FINAL_TYPE (ArkPresenter, ark_presenter, ARK, PRESENTER, GObject)

/* All of these must outlive it. */
ArkPresenter *ark_presenter_new (ArkDocument *document, ArkAnswer *answer, ArkPlayer *player,
                                 ArkReplay *replay, ArkViewport *viewport, ArkYourWay *your_way);

/* Presents these @chapters from the first. With none it goes back to the page at which a lesson was
 * left, or else presents all, from the one that matches what is on show. */
void ark_presenter_begin (ArkPresenter *self, guint chapters);
void ark_presenter_end (ArkPresenter *self);

/* Valid until any model next changes. */
ArkSlide ark_presenter_get_slide (ArkPresenter *self);

/* Forward if @direction is positive, and from one chapter into the next. */
void ark_presenter_step (ArkPresenter *self, int direction);

/* To the beginning of @chapter, unless that is left out. */
void ark_presenter_jump (ArkPresenter *self, ArkChapter chapter);

/* In the search's chapter, these go between its key moments and the replay of every step, and on to
 * the replay of another search. */
gboolean ark_presenter_shows_every_step (ArkPresenter *self);
void ark_presenter_toggle_every_step (ArkPresenter *self);
void ark_presenter_next_search (ArkPresenter *self);

/* Whether ark_presenter_advance() should be called for each frame. */
gboolean ark_presenter_is_animating (ArkPresenter *self);
void ark_presenter_advance (ArkPresenter *self, double seconds);
