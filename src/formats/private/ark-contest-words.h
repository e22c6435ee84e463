/* Contest text as people bring it: cuts lines into words, and tells data from the prose around it.
 * Private to the contest scanner. */
#pragma once

#include "ark-contest-scanner.h"

typedef struct
{
  const char *at, *end;
  const char *looked_ahead_to; /* The furthest that judging a title has read. */
  guint line;
  gboolean begun;   /* A line of data has been met. */
  gboolean in_data; /* This line is known to be one. */
  gboolean quoted;
  gboolean commas_separate; /* Even between digits, as in “1,2,5”. */
  guint prose_line;
} ArkWordCursor;

/* Moves past the next word on a line of data, and sets the text, length and line of @field. */
gboolean ark_word_cursor_next (ArkWordCursor *self, ArkField *field);

/* Moves past the \n that @self is at. */
void ark_word_cursor_end_line (ArkWordCursor *self);
