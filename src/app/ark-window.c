#include "ark-window-private.h"

#include "ark-dialog.h"
#include "ark-field.h"
#include "ark-file-chooser.h"
#include "ark-form.h"
#include "ark-menus.h"
#include "ark-monitors.h"
#include "ark-outcome.h"
#include "ark-recent.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (ArkWindow, ark_window, GTK_TYPE_APPLICATION_WINDOW)

gboolean
ark_window_apply_fields (ArkWindow *self)
{
  g_autoptr (GError) error = NULL;

  if (!ark_fields_apply (GTK_WIDGET (self->panel), &error))
    ark_notices_say (self->notices,
                     _ ("%s. Correct it first, or press Escape there to take it back."),
                     error->message);
  return error == NULL;
}

static void
on_dialog_result (ArkWindow *self, const ArkDialogResult *result)
{
  if (result->step)
    ark_document_commit (self->document, result->instance, result->step);
  else if (result->instance)
    ark_opener_open_instance (self->opener, result->instance);
  if (result->action)
    g_action_group_activate_action (G_ACTION_GROUP (self), result->action, result->target);
  if (result->notice)
    ark_notices_say (self->notices, "%s", result->notice);
}

gpointer
ark_window_show_dialog (ArkWindow *self, GType type)
{
  return ark_dialog_present (type, GTK_WINDOW (self), self->workspace,
                             (ArkDialogResultFunc) on_dialog_result);
}

typedef struct
{
  const ArkAction *action;
  GVariant *parameter;
} Postponed;

static void
free_postponed (gpointer data)
{
  g_clear_pointer (&((Postponed *) data)->parameter, g_variant_unref);
  g_free (data);
}

static void
forget_postponed (ArkWindow *self)
{
  g_queue_clear_full (&self->postponed, free_postponed);
}

static gboolean
is_planning (ArkWindow *self)
{
  return ark_document_awaits_plan (self->document) && ark_answer_get_job (self->workspace->answer);
}

/* Saving straight after typing a tank must save the plan for that tank. */
static void
postpone (ArkWindow *self, const ArkAction *action, GVariant *parameter)
{
  Postponed postponed = { action, parameter ? g_variant_ref (parameter) : NULL };

  g_queue_push_tail (&self->postponed, g_memdup2 (&postponed, sizeof postponed));
}

static void
activate_postponed (ArkWindow *self)
{
  while (self->postponed.length > 0 && !is_planning (self))
    {
      Postponed *postponed = g_queue_pop_head (&self->postponed);

      g_action_group_activate_action (G_ACTION_GROUP (self), postponed->action->name,
                                      postponed->parameter);
      free_postponed (postponed);
    }
}

static void
on_action_activated (GSimpleAction *object, GVariant *parameter, ArkWindow *self)
{
  const ArkAction *action = g_object_get_data (G_OBJECT (object), "ark-action");

  if (!(action->flags & ARK_ACTION_ANY_MODE) && ark_player_is_presenting (self->player))
    return;
  if (action->flags & ARK_ACTION_NEEDS_FIELD && !ark_window_apply_fields (self))
    return;
  if (action->flags & ARK_ACTION_NEEDS_FIELD && is_planning (self))
    {
      postpone (self, action, parameter);
      return;
    }

  self->presents_when_open = FALSE;

  /* A command acts on the document as committed, so a drag that is under way ends here. */
  if (action->flags & ARK_ACTION_KEEPS_CHAIN)
    ark_pointer_cancel_drag (ark_globe_get_pointer (self->globe));
  else if (!(action->flags & ARK_ACTION_ANY_MODE))
    ark_pointer_cancel (ark_globe_get_pointer (self->globe));
  if (action->dialog)
    ark_window_show_dialog (self, action->dialog ());
  else
    action->activate (self, parameter);
}

void
ark_window_add_actions (ArkWindow *self, const ArkAction *actions)
{
  for (const ArkAction *action = actions; action->name; action++)
    {
      g_autoptr (GSimpleAction) object =
          g_simple_action_new (action->name, (const GVariantType *) action->parameter_type);

      g_object_set_data (G_OBJECT (object), "ark-action", (gpointer) action);
      g_signal_connect (object, "activate", G_CALLBACK (on_action_activated), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (object));
    }
}

static void
update_title (ArkWindow *self)
{
  g_autofree char *name = g_strdelimit (ark_document_dup_name (self->document), "\n\r\t", ' ');
  g_autofree char *title =
      g_strconcat (ark_document_is_modified (self->document) ? "• " : "", name, NULL);
  const char *path = ark_document_get_origin (self->document)->path;
  g_autofree char *place = path ? ark_path_display_name (path) : NULL;
  g_autofree char *full_title = g_strdup_printf (_ ("%s – Arkflight"), title);

  gtk_label_set_text (self->title, title);
  ark_label_show (self->subtitle, place);
  gtk_window_set_title (GTK_WINDOW (self), full_title);
}

