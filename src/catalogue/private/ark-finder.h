/* The names of an instance's airports and of the catalogue's, made ready for many searches.
 * Private to this folder. */
#pragma once

#include "ark-airport-search.h"

/* How well an airport answers to a text, from worst to best. */
typedef enum
{
  ARK_FIT_NONE,
  ARK_FIT_PART,   /* "mandu" */
  ARK_FIT_WORDS,  /* "nepal kath" */
  ARK_FIT_ALIAS,  /* "bombay" */
  ARK_FIT_START,  /* "kathm" */
  ARK_FIT_NAME,   /* "kathmandu" */
  ARK_FIT_CODE,   /* "ktm" */
  ARK_FIT_NUMBER, /* "12" */
} ArkFit;

typedef struct
{
  ArkMatch match;
  ArkFit fit;
} ArkHit;

typedef struct _ArkFinder ArkFinder;

/* NULL when cancelled. @instance must outlast it. */
ArkFinder *ark_finder_new (const ArkInstance *instance, const ArkProgress *progress,
                           GError **error);
void ark_finder_free (ArkFinder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkFinder, ark_finder_free)

/* The best @limit ArkHit, in order. */
GArray *ark_finder_find (const ArkFinder *self, const char *text, guint limit);

/* Whether the words of @text, whole and in a row, are part of some airport's name or city. */
gboolean ark_finder_has_phrase (const ArkFinder *self, const char *text);
