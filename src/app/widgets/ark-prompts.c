#include "ark-prompts.h"

#include "ark-signal.h"

#include <glib/gi18n.h>
#include <string.h>

#define DETAILS_CHARACTERS 56
#define DETAILS_HEIGHT 320

static GtkWindow *
window_of (gpointer widget)
{
  return GTK_WINDOW (gtk_widget_get_root (widget));
}

static GtkWidget *
new_details (const char *text)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                    "width-chars", DETAILS_CHARACTERS, "max-width-chars", DETAILS_CHARACTERS,
                    "selectable", TRUE, "can-focus", FALSE, NULL);
  gboolean is_list = strchr (text, '\n') != NULL;

  gtk_label_set_justify (GTK_LABEL (label), is_list ? GTK_JUSTIFY_LEFT : GTK_JUSTIFY_CENTER);
  if (!is_list)
    return label;
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy",
                       GTK_POLICY_NEVER, "propagate-natural-height", TRUE, "max-content-height",
                       DETAILS_HEIGHT, NULL);
}

static GtkDialog *
new_message (gpointer parent, const char *heading, const char *details)
{
  GtkWidget *dialog =
      gtk_message_dialog_new (window_of (parent), GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT,
                              GTK_MESSAGE_OTHER, GTK_BUTTONS_NONE, "%s", heading);
  GtkWidget *area = gtk_message_dialog_get_message_area (GTK_MESSAGE_DIALOG (dialog));

  gtk_widget_add_css_class (gtk_widget_get_first_child (area), "title");
  gtk_box_append (GTK_BOX (area), new_details (details));
  return GTK_DIALOG (dialog);
}

void
ark_prompt_tell (gpointer parent, const char *heading, const char *details)
{
  GtkDialog *dialog = new_message (parent, heading, details);

  gtk_dialog_add_button (dialog, _ ("_Close"), GTK_RESPONSE_CLOSE);
  gtk_dialog_set_default_response (dialog, GTK_RESPONSE_CLOSE);
  g_signal_connect (dialog, "response", G_CALLBACK (gtk_window_destroy), NULL);
  gtk_window_present (GTK_WINDOW (dialog));
}

char *
ark_sentence_case (const char *message)
{
  GString *text = g_string_new (NULL);

  if (*message == '\0' || strcspn (message, ":./") < strcspn (message, " "))
    g_string_append (text, message);
  else
    {
      g_string_append_unichar (text, g_unichar_totitle (g_utf8_get_char (message)));
      g_string_append (text, g_utf8_next_char (message));
    }
  return g_string_free (text, FALSE);
}

void
ark_prompt_error (gpointer parent, const char *heading, const GError *error)
{
  g_autofree char *sentence = ark_sentence_case (error->message);

  ark_prompt_tell (parent, heading, sentence);
}

typedef struct
{
  ArkReplyFunc on_reply;
  ArkFileFunc on_file;
  gpointer data;
} Callback;

static void
connect_response (gpointer dialog, GCallback handler, Callback callback)
{
  Callback *copy = g_memdup2 (&callback, sizeof callback);

  g_object_set_data_full (dialog, "ark-callback", copy, g_free);
  g_signal_connect (dialog, "response", handler, copy);
}

static void
on_reply (GtkWindow *dialog, int response, const Callback *owned)
{
  Callback callback = *owned;

  /* The button that was pressed keeps the dialog alive, and the reply may close its parent. */
  gtk_widget_set_visible (GTK_WIDGET (dialog), FALSE);
  gtk_window_set_transient_for (dialog, NULL);
  gtk_window_destroy (dialog);
  callback.on_reply (callback.data, response > 0 ? (ArkReply) response : ARK_REPLY_CANCEL);
}

