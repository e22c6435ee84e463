/* When each part of a flight is shown: an immutable value that turns show time, in seconds, into
 * what is on show. Playing, scrubbing and video all read it, so they agree. */
#pragma once

#include "ark-flight.h"

typedef enum
{
  ARK_PACING_EDITOR,       /* Constant speed from start to destination, and nothing else. */
  ARK_PACING_PRESENTATION, /* An opening, eased legs with a hold at each stop, and a summary. */
} ArkPacing;

typedef enum
{
  ARK_PHASE_OPENING, /* All that a flight with no legs has. */
  ARK_PHASE_DEPARTING,
  ARK_PHASE_FLYING,
  ARK_PHASE_LANDED,
  ARK_PHASE_SUMMARY,
} ArkPhase;

/* The show times of one leg. It departs, while the camera gets ready, as the one before it ends. */
typedef struct
{
  double departs, takes_off, lands, ends;
  double shot; /* The angle that the camera should take in: the leg's own, unless hurried. */
} ArkLegTimes;

typedef struct
{
  ArkFlight *flight;
  ArkPacing pacing;
  ArkLegTimes *slots; /* One for each leg. */
  double closing;     /* The seconds that the camera has to draw back for the summary. */
  double duration;
  gboolean hurried; /* There are so many legs that nobody could read a sentence for each. */
} ArkTimeline;

/* What is on show at one time. Only @flight and @phase mean anything where there are no legs. */
typedef struct
{
  const ArkFlight *flight;
  ArkPhase phase;
  double phase_seconds; /* Since the phase began. */
  gboolean hurried;
  double fraction;  /* Of the distance. */
  ArkMoment moment; /* On the ground, its fuel rises and its heading turns to the next leg. */
  guint refuelling; /* The airport where the tank is being filled, or ARK_NONE. */
  double refuelled; /* How far that has got, from 0 to 1. */
} ArkPlaybackState;

ArkTimeline *ark_timeline_new (const ArkFlight *flight, ArkPacing pacing);
void ark_timeline_free (ArkTimeline *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkTimeline, ark_timeline_free)

/* The instant between two phases belongs to the earlier, so a leg's end shows its landing. */
ArkPlaybackState ark_timeline_state_at (const ArkTimeline *self, double time);

/* The show time at which @fraction of the distance has been flown. */
double ark_timeline_time_at (const ArkTimeline *self, double fraction);

/* A presentation flies a long flight in no more stretches than this. */
#define ARK_MOST_STRETCHES 6

/* The show rests at its beginning, at the end of each leg or stretch, and at its end. */
guint ark_count_rests (const ArkFlight *flight, ArkPacing pacing);
double ark_timeline_rest_time (const ArkTimeline *self, guint rest);

/* The first rest that is not before @time. */
guint ark_timeline_find_rest (const ArkTimeline *self, double time);

/* The times of the nearest rests before and after @time. */
double ark_timeline_previous_stop (const ArkTimeline *self, double time);
double ark_timeline_next_stop (const ArkTimeline *self, double time);

/* Rises from 0 to 1 as @x does, with no slope at either end, and stays there. */
double ark_ease (double x);
