/* Keeps the widgets in the style and the contrast that ArkAppearance gives. */
#pragma once

void ark_theme_install (void);
