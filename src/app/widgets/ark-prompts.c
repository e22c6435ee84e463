#include "ark-prompts.h"

#include "ark-field-text.h"
#include "ark-gtk-internals.h"

#include <glib/gi18n.h>
#include <string.h>

#define DETAILS_CHARACTERS 56
#define DETAILS_HEIGHT 320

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
  GtkWidget *dialog = gtk_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (parent)),
                                              GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT,
                                              GTK_MESSAGE_OTHER, GTK_BUTTONS_NONE, "%s", heading);
  GtkWidget *area = gtk_message_dialog_get_message_area (GTK_MESSAGE_DIALOG (dialog));

  gtk_widget_add_css_class (ark_message_dialog_get_heading (GTK_MESSAGE_DIALOG (dialog)), "title");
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

void
ark_prompt_error (gpointer parent, const char *heading, const GError *error)
{
  g_autofree char *sentence = ark_sentence_case (error->message);

  ark_prompt_tell (parent, heading, sentence);
}

static void
on_reply (GtkWindow *dialog, int response, gpointer data)
{
  ArkReplyFunc func = (ArkReplyFunc) g_object_get_data (G_OBJECT (dialog), "ark-reply-func");

  /* The button that was pressed keeps the dialog alive, and the reply may close its parent. */
  gtk_widget_set_visible (GTK_WIDGET (dialog), FALSE);
  gtk_window_set_transient_for (dialog, NULL);
  gtk_window_destroy (dialog);
  func (data, response > 0 ? (ArkReply) response : ARK_REPLY_CANCEL);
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
  g_object_set_data (G_OBJECT (dialog), "ark-reply-func", (gpointer) func);
  g_signal_connect (dialog, "response", G_CALLBACK (on_reply), data);
  gtk_window_present (GTK_WINDOW (dialog));
}
