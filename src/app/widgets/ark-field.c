#include "ark-field.h"

#include "ark-error.h"
#include "ark-field-text.h"
#include "ark-form.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define NOTE_LINES 2

struct _ArkField
{
  GtkWidget parent_instance;

  GtkLabel *label, *unit, *message;
  GtkEntry *entry;
  char *value, *note;
  char *(*echo) (const char *text);
  gboolean edited;
  gboolean showing; /* The entry is being changed from here, not by the user. */
};

G_DEFINE_FINAL_TYPE (ArkField, ark_field, GTK_TYPE_WIDGET)

enum
{
  PROP_LABEL = 1,
  PROP_UNIT,
  PROP_PLACEHOLDER,
  N_PROPERTIES,
};

static guint apply_signal, typed_signal, entered_signal;

static void
show_message (ArkField *self, const char *text, gboolean is_error)
{
  GtkAccessibleInvalidState state =
      is_error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE;

  /* A note stays, so it must not crowd out the rest of its page. */
  gtk_label_set_ellipsize (self->message, text ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END);
  gtk_label_set_lines (self->message, text ? -1 : NOTE_LINES);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->message), text ? NULL : self->note);
  if (text == NULL)
    text = self->note;
  gtk_label_set_text (self->message, text ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (self->message), text != NULL);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID, state,
                               -1);
  ark_set_css_class (self, "refused", is_error);
}

/* Keeps a selection from ever being empty. On X11, an entry that gives up the primary selection
 * and takes it again at once is told later that it has lost it, and unselects its text. */
static void
replace_selected (GtkEditable *entry, const char *text)
{
  int old_length = (int) g_utf8_strlen (gtk_editable_get_text (entry), -1), end = old_length;

  gtk_editable_insert_text (entry, text, -1, &end);
  gtk_editable_select_region (entry, old_length, end);
  gtk_editable_delete_text (entry, 0, old_length);
}

static void
show_value (ArkField *self)
{
  if (g_str_equal (gtk_editable_get_text (GTK_EDITABLE (self->entry)), self->value))
    return;
  self->showing = TRUE;
  if (gtk_editable_get_selection_bounds (GTK_EDITABLE (self->entry), NULL, NULL))
    replace_selected (GTK_EDITABLE (self->entry), self->value);
  else
    gtk_editable_set_text (GTK_EDITABLE (self->entry), self->value);
  self->showing = FALSE;
}

static void
revert (ArkField *self)
{
  self->edited = FALSE;
  show_message (self, NULL, FALSE);
  show_value (self);
  g_signal_emit (self, typed_signal, 0, NULL);
}

void
ark_field_take_value (ArkField *self, char *text)
{
  gboolean is_new = g_strcmp0 (self->value, text ? text : "") != 0;

  g_free (self->value);
  self->value = text ? text : g_strdup ("");
  if (is_new)
    revert (self);
}

void
ark_field_set_value (ArkField *self, const char *text)
{
  ark_field_take_value (self, g_strdup (text));
}

void
ark_field_set_echo (ArkField *self, const char *text)
{
  show_message (self, text, FALSE);
}

void
ark_field_take_note (ArkField *self, char *text)
{
  g_free (self->note);
  self->note = text;
  if (!self->edited)
    show_message (self, NULL, FALSE);
}

void
ark_field_echo_with (ArkField *self, char *(*func) (const char *text))
{
  self->echo = func;
}

void
ark_field_type (ArkField *self, const char *text)
{
  gtk_entry_grab_focus_without_selecting (self->entry);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), text);
  gtk_editable_set_position (GTK_EDITABLE (self->entry), -1);
}

static gboolean
apply (ArkField *self)
{
  g_autofree char *text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  g_autoptr (GError) error = NULL;
  g_autofree char *sentence = NULL;

  if (!self->edited)
    return TRUE;

  self->edited = FALSE;
  g_signal_emit (self, apply_signal, 0, text, &error);
  if (error == NULL)
    {
      revert (self);
      return TRUE;
    }

  self->edited = TRUE;
  sentence = ark_sentence_case (error->message);
  show_message (self, sentence, TRUE);
  return FALSE;
}

/* The fields within @widget. Lists have none, and many widgets. */
static GPtrArray *
find_fields (GtkWidget *widget)
{
  GPtrArray *fields = g_ptr_array_new ();
  GQueue unvisited = G_QUEUE_INIT;

  for (; widget; widget = g_queue_pop_head (&unvisited))
    if (ARK_IS_FIELD (widget))
      g_ptr_array_add (fields, widget);
    else if (!GTK_IS_COLUMN_VIEW (widget) && !GTK_IS_LIST_VIEW (widget))
      for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
           child = gtk_widget_get_next_sibling (child))
        g_queue_push_tail (&unvisited, child);
  return fields;
}

