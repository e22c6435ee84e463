#include "ark-scene-builder.h"

#include "ark-marks.h"

static void
add_explanations (ArkWorkspace *workspace, ArkScene *scene)
{
  const ArkExplanation *explanation = ark_answer_get_explanation (workspace->answer);
  ArkLessonPage page = ark_replay_get_page (workspace->replay);

  if (page.trace && !ark_player_is_presenting (workspace->player))
    {
      ark_mark_search (scene, &page, ark_replay_get_pointed (workspace->replay));
      scene->flight = NULL;
      scene->aircraft = FALSE;
    }
  else if (explanation && scene->flight == explanation->flight)
    {
      scene->reached = scene->flight->reachable ? NULL : explanation->reached;
      if (ark_player_shows_direct (workspace->player) && explanation->direct != explanation->flight)
        scene->direct = explanation->direct;
    }
}

/* The fastest flight would give the answer away, so the way takes its place. */
static void
show_your_way (ArkYourWay *way, ArkScene *scene)
{
  const ArkAttempt *attempt = ark_your_way_get_attempt (way);

  scene->flight = attempt ? attempt->flown : NULL;
  scene->flight_is_stale = attempt && attempt->flown->instance != scene->instance;
  scene->aircraft = attempt && attempt->flown->n_legs > 0;
  scene->progress = ark_your_way_get_progress (way);
  scene->heading = (ArkVec){ 0 };
  scene->refuelling = 0;
  scene->direct = attempt && !ark_your_way_is_animating (way) ? attempt->rest : NULL;
  scene->direct_is_finish = TRUE;
}

ArkScene
ark_build_scene (ArkWorkspace *workspace)
{
  const ArkPlayback *playback = ark_player_get_playback (workspace->player);
  ArkScene scene = ARK_SCENE_INIT;

  scene.instance = ark_document_get_instance (workspace->document);
  scene.selection = ark_document_get_selection (workspace->document);
  scene.style = ark_appearance_get_style ();
  scene.scale = ark_appearance_get_preferences ().text_scale;
  scene.ground = ark_workspace_get_ground (workspace);
  scene.camera = *ark_viewport_get_camera (workspace->viewport);
  if (ark_player_is_presenting (workspace->player))
    {
      ArkSlide slide = ark_presenter_get_slide (workspace->presenter);

      scene.camera.view = ark_viewport_get_chosen_view (workspace->viewport);
      ark_slide_set_up_scene (&slide, &scene);
      scene.camera = *ark_viewport_get_camera (workspace->viewport);
    }
  else
    {
      scene.legend = scene.instance->n_airports > 0;
      scene.flight = ark_player_get_flight (workspace->player);
      if (ark_player_has_aircraft (workspace->player))
        ark_playback_fill_scene (playback, &scene);
    }
  scene.flight_is_stale = ark_player_is_stale (workspace->player);
  scene.moving = ark_viewport_is_moving (workspace->viewport) ||
                 ark_document_is_previewing (workspace->document);
  if (ark_your_way_is_active (workspace->your_way))
    show_your_way (workspace->your_way, &scene);
  else if (!ark_player_is_presenting (workspace->player) ||
           scene.flight == ark_player_get_flight (workspace->player))
    add_explanations (workspace, &scene);
  return scene;
}
