/* Matches titles to roles, as far as the cells bear them out. */

#include "ark-column-guess.h"

gboolean
ark_column_has_word (const ArkColumn *column, const char *words)
{
  for (char **word = column->words; *word; word++)
    if (ark_cell_is_one_of (*word, words))
      return TRUE;
  return FALSE;
}

gboolean
ark_guess_is_free (const ArkGuess *self, guint column)
{
  return column < self->n_columns && ark_mapping_role (&self->mapping, column) == ARK_ROLE_NONE;
}

void
ark_guess_give (ArkGuess *self, ArkRole role, guint column)
{
  self->mapping.columns[role] = column;
  self->mapping.guessed[role] = true;
}

/* Among a few names, one may have no letter. */
static gboolean
is_wordy (const ArkProfile *cells)
{
  return ark_profile_is (cells, ARK_SHAPE_TEXT) ||
         (cells->counts[ARK_SHAPE_TEXT] > 0 && cells->counts[ARK_SHAPE_NUMBER] == 0 &&
          cells->counts[ARK_SHAPE_TEXT] + 1 == cells->n_filled);
}

gboolean
ark_column_suits (const ArkColumn *column, ArkRole role)
{
  const ArkProfile *cells = &column->profile;

  switch (role)
    {
    case ARK_ROLE_NAME:
      return is_wordy (cells) && ark_profile_is (cells, ARK_SHAPE_DISTINCT) &&
             !ark_profile_is (cells, ARK_SHAPE_CODE) && !ark_profile_is (cells, ARK_SHAPE_YES_NO) &&
             !ark_profile_is (cells, ARK_SHAPE_DEGREES) && !ark_profile_is (cells, ARK_SHAPE_PAIR);
    case ARK_ROLE_CODE:
    case ARK_ROLE_ICAO:
      return ark_profile_is (cells, ARK_SHAPE_CODE) && ark_profile_is (cells, ARK_SHAPE_DISTINCT);
    case ARK_ROLE_LATITUDE:
    case ARK_ROLE_LONGITUDE:
      return ark_profile_is (cells, ARK_SHAPE_DEGREES);
    case ARK_ROLE_POSITION:
      return ark_profile_is (cells, ARK_SHAPE_PRECISE_PAIR);
    case ARK_ROLE_REFUEL:
      return ark_profile_is (cells, ARK_SHAPE_YES_NO);
    case ARK_ROLE_FUEL:
      return ark_profile_is (cells, ARK_SHAPE_AMOUNT);
    case ARK_ROLE_FROM:
    case ARK_ROLE_TO:
      return cells->n_filled > 0 && cells->counts[ARK_SHAPE_FRACTION] == 0 &&
             !ark_role_score_words (ARK_ROLE_LATITUDE, column->words) &&
             !ark_role_score_words (ARK_ROLE_LONGITUDE, column->words);
    default:
      return FALSE;
    }
}

/* One value in every row tells no airport from another, whatever a vague title says. */
static gboolean
cells_refute (const ArkColumn *column, ArkRole role)
{
  const ArkProfile *cells = &column->profile;

  if (role == ARK_ROLE_POSITION)
    return cells->counts[ARK_SHAPE_PAIR] == 0 && ark_profile_is (cells, ARK_SHAPE_TEXT);
  return ark_role_is_label (role) && cells->counts[ARK_SHAPE_DISTINCT] == 1 &&
         cells->n_filled == cells->n_sampled && cells->n_filled > (role == ARK_ROLE_NAME ? 1 : 2) &&
         !ark_column_has_word (column, " name iata icao ");
}

static guint
score_column (const ArkColumn *column, ArkRole role, gboolean by_words)
{
  guint score =
      by_words ? ark_role_score_words (role, column->words) : ark_role_score (role, column->key);

  if (score == 0 || cells_refute (column, role))
    return 0;
  return !by_words || (ark_column_suits (column, role) && !ark_column_has_word (column, ARK_ASIDES))
             ? score
             : 0;
}

void
ark_guess_by_titles (ArkGuess *self, gboolean by_words)
{
  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    {
      guint best = ARK_NONE, best_score = 0;

      if (!ark_roles[role].keys || !ark_role_suits (role, self->mapping.kind) ||
          ark_mapping_has (&self->mapping, role))
        continue;
      for (guint i = 0; i < self->n_columns; i++)
        {
          guint score =
              ark_guess_is_free (self, i) ? score_column (&self->columns[i], role, by_words) : 0;

          if (score > best_score)
            best = i, best_score = score;
        }
      self->mapping.columns[role] = best;
      self->mapping.guessed[role] = by_words && best != ARK_NONE;
    }
}
