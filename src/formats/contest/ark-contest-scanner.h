/* The fields of contest text as they were written, before anything is judged or tidied.
 * Titles, comments and wrapping are passed over. */
#pragma once

#include "ark-instance.h"
#include "ark-number.h"

typedef struct
{
  const char *text; /* No NUL follows it. Lasts as long as the scanner. */
  guint length;
  guint line;
  double value;     /* NAN where it is not a number. The last bit may be off past 15 digits. */
  guint decimals;   /* Digits after the decimal mark. */
  gboolean integer; /* Nothing but ASCII digits, after any ASCII sign. */
} ArkContestField;

typedef struct _ArkContestScanner ArkContestScanner;

/* Decodes @bytes, which is all that can fail. */
ArkContestScanner *ark_contest_scanner_new (GBytes *bytes, const char *name, GPtrArray *warnings,
                                            GError **error);

/* For @text that ark_text_decode() gave. */
ArkContestScanner *ark_contest_scanner_new_decoded (GBytes *text);

void ark_contest_scanner_free (ArkContestScanner *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkContestScanner, ark_contest_scanner_free)

/* FALSE at the end, where @field is left as it was. */
gboolean ark_contest_scanner_next (ArkContestScanner *self, ArkContestField *field);

/* The fast path for the bulk of a test: takes up to @room lines that are plainly “A B F”, with
 * ends among @n_airports, and returns how many. */
guint ark_contest_scanner_take_routes (ArkContestScanner *self, guint n_airports, ArkRoute *routes,
                                       guint room, guint *first_line);

/* The first line, of those scanned so far, with a title, a comment or wrapping; or 0. */
guint ark_contest_scanner_prose_line (const ArkContestScanner *self);
