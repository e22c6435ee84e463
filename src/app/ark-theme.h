/* Dresses the widgets in the dark or the light style, whichever the settings name. */
#pragma once

void ark_theme_install (void);