void
ark_prompt_ask (gpointer parent, const ArkQuestion *question, ArkReplyFunc func, gpointer data)
{
  GtkDialog *dialog = new_message (parent, question->heading, question->details);
  GtkWidget *usual = gtk_dialog_add_button (dialog, _ ("_Cancel"), GTK_RESPONSE_CANCEL);

  if (question->risky)
    gtk_widget_add_css_class (gtk_dialog_add_button (dialog, question->risky, ARK_REPLY_RISKY),
                              "destructive-action");
  if (question->safe)
    {
      usual = gtk_dialog_add_button (dialog, question->safe, ARK_REPLY_SAFE);
      gtk_widget_add_css_class (usual, "suggested-action");
    }
  gtk_window_set_default_widget (GTK_WINDOW (dialog), usual);
  gtk_window_set_focus (GTK_WINDOW (dialog), usual);
  connect_response (dialog, G_CALLBACK (on_reply), (Callback){ .on_reply = func, .data = data });
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
add_filter (GtkFileChooser *chooser, const ArkFileFilter *wanted)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  char **suffixes = g_strsplit (wanted->suffixes ? wanted->suffixes : "", " ", -1);

  gtk_file_filter_set_name (filter, _ (wanted->name));
  for (char **suffix = suffixes; *suffix; suffix++)
    gtk_file_filter_add_suffix (filter, *suffix);
  if (*suffixes == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  g_object_set_data_full (G_OBJECT (filter), "ark-suffixes", suffixes, (GDestroyNotify) g_strfreev);
  gtk_file_chooser_add_filter (chooser, filter);
}

static const char *
chosen_suffix (GtkFileChooser *chooser)
{
  GtkFileFilter *filter = gtk_file_chooser_get_filter (chooser);
  char **suffixes = filter ? g_object_get_data (G_OBJECT (filter), "ark-suffixes") : NULL;

  return suffixes ? suffixes[0] : NULL;
}

/* The chooser asked about replacing the name as typed, so no other file may be replaced unasked. */
static char *
complete_name (GtkFileChooser *chooser, const char *path)
{
  g_autofree char *name = g_path_get_basename (path);
  const char *suffix = chosen_suffix (chooser);
  char *completed;

  if (gtk_file_chooser_get_action (chooser) != GTK_FILE_CHOOSER_ACTION_SAVE || strchr (name, '.') ||
      !suffix)
    return g_strdup (path);

  completed = g_strdup_printf ("%s.%s", path, suffix);
  for (guint copy = 2; g_file_test (completed, G_FILE_TEST_EXISTS); copy++)
    {
      g_free (completed);
      completed = g_strdup_printf ("%s %u.%s", path, copy, suffix);
    }
  return completed;
}

static void
follow_filter (GtkFileChooser *chooser)
{
  g_autofree char *name = gtk_file_chooser_get_current_name (chooser);
  g_autofree char *renamed = NULL;
  const char *dot = name ? strrchr (name, '.') : NULL;

  if (dot == NULL || chosen_suffix (chooser) == NULL)
    return;
  renamed = g_strdup_printf ("%.*s.%s", (int) (dot - name), name, chosen_suffix (chooser));
  gtk_file_chooser_set_current_name (chooser, renamed);
}

static void
on_file_chosen (GtkFileChooser *chooser, int response, const Callback *owned)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  g_autofree char *path =
      file && g_file_peek_path (file) ? complete_name (chooser, g_file_peek_path (file)) : NULL;
  GtkWindow *window = gtk_native_dialog_get_transient_for (GTK_NATIVE_DIALOG (chooser));
  Callback callback = *owned;

  if (window == NULL)
    return;
  g_object_set_data (G_OBJECT (window), "ark-chooser", NULL);
  callback.on_file (callback.data, path);
}

static void
destroy_chooser (gpointer chooser)
{
  gtk_native_dialog_destroy (chooser);
  g_object_unref (chooser);
}

void
ark_prompt_file (gpointer parent, const ArkFileRequest *request, ArkFileFunc func, gpointer data)
{
  GtkFileChooserAction action =
      request->new_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
  gpointer chooser =
      gtk_file_chooser_native_new (request->title, window_of (parent), action, NULL, NULL);
  g_autoptr (GFile) beside = request->beside ? g_file_new_for_path (request->beside) : NULL;
  g_autoptr (GFile) folder = beside ? g_file_get_parent (beside) : NULL;

  /* GTK does not keep a native chooser alive. */
  g_object_set_data_full (G_OBJECT (window_of (parent)), "ark-chooser", chooser, destroy_chooser);

  for (const ArkFileFilter *filter = request->filters; filter && filter->name; filter++)
    add_filter (chooser, filter);
  if (folder)
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  if (request->new_name)
    gtk_file_chooser_set_current_name (chooser, request->new_name);
  connect_response (chooser, G_CALLBACK (on_file_chosen),
                    (Callback){ .on_file = func, .data = data });
  gtk_native_dialog_set_modal (chooser, TRUE);
  gtk_native_dialog_show (chooser);
  if (request->new_name)
    ark_watch (chooser, "notify::filter", follow_filter, chooser);
}
