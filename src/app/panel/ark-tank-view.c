#include "ark-tank-view.h"

#include "ark-document-edits.h"
#include "ark-job-bar.h"
#include "ark-quantities.h"
#include "ark-signal.h"
#include "ark-tank-plot.h"
#include "ark-trip-explanation.h"

#include <glib/gi18n.h>

#define PLOT_HEIGHT 170

struct _ArkTankView
{
  GtkBox parent_instance;

  GtkWidget *plot, *use, *retry;
  GtkLabel *caption;
  ArkJobBar *progress;
  ArkWorkspace *workspace;
  guint step; /* The one that the user chose, or ARK_NONE. */
};

G_DEFINE_FINAL_TYPE (ArkTankView, ark_tank_view, GTK_TYPE_BOX)

static const ArkTankChart *
get_chart (ArkTankView *self)
{
  return ark_answer_get_chart (self->workspace->answer);
}

/* The chosen step, for as long as its flight is the one on show. */
static guint
get_step (ArkTankView *self)
{
  const ArkTankChart *chart = get_chart (self);

  if (chart && self->step < chart->n_steps &&
      chart->steps[self->step].flight == ark_player_get_flight (self->workspace->player))
    return self->step;
  return ARK_NONE;
}

static void
draw_plot (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  double scale = ark_appearance_get_preferences ().text_scale;

  cairo_scale (cr, scale, scale);
  if (get_chart (data))
    ark_tank_plot_draw (cr, get_chart (data), get_step (data), ark_appearance_get_style (),
                        width / scale, height / scale);
}

static void
update_appearance (GtkDrawingArea *plot)
{
  gtk_drawing_area_set_content_height (
      plot, (int) (PLOT_HEIGHT * ark_appearance_get_preferences ().text_scale));
  gtk_widget_queue_draw (GTK_WIDGET (plot));
}

static char *
describe (const ArkTankChart *chart, guint step)
{
  const char *scope = chart->sampled ? _ ("These are a sample of tanks, each planned afresh.")
                                     : ark_describe_scope (chart->instance);
  g_autofree char *tank = NULL;
  g_autofree char *time = NULL;

  if (chart->n_steps == 0)
    return g_strjoin (" ", _ ("No tank of any size gets there."), chart->sampled ? NULL : scope,
                      NULL);
  if (step == ARK_NONE)
    return g_strjoin (" ", _ ("Click a step to see its flight."), scope, NULL);
  tank = ark_format_count (chart->steps[step].tank);
  time = ark_format_time (chart->instance, chart->steps[step].flight->time);
  return g_strdup_printf (_ ("A tank of %1$s gets there in %2$s."), tank, time);
}

static void
update (ArkTankView *self)
{
  ArkAnswer *answer = self->workspace->answer;
  const ArkTankChart *chart = get_chart (self);
  g_autofree char *caption = chart ? describe (chart, get_step (self)) : NULL;

  gtk_label_set_text (self->caption, caption ? caption : "");
  gtk_widget_set_visible (self->plot, chart == NULL || chart->n_steps > 0);
  gtk_widget_set_visible (self->use, get_step (self) != ARK_NONE);
  gtk_widget_set_visible (self->retry, ark_answer_get_flight (answer) && !chart &&
                                           !ark_answer_get_chart_job (answer) &&
                                           !ark_document_is_previewing (self->workspace->document));
  ark_job_bar_follow (self->progress, _ ("Charting…"), ark_answer_get_chart_job (answer));
  gtk_widget_queue_draw (self->plot);
}

static void
choose (ArkTankView *self, guint step)
{
  self->step = step;
  ark_replay_end (self->workspace->replay);
  ark_player_show_instead (self->workspace->player,
                           step == ARK_NONE ? NULL : get_chart (self)->steps[step].flight);
  update (self);
}

static void
on_pressed (ArkTankView *self, int n_presses, double x, double y)
{
  double scale = ark_appearance_get_preferences ().text_scale;

  gtk_widget_grab_focus (self->plot);
  if (get_chart (self))
    choose (self, ark_tank_plot_step_at (get_chart (self), x / scale,
                                         gtk_widget_get_width (self->plot) / scale));
}

static gboolean
on_key_pressed (ArkTankView *self, guint key)
{
  const ArkTankChart *chart = get_chart (self);
  guint step = get_step (self);

  if (!chart || chart->n_steps == 0 || (key != GDK_KEY_Left && key != GDK_KEY_Right))
    return GDK_EVENT_PROPAGATE;
  if (step == ARK_NONE)
    step = ark_tank_chart_find (chart, chart->instance->tank);
  if (step == ARK_NONE)
    choose (self, 0);
  else
    choose (self, key == GDK_KEY_Left ? MAX (step, 1) - 1 : MIN (step + 1, chart->n_steps - 1));
  return GDK_EVENT_STOP;
}

static void
on_use_clicked (ArkTankView *self)
{
  if (get_step (self) != ARK_NONE)
    ark_document_set_tank (self->workspace->document, get_chart (self)->steps[self->step].tank);
}

static void
want_chart (ArkTankView *self)
{
  ark_answer_want_chart (self->workspace->answer, TRUE);
}

static void
on_unmapped (ArkTankView *self)
{
  if (ark_player_is_presenting (self->workspace->player))
    return;
  ark_answer_want_chart (self->workspace->answer, FALSE);
  ark_player_show_instead (self->workspace->player, NULL);
}

void
ark_tank_view_set_workspace (ArkTankView *self, ArkWorkspace *workspace)
{
  self->workspace = workspace;
  ark_watch (workspace->answer, "changed", update, self);
  ark_watch (ark_appearance_get (), "changed", update_appearance, self->plot);
  update_appearance (GTK_DRAWING_AREA (self->plot));
}

static void
ark_tank_view_class_init (ArkTankViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "tank-view.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkTankView, plot);
  gtk_widget_class_bind_template_child (widget_class, ArkTankView, use);
  gtk_widget_class_bind_template_child (widget_class, ArkTankView, retry);
  gtk_widget_class_bind_template_child (widget_class, ArkTankView, caption);
  gtk_widget_class_bind_template_child (widget_class, ArkTankView, progress);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_use_clicked);
  gtk_widget_class_bind_template_callback (widget_class, want_chart);
  gtk_widget_class_bind_template_callback (widget_class, on_unmapped);
}

static void
ark_tank_view_init (ArkTankView *self)
{
  self->step = ARK_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->plot), draw_plot, self, NULL);
}
