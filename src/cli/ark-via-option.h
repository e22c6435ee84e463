/* The airports that the values of --via name. */
#pragma once

#include "ark-instance.h"

/* Each of @values is a list with commas, in which a whole name that has commas is still one
 * airport. @values may be NULL. Returns their indices (guint), in order. */
GArray *ark_via_option_resolve (const ArkInstance *instance, char **values, GError **error);
