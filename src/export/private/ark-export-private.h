/* The two ways of writing a storyboard. */
#pragma once

#include "ark-export.h"
#include "ark-storyboard.h"

gboolean ark_write_pages (ArkStoryboard *storyboard, const char *path, const ArkProgress *progress,
                          GError **error);
gboolean ark_write_video (ArkStoryboard *storyboard, const char *path, const ArkProgress *progress,
                          GError **error);
