/* Messages and questions. Every text is shown as it is, never as markup. */
#pragma once

#include <gtk/gtk.h>

/* @parent is any widget of the window. Long @details scroll. */
void ark_prompt_tell (gpointer parent, const char *heading, const char *details);

/* The same, with the sentence that the message of @error makes. */
void ark_prompt_error (gpointer parent, const char *heading, const GError *error);

typedef enum
{
  ARK_REPLY_CANCEL,
  ARK_REPLY_RISKY,
  ARK_REPLY_SAFE,
} ArkReply;

typedef struct
{
  const char *heading, *details;
  const char *risky, *safe; /* The labels of the buttons after Cancel. Either may be NULL. */
} ArkQuestion;

/* Callbacks are not called once the window is gone, so @data may be anything that it owns. */
typedef void (*ArkReplyFunc) (gpointer data, ArkReply reply);
void ark_prompt_ask (gpointer parent, const ArkQuestion *question, ArkReplyFunc func,
                     gpointer data);