void
ark_fields_revert (GtkWidget *widget)
{
  g_autoptr (GPtrArray) fields = find_fields (widget);

  for (guint i = 0; i < fields->len; i++)
    revert (fields->pdata[i]);
}

gboolean
ark_fields_apply (GtkWidget *widget, GError **error)
{
  g_autoptr (GPtrArray) fields = find_fields (widget);

  for (guint i = 0; i < fields->len; i++)
    {
      ArkField *field = fields->pdata[i];

      if (apply (field))
        continue;
      gtk_widget_grab_focus (GTK_WIDGET (field));
      g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID, _ ("“%s” cannot be used as it is"),
                   gtk_label_get_text (field->label));
      return FALSE;
    }
  return TRUE;
}

static void
on_text_changed (ArkField *self)
{
  const char *text = gtk_editable_get_text (GTK_EDITABLE (self->entry));
  g_autofree char *echo = self->echo && !self->showing ? self->echo (text) : NULL;

  if (self->showing)
    return;
  self->edited = !g_str_equal (text, self->value);
  show_message (self, echo, FALSE);
  g_signal_emit (self, typed_signal, 0, text);
}

static void
on_activated (ArkField *self)
{
  if (!apply (self))
    return;
  gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, -1);
  g_signal_emit (self, entered_signal, 0);
}

static void
on_focus_left (ArkField *self)
{
  if (!apply (self) && !gtk_widget_get_mapped (GTK_WIDGET (self)))
    revert (self);
}

/* With nothing typed to take back, Ctrl+Z means the document's history and not the entry's. */
static gboolean
on_key_pressed (ArkField *self, guint key, guint keycode, GdkModifierType modifiers)
{
  guint letter = modifiers & GDK_CONTROL_MASK ? gdk_keyval_to_lower (key) : 0;
  gboolean redo = letter == GDK_KEY_y || modifiers & GDK_SHIFT_MASK;

  if (self->edited && key == GDK_KEY_Escape)
    {
      revert (self);
      return GDK_EVENT_STOP;
    }
  if (!self->edited && (letter == GDK_KEY_z || letter == GDK_KEY_y))
    return gtk_widget_activate_action (GTK_WIDGET (self), redo ? "win.redo" : "win.undo", NULL);
  return GDK_EVENT_PROPAGATE;
}

/* Refused text would hold up every command, from a page where it cannot be seen. */
static void
ark_field_unmap (GtkWidget *widget)
{
  if (gtk_widget_has_css_class (widget, "refused"))
    revert (ARK_FIELD (widget));
  GTK_WIDGET_CLASS (ark_field_parent_class)->unmap (widget);
}

static gboolean
ark_field_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (ARK_FIELD (widget)->entry));
}

static void
ark_field_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkField *self = ARK_FIELD (object);
  const char *text = g_value_get_string (value);

  if (id == PROP_LABEL)
    gtk_label_set_text (self->label, text);
  else if (id == PROP_PLACEHOLDER)
    gtk_entry_set_placeholder_text (self->entry, text);
  else
    ark_label_show (self->unit, text);
}

static void
ark_field_dispose (GObject *object)
{
  ARK_FIELD (object)->edited = FALSE;
  gtk_widget_dispose_template (GTK_WIDGET (object), ARK_TYPE_FIELD);
  G_OBJECT_CLASS (ark_field_parent_class)->dispose (object);
}

static void
ark_field_finalize (GObject *object)
{
  g_free (ARK_FIELD (object)->value);
  g_free (ARK_FIELD (object)->note);
  G_OBJECT_CLASS (ark_field_parent_class)->finalize (object);
}

static void
ark_field_class_init (ArkFieldClass *klass)
{
  static const char *const properties[N_PROPERTIES] = { NULL, "label", "unit", "placeholder" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = ark_field_set_property;
  object_class->dispose = ark_field_dispose;
  object_class->finalize = ark_field_finalize;
  widget_class->grab_focus = ark_field_grab_focus;
  widget_class->unmap = ark_field_unmap;

  for (guint id = 1; id < N_PROPERTIES; id++)
    g_object_class_install_property (
        object_class, id, g_param_spec_string (properties[id], NULL, NULL, NULL, G_PARAM_WRITABLE));
  apply_signal = g_signal_new ("apply", ARK_TYPE_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_POINTER);
  typed_signal = ark_message_signal_new (klass, "typed");
  entered_signal = ark_signal_new (klass, "entered");

  gtk_widget_class_set_css_name (widget_class, "field");
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_GRID_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "field.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkField, label);
  gtk_widget_class_bind_template_child (widget_class, ArkField, entry);
  gtk_widget_class_bind_template_child (widget_class, ArkField, unit);
  gtk_widget_class_bind_template_child (widget_class, ArkField, message);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
ark_field_init (ArkField *self)
{
  self->value = g_strdup ("");
  gtk_widget_init_template (GTK_WIDGET (self));
}
