/* arkflight-cli render: a picture of the flight, or a video of its presentation. */

#include "ark-command-io.h"
#include "ark-command.h"
#include "ark-coordinates.h"
#include "ark-export.h"
#include "ark-file.h"
#include "ark-framing.h"
#include "ark-lesson.h"
#include "ark-number.h"
#include "ark-planning.h"

#include <glib/gi18n.h>

/* A picture looks like a window of about this size, enlarged. */
#define VIEW_WIDTH 1280.0
#define VIEW_HEIGHT 800.0

/* The globe is turned to an aircraft that would be behind it, or this close to its limb. */
#define LEAST_DEPTH 0.1

typedef struct
{
  const char *path;
  gboolean video;
  gint64 width, height;
  ArkPosition center;
  double fraction;
  guint chapters;
  guint theme, view, ground; /* Indices of names, or ARK_NONE where not given. */
} Request;

static char *size_option, *center_option, *at_option, *theme_option, *view_option, *ground_option,
    *chapters_option;

static const GOptionEntry options[] = {
  { "size", 0, 0, G_OPTION_ARG_STRING, &size_option,
    N_ ("In pixels; the default depends on the kind of file"), N_ ("WxH") },
  { "center", 0, 0, G_OPTION_ARG_STRING, &center_option,
    N_ ("Look down on this position, instead of fitting the flight"), N_ ("LAT,LON") },
  { "at", 0, 0, G_OPTION_ARG_STRING, &at_option,
    N_ ("Show the aircraft after this share of the distance, from 0 to 1"), N_ ("FRACTION") },
  { "theme", 0, 0, G_OPTION_ARG_STRING, &theme_option, N_ ("The colours (dark)"), "dark|light" },
  { "view", 0, 0, G_OPTION_ARG_STRING, &view_option,
    N_ ("The view (one that shows the whole flight)"), "globe|glass|flat" },
  { "ground", 0, 0, G_OPTION_ARG_STRING, &ground_option,
    N_ ("The ground (terrain; map in SVG and PDF; plain for a contest instance)"),
    "terrain|map|plain" },
  { "chapters", 0, 0, G_OPTION_ARG_STRING, &chapters_option,
    N_ ("The lesson, or these chapters of it, as a PDF or a video"),
    "all|trip,direct,search,flight,tank" },
  G_OPTION_ENTRY_NULL,
};

