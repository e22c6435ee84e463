/* The names of an instance's airports and of the catalogue's, made ready for many searches. */
#pragma once

#include "ark-airport-search.h"

/* How well an airport answers to a text, from worst to best. */
typedef enum
{
  ARK_RANK_NONE,
  ARK_RANK_PART,   /* "mandu" */
  ARK_RANK_WORDS,  /* "nepal kath" */
  ARK_RANK_ALIAS,  /* "bombay" */
  ARK_RANK_START,  /* "kathm" */
  ARK_RANK_NAME,   /* "kathmandu" */
  ARK_RANK_CODE,   /* "ktm" */
  ARK_RANK_NUMBER, /* "12" */
} ArkRank;

typedef struct
{
  ArkMatch match;
  ArkRank rank;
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
