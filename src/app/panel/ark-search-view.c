#include "ark-search-view.h"

#include "ark-appearance.h"
#include "ark-search-board.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define GAP 10

struct _ArkSearchView
{
  GtkDrawingArea parent_instance;

  ArkReplay *replay;
};

G_DEFINE_FINAL_TYPE (ArkSearchView, ark_search_view, GTK_TYPE_DRAWING_AREA)

static double
get_scale (void)
{
  return ark_appearance_get_preferences ().text_scale;
}

static ArkSearchBoard
make_board (ArkSearchView *self)
{
  return (ArkSearchBoard){ ark_replay_get_page (self->replay),
                           ark_replay_get_pointed (self->replay),
                           ark_appearance_get_style (),
                           ARK_SEARCH_BOARD_TYPE,
                           gtk_widget_get_width (GTK_WIDGET (self)) / get_scale (),
                           ARK_SEARCH_BOARD_HEIGHT };
}

static gboolean
is_at_end (const ArkSearchBoard *board)
{
  return board->page.trace && board->page.step == ark_search_last_step (board->page.trace);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  ArkSearchView *self = ARK_SEARCH_VIEW (area);
  ArkSearchBoard board = make_board (self);

  cairo_scale (cr, get_scale (), get_scale ());
  if (board.page.trace)
    ark_search_board_draw (&board, cr);
  cairo_translate (cr, 0, board.height + GAP);
  if (is_at_end (&board))
    ark_search_comparison_draw (cr, ark_replay_get_searches (self->replay)->traces, board.style,
                                board.width);
}

static void
update (ArkSearchView *self)
{
  ArkSearchBoard board = make_board (self);
  double height = board.height + (is_at_end (&board) ? GAP + ARK_SEARCH_COMPARISON_HEIGHT : 0);

  gtk_drawing_area_set_content_height (GTK_DRAWING_AREA (self), (int) ceil (height * get_scale ()));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_motion (ArkSearchView *self, double x, double y)
{
  ArkSearchBoard board = make_board (self);

  if (board.page.trace)
    ark_replay_set_pointed (
        self->replay,
        ark_search_board_pick (&board, (ArkPoint){ x / get_scale (), y / get_scale () }));
}

static void
on_leave (ArkSearchView *self)
{
  ark_replay_set_pointed (self->replay, ARK_NONE);
}

void
ark_search_view_set_replay (ArkSearchView *self, ArkReplay *replay)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();

  self->replay = replay;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  ark_watch (motion, "motion", on_motion, self);
  ark_watch (motion, "leave", on_leave, self);
  ark_watch (replay, "changed", update, self);
  ark_watch (ark_appearance_get (), "changed", update, self);
}

static void
ark_search_view_class_init (ArkSearchViewClass *klass)
{
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
ark_search_view_init (ArkSearchView *self)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("The pseudocode, queue and arrivals of the search"), -1);
}
