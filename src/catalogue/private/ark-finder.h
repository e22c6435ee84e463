/* The names of an instance's airports and of the catalogue's, made ready for many searches. */
#pragma once

#include "ark-airport-search.h"

/* How well an airport answers to a text, from worst to best. */
typedef enum
{
  ARK_RANK_NONE,
  ARK_RANK_PART,      /* "mandu" */
  ARK_RANK_WORDS,     /* "nepal kath" */
  ARK_RANK_START,     /* "kathm" */
  ARK_RANK_OWN_PART,  /* A part of the name of just one of the instance's airports. */
  ARK_RANK_LEADING,   /* "charles de": whole words that begin a name. */
  ARK_RANK_LATE_CODE, /* "Ktm": a code, in a text that is a name first. */
  ARK_RANK_NAME,      /* "kathmandu", "bombay" */
  ARK_RANK_OWN_CODE,  /* Like a late code, but one that the user made up. */
  ARK_RANK_OWN_NAME,  /* The name or title that the instance gives it. */
  ARK_RANK_CODE,      /* "KTM", "ktm" */
  ARK_RANK_NUMBER,    /* "12" */
} ArkRank;

/* From here up, the text is the whole of a name or a code. */
#define ARK_RANK_WHOLE ARK_RANK_LATE_CODE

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

/* Likewise, among the instance's airports alone. */
GArray *ark_finder_find_own (const ArkFinder *self, const char *text, guint limit);

/* The best hit, and a @remark as from ark_resolve_airport(). @finder is that of @instance. */
ArkHit ark_finder_choose (const ArkFinder *finder, const ArkInstance *instance, const char *text,
                          char **remark);

/* Whether @text is a code before it is a name, as "LIMA" and "goa" are and "Goa" is not. */
gboolean ark_is_code_first (const char *text);

/* Whether the words of @text, whole and in a row, are part of some airport's name or city. */
gboolean ark_finder_has_phrase (const ArkFinder *self, const char *text);
