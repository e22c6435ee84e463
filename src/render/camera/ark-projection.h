/* How one side of the sphere falls on the picture, in any view. Drawing, labels and picking all go
 * through this. The flat map has the whole world on its near side.
 *
 * A point is first turned to the camera's axes, then flattened to a plane that is measured in radii
 * with y up, and then placed in pixels. */
#pragma once

#include "ark-camera.h"

typedef enum
{
  ARK_SIDE_NEAR,
  ARK_SIDE_FAR, /* As it would be seen from behind, and then mirrored. */
  ARK_N_SIDES,
} ArkSide;

typedef struct
{
  ArkView view;
  ArkSide side;
  ArkVec east, north, front; /* On the flat map, north is the pole. */
  ArkPoint middle;           /* Where front falls. */
  double radius;
  double width, height;

  /* Nothing further than this angle from the centre is in the viewport. */
  ArkVec center;
  double reach;
} ArkProjection;

ArkProjection ark_projection_new (const ArkCamera *camera, ArkSide side);

/* The sides whose airports and routes @camera shows are those before this one. */
static inline ArkSide
ark_camera_count_sides (const ArkCamera *camera)
{
  return camera->view == ARK_VIEW_GLASS ? ARK_N_SIDES : ARK_SIDE_FAR;
}

static inline gboolean
ark_projection_is_flat (const ArkProjection *self)
{
  return self->view == ARK_VIEW_FLAT;
}

/* How squarely @at faces the eye: 1 at best, 0 on the limb, and negative on the other side. */
static inline double
ark_projection_depth (const ArkProjection *self, ArkVec at)
{
  return ark_projection_is_flat (self) ? 1 : ark_vec_dot (at, self->front);
}

/* x is to the east, y to the north, and z to the front. */
static inline ArkVec
ark_projection_turn (const ArkProjection *self, ArkVec at)
{
  return (ArkVec){ ark_vec_dot (at, self->east), ark_vec_dot (at, self->north),
                   ark_vec_dot (at, self->front) };
}

ArkPoint ark_flatten_to_map (ArkVec turned);

static inline ArkPoint
ark_projection_flatten (const ArkProjection *self, ArkVec turned)
{
  return ark_projection_is_flat (self) ? ark_flatten_to_map (turned)
                                       : (ArkPoint){ turned.x, turned.y };
}

static inline ArkPoint
ark_projection_place (const ArkProjection *self, ArkPoint flattened)
{
  return (ArkPoint){ self->middle.x +
                         (self->side == ARK_SIDE_FAR ? -self->radius : self->radius) * flattened.x,
                     self->middle.y - self->radius * flattened.y };
}

static inline ArkPoint
ark_projection_project (const ArkProjection *self, ArkVec at)
{
  return ark_projection_place (self, ark_projection_flatten (self, ark_projection_turn (self, at)));
}

/* Sets @point, and returns whether @at is on this side and within @margin of the viewport. */
static inline gboolean
ark_projection_sees (const ArkProjection *self, ArkVec at, double margin, ArkPoint *point)
{
  *point = ark_projection_project (self, at);
  return ark_projection_depth (self, at) >= 0 &&
         fabs (point->x - self->width / 2) <= self->width / 2 + margin &&
         fabs (point->y - self->height / 2) <= self->height / 2 + margin;
}

/* Returns whether @point is on the world. Off it, @at is a near point of its edge. */
gboolean ark_projection_unproject (const ArkProjection *self, ArkPoint point, ArkVec *at);

/* The most that one pixel spans at @at, as an angle. */
double ark_projection_pixel_angle (const ArkProjection *self, ArkVec at);

/* The angle in the picture, clockwise from the right, of going along @heading from @at. */
double ark_projection_bearing (const ArkProjection *self, ArkVec at, ArkVec heading);

/* The edge of the world is the horizon of a globe, and the cut of the flat map. These are all about
 * turned points. */

static inline gboolean
ark_projection_hides (const ArkProjection *self, ArkVec turned)
{
  return !ark_projection_is_flat (self) && turned.z < 0;
}

/* Whether the short arc from @a to @b may cross the edge. */
static inline gboolean
ark_projection_parts (const ArkProjection *self, ArkVec a, ArkVec b)
{
  return ark_projection_is_flat (self) ? !signbit (a.x) != !signbit (b.x) : (a.z < 0) != (b.z < 0);
}

/* For such an arc, where the part of @a ends and where that of @b begins. They fall on the same
 * pixel unless the map is cut between them. */
void ark_projection_split (const ArkProjection *self, ArkVec a, ArkVec b, ArkVec *end,
                           ArkVec *start);

/* The point of the edge at @angle, anticlockwise from the east; and the reverse. */
ArkVec ark_projection_edge_point (const ArkProjection *self, double angle);
double ark_projection_edge_angle (const ArkProjection *self, ArkVec turned);

/* For single points. Projecting returns whether the camera's view shows that side. */
gboolean ark_camera_project (const ArkCamera *self, ArkVec at, ArkPoint *point);
/* The same, but on a solid globe @at must be at least @depth from the limb. */
gboolean ark_camera_faces (const ArkCamera *self, ArkVec at, double depth, ArkPoint *point);

gboolean ark_camera_unproject (const ArkCamera *self, ArkPoint point, ArkVec *at);
