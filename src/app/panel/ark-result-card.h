/* The answer in large type, or what stands in its way and the button that removes that. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_RESULT_CARD (ark_result_card_get_type ())
G_DECLARE_FINAL_TYPE (ArkResultCard, ark_result_card, ARK, RESULT_CARD, GtkBox)

void ark_result_card_update (ArkResultCard *self, ArkWorkspace *workspace);

/* Makes @button offer what would get the aircraft there, or hides it. @explanation may be NULL. */
void ark_remedy_button_update (GtkButton *button, const ArkExplanation *explanation);
