/* Which routes the clouds close, found when asked and kept from one edit to the next. When a single
 * cloud changes, as in a drag, the routes are tested against that cloud alone. One thread uses it
 * at a time. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

typedef struct _ArkClosures ArkClosures;

ArkClosures *ark_closures_new (void);
void ark_closures_free (ArkClosures *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkClosures, ark_closures_free)

/* Turns to @instance, which the other functions are then about, and keeps what still holds. */
void ark_closures_follow (ArkClosures *self, const ArkInstance *instance);

gboolean ark_closures_has (ArkClosures *self, guint route);

/* One flag for each route, to be freed; NULL only when cancelled. */
guint8 *ark_closures_list (ArkClosures *self, const ArkProgress *progress, GError **error);

/* The work done so far, in rough tests of a route against a cloud. */
guint64 ark_closures_get_work (const ArkClosures *self);

/* The flags of an instance that is looked at only once. */
guint8 *ark_clouds_close_routes (const ArkInstance *instance, const ArkProgress *progress,
                                 GError **error);
