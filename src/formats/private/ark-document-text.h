/* Arkflight's own format, in JSON: see docs/formats.md. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

#define ARK_DOCUMENT_FORMAT "arkflight"
#define ARK_DOCUMENT_VERSION 1

/* @start is where ark_sniff_json() found JSON in @text. The rest is as for ark_read(). */
ArkInstance *ark_document_text_read (GBytes *text, const char *start, const char *name,
                                     GPtrArray *warnings, const ArkProgress *progress,
                                     GError **error);

void ark_document_text_write (GString *text, const ArkInstance *instance);
