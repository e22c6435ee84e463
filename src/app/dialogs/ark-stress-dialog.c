#include "ark-stress-dialog.h"

#include "ark-contest-limits.h"
#include "ark-file-chooser.h"
#include "ark-form.h"
#include "ark-settings.h"
#include "ark-stress.h"
#include "ark-window.h"

#include <glib/gi18n.h>

#define POLL_MILLISECONDS 100
#define MOST_ROUNDS 1000000
#define LEAST_SECONDS 0.01

typedef struct
{
  GStrv argv;
  char *folder;
  ArkStressOptions options;
  const ArkProgress *progress;

  GMutex lock;
  ArkStressStatus status; /* Written by the worker. */
} Run;

struct _ArkStressDialog
{
  ArkDialog parent_instance;

  GtkWidget *form, *running, *report, *apply, *copy;
  GtkEditable *program, *rounds, *seconds;
  GtkLabel *status, *headline, *details;
  GtkProgressBar *bar;

  ArkJob *job;
  Run *run; /* The job's, while that runs. */
  guint poll;
  char *test; /* The last that failed, or NULL. */
};

G_DEFINE_FINAL_TYPE (ArkStressDialog, ark_stress_dialog, ARK_TYPE_DIALOG)

static void
free_run (gpointer data)
{
  Run *run = data;

  g_strfreev (run->argv);
  g_free (run->folder);
  g_mutex_clear (&run->lock);
  g_free (run);
}

static gboolean
note_status (const ArkStressStatus *status, gpointer data)
{
  Run *run = data;
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);

  run->status = *status;
  return ark_progress_report (run->progress, status->fraction, NULL);
}

static gpointer
stress (gpointer input, const ArkProgress *progress, GError **error)
{
  Run *run = input;

  run->progress = progress;
  run->options.argv = (const char *const *) run->argv;
  run->options.folder = run->folder;
  run->options.func = note_status;
  run->options.data = run;
  return ark_stress (&run->options, error);
}

static gboolean
show_progress (gpointer data)
{
  ArkStressDialog *self = data;
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&self->run->lock);

  gtk_progress_bar_set_fraction (self->bar, self->run->status.fraction);
  if (self->run->status.family)
    ark_status_show (self->status, ark_stress_status_describe (&self->run->status), NULL);
  return G_SOURCE_CONTINUE;
}

static void
show_running (ArkStressDialog *self, gboolean running)
{
  gtk_widget_set_visible (self->running, running);
  if (running)
    gtk_widget_child_focus (self->running, GTK_DIR_TAB_FORWARD);
  ark_form_set_sensitive (self->form, !running);
  gtk_widget_set_sensitive (self->apply, !running);
  gtk_widget_set_visible (self->report, FALSE);
  g_clear_handle_id (&self->poll, g_source_remove);
  if (running)
    self->poll = g_timeout_add (POLL_MILLISECONDS, show_progress, self);
}

static char *
describe_failure (const ArkStressResult *result)
{
  g_autofree char *answers = g_strdup_printf (
      _ ("Right answer: %1$s\nIts answer: %2$s\nRight flight: %3$s"), result->expected,
      *result->received ? result->received : _ ("none"), result->itinerary);
  g_autofree char *origin = g_strdup_printf (_ ("Shrunk from: %s"), result->origin);

  return g_strjoin ("\n\n", answers, result->summary, origin,
                    *result->errors ? result->errors : NULL, NULL);
}

static void
on_finished (gpointer owner, gpointer input, gpointer data, const GError *error)
{
  ArkStressDialog *self = owner;
  g_autoptr (ArkStressResult) result = data;
  g_autofree char *failure = result && result->text ? describe_failure (result) : NULL;

  show_running (self, FALSE);
  ark_status_show (
      self->status,
      g_strdup (failure ? _ ("The failing test is on the globe, behind this dialog.") : NULL),
      ark_error_is_cancelled (error) ? NULL : error);
  gtk_widget_grab_focus (self->apply);
  if (result == NULL)
    return;
  gtk_label_set_text (self->headline, result->headline);
  gtk_label_set_text (self->details, failure ? failure : result->summary);
  gtk_widget_set_visible (self->report, TRUE);
  gtk_widget_set_visible (self->copy, failure != NULL);
  g_free (self->test);
  self->test = g_strdup (result->text);
  if (failure)
    ark_dialog_return (
        self, (ArkDialogResult){ .action = "open-text",
                                 g_variant_new ("(ss)", result->text, _ ("Failing test")) });
}

static const ArkJobKind stress_job = { stress, on_finished, free_run,
                                       (GDestroyNotify) ark_stress_result_free };

