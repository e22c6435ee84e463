/* What the files that make up the window share. */
#pragma once

#include "ark-exporter.h"
#include "ark-file-watch.h"
#include "ark-globe.h"
#include "ark-notices.h"
#include "ark-opener.h"
#include "ark-panel.h"
#include "ark-playback-bar.h"
#include "ark-recovery.h"
#include "ark-window.h"

#define ARK_PASTE_NOTICE "paste"

struct _ArkWindow
{
  GtkApplicationWindow parent_instance;

  GtkLabel *title, *subtitle;
  GtkWidget *header, *bottom, *undo, *redo;
  GtkWidget *search_button, *solve_button, *save_button, *present_label;
  GtkStack *banner;
  GMenu *overflow; /* The section of the main menu for what the header has no room for. */
  ArkGlobe *globe;
  ArkPlaybackBar *playback_bar;
  ArkPanel *panel;
  GtkWidget *check_pane; /* NULL while it is closed. */
  GtkMenuButton *new_button, *open_button, *present_button, *main_button;
  GtkEventController *editing_keys, *presenting_keys;

  ArkWorkspace *workspace;
  ArkDocument *document;
  ArkPlayer *player;
  ArkNotices *notices;

  ArkSaver *saver;
  ArkOpener *opener;
  ArkDrafter *drafter;
  ArkFileWatch *file_watch;
  ArkExporter *exporter;
  ArkRecovery *recovery;

  GQueue postponed; /* The actions that wait for a plan. */
  ArkJob *connecting, *pasting;
  ArkInstance *last_committed;
  ArkInstance *with_more_routes; /* What the offer of routes for a bigger tank would commit. */

  gboolean narrow;
  int least_wide; /* The width that the wide layout last needed, which long translations add to. */
  gboolean panel_is_open[2]; /* By @narrow. */

  char *folder;
  guint idle_cookie, logout_cookie, stillness_timer;
  gboolean was_fullscreen, presents_when_open;
  guint chapters_when_open;
};

typedef enum
{
  ARK_ACTION_EDITOR = 0, /* Off in a presentation. */
  ARK_ACTION_ANY_MODE = 1,
  ARK_ACTION_NEEDS_FIELD = 2, /* It waits for ark_window_apply_fields(), and for any plan. */
  ARK_ACTION_KEEPS_CHAIN = 4, /* The Route tool goes on from where it was. */
} ArkActionFlags;

typedef struct
{
  const char *name;
  void (*activate) (ArkWindow *self, GVariant *parameter);
  const char *parameter_type;
  ArkActionFlags flags;
  GType (*dialog) (void); /* To present, in place of activate(). */
} ArkAction;

/* @actions must last, and end in one with no name. */
void ark_window_add_actions (ArkWindow *self, const ArkAction *actions);

gpointer ark_window_show_dialog (ArkWindow *self, GType type);

void ark_window_init_file_actions (ArkWindow *self);
void ark_window_init_edit_actions (ArkWindow *self);
void ark_window_init_clipboard_actions (ArkWindow *self);
void ark_window_init_plan_actions (ArkWindow *self);
void ark_window_init_view_actions (ArkWindow *self);
void ark_window_init_presentation (ArkWindow *self);
void ark_window_init_closing (ArkWindow *self);
void ark_window_init_layout (ArkWindow *self);
void ark_window_store_layout (ArkWindow *self);
void ark_window_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                         int *natural, int *least_baseline, int *natural_baseline);
void ark_window_release_screen (ArkWindow *self);
gboolean ark_window_close_request (GtkWindow *window);

/* Closes the panel if it lies over the globe, and returns whether it did. */
gboolean ark_window_uncover_globe (ArkWindow *self);

void ark_window_forget_offer (ArkWindow *self);

/* Returns whether the clipboard held items from one of the windows. */
gboolean ark_window_paste_items (ArkWindow *self);

/* Adds rows, sets costs, or opens a whole instance. */
void ark_window_paste_text (ArkWindow *self, const char *text);

/* Applies what has been typed in the panel, or says which field refuses it and returns FALSE. */
gboolean ark_window_apply_fields (ArkWindow *self);

/* Holds the session back from what @flags name for as long as there is a @reason. */
void ark_window_inhibit (ArkWindow *self, guint *cookie, GtkApplicationInhibitFlags flags,
                         const char *reason);

/* Solves, or says what the document lacks and returns FALSE. */
gboolean ark_window_solve (ArkWindow *self);
