/* One line of text, placed by a point on its middle line and made to fit the room that it has. */
#pragma once

#include "ark-paint.h"

/* Text never shrinks below this size, which in a presentation is 1/45 of the screen's height. */
#define ARK_LEAST_TYPE 16.0

#define ARK_ALIGN_LEFT 0.0
#define ARK_ALIGN_CENTER 0.5
#define ARK_ALIGN_RIGHT 1.0

typedef struct
{
  double size;
  PangoWeight weight;
  ArkColor color;
  double align;
  double room;      /* Wider text shrinks a little, then loses its middle. 0 for no limit. */
  gboolean is_code; /* Its letters are all as wide. */
} ArkTextStyle;

double ark_text_line_width (ArkTextStyle style, const char *text);

/* Returns the width drawn. */
double ark_text_line_draw (cairo_t *cr, ArkTextStyle style, const char *text, double x, double y);

/* Wrapped to the width of @box and centred in its height. Too long a text shrinks, and is then
 * cut short. */
void ark_text_paragraph_draw (cairo_t *cr, ArkTextStyle style, const char *text, ArkRect box);
