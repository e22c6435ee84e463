/* The texts of a scene's marks. */
#pragma once

#include "ark-labeller.h"

/* Shows those of @kind that are on the labeller's side. @shown has a flag for each mark, since
 * another side may have had it. */
void ark_label_marks (const ArkLabeller *labeller, ArkMarkKind kind, guint8 *shown);
