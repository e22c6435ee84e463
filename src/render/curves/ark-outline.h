/* Chains of closely spaced points on the globe, such as coasts and the rims of clouds, turned into
 * lines to stroke or into the edges of a shape to fill. */
#pragma once

#include "ark-lines.h"

typedef enum
{
  ARK_OUTLINE_STROKED,
  ARK_OUTLINE_FILLED, /* The inside is on the left, and gets a winding number of 1. */
} ArkOutlineUse;

typedef struct
{
  ArkLines *lines;
  ArkOutlineUse use;
  ArkVec first, last; /* Turned. */
  ArkVec origin, pen; /* The same, but on the limb where those are hidden. */
  ArkPoint flattened; /* The pen. */
  double area;        /* Twice what the edges so far enclose, flattened. */
} ArkOutline;

ArkOutline ark_outline_begin (ArkLines *lines, ArkOutlineUse use, ArkVec at);
void ark_outline_to (ArkOutline *self, ArkVec at);

/* Ends a ring. The near part of a ring does not tell which side of it is inside, so @share says how
 * much of the disc or the map the shape covers, give or take a half. */
void ark_outline_close (ArkOutline *self, double share);

/* The points at @angle from @center. */
typedef struct
{
  ArkVec center;
  ArkVec across, up; /* At right angles to the centre and to each other. */
  double angle;
} ArkCircle;

ArkCircle ark_circle_around (ArkPosition center, double angle);

/* The rim of a cloud. */
ArkCircle ark_circle_of_cloud (const ArkInstance *instance, guint cloud);

/* The point at @angle from the centre of @self, @bearing anticlockwise from across. */
ArkVec ark_circle_point (const ArkCircle *self, double angle, double bearing);

/* As ark_outline_close() takes it. */
double ark_circle_share (const ArkCircle *self, const ArkProjection *projection);

/* Whether the view may see any of the inside of @self. */
gboolean ark_circle_is_in_view (const ArkCircle *self, const ArkProjection *projection);

/* The part of @circle between two bearings. */
void ark_lines_add_curve (ArkLines *lines, const ArkCircle *circle, double from, double to);
void ark_lines_add_circle (ArkLines *lines, const ArkCircle *circle, ArkOutlineUse use);

/* The edge of the whole disc or map, to be filled. */
void ark_lines_add_world (ArkLines *lines);
