#include "ark-search-board.h"

#include "ark-airport-names.h"
#include "ark-marks.h"
#include "ark-phrase.h"
#include "ark-pseudocode.h"
#include "ark-quantities.h"
#include "ark-text-line.h"

#include <glib/gi18n.h>

/* In multiples of the size of the type. */
#define ROW 1.3
#define INSET 0.35
#define NUMBER_WIDTH 1.75
#define SECTION_GAP 0.45

/* A heading, the time, the fuel, a refill, and what it is compared with. */
#define SUM_ROWS 5

/* One pass down the board, which draws it or looks for what is at a point. */
typedef struct
{
  const ArkSearchBoard *board;
  const ArkStyle *style;
  const ArkTrace *trace;
  const ArkInstance *instance;
  const ArkEvent *event;
  cairo_t *cr; /* NULL when only looking. */
  ArkRect row;
  ArkPoint point;
  guint found;
} Pass;

const char *
ark_search_title (ArkSearchKind kind)
{
  static const char *const titles[] = {
    [ARK_SEARCH_BOUNDED] = N_ ("With bounds, as Solve runs it"),
    [ARK_SEARCH_BY_TIME] = N_ ("Arrivals in order of time"),
    [ARK_SEARCH_ONE_ARRIVAL] = N_ ("One arrival each (plain Dijkstra)"),
  };

  return _ (titles[kind]);
}

static ArkTextStyle
make_type (const Pass *pass, ArkColor color, gboolean bold)
{
  return (ArkTextStyle){ pass->board->type, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL, color,
                         ARK_ALIGN_LEFT, pass->row.width - 2 * INSET * pass->board->type };
}

/* @indent is from the edge that @type is aligned to. Returns the width. */
static double
put_text (const Pass *pass, ArkTextStyle type, const char *text, double indent)
{
  double x = INSET * pass->board->type + indent;

  type.room = fmax (type.room - indent, 1);
  if (pass->cr == NULL)
    return 0;
  return ark_text_line_draw (pass->cr, type, text,
                             type.align == ARK_ALIGN_LEFT ? x : pass->row.width - x,
                             pass->row.y + pass->row.height / 2);
}

/* Takes @text. */
static void
put_row (Pass *pass, char *text, ArkColor color)
{
  put_text (pass, make_type (pass, color, TRUE), text, 0);
  pass->row.y += pass->row.height;
  g_free (text);
}

static void
put_ground (const Pass *pass, ArkColor color)
{
  if (pass->cr == NULL)
    return;
  ark_paint_rounded_rectangle (pass->cr, pass->row, 4);
  ark_paint_set_color (pass->cr, ark_color_fade (color, 0.18));
  cairo_fill (pass->cr);
}

static ArkColor
color_of_line (const Pass *pass, ArkLineRole role)
{
  gboolean is_told = pass->board->page.kind == ARK_PAGE_SEARCH_STEP && role != ARK_LINE_REFILL;

  return is_told && ark_event_is_drop (pass->event) ? pass->style->danger
                                                    : pass->style->flight_text;
}

static gboolean
is_lit (const Pass *pass, ArkLineRole role)
{
  switch (pass->board->page.kind)
    {
    case ARK_PAGE_DIJKSTRA:
    case ARK_PAGE_DIJKSTRA_HOLDS:
    case ARK_PAGE_FIX:
    case ARK_PAGE_KEEP_OR_DROP:
      return role == ARK_LINE_DROP;
    case ARK_PAGE_WHICH_NEXT:
      return role == ARK_LINE_TAKE;
    case ARK_PAGE_OTHER_ROUTES:
      return role == ARK_LINE_CHECK_FUEL || role == ARK_LINE_ADD;
    case ARK_PAGE_TIME_LAPSE:
      return FALSE;
    default:
      return ark_trace_runs_line (pass->trace, pass->board->page.step, role);
    }
}

static void
put_code_line (Pass *pass, guint index, const char *text, ArkColor color, gboolean lit)
{
  g_autofree char *number = g_strdup_printf ("%2u", index + 1);
  ArkTextStyle type = make_type (pass, lit ? color : pass->style->dim_text, lit);

  type.is_code = TRUE;
  if (lit)
    put_ground (pass, color);
  put_text (pass, type, number, 0);
  type.color = lit ? color : pass->style->text;
  put_text (pass, type, text, NUMBER_WIDTH * pass->board->type);
  pass->row.y += pass->row.height;
}

static void
put_code (Pass *pass)
{
  const ArkCodeLine *line;

  put_row (pass, g_strdup (ark_search_title (pass->trace->kind)), pass->style->dim_text);
  for (guint i = 0; (line = ark_pseudocode_line (pass->trace->kind, i)); i++)
    put_code_line (pass, i, line->text, color_of_line (pass, line->role),
                   is_lit (pass, line->role));
}