void
ark_window_inhibit (ArkWindow *self, guint *cookie, GtkApplicationInhibitFlags flags,
                    const char *reason)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());

  if (reason && *cookie == 0 && gtk_window_get_application (GTK_WINDOW (self)))
    *cookie = gtk_application_inhibit (application, GTK_WINDOW (self), flags, reason);
  else if (reason == NULL && *cookie != 0)
    {
      gtk_application_uninhibit (application, *cookie);
      *cookie = 0;
    }
}

/* An entry passes on the keys that it has no use for just now, such as Delete at its end. */
static void
update_keys (ArkWindow *self)
{
  gboolean presenting = ark_player_is_presenting (self->player);
  gboolean typing = GTK_IS_TEXT (gtk_window_get_focus (GTK_WINDOW (self)));

  gtk_event_controller_set_propagation_phase (
      self->editing_keys, presenting || typing ? GTK_PHASE_NONE : GTK_PHASE_BUBBLE);
  gtk_event_controller_set_propagation_phase (self->presenting_keys,
                                              presenting ? GTK_PHASE_CAPTURE : GTK_PHASE_NONE);
}

/* The Escape that ends a chain of routes keeps the last cost, which its field would take back. */
static gboolean
on_key_captured (ArkWindow *self, guint key)
{
  if (key == GDK_KEY_Escape && ark_pointer_is_chaining (ark_globe_get_pointer (self->globe)))
    ark_fields_apply (GTK_WIDGET (self->panel), NULL);
  return GDK_EVENT_PROPAGATE;
}

