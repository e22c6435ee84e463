#include "ark-slide-board.h"

#include "ark-caption-box.h"
#include "ark-search-board.h"
#include "ark-tank-plot.h"
#include "ark-text-line.h"

#include <glib/gi18n.h>

#define WIDTH 466
#define PADDING 10
#define TYPE 17

/* Charts are drawn this much larger than in the panel, which makes their least type large enough.
 */
#define CHART_SCALE 1.4
#define PLOT_HEIGHT 250

#define RECAP_TYPE 21
#define RECAP_ROW 74
#define RECAP_INSET 14

static const char *const recap[] = {
  N_ ("An arrival is an airport, a time and the fuel left."),
  N_ ("Take arrivals in order of time, as Dijkstra does."),
  N_ ("Keep a later one only if it has more fuel. For speed, test that before adding it too."),
  N_ ("So each airport is left at most once with each amount of fuel."),
  N_ ("The first arrival that is taken at the destination is the fastest."),
  N_ ("Length is radius × angle, and the angle is atan2(|a×b|, a·b). acos loses digits."),
};

ArkRect
ark_slide_place_board (const ArkSlide *self, const ArkCaptionLayout *layout)
{
  double room = layout->card.y - 1.5 * ARK_CAPTION_MARGIN, height = INFINITY;
  guint n_points = G_N_ELEMENTS (recap);

  if (self->page.kind == ARK_PAGE_COMPARISON)
    height = ARK_SEARCH_COMPARISON_HEIGHT * CHART_SCALE;
  else if (self->page.kind == ARK_PAGE_TANK_STEP)
    height = PLOT_HEIGHT * CHART_SCALE;
  else if (self->page.kind == ARK_PAGE_RECAP)
    height = (n_points + 0.6) * RECAP_ROW;
  else if (self->page.trace == NULL)
    return (ArkRect){ 0 };
  height = fmin (height + 2 * PADDING, room);
  return (ArkRect){ layout->width - ARK_CAPTION_MARGIN - WIDTH,
                    ARK_CAPTION_MARGIN + (room - height) / 2, WIDTH, height };
}

static ArkSearchBoard
make_search_board (const ArkSlide *self, ArkRect rect, const ArkStyle *style)
{
  return (ArkSearchBoard){
    self->page, self->pointed, style, TYPE, rect.width - 2 * PADDING, rect.height - 2 * PADDING
  };
}

static void
draw_recap (cairo_t *cr, double width, const ArkStyle *style)
{
  ArkTextStyle number = { RECAP_TYPE, PANGO_WEIGHT_BOLD, style->flight_text };
  ArkTextStyle type = { RECAP_TYPE, PANGO_WEIGHT_NORMAL, style->text };
  ArkRect row = { 3 * RECAP_INSET, 0.6 * RECAP_ROW, width - 4 * RECAP_INSET, RECAP_ROW };

  ark_text_line_draw (cr, number, _ ("What to remember"), RECAP_INSET, row.y / 2);
  for (guint i = 0; i < G_N_ELEMENTS (recap); i++, row.y += RECAP_ROW)
    {
      ark_text_line_draw (cr, number, (char[]){ (char) ('1' + i), '\0' }, RECAP_INSET,
                          row.y + RECAP_ROW / 2.0);
      ark_text_paragraph_draw (cr, type, _ (recap[i]), row);
    }
}

static void
draw_chart (const ArkSlide *self, cairo_t *cr, const ArkSearchBoard *board)
{
  cairo_scale (cr, CHART_SCALE, CHART_SCALE);
  if (self->page.kind == ARK_PAGE_TANK_STEP)
    ark_tank_plot_draw (cr, self->lesson.chart, self->page.step, board->style,
                        board->width / CHART_SCALE, board->height / CHART_SCALE);
  else
    ark_search_comparison_draw (cr, self->lesson.searches->traces, board->style,
                                board->width / CHART_SCALE);
}

void
ark_slide_draw_board (const ArkSlide *self, cairo_t *cr, const ArkCaptionLayout *layout,
                      const ArkStyle *style)
{
  ArkRect rect = ark_slide_place_board (self, layout);
  ArkSearchBoard board = make_search_board (self, rect, style);
  gboolean is_chart =
      self->page.kind == ARK_PAGE_TANK_STEP || self->page.kind == ARK_PAGE_COMPARISON;
  const char *tag = is_chart ? "Figure" : self->page.trace ? "Code" : "P";

  ark_caption_box_draw_panel (cr, rect, 14, style);
  cairo_tag_begin (cr, tag, NULL);
  cairo_save (cr);
  cairo_translate (cr, rect.x + PADDING, rect.y + PADDING);
  if (self->page.kind == ARK_PAGE_RECAP)
    draw_recap (cr, board.width, style);
  else if (is_chart)
    draw_chart (self, cr, &board);
  else
    ark_search_board_draw (&board, cr);
  cairo_restore (cr);
  cairo_tag_end (cr, tag);
}

guint
ark_slide_pick (const ArkSlide *self, const ArkCamera *camera, ArkPoint point)
{
  ArkCaptionLayout layout = ark_caption_layout_new (camera);
  ArkRect rect = ark_slide_place_board (self, &layout);
  ArkSearchBoard board = make_search_board (self, rect, ark_style_get (TRUE));

  if (self->page.trace == NULL || self->page.kind == ARK_PAGE_COMPARISON)
    return ARK_NONE;
  return ark_search_board_pick (&board, (ArkPoint){ point.x / layout.unit - rect.x - PADDING,
                                                    point.y / layout.unit - rect.y - PADDING });
}
