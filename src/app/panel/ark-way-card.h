/* The card of “Your way” on the Why? page: the verdict, the fuel gauge and the clock. */
#pragma once

#include "ark-your-way.h"

#include <gtk/gtk.h>

#define ARK_TYPE_WAY_CARD (ark_way_card_get_type ())
G_DECLARE_FINAL_TYPE (ArkWayCard, ark_way_card, ARK, WAY_CARD, GtkBox)

/* Both must outlive it. */
void ark_way_card_set_models (ArkWayCard *self, ArkYourWay *way, ArkDocument *document);
