/* Everything that one picture of the globe shows. A scene owns nothing unless it is a copy, and
 * whatever is zero or NULL in ARK_SCENE_INIT is left out. Only the instance, the camera and the
 * style are required. */
#pragma once

#include "ark-mark.h"
#include "ark-projection.h"
#include "ark-selection.h"
#include "ark-style.h"
#include "ark-trace.h"

#define ARK_SCENE_MAX_KEEP_OUT 8

typedef enum
{
  ARK_GROUND_MAP,
  ARK_GROUND_TERRAIN,
  ARK_GROUND_PLAIN,
} ArkGround;

/* "map", "terrain" and "plain", in that order, and NULL. */
extern const char *const ark_ground_names[];

/* Terrain on the Earth, and plain for a contest instance. */
ArkGround ark_default_ground (const ArkInstance *instance);

typedef struct
{
  const ArkInstance *instance;
  ArkCamera camera;
  const ArkStyle *style;
  double scale;      /* Of type, lines and markers: 1 on a desk, about 1.6 on a projector. */
  double least_type; /* In pixels. No label is smaller. */
  ArkGround ground;
  gboolean dimmed;     /* The ground recedes, and labels are left to the marks if there are any. */
  gboolean is_sketch;  /* A quick picture: no terrain, flat clouds, and few labels. */
  gboolean presenting; /* A dense network recedes behind the flight. */
  gboolean legend;     /* In the bottom left corner, above any keep-out rectangle there. */
  gboolean moving;     /* The camera or an item is on the move, so a frame draws fewer routes. */

  /* Labels stay out of these. Empty ones are ignored. */
  ArkRect keep_out[ARK_SCENE_MAX_KEEP_OUT];

  /* Drawn from its own instance, which may be older than the scene's. */
  const ArkFlight *flight;
  gboolean flight_is_stale;

  gboolean aircraft;
  double progress;   /* The fraction of the distance that the aircraft has flown. */
  ArkVec heading;    /* Where it points, as it may turn on the ground; zero for along its leg. */
  double refuelling; /* How far the pulse at refuelling_airport has spread, from 0 to 1. */
  guint refuelling_airport;

  const ArkSelection *selection;
  ArkItem hover;

  /* The aircraft's range as an angle, which is ringed round an airport that is selected alone. */
  double range;

  /* Airports that a click would add. They last as long as the program, so a copy shares them. */
  const ArkVec *places;
  guint n_places;

  /* The route being drawn. */
  struct
  {
    gboolean shown;
    ArkVec from, to;
    const char *text;
  } band;

  /* Shown unless empty. Its width and height may be negative. */
  ArkRect marquee;

  /* A flight that ignores fuel. It is marked where its fuel first falls below zero. */
  const ArkFlight *direct;
  gboolean direct_is_finish; /* It is instead the best way on from where the flight ends. */

  /* A flag for each airport of the instance: whether the aircraft can get there. */
  const guint8 *reached;

  /* A search of the instance, as it stood just after the event at index trace_step. */
  const ArkTrace *trace;
  guint trace_step;
  guint trace_pointed; /* Another step, whose way is shown too; or ARK_NONE. */

  ArkMark marks[ARK_MAX_MARKS]; /* The most important first. */
  guint n_marks;
} ArkScene;

/* A copy that owns all that it points to, for another thread to draw while the user edits on. */
ArkScene *ark_scene_copy (const ArkScene *self);
void ark_scene_free (ArkScene *self);

#define ARK_SCENE_INIT                                                                             \
  ((ArkScene){ .scale = 1, .hover = { ARK_KIND_AIRPORT, ARK_NONE }, .trace_pointed = ARK_NONE })