static const char *
get_folder (ArkStressDialog *self)
{
  return ark_window_get_folder (ARK_WINDOW (gtk_window_get_transient_for (GTK_WINDOW (self))));
}

/* Quotes and a leading “~/” mean what they do in a shell, but no shell ever sees the command. */
static gboolean
split_command (const char *command, const char *folder, GStrv *argv, GError **error)
{
  g_autofree char *as_file = g_canonicalize_filename (command, folder);
  g_autofree char *quoted = g_shell_quote (command);

  if (*command == '\0')
    return ark_fail (error, ARK_ERROR_INCOMPLETE, _ ("choose the program first"));
  if (!g_shell_parse_argv (g_file_test (as_file, G_FILE_TEST_EXISTS) ? quoted : command, NULL, argv,
                           error))
    return FALSE;
  for (char **word = *argv; *word; word++)
    if (g_str_has_prefix (*word, "~/"))
      {
        g_autofree char *typed = *word;

        *word = g_build_filename (g_get_home_dir (), typed + 1, NULL);
      }
  return TRUE;
}

static gboolean
read_form (ArkStressDialog *self, ArkStressOptions *options, GError **error)
{
  return ark_entry_read_whole (self->rounds, _ ("Tests"), 1, MOST_ROUNDS, &options->rounds,
                               error) &&
         ark_entry_read_real (self->seconds, _ ("Time limit"), LEAST_SECONDS, &options->time_limit,
                              error);
}

static void
on_apply_clicked (ArkStressDialog *self)
{
  ArkStressOptions options = { 0 };
  g_auto (GStrv) argv = NULL;
  g_autoptr (GError) error = NULL;

  if (!split_command (gtk_editable_get_text (self->program), get_folder (self), &argv, &error) ||
      !read_form (self, &options, &error))
    {
      ark_status_show (self->status, NULL, error);
      return;
    }
  self->run = g_new0 (Run, 1);
  self->run->argv = g_steal_pointer (&argv);
  self->run->folder = g_strdup (get_folder (self));
  self->run->options = options;
  g_mutex_init (&self->run->lock);
  ark_job_start (&self->job, &stress_job, self->run, self);
  g_settings_set_string (ark_settings_get (), "solution", gtk_editable_get_text (self->program));
  show_running (self, TRUE);
}

static void
on_stop_clicked (ArkStressDialog *self)
{
  if (self->job)
    ark_job_cancel (self->job);
}

static void
on_copy_clicked (ArkStressDialog *self)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), self->test);
  ark_status_show (self->status, g_strdup (_ ("Copied the failing test.")), NULL);
}

static void
on_program_chosen (gpointer data, const char *path)
{
  ArkStressDialog *self = data;
  g_autofree char *text = path ? g_utf8_make_valid (path, -1) : NULL;

  if (text)
    gtk_editable_set_text (self->program, text);
}

static void
on_choose_clicked (ArkStressDialog *self)
{
  ark_file_chooser_show (self, &(ArkFileRequest){ _ ("Choose Your Program") }, on_program_chosen,
                         self);
}

static void
bind (ArkDialog *dialog)
{
  g_autofree char *solution = g_settings_get_string (ark_settings_get (), "solution");
  g_autofree char *folder = ark_path_display_name (get_folder (ARK_STRESS_DIALOG (dialog)));

  ark_status_show (ARK_STRESS_DIALOG (dialog)->status,
                   g_strdup_printf (_ ("It runs in %s"), folder), NULL);
  gtk_editable_set_text (ARK_STRESS_DIALOG (dialog)->program, solution);
  ark_entry_set_number (ARK_STRESS_DIALOG (dialog)->rounds, ARK_STRESS_DEFAULT_ROUNDS);
  ark_entry_set_number (ARK_STRESS_DIALOG (dialog)->seconds, ARK_CONTEST_TIME_LIMIT);
}

static void
ark_stress_dialog_dispose (GObject *object)
{
  ArkStressDialog *self = ARK_STRESS_DIALOG (object);

  ark_job_abandon (&self->job);
  g_clear_handle_id (&self->poll, g_source_remove);
  g_clear_pointer (&self->test, g_free);
  G_OBJECT_CLASS (ark_stress_dialog_parent_class)->dispose (object);
}

static void
ark_stress_dialog_class_init (ArkStressDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_stress_dialog_dispose;
  ARK_DIALOG_CLASS (klass)->bind = bind;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "stress-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, form);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, running);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, report);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, apply);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, copy);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, program);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, rounds);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, seconds);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, status);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, headline);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, details);
  gtk_widget_class_bind_template_child (widget_class, ArkStressDialog, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_apply_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_stop_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_copy_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_clicked);
}

static void
ark_stress_dialog_init (ArkStressDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
