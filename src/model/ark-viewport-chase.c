/* Keeps the camera with the aircraft, or on the shot that a presentation holds. */

#include "ark-viewport-private.h"

/* Glass and the flat map have nothing to hide an aircraft behind. */
static gboolean
shows_every_stop (const ArkCamera *camera, const ArkFlight *flight)
{
  ArkProjection projection = ark_projection_new (camera, ARK_SIDE_NEAR);
  ArkRect viewport = { 0, 0, camera->width, camera->height };

  for (guint i = 0; camera->view != ARK_VIEW_GLOBE && i <= flight->n_legs; i++)
    {
      guint stop = i < flight->n_legs ? flight->legs[i].from : flight->instance->destination;
      ArkPoint point = ark_projection_project (&projection, flight->instance->airports[stop].at);

      if (!ark_rects_meet (viewport, ark_rect_around (point, 0, 0), 0))
        return FALSE;
    }
  return camera->view != ARK_VIEW_GLOBE;
}

gboolean
ark_viewport_is_chasing (ArkViewport *self)
{
  ArkCamera goal = ark_camera_motion_get_goal (&self->motion);
  const ArkPlayback *playback = ark_player_get_playback (self->player);

  return self->following && (playback->playing || self->rejoining < ARK_TRAILING_SECONDS) &&
         (self->holds_shot || playback->camera_path ||
          (ark_player_has_aircraft (self->player) &&
           !shows_every_stop (&goal, ark_player_get_flight (self->player))));
}

void
ark_viewport_chase (ArkViewport *self, double seconds)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);
  ArkCamera *camera = &self->motion.camera;
  ArkPlaybackState state = ark_playback_state (playback);
  gboolean glides = ark_animations_enabled ();

  if (self->holds_shot)
    {
      *camera = glides ? ark_camera_path_ease (&self->left_behind, &self->shot, self->rejoining)
                       : self->shot;
      return;
    }
  if (!glides && self->rejoining > 0 && state.flight->n_legs > 0 &&
      state.phase != ARK_PHASE_SUMMARY && ark_is_in_plain_view (camera, state.moment.at))
    return;
  if (playback->camera_path)
    {
      ArkCamera viewport = { .width = camera->width,
                             .height = camera->height,
                             .view = self->chosen_view };
      ArkCamera shot = ark_camera_path_at (playback->camera_path, playback->time, &viewport);

      *camera = glides ? ark_camera_path_ease (&self->left_behind, &shot, self->rejoining) : shot;
    }
  else if (glides)
    ark_camera_path_follow (camera, state.moment.at, seconds);
  else
    camera->center = ark_position_from_vec (state.moment.at);
}
