/* A mapping while it is being guessed, and the steps of that guess. */
#pragma once

#include "ark-cells.h"

/* Words that make a title about something other than the airport or the route itself. */
#define ARK_ASIDES " country region state continent time date zone tz price left airline carrier "

typedef struct
{
  char *key;
  GStrv words;
  ArkProfile profile;
} ArkColumn;

typedef struct
{
  ArkMapping mapping;
  ArkColumn *columns;
  guint n_columns;
} ArkGuess;

/* Whether the title has one of @words, which are each between spaces. */
gboolean ark_column_has_word (const ArkColumn *column, const char *words);

gboolean ark_column_suits (const ArkColumn *column, ArkRole role);

/* Whether @column exists and has no role. */
gboolean ark_guess_is_free (const ArkGuess *self, guint column);

/* Gives a role that the title alone did not settle. */
void ark_guess_give (ArkGuess *self, ArkRole role, guint column);

/* Gives each role of the mapping's kind that has no column the free one that fits it best. */
void ark_guess_by_titles (ArkGuess *self, gboolean by_words);

void ark_guess_airports (ArkGuess *self);

/* Whether the title of a column of pairs gives their order, which it then applies. */
gboolean ark_read_order_in_title (ArkMapping *mapping);

/* Whether the table is a known kind of file with no header, whose roles it then gives. */
gboolean ark_map_known_layout (ArkMapping *mapping);
