/* The half of ark-search-board.h that compares the searches. */
#include "ark-search-board.h"

#include "ark-quantities.h"
#include "ark-text-line.h"

#include <glib/gi18n.h>

#define HEADING_HEIGHT 26
#define ROW_HEIGHT 84
#define INSET 6

static char *
describe_outcome (const ArkTrace *trace)
{
  double found = ark_trace_found_time (trace);
  g_autofree char *time =
      isfinite (found) ? ark_format_time (trace->flight->instance, found) : NULL;

  if (trace->cut)
    return g_strdup (_ ("Cut short"));
  if (trace->mistake != ARK_NONE)
    return time ? g_strdup_printf (_ ("Wrong: %s"), time) : g_strdup (_ ("Wrong: no flight"));
  return time ? g_strdup_printf (C_ ("correct", "Right: %s"), time)
              : g_strdup (C_ ("correct", "Right: no flight"));
}

static char *
describe_work (const ArkTrace *trace)
{
  g_autofree char *taken = ark_format_count (trace->taken->len);
  g_autofree char *queued = ark_format_count (trace->queued->len);

  return g_strdup_printf (trace->cut ? _ ("Arrivals taken: over %1$s · queued: over %2$s")
                                     : _ ("Arrivals taken: %1$s · queued: %2$s"),
                          taken, queued);
}

static void
draw_row (cairo_t *cr, const ArkTrace *trace, const ArkStyle *style, ArkRect row, guint most)
{
  g_autofree char *outcome = describe_outcome (trace);
  g_autofree char *work = describe_work (trace);
  ArkColor verdict = trace->cut                   ? style->dim_text
                     : trace->mistake == ARK_NONE ? style->fuel
                                                  : style->danger;
  ArkTextStyle type = { 12.5, PANGO_WEIGHT_BOLD, style->text, ARK_ALIGN_LEFT, row.width };

  ark_text_line_draw (cr, type, ark_search_title (trace->kind), row.x, row.y + 10);
  ark_paint_rounded_rectangle (
      cr, (ArkRect){ row.x, row.y + 23, fmax (row.width * trace->n_events / most, 3), 11 }, 3);
  ark_paint_set_color (cr, trace->mistake == ARK_NONE ? style->selection : style->danger);
  cairo_fill (cr);
  type = (ArkTextStyle){ 12.5, PANGO_WEIGHT_NORMAL, style->dim_text, ARK_ALIGN_LEFT, row.width };
  ark_text_line_draw (cr, type, work, row.x, row.y + 46);
  type.color = verdict;
  ark_text_line_draw (cr, type, outcome, row.x, row.y + 63);
}

void
ark_search_comparison_draw (cairo_t *cr, const ArkTrace *const *traces, const ArkStyle *style,
                            double width)
{
  ArkTextStyle heading = { 12.5, PANGO_WEIGHT_BOLD, style->dim_text, ARK_ALIGN_LEFT, width };
  guint most = 1;

  ark_text_line_draw (cr, heading, _ ("The work of the three searches"), INSET, 9.5);
  for (int kind = 0; kind < ARK_N_SEARCHES; kind++)
    most = MAX (most, traces[kind]->n_events);
  for (int row = 0; row < ARK_N_SEARCHES; row++)
    draw_row (cr, traces[ARK_N_SEARCHES - 1 - row], style,
              (ArkRect){ INSET, HEADING_HEIGHT + row * ROW_HEIGHT, width - 2 * INSET, ROW_HEIGHT },
              most);
}