static void
put_old_line (Pass *pass)
{
  const ArkCodeLine *line;

  put_row (pass, g_strdup (_ ("Plain Dijkstra had")), pass->style->dim_text);
  for (guint i = 0; (line = ark_pseudocode_line (ARK_SEARCH_ONE_ARRIVAL, i)); i++)
    if (line->role == ARK_LINE_DROP)
      put_code_line (pass, i, line->text, pass->style->danger, TRUE);
}

/* Times that are rounded apart may not add up, and the sum then says that it is only near. */
static char *
spell_time_sum (const ArkInstance *instance, double before, double after)
{
  double sum = ark_round_time (instance, before) + ark_round_time (instance, after - before);
  gboolean adds_up = fabs (sum - ark_round_time (instance, after)) <= 1e-9 * after;

  return ark_phrase (adds_up ? _ ("time: {a} + {b} = {sum}") : _ ("time: {a} + {b} ≈ {sum}"), "a",
                     ark_format_time (instance, before), "b",
                     ark_format_time (instance, after - before), "sum",
                     ark_format_time (instance, after), NULL);
}

static char *
spell_fuel_sum (const Pass *pass)
{
  gint64 had = ark_trace_fuel_on_leaving (pass->trace, pass->event->parent);
  gboolean was_filled = had > pass->trace->events[pass->event->parent].fuel;
  const char *text = was_filled ? _ ("fuel: {had} (filled up) − {burn} = {left}")
                                : _ ("fuel: {had} − {burn} = {left}");

  return ark_phrase (pass->event->fuel < 0 ? _ ("burn: {burn}, but the fuel is only {had}") : text,
                     "had", ark_format_count (had), "burn",
                     ark_format_count (had - pass->event->fuel), "left",
                     ark_format_count (ABS (pass->event->fuel)), NULL);
}

static char *
spell_rival (const Pass *pass)
{
  guint rival = pass->event->rival;
  gboolean is_plain = pass->trace->kind == ARK_SEARCH_ONE_ARRIVAL;
  char *name = ark_airport_short_name (pass->instance, pass->event->airport);

  if (!is_plain && pass->board->page.kind == ARK_PAGE_SEARCH_STEP &&
      pass->event->kind == ARK_EVENT_SETTLED)
    return ark_phrase (
        _ ("most[{at}] was {most}, is now {fuel}"), "at", name, "most",
        rival == ARK_NONE ? g_strdup ("−1")
                          : ark_format_count (ark_trace_fuel_on_leaving (pass->trace, rival)),
        "fuel", ark_format_count (ark_trace_fuel_on_leaving (pass->trace, pass->board->page.step)),
        NULL);
  if (rival == ARK_NONE)
    return ark_phrase (is_plain ? _ ("{at} was not taken before") : "most[{at}] = −1", "at", name,
                       NULL);
  return ark_phrase (is_plain ? _ ("{at} was taken at {time}") : "most[{at}] = {most}", "at", name,
                     "time", ark_format_time (pass->instance, pass->trace->events[rival].time),
                     "most", ark_format_count (ark_trace_fuel_on_leaving (pass->trace, rival)),
                     NULL);
}

static char *
name_arrival (const Pass *pass, const ArkEvent *event)
{
  if (event->parent == ARK_NONE)
    return ark_airport_short_name (pass->instance, event->airport);
  return ark_phrase (_ ("{at} from {previous}"), "at",
                     ark_airport_short_name (pass->instance, event->airport), "previous",
                     ark_airport_short_name (pass->instance, event->previous), NULL);
}

static void
put_sums (Pass *pass)
{
  const ArkEvent *event = pass->event;
  ArkColor amber = pass->style->flight_text;

  put_row (pass,
           ark_phrase (_ ("This arrival: {arrival}"), "arrival", name_arrival (pass, event), NULL),
           pass->style->dim_text);
  if (event->parent == ARK_NONE)
    put_row (pass,
             ark_phrase (_ ("time: 0, fuel: {fuel}"), "fuel", ark_format_count (event->fuel), NULL),
             amber);
  if (event->parent != ARK_NONE && event->fuel >= 0)
    put_row (pass,
             spell_time_sum (pass->instance, pass->trace->events[event->parent].time, event->time),
             amber);
  if (event->parent != ARK_NONE)
    put_row (pass, spell_fuel_sum (pass), event->fuel < 0 ? pass->style->danger : amber);
  if (ark_trace_runs_line (pass->trace, pass->board->page.step, ARK_LINE_REFILL))
    put_row (pass,
             ark_phrase (_ ("filled up here: fuel = {tank}"), "tank",
                         ark_format_count (pass->instance->tank), NULL),
             pass->style->fuel);
  if (event->is_taken && event->kind != ARK_EVENT_ARRIVED)
    put_row (pass, spell_rival (pass), pass->style->selection);
}

