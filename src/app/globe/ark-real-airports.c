#include "ark-real-airports.h"

#include "ark-settings.h"

/* The sphere's radius in pixels from which large airports show, and then all. Any sooner, they
 * would leave no ground to place an airport of one's own on. */
#define LARGE_RADIUS 700
#define ALL_RADIUS 2000

#define PICK_PIXELS 7
#define SNAP_PIXELS 12

static double
get_radius (ArkWorkspace *workspace)
{
  return ark_camera_radius (ark_viewport_get_camera (workspace->viewport));
}

static const ArkVec *
find_shown (ArkWorkspace *workspace, guint *count)
{
  *count = 0;
  if (ark_document_get_instance (workspace->document)->units == ARK_UNITS_NONE ||
      get_radius (workspace) < LARGE_RADIUS)
    return NULL;
  return ark_catalogue_places (get_radius (workspace) < ALL_RADIUS, count);
}

const ArkCatalogueEntry *
ark_real_airport_at (ArkWorkspace *workspace, ArkPoint point)
{
  const ArkCamera *camera = ark_viewport_get_camera (workspace->viewport);
  ArkProjection projection = ark_projection_new (camera, ARK_SIDE_NEAR);
  guint count;
  const ArkVec *places = find_shown (workspace, &count), *nearest = NULL;
  double least = PICK_PIXELS, least_dot;
  ArkVec ground;

  if (!ark_camera_unproject (camera, point, &ground))
    return NULL;
  least_dot = cos (fmin (2 * PICK_PIXELS * ark_projection_pixel_angle (&projection, ground), G_PI));
  for (guint i = 0; i < count; i++)
    {
      ArkPoint seen;

      if (ark_vec_dot (places[i], ground) >= least_dot &&
          ark_projection_sees (&projection, places[i], 0, &seen) &&
          ark_point_distance (seen, point) < least)
        least = ark_point_distance (seen, point), nearest = &places[i];
    }
  if (nearest)
    return ark_catalogue_nearest (*nearest, G_PI);
  if (g_settings_get_boolean (ark_settings_get (), "snap"))
    return ark_catalogue_nearest (ground, SNAP_PIXELS / get_radius (workspace));
  return NULL;
}

void
ark_real_airports_show (ArkWorkspace *workspace, const ArkCatalogueEntry *hovered, ArkScene *scene)
{
  scene->places = find_shown (workspace, &scene->n_places);
  if (hovered == NULL)
    return;

  /* A band of no length is a marker with a note. */
  scene->band.shown = TRUE;
  scene->band.from = scene->band.to = hovered->at;
  scene->band.text = hovered->name;
}
