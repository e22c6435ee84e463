/* The real airports that the Airport tool shows faintly, as the zoom allows, for a click to add. */
#pragma once

#include "ark-catalogue.h"
#include "ark-workspace.h"

/* The one that a click at @point would add, or NULL. */
const ArkCatalogueEntry *ark_real_airport_at (ArkWorkspace *workspace, ArkPoint point);

/* Adds them to @scene, and names @hovered unless it is NULL. */
void ark_real_airports_show (ArkWorkspace *workspace, const ArkCatalogueEntry *hovered,
                             ArkScene *scene);
