/* Cuts contest text into tokens, and tells lines of data from titles and comments. */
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
} ArkTokenCursor;

/* Moves past the next word on a line of data, and sets the text, length and line of @field. */
gboolean ark_token_cursor_next (ArkTokenCursor *self, ArkContestField *field);

/* Moves past the \n that @self is at. */
void ark_token_cursor_end_line (ArkTokenCursor *self);
