/* Copied items, as the content of the clipboard. Their text is written only when it is asked for,
 * so the clipboard is claimed once and at once: Wayland ignores a second claim for one key press.
 */
#pragma once

#include "ark-instance.h"
#include "ark-selection.h"

#include <gtk/gtk.h>

#define ARK_TYPE_COPY (ark_copy_get_type ())
G_DECLARE_FINAL_TYPE (ArkCopy, ark_copy, ARK, COPY, GdkContentProvider)

GdkContentProvider *ark_copy_new (const ArkInstance *instance, const ArkSelection *selection);

/* The items as an instance of their own, to be freed. NULL where only routes were copied, which
 * are nothing without their airports. */
ArkInstance *ark_copy_extract (ArkCopy *self);
