#include "ark-search-board.h"

#include "ark-airport-names.h"
#include "ark-quantities.h"
#include "ark-text-line.h"

#include <glib/gi18n.h>

#define TYPE_SIZE 12.5
#define ROW 19.0
#define INSET 6
#define INDENT 14
#define SECTION_GAP 9
#define NARROWEST_SIDE_BY_SIDE 400
#define STACKED_QUEUE_ROWS 4
#define MOST_STOPS_IN_WAY 4

#define EVENT(kind) (1U << ARK_EVENT_##kind)
#define SEARCH(kind) (1U << ARK_SEARCH_##kind)
#define EVERY_SEARCH G_MAXUINT

/* A line is in some searches, and is lit by some events: those of an arrival that has just been
 * taken from the queue, or else those of one that a route has just led to. */
static const struct
{
  const char *text;
  guint searches, events;
  gboolean of_taken, indented;
} lines[] = {
  { N_ ("take the earliest waiting arrival"), ~SEARCH (BOUNDED), EVENT (SETTLED), TRUE },
  { N_ ("take the arrival that could finish soonest"), SEARCH (BOUNDED), EVENT (SETTLED), TRUE },
  { N_ ("if it has since been beaten, drop it"), EVERY_SEARCH, EVENT (DOMINATED), TRUE },
  { N_ ("if it is at the destination, stop"), EVERY_SEARCH, EVENT (ARRIVED), TRUE },
  { N_ ("fill up if there is fuel; for each route:"), EVERY_SEARCH },
  { N_ ("too little fuel: drop it"), EVERY_SEARCH, EVENT (RUNS_DRY), FALSE, TRUE },
  { N_ ("no earlier than another there: drop it"), SEARCH (ONE_ARRIVAL), EVENT (DOMINATED), FALSE,
    TRUE },
  { N_ ("no earlier, and leaves no fuller, than another: drop it"), ~SEARCH (ONE_ARRIVAL),
    EVENT (DOMINATED), FALSE, TRUE },
  { N_ ("stranded, or too slow even at best: drop it"), SEARCH (BOUNDED),
    EVENT (STRANDED) | EVENT (TOO_SLOW), FALSE, TRUE },
  { N_ ("otherwise let it wait"), EVERY_SEARCH, EVENT (QUEUED), FALSE, TRUE },
};

