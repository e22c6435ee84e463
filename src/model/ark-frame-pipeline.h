/* Draws a window's frames on a thread of its own. While the camera moves, the next frame is drawn
 * as the toolkit puts the last one on the screen, so what is shown is one frame behind. */
#pragma once

#include "ark-renderer.h"

typedef struct _ArkFramePipeline ArkFramePipeline;

ArkFramePipeline *ark_frame_pipeline_new (void);
void ark_frame_pipeline_free (ArkFramePipeline *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkFramePipeline, ark_frame_pipeline_free)

/* As ark_renderer_frame(), but the caller may draw on the image. It may be that of the scene
 * before, and @unfinished is then set too. */
cairo_surface_t *ark_frame_pipeline_next (ArkFramePipeline *self, const ArkScene *scene,
                                          double device_scale, gboolean *unfinished);

/* The route whose cost the latest frame shows at @point, or ARK_NONE. */
guint ark_frame_pipeline_find_cost (ArkFramePipeline *self, ArkPoint point);