/* With bounds, the queue is in order of the time so far plus the least that is still to go. */
static char *
spell_waiting (const Pass *pass, const ArkEvent *event)
{
  const ArkInstance *instance = pass->instance;
  double to_go = event->rank * instance->radius / instance->speed - event->time;
  gboolean has_bound =
      pass->trace->kind == ARK_SEARCH_BOUNDED && isfinite (to_go) && pass->trace->flight->reachable;

  return ark_phrase (has_bound ? _ ("{time} + {to go} to go") : _ ("{time} with {fuel}"), "time",
                     ark_format_time (instance, event->time), "to go",
                     has_bound ? ark_format_time (instance, fmax (to_go, 0)) : NULL, "fuel",
                     ark_format_count (event->fuel), NULL);
}

static void
put_waiting (Pass *pass, guint step)
{
  const ArkEvent *event = &pass->trace->events[step];
  gboolean is_new =
      step == pass->board->page.step && pass->board->page.kind == ARK_PAGE_SEARCH_STEP;
  ArkTextStyle type =
      make_type (pass, is_new ? pass->style->flight_text : pass->style->text, FALSE);
  g_autofree char *name = name_arrival (pass, event);
  g_autofree char *figures = spell_waiting (pass, event);
  double taken;

  if (ark_rects_meet (pass->row, ark_rect_around (pass->point, 0, 0), 0))
    pass->found = step;
  if (step == pass->board->pointed)
    put_ground (pass, pass->style->selection);
  type.align = ARK_ALIGN_RIGHT;
  taken = put_text (pass, type, figures, 0);
  type.align = ARK_ALIGN_LEFT;
  type.room -= taken + type.size;

  /* Where it came from gives way before its own name does. */
  if (pass->cr && ark_text_line_width ((ArkTextStyle){ type.size, type.weight }, name) > type.room)
    {
      g_free (name);
      name = ark_airport_short_name (pass->instance, event->airport);
    }
  put_text (pass, type, name, 0);
  pass->row.y += pass->row.height;
}

static void
put_queue (Pass *pass)
{
  guint step = pass->board->page.step;
  gboolean asks = pass->board->page.kind == ARK_PAGE_WHICH_NEXT ||
                  pass->board->page.kind == ARK_PAGE_OTHER_ROUTES;
  guint n_rows = (guint) fmax ((pass->board->height - pass->row.y) / pass->row.height - 1, 0);
  guint count = ark_count_steps_until (pass->trace->queued, step) -
                ark_count_steps_until (pass->trace->taken, step);
  g_autoptr (GArray) queue =
      asks ? ark_list_candidates (pass->trace, step) : ark_trace_queue (pass->trace, step, n_rows);
  const char *heading = count == 0           ? _ ("The queue is empty")
                        : asks || count == 1 ? _ ("In the queue: {count}")
                                             : _ ("The queue of {count}, with the next on top");

  put_row (pass, ark_phrase (heading, "count", ark_format_count (count), NULL),
           pass->style->dim_text);
  for (guint i = 0; i < queue->len; i++)
    put_waiting (pass, g_array_index (queue, guint, i));
}

static guint
run_pass (const ArkSearchBoard *self, cairo_t *cr, ArkPoint point)
{
  const ArkTrace *trace = self->page.trace;
  ArkPageKind kind = self->page.kind;
  Pass pass = { self,
                self->style,
                trace,
                trace->flight->instance,
                &trace->events[self->page.step],
                cr,
                { 0, 0, self->width, ROW * self->type },
                point,
                ARK_NONE };
  double sums_end;

  put_code (&pass);
  pass.row.y += SECTION_GAP * self->type;
  sums_end = pass.row.y + SUM_ROWS * pass.row.height + SECTION_GAP * self->type;
  if (kind == ARK_PAGE_FIX)
    put_old_line (&pass);
  else if (kind != ARK_PAGE_WHICH_NEXT && kind != ARK_PAGE_OTHER_ROUTES &&
           kind != ARK_PAGE_TIME_LAPSE)
    put_sums (&pass);
  else
    sums_end = pass.row.y;
  pass.row.y = sums_end;
  put_queue (&pass);
  return pass.found;
}

void
ark_search_board_draw (const ArkSearchBoard *self, cairo_t *cr)
{
  run_pass (self, cr, (ArkPoint){ -1, -1 });
}

guint
ark_search_board_pick (const ArkSearchBoard *self, ArkPoint point)
{
  return run_pass (self, NULL, point);
}