/* One pass over the board, which draws it or looks for what is at a point. */
typedef struct
{
  const ArkSearchBoard *board;
  const ArkTrace *trace;
  const ArkInstance *instance;
  const ArkEvent *event;
  guint current; /* The step that queued the arrival of the event, or the event's own. */
  cairo_t *cr;   /* NULL when only looking. */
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

static double
put_text (const Pass *pass, const char *text, ArkRect cell, ArkColor color, gboolean bold)
{
  ArkTextStyle style = { TYPE_SIZE, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL, color,
                         ARK_ALIGN_LEFT, fmax (cell.width - INSET, 1) };

  return pass->cr
             ? ark_text_line_draw (pass->cr, style, text, cell.x + INSET, cell.y + cell.height / 2)
             : 0;
}

static void
put_ground (const Pass *pass, ArkRect rect, ArkColor color)
{
  if (pass->cr == NULL)
    return;
  ark_paint_rounded_rectangle (pass->cr,
                               (ArkRect){ rect.x, rect.y + 1, rect.width, rect.height - 2 }, 4);
  ark_paint_set_color (pass->cr, ark_color_fade (color, 0.2));
  cairo_fill (pass->cr);
}

static ArkColor
color_of_event (const Pass *pass)
{
  return ark_event_is_drop (pass->event) ? pass->board->style->danger
                                         : pass->board->style->flight_text;
}

/* The step that queued the arrival that @step takes from the queue, or ARK_NONE. */
static guint
find_queuing (const ArkTrace *trace, guint step)
{
  guint queued = trace->events[step].earlier;

  while (queued != ARK_NONE && trace->events[queued].leaves != step)
    queued = trace->events[queued].earlier;
  return queued;
}

/* Returns where the next section begins. */
static double
put_code (const Pass *pass)
{
  const ArkStyle *style = pass->board->style;
  ArkRect row = { 0, 0, pass->board->width, ROW };
  gboolean is_taken = pass->current != pass->board->step;

  put_text (pass, ark_search_title (pass->trace->kind), row, style->dim_text, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      gboolean lit = lines[i].of_taken == is_taken && lines[i].events >> pass->event->kind & 1;
      double indent = lines[i].indented ? INDENT : 0;

      if (!(lines[i].searches >> pass->trace->kind & 1))
        continue;
      row.y += ROW;
      if (lit)
        put_ground (pass, row, color_of_event (pass));
      put_text (pass, _ (lines[i].text), (ArkRect){ indent, row.y, row.width - indent, ROW },
                lit ? color_of_event (pass) : style->text, lit);
    }
  return row.y + ROW + SECTION_GAP;
}

/* Returns the colour for the text of the arrival of @step, which is shown in @rect. */
static ArkColor
put_arrival (Pass *pass, guint step, ArkRect rect, gboolean has_ground)
{
  const ArkStyle *style = pass->board->style;

  if (ark_rects_meet (rect, ark_rect_around (pass->point, 0, 0), 0))
    pass->found = step;
  if (step == pass->board->pointed)
    put_ground (pass, rect, style->text);
  if (step == pass->current || has_ground)
    put_ground (pass, rect, step == pass->current ? color_of_event (pass) : style->selection);
  return step == pass->current ? color_of_event (pass) : style->text;
}

static void
strike_out (const Pass *pass, ArkRect rect, double width, ArkColor color)
{
  if (pass->cr == NULL)
    return;
  cairo_rectangle (pass->cr, rect.x + INSET - 2, rect.y + rect.height / 2 - 0.5, width + 4, 1.1);
  ark_paint_set_color (pass->cr, color);
  cairo_fill (pass->cr);
}

/* Short enough for a table: "12.57", or "15:33" for hours and minutes. */
static char *
format_time (const ArkInstance *instance, double time)
{
  double minutes = round (time * 60);

  if (instance->units == ARK_UNITS_NONE || time >= 1e4)
    return time >= 1e4 ? ark_format_time (instance, time)
                       : ark_format_fixed (time, time < 100 ? 2 : 1);
  return g_strdup_printf ("%d:%02d", (int) (minutes / 60), (int) fmod (minutes, 60));
}

/* The last few airports before that of @step. */
static char *
describe_way (const Pass *pass, guint step)
{
  GString *way = g_string_new (NULL);
  guint most = pass->instance->n_airports < 100 && pass->instance->units == ARK_UNITS_NONE
                   ? MOST_STOPS_IN_WAY
                   : 1;
  guint at = pass->trace->events[step].parent;

  for (guint i = 0; at != ARK_NONE && i < most; i++, at = pass->trace->events[at].parent)
    {
      g_autofree char *label = ark_airport_label (pass->instance, pass->trace->events[at].airport);

      g_string_prepend (g_string_prepend (way, i > 0 ? "-" : ""), label);
    }
  return g_string_free (at == ARK_NONE ? way : g_string_prepend (way, "… "), FALSE);
}

/* Returns the width of the text. */
static double
put_columns (const Pass *pass, const char *const *texts, ArkRect row, ArkColor color)
{
  static const double edges[] = { 0, 0.2, 0.44, 0.64, 1 };
  double end = 0;

  for (guint i = 0; i + 1 < G_N_ELEMENTS (edges); i++)
    end = row.width * edges[i] + put_text (pass, texts[i],
                                           (ArkRect){ row.x + row.width * edges[i], row.y,
                                                      row.width * (edges[i + 1] - edges[i]), ROW },
                                           color, FALSE);
  return end;
}

static void
put_waiting (Pass *pass, guint step, ArkRect row)
{
  const ArkEvent *event = &pass->trace->events[step];
  g_autofree char *airport = ark_airport_label (pass->instance, event->airport);
  g_autofree char *time = format_time (pass->instance, event->time);
  g_autofree char *fuel = ark_format_count (event->fuel);
  g_autofree char *way = describe_way (pass, step);
  gboolean beaten = ark_trace_is_beaten (pass->trace, step, pass->board->step);
  ArkColor color = put_arrival (pass, step, row, FALSE);
  double width = put_columns (pass, (const char *[]){ airport, time, fuel, way }, row,
                              beaten ? pass->board->style->dim_text : color);

  if (beaten)
    strike_out (pass, row, width, pass->board->style->danger);
}

static void
put_queue (Pass *pass, ArkRect area)
{
  guint n_rows = (guint) fmax (area.height / ROW - 2, 1);
  g_autoptr (GArray) queue = ark_trace_queue (pass->trace, pass->board->step, n_rows);
  ArkColor dim = pass->board->style->dim_text;
  ArkRect row = { area.x, area.y, area.width, ROW };

  put_text (pass, _ ("Waiting, next first"), row, dim, TRUE);
  row.y += ROW;
  put_columns (pass, (const char *[]){ _ ("At"), _ ("Time"), _ ("Fuel"), _ ("Via") }, row, dim);
  for (guint i = 0; i < queue->len; i++)
    {
      row.y += ROW;
      put_waiting (pass, g_array_index (queue, guint, i), row);
    }
}

static void
put_chip (Pass *pass, guint step, ArkRect rect)
{
  const ArkEvent *event = &pass->trace->events[step];
  g_autofree char *time = format_time (pass->instance, event->time);
  g_autofree char *fuel = ark_format_count (event->fuel);
  g_autofree char *text = g_strconcat (time, " · ", fuel, NULL);
  gboolean beaten =
      ark_event_is_drop (event) || ark_trace_is_beaten (pass->trace, step, pass->board->step);
  ArkColor color = put_arrival (pass, step, rect, !beaten);
  double width =
      put_text (pass, text, (ArkRect){ rect.x, rect.y, rect.width - 2, ROW },
                beaten && step != pass->current ? pass->board->style->dim_text : color, FALSE);

  if (beaten)
    strike_out (pass, rect, width, pass->board->style->danger);
}

/* Where they do not all fit, the latest are shown. One that has just been dropped comes last. */
static void
put_airport (Pass *pass, guint airport, ArkRect row)
{
  g_autoptr (GArray) arrivals = ark_trace_arrivals (pass->trace, airport, pass->board->step);
  g_autofree char *label = ark_airport_label (pass->instance, airport);
  gboolean is_short = pass->instance->n_airports < 100 && pass->instance->units == ARK_UNITS_NONE;
  double left = is_short ? 26 : 42, pitch = pass->instance->tank < 100 ? 68 : 84;
  guint room = (guint) fmax ((row.width - left) / pitch, 1), first;

  if (airport == pass->event->airport && ark_event_is_drop (pass->event) &&
      pass->event->fuel >= 0 && pass->current == pass->board->step)
    g_array_append_val (arrivals, pass->current);
  first = arrivals->len - MIN (arrivals->len, room);
  pitch = (row.width - left) / room;
  put_text (pass, label, (ArkRect){ row.x, row.y, left, ROW },
            pass->instance->airports[airport].refuel ? pass->board->style->fuel
                                                     : pass->board->style->text,
            TRUE);
  for (guint i = first; i < arrivals->len; i++)
    put_chip (pass, g_array_index (arrivals, guint, i),
              (ArkRect){ row.x + left + (i - first) * pitch, row.y, pitch - 3, ROW });
  if (first > 0)
    put_text (pass, "…", (ArkRect){ row.x + left - 14, row.y + 3, 20, ROW },
              pass->board->style->dim_text, FALSE);
}

static void
add_once (GArray *airports, guint airport)
{
  for (guint i = 0; i < airports->len; i++)
    if (g_array_index (airports, guint, i) == airport)
      return;
  g_array_append_val (airports, airport);
}

/* All of them if they fit, and otherwise those at which something has happened last. */
static GArray *
choose_airports (const Pass *pass, guint most)
{
  GArray *airports = g_array_new (FALSE, FALSE, sizeof (guint));
  const ArkTrace *trace = pass->trace;

  for (guint i = 0; pass->instance->n_airports <= most && i < pass->instance->n_airports; i++)
    g_array_append_val (airports, i);
  add_once (airports, pass->event->airport);
  for (guint i = ark_count_steps_until (trace->queued, pass->board->step);
       i-- > 0 && airports->len < most;)
    add_once (airports, trace->events[g_array_index (trace->queued, guint, i)].airport);
  return airports;
}

static void
put_table (Pass *pass, ArkRect area)
{
  g_autoptr (GArray) airports = choose_airports (pass, (guint) fmax (area.height / ROW - 1, 1));
  ArkRect row = { area.x, area.y, area.width, ROW };

  put_text (pass, _ ("Arrivals: time · fuel on landing"), row, pass->board->style->dim_text, TRUE);
  for (guint i = 0; i < airports->len; i++)
    {
      row.y += ROW;
      put_airport (pass, g_array_index (airports, guint, i), row);
    }
}

static void
put_counters (const Pass *pass, ArkRect row)
{
  g_autoptr (GArray) frontier = ark_trace_frontier (pass->trace, pass->board->step);
  guint n_queued = ark_count_steps_until (pass->trace->queued, pass->board->step);
  guint n_taken = ark_count_steps_until (pass->trace->taken, pass->board->step);
  g_autofree char *taken = ark_format_count (n_taken);
  g_autofree char *waiting = ark_format_count (frontier->len);
  g_autofree char *dropped = ark_format_count (pass->board->step + 1 - n_queued - n_taken);
  g_autofree char *text =
      g_strdup_printf (_ ("Taken: %s · Waiting: %s · Dropped: %s"), taken, waiting, dropped);

  put_text (pass, text, row, pass->board->style->dim_text, FALSE);
}

static guint
run_pass (const ArkSearchBoard *self, cairo_t *cr, ArkPoint point)
{
  guint queuing = find_queuing (self->trace, self->step);
  Pass pass = { self,
                self->trace,
                self->trace->flight->instance,
                &self->trace->events[self->step],
                queuing == ARK_NONE ? self->step : queuing,
                cr,
                point,
                ARK_NONE };
  double top = put_code (&pass), height = self->height - top - ROW - SECTION_GAP / 2.0;
  ArkRect queue = { 0, top, 0.39 * self->width, height };
  ArkRect table = { queue.width + SECTION_GAP, top, self->width - queue.width - SECTION_GAP,
                    height };

  if (self->width < NARROWEST_SIDE_BY_SIDE)
    {
      queue = (ArkRect){ 0, top, self->width, (STACKED_QUEUE_ROWS + 2) * ROW };
      table = (ArkRect){ 0, top + queue.height + SECTION_GAP, self->width,
                         height - queue.height - SECTION_GAP };
    }
  put_queue (&pass, queue);
  put_table (&pass, table);
  put_counters (&pass, (ArkRect){ 0, self->height - ROW, self->width, ROW });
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