/* A side of too many digits reads as the largest number, and so is refused as past the limit. */
static gboolean
parse_size (const char *text, Request *request)
{
  g_autoptr (GRegex) pattern = g_regex_new ("^0*([1-9][0-9]*)[xX×]0*([1-9][0-9]*)$", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_auto (GStrv) parts = NULL;

  if (!g_regex_match (pattern, text, 0, &match))
    return FALSE;
  parts = g_match_info_fetch_all (match);
  request->width = g_ascii_strtoll (parts[1], NULL, 10);
  request->height = g_ascii_strtoll (parts[2], NULL, 10);
  return TRUE;
}

static gboolean
parse_choice (const char *text, const char *const *names, guint *index)
{
  *index = ARK_NONE;
  for (guint i = 0; text && names[i]; i++)
    if (g_str_equal (text, names[i]))
      *index = i;
  return text == NULL || *index != ARK_NONE;
}

static ArkExit
parse_request (const char *path, Request *request)
{
  ArkExportKind kind = ark_export_kind (path);
  g_autofree char *name = ark_file_display_name (path);
  g_autoptr (GError) error = NULL;
  ArkPoint size = ark_export_default_size (kind, chapters_option != NULL);

  *request = (Request){ path, ark_export_kind_is_video (kind), .width = (gint64) size.x,
                        .height = (gint64) size.y };
  if (kind == ARK_EXPORT_UNKNOWN)
    return ark_command_misuse (
        _ ("cannot tell what kind of file “%s” is; expected .png, .svg, .pdf, .gif, .mp4 or .webm"),
        name);
  if (size_option && !parse_size (size_option, request))
    return ark_command_misuse (_ ("--size: found “%s”; expected pixels, such as 1920x1080"),
                               size_option);
  if (!ark_export_check_size (request->width, request->height, &error))
    return ark_command_misuse ("--size: %s", error->message);
  if (center_option && !ark_position_parse (center_option, &request->center, &error))
    return ark_command_misuse ("--center: %s", error->message);
  if (at_option && !ark_number_parse_real (at_option, 0, 1, &request->fraction, &error))
    return ark_command_misuse ("--at: %s", error->message);
  if (!parse_choice (view_option, ark_view_names, &request->view))
    return ark_command_misuse (_ ("--view: found “%s”; expected globe, glass or flat"),
                               view_option);
  if (!parse_choice (ground_option, ark_ground_names, &request->ground))
    return ark_command_misuse (_ ("--ground: found “%s”; expected terrain, map or plain"),
                               ground_option);
  if (!parse_choice (theme_option, (const char *const[]){ "dark", "light", NULL }, &request->theme))
    return ark_command_misuse (_ ("--theme: found “%s”; expected dark or light"), theme_option);
  if (chapters_option && !ark_chapters_parse (chapters_option, &request->chapters, &error))
    return ark_command_misuse ("--chapters: %s", error->message);
  if (chapters_option && !request->video && kind != ARK_EXPORT_PDF)
    return ark_command_misuse (
        _ ("--chapters: “%s” can hold only one picture; expected .pdf, .mp4, .webm or .gif"), name);

  if (chapters_option && (center_option || at_option))
    ark_command_warn (_ ("%s: a lesson chooses its own shots, so --center and --at are ignored"),
                      name);
  else if (request->video && (center_option || at_option))
    ark_command_warn (_ ("%s: a video follows the whole flight, so --center and --at are ignored"),
                      name);
  return ARK_EXIT_DONE;
}

/* Zooms out as it turns, so that what was fitted tends to stay in view. */
static void
look_at (ArkCamera *camera, ArkPosition center)
{
  double moved = ark_vec_angle (ark_position_to_vec (camera->center), ark_position_to_vec (center));

  camera->center = center;
  camera->zoom = fmax (1 / (1 / camera->zoom + moved), fmin (camera->zoom, 1));
}

static ArkCamera
aim_camera (const Request *request, const ArkScene *scene)
{
  double width = (double) request->width, height = (double) request->height;
  double factor = fmin (width / VIEW_WIDTH, height / VIEW_HEIGHT);
  ArkCamera camera = { .view =
                           center_option ? ARK_VIEW_GLOBE : ark_default_view (scene->instance) };

  /* Small pictures shrink their text less than their globe. */
  factor = fmax (factor, fmin (sqrt (factor), 2 * factor));
  camera.width = width / factor;
  camera.height = height / factor;
  if (view_option)
    camera.view = request->view;
  if (scene->flight && !view_option && !center_option && !request->video && !chapters_option)
    ark_camera_show_flight (&camera, scene->flight);
  else if (scene->flight)
    ark_camera_fit_flight (&camera, scene->flight);
  else
    ark_camera_fit_instance (&camera, scene->instance);

  if (center_option)
    look_at (&camera, request->center);
  else if (scene->aircraft)
    {
      ArkVec aircraft = ark_flight_moment (scene->flight, scene->progress).at;

      if (!ark_camera_faces (&camera, aircraft, LEAST_DEPTH, &(ArkPoint){ 0 }))
        look_at (&camera, ark_position_from_vec (aircraft));
    }
  return camera;
}

static gboolean
is_uninterrupted (double fraction, gpointer data)
{
  return ark_caught_signal == 0;
}

static gboolean
export_flight (const Request *request, const ArkInstance *instance, const ArkFlight *flight,
               GError **error)
{
  ArkScene scene = ARK_SCENE_INIT;
  ArkProgress progress = { is_uninterrupted };
  int width = (int) request->width, height = (int) request->height;
  gboolean done;

  scene.instance = instance;
  scene.flight = flight;
  scene.style = ark_style_get (request->theme != 1);
  scene.ground = ground_option ? request->ground
                               : ark_export_usual_ground (ark_export_kind (request->path),
                                                          ark_default_ground (instance));
  scene.legend = TRUE;
  scene.aircraft = at_option && flight && flight->n_legs > 0;
  scene.progress = request->fraction;
  scene.camera = aim_camera (request, &scene);
  if (!center_option)
    ark_export_make_room_for_title (&scene);

  ark_command_catch_signals ((const int[]){ SIGINT, SIGTERM, SIGHUP, 0 });
  if (request->chapters != 0)
    done = ark_export_lesson (&scene, request->chapters, request->path, width, height, &progress,
                              error);
  else
    done = (request->video ? ark_export_video : ark_export_picture) (&scene, request->path, width,
                                                                     height, &progress, error);
  ark_command_raise_caught_signal ();
  return done;
}

static ArkExit
run (char **arguments)
{
  g_autoptr (ArkInstance) instance = NULL;
  g_autoptr (ArkFlight) flight = NULL;
  g_autoptr (GError) error = NULL;
  Request request;
  ArkExit status = parse_request (arguments[1], &request);

  if (status != ARK_EXIT_DONE)
    return status;
  instance = ark_command_read_trip (arguments[0], &error);

  /* The lesson of a planned trip would draw on the catalogue. */
  if (instance)
    ark_instance_set_planned (instance, FALSE);
  if (instance && ark_instance_has_trip (instance))
    flight = ark_command_solve (instance, arguments[0], &error);
  if (error || !export_flight (&request, instance, flight, &error))
    return ark_command_fail (error);
  return ARK_EXIT_DONE;
}

const ArkCommand ark_render_command = {
  .name = "render",
  .arguments = "FILE OUT",
  .summary = N_ ("Draw the flight as a picture, or its presentation as a video"),
  .details = N_ ("OUT ends in .png, .svg or .pdf for a picture, and in .gif, .mp4 or .webm for a\n"
                 "video, which needs ffmpeg. --center and --at are for pictures."),
  .options = options,
  .shared_options = ark_trip_options,
  .min_arguments = 2,
  .max_arguments = 2,
  .run = run,
};
