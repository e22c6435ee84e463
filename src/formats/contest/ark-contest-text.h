/* The task's own format. Unlike ark-format.h, this needs no json-glib, so year2012 can use it. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

/* @text is what ark_text_decode() gave. The rest is as for ark_read(). */
ArkInstance *ark_contest_text_read (GBytes *text, const char *name, GPtrArray *warnings,
                                    const ArkProgress *progress, GError **error);

gboolean ark_contest_text_write (GString *text, const ArkInstance *instance, GError **error);
