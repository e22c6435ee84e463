/* Sends what a stage shows out of the window, off the main thread: to files and to the clipboard.
 */
#pragma once

#include "ark-notices.h"
#include "ark-stage.h"

typedef struct _ArkExporter ArkExporter;

/* Both must outlive it. Freeing it cancels its work, which leaves no partial file. */
ArkExporter *ark_exporter_new (ArkStage *stage, ArkNotices *notices);
void ark_exporter_free (ArkExporter *self);

/* A picture, a video, or the flight as data, by the extension of @path. */
void ark_exporter_write (ArkExporter *self, const char *path, int width, int height);

void ark_exporter_copy_picture (ArkExporter *self);
void ark_exporter_copy_contest_text (ArkExporter *self);
