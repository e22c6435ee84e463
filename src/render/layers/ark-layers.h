/* The layers that keep nothing between pictures, from the bottom up. Each has a file of its own.
 * Each draws what is on the side of its canvas. A marker_size is that of the ordinary airports in
 * the picture. */
#pragma once

#include "ark-canvas.h"

void ark_draw_clouds (const ArkCanvas *canvas);

/* The routes of the airport that is pointed at or selected alone. */
void ark_draw_neighbours (const ArkCanvas *canvas);

void ark_draw_search_so_far (const ArkCanvas *canvas, double marker_size);
void ark_draw_direct (const ArkCanvas *canvas);
void ark_draw_flight (const ArkCanvas *canvas);
void ark_draw_marked_lines (const ArkCanvas *canvas);
void ark_draw_selected_routes (const ArkCanvas *canvas);

/* The range ring, the airports on offer, the rubber band and the marquee. */
void ark_draw_gestures (const ArkCanvas *canvas);

void ark_draw_stops (const ArkCanvas *canvas, const GArray *stops);
void ark_draw_search_front (const ArkCanvas *canvas, double marker_size);
void ark_draw_marked_places (const ArkCanvas *canvas);
void ark_draw_selected_places (const ArkCanvas *canvas, double marker_size);
void ark_draw_dry_point (const ArkCanvas *canvas);

/* Empty when there is no legend. @over_tank says whether any route costs more than the tank. */
ArkRect ark_draw_legend (const ArkCanvas *canvas, gboolean over_tank);

void ark_draw_aircraft (const ArkCanvas *canvas);

/* What the labels need to know of these layers. */

/* How much a stop's name is wanted, most first. */
typedef enum
{
  ARK_STOP_NEEDED, /* An end of the flight or of the current leg, or one of few. */
  ARK_STOP_ROOMY,
  ARK_STOP_SAMPLED, /* It stands for a crowd. */
  ARK_STOP_NAMELESS,
} ArkStopRank;

typedef struct
{
  const ArkInstance *instance; /* That has the airport: a planned flight may have its own. */
  guint airport;
  ArkPoint point;
  ArkMarker marker;
  ArkStopRank rank;
} ArkStop;

/* The ArkStops in sight: the flight's, in order, and then the start and the destination. */
GArray *ark_find_stops (const ArkCanvas *canvas);

/* Whether @item is one of the scene's instance: a hover or a selection may outlive an edit. */
static inline gboolean
ark_scene_has (const ArkScene *scene, ArkItem item)
{
  return item.index < ark_instance_count (scene->instance, item.kind);
}

/* The index of what is hovered if it is of @kind, or else ARK_NONE. */
static inline guint
ark_scene_hovered (const ArkScene *scene, ArkKind kind)
{
  return scene->hover.kind == kind && ark_scene_has (scene, scene->hover) ? scene->hover.index
                                                                          : ARK_NONE;
}

/* How many of the first selected items of @kind the instance has. */
guint ark_scene_count_selected (const ArkScene *scene, ArkKind kind);

/* Where the resize handle of a cloud is. */
ArkVec ark_find_cloud_handle (const ArkInstance *instance, guint cloud);

/* Up to 1. Markers are finer where the legs of @flight, which has some, are short. */
double ark_flight_size (const ArkCanvas *canvas, const ArkFlight *flight);

/* The one that the aircraft is on, or ARK_NONE. */
guint ark_find_current_leg (const ArkScene *scene);

/* The radius of a cloud on the screen, at scale 1, the narrow way. */
double ark_cloud_size (const ArkCanvas *canvas, guint cloud);