/* A digit that nothing else has taken starts the fuel cost of the selected routes. */
static gboolean
on_key_pressed (ArkWindow *self, guint key, guint keycode, GdkModifierType modifiers)
{
  gunichar typed = gdk_keyval_to_unicode (key);

  if (key == GDK_KEY_Escape)
    return gtk_widget_activate_action (GTK_WIDGET (self), "win.back-out", NULL);
  if (typed < '0' || typed > '9' || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return GDK_EVENT_PROPAGATE;
  return gtk_widget_activate_action (GTK_WIDGET (self), "win.type-fuel-cost", "s",
                                     (char[]){ (char) typed, '\0' });
}

static void
follow_solve (ArkWindow *self)
{
  ark_notices_follow (self->notices, _ ("Solving…"), ark_answer_get_job (self->workspace->answer));
}

static void
update_main_action (ArkWindow *self)
{
  ark_set_css_class (self->solve_button, "suggested-action",
                     ark_workspace_is_ready_to_fly (self->workspace));
}

void
ark_window_offer_drafts (ArkWindow *self)
{
  ark_recovery_offer_all (self->recovery);
}

/* GTK can keep a window's actions well after the window, and with them its document. */
static void
remove_actions (ArkWindow *self)
{
  g_auto (GStrv) names = g_action_group_list_actions (G_ACTION_GROUP (self));

  for (char **name = names; *name; name++)
    g_action_map_remove_action (G_ACTION_MAP (self), *name);
}

static void
ark_window_dispose (GObject *object)
{
  ArkWindow *self = ARK_WINDOW (object);

  if (self->saver)
    {
      /* A field applies its text when it loses the focus, which needs the models to be there. */
      gtk_window_set_focus (GTK_WINDOW (self), NULL);
      g_signal_handlers_disconnect_by_func (self, update_keys, NULL);
      ark_window_release_screen (self);
      ark_window_inhibit (self, &self->logout_cookie, 0, NULL);
      g_signal_handlers_disconnect_by_data (self->document, self);
      g_signal_handlers_disconnect_by_data (ark_appearance_get (), self);
      remove_actions (self);
    }
  ark_window_forget_offer (self);
  forget_postponed (self);
  ark_job_abandon (&self->pasting);
  g_clear_object (&self->exporter);
  g_clear_pointer (&self->recovery, ark_recovery_free);
  g_clear_pointer (&self->folder, g_free);
  g_clear_pointer (&self->file_watch, ark_file_watch_free);
  g_clear_pointer (&self->opener, ark_opener_free);
  g_clear_pointer (&self->drafter, ark_drafter_finish);
  g_clear_pointer (&self->saver, ark_saver_free);
  G_OBJECT_CLASS (ark_window_parent_class)->dispose (object);
  g_clear_object (&self->workspace);
}

static void
ark_window_class_init (ArkWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_window_dispose;
  GTK_WINDOW_CLASS (klass)->close_request = ark_window_close_request;
  widget_class->measure = ark_window_measure;

  g_type_ensure (ARK_TYPE_GLOBE);
  g_type_ensure (ARK_TYPE_NOTICES);
  g_type_ensure (ARK_TYPE_PANEL);
  g_type_ensure (ARK_TYPE_PLAYBACK_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "window.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, header);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, bottom);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, title);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, subtitle);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, undo);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, redo);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, search_button);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, solve_button);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, save_button);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, present_label);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, banner);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, notices);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, globe);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, playback_bar);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, panel);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, editing_keys);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, new_button);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, main_button);
  gtk_widget_class_bind_template_child (widget_class, ArkWindow, present_button);
  gtk_widget_class_bind_template_callback (widget_class, on_key_captured);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
attach_menus (ArkWindow *self)
{
  g_autoptr (GtkBuilder) menus = gtk_builder_new_from_resource (ARK_UI "menus.ui");

  self->overflow = G_MENU (gtk_builder_get_object (menus, "overflow"));
  ark_recent_bind_menu (G_MENU (gtk_builder_get_object (menus, "recent")));
  ark_monitors_bind_menu (G_MENU (gtk_builder_get_object (menus, "monitors")));
  ark_menu_button_set_menu (self->new_button, G_MENU_MODEL (gtk_builder_get_object (menus, "new")));
  ark_menu_button_set_menu (self->open_button,
                            G_MENU_MODEL (gtk_builder_get_object (menus, "open")));
  ark_menu_button_set_menu (self->present_button,
                            G_MENU_MODEL (gtk_builder_get_object (menus, "present")));
  ark_menu_button_set_menu (self->main_button,
                            G_MENU_MODEL (gtk_builder_get_object (menus, "main")));
}

static void
ark_window_init (ArkWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->workspace = ark_workspace_new ();
  self->document = self->workspace->document;
  self->player = self->workspace->player;
  ark_notices_set_banner (self->notices, self->banner);
  ark_watch (self->document, "replaced", ark_notices_clear, self->notices);
  self->saver = ark_saver_new (self->document, self->notices);
  self->opener = ark_opener_new (self->document, self->saver, self->notices);
  self->drafter = ark_drafter_new (self->document, self->notices);
  self->file_watch = ark_file_watch_new (self->document, self->notices);
  self->recovery = ark_recovery_new (self->notices);
  self->folder = g_get_current_dir ();
  self->exporter = ark_exporter_new (self->workspace, self->notices);

  ark_globe_set_workspace (self->globe, self->workspace);
  ark_playback_bar_set_workspace (self->playback_bar, self->workspace);
  ark_panel_set_workspace (self->panel, self->workspace);
  ark_window_init_file_actions (self);
  ark_window_init_edit_actions (self);
  ark_window_init_clipboard_actions (self);
  ark_window_init_plan_actions (self);
  ark_window_init_view_actions (self);
  ark_window_init_presentation (self);
  ark_window_init_closing (self);
  attach_menus (self);

  /* A chooser was opened to save the content that was there before. */
  ark_watch (self->document, "replaced", ark_file_chooser_cancel, self);
  ark_watch (self->document, "replaced", forget_postponed, self);
  ark_watch (self->workspace->answer, "failed", ark_notices_show_error, self->notices);
  ark_watch (self->workspace->replay, "failed", ark_notices_show_error, self->notices);
  ark_watch (self->workspace->your_way, "failed", ark_notices_show_error, self->notices);
  ark_watch (ark_globe_get_pointer (self->globe), "refused", ark_notices_show_error, self->notices);
  ark_watch (self->document, "status-changed", update_title, self);
  ark_watch (self->workspace->answer, "changed", update_main_action, self);
  ark_watch (self->workspace->answer, "working", follow_solve, self);
  ark_watch (self->workspace->answer, "worked", activate_postponed, self);
  ark_watch (self->player, "notify::presenting", update_keys, self);
  g_signal_connect (self, "notify::focus-widget", G_CALLBACK (update_keys), NULL);
  update_title (self);
  update_main_action (self);
  ark_window_init_layout (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->globe));
}

ArkWindow *
ark_window_new (GtkApplication *application)
{
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();
  GtkWindow *active = gtk_application_get_active_window (application);
  ArkWindow *self = g_object_new (ARK_TYPE_WINDOW, "application", application, NULL);

  if (ARK_IS_WINDOW (active))
    ark_window_set_folder (self, ARK_WINDOW (active)->folder);

  /* So that its modal dialogs leave the other windows alone. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));
  return self;
}

ArkWindow *
ark_window_find_file (GtkApplication *application, const char *path)
{
  for (GList *window = gtk_application_get_windows (application); window; window = window->next)
    if (ARK_IS_WINDOW (window->data) &&
        ark_opener_has_file (ARK_WINDOW (window->data)->opener, path))
      return window->data;
  return NULL;
}

ArkWindow *
ark_window_for_file (GtkApplication *application, const char *path)
{
  ArkWindow *self = ark_window_find_file (application, path);

  if (self == NULL)
    {
      self = ark_window_new (application);
      ark_opener_open_file (self->opener, path);
    }
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

const char *
ark_window_get_folder (ArkWindow *self)
{
  return self->folder;
}

void
ark_window_set_folder (ArkWindow *self, const char *folder)
{
  g_free (self->folder);
  self->folder = g_strdup (folder);
}
