/* Sends what a workspace shows out of the window, off the main thread: to files and to the
 * clipboard. It emits “changed” when it starts or stops writing a file. */
#pragma once

#include "ark-notices.h"
#include "ark-workspace.h"

#define ARK_TYPE_EXPORTER (ark_exporter_get_type ())
G_DECLARE_FINAL_TYPE (ArkExporter, ark_exporter, ARK, EXPORTER, GObject)

/* Both must outlive it. Its work ends with it, and leaves no partial file. */
ArkExporter *ark_exporter_new (ArkWorkspace *workspace, ArkNotices *notices);

/* By the extension of @path: a picture of what is on show, or a video or the data of the fastest
 * flight. With @chapters it is those of the lesson instead. */
void ark_exporter_write (ArkExporter *self, const char *path, int width, int height,
                         guint chapters);

/* The file that is being written, or NULL. */
const char *ark_exporter_get_path (ArkExporter *self);

void ark_exporter_copy_picture (ArkExporter *self);
void ark_exporter_copy_contest_text (ArkExporter *self);
