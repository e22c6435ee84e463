#include "ark-item-model.h"

#include "ark-job.h"
#include "ark-signal.h"

struct _ArkItemModel
{
  ArkRows parent_instance;

  ArkDocument *document;
  ArkItemQuery query;
  ArkInstance *listed; /* What the rows were last updated for. */
  GArray *order;       /* NULL for all items in the order of the document. */
  ArkJob *ordering;
};

typedef struct
{
  ArkItemQuery query;
  ArkInstance *instance;
} Request;

static guint chosen_signal;

static guint
count_items (ArkItemModel *self)
{
  return ark_instance_count (ark_document_get_instance (self->document), self->query.kind);
}

guint
ark_item_model_get_item (ArkItemModel *self, guint row)
{
  guint item = row;

  if (self->order)
    item = row < self->order->len ? g_array_index (self->order, guint, row) : ARK_NONE;
  return item < count_items (self) ? item : ARK_NONE;
}

guint
ark_item_model_find_row (ArkItemModel *self, guint item)
{
  if (self->order == NULL)
    return item < g_list_model_get_n_items (G_LIST_MODEL (self)) ? item : ARK_NONE;
  for (guint row = 0; row < self->order->len; row++)
    if (g_array_index (self->order, guint, row) == item)
      return row;
  return ARK_NONE;
}

static gboolean
is_selected (GtkSelectionModel *model, guint row)
{
  ArkItemModel *self = ARK_ITEM_MODEL (model);

  return ark_selection_contains (
      ark_document_get_selection (self->document),
      (ArkItem){ self->query.kind, ark_item_model_get_item (self, row) });
}

/* Rows come in any order of items, and a selection is only built quickly in ascending order. */
static void
change_selection (ArkItemModel *self, ArkSelection *selection, GtkBitset *selected, GtkBitset *mask)
{
  ArkKind kind = self->query.kind;
  g_autofree guint8 *flags = g_new0 (guint8, count_items (self) + 1);
  GtkBitsetIter iter;
  guint row;

  for (guint i = 0; i < ark_selection_count (selection, kind); i++)
    flags[ark_selection_get (selection, kind, i)] = TRUE;
  for (gboolean more = gtk_bitset_iter_init_first (&iter, mask, &row);
       more && row < g_list_model_get_n_items (G_LIST_MODEL (self));
       more = gtk_bitset_iter_next (&iter, &row))
    if (ark_item_model_get_item (self, row) != ARK_NONE)
      flags[ark_item_model_get_item (self, row)] = gtk_bitset_contains (selected, row);

  ark_selection_truncate (selection, kind, 0);
  for (guint item = 0, count = count_items (self); item < count; item++)
    if (flags[item])
      ark_selection_add (selection, (ArkItem){ kind, item });
}

static gboolean
set_selection (GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
  ArkItemModel *self = ARK_ITEM_MODEL (model);
  gboolean replaces = gtk_bitset_get_size (mask) >= g_list_model_get_n_items (G_LIST_MODEL (self));
  ArkSelection *selection = replaces
                                ? ark_selection_new ()
                                : ark_selection_copy (ark_document_get_selection (self->document));

  change_selection (self, selection, selected, replaces ? selected : mask);
  ark_document_set_selection (self->document, selection);
  g_signal_emit (self, chosen_signal, 0);
  return TRUE;
}

static void
selection_model_init (GtkSelectionModelInterface *interface)
{
  interface->is_selected = is_selected;
  interface->set_selection = set_selection;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (ArkItemModel, ark_item_model, ARK_TYPE_ROWS,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                      selection_model_init))

static void
announce_selection (ArkItemModel *self)
{
  guint n_rows = g_list_model_get_n_items (G_LIST_MODEL (self));

  if (n_rows > 0)
    gtk_selection_model_selection_changed (GTK_SELECTION_MODEL (self), 0, n_rows);
}

static void
take_order (ArkItemModel *self, GArray *order)
{
  g_clear_pointer (&self->order, g_array_unref);
  self->order = order;
  ark_rows_update (ARK_ROWS (self), order ? order->len : count_items (self));
  announce_selection (self);
}

static void
free_request (gpointer data)
{
  Request *request = data;

  g_free (request->query.filter);
  ark_instance_unref (request->instance);
  g_free (request);
}

static gpointer
run_query (gpointer input, const ArkProgress *progress, GError **error)
{
  const Request *request = input;

  return ark_item_query_run (&request->query, request->instance, progress, error);
}

static void
on_ordered (gpointer owner, gpointer input, gpointer order, const GError *error)
{
  take_order (owner, order);
}

static const ArkJobKind order_job = { run_query, on_ordered, free_request,
                                      (GDestroyNotify) g_array_unref };

static void
reorder (ArkItemModel *self)
{
  Request request = { self->query };

  ark_job_abandon (&self->ordering);
  if (self->query.sorted == NULL && self->query.filter == NULL)
    {
      take_order (self, NULL);
      return;
    }
  request.query.filter = g_strdup (self->query.filter);
  request.instance = ark_instance_ref (ark_document_get_instance (self->document));
  ark_job_start (&self->ordering, &order_job, g_memdup2 (&request, sizeof request), self);
  ark_job_wait_briefly (&self->ordering);
}

void
ark_item_model_update (ArkItemModel *self)
{
  const ArkInstance *instance = ark_document_get_instance (self->document);

  if (instance == self->listed)
    return;

  /* Rows hold their places while something is dragged. */
  if (self->order)
    ark_rows_update (ARK_ROWS (self), self->order->len);
  if (self->order && ark_document_is_previewing (self->document))
    return;
  g_clear_pointer (&self->listed, ark_instance_unref);
  self->listed = ark_instance_ref (instance);
  reorder (self);
}

void
ark_item_model_set_filter (ArkItemModel *self, const char *filter)
{
  g_free (self->query.filter);
  self->query.filter = *filter ? g_strdup (filter) : NULL;
  reorder (self);
}

void
ark_item_model_set_order (ArkItemModel *self, const ArkItemColumn *sorted, gboolean descending)
{
  self->query.sorted = sorted;
  self->query.descending = descending;
  reorder (self);
}

static void
ark_item_model_finalize (GObject *object)
{
  ArkItemModel *self = ARK_ITEM_MODEL (object);

  ark_job_abandon (&self->ordering);
  g_clear_pointer (&self->order, g_array_unref);
  g_clear_pointer (&self->listed, ark_instance_unref);
  g_free (self->query.filter);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ark_item_model_parent_class)->finalize (object);
}

static void
ark_item_model_class_init (ArkItemModelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_item_model_finalize;
  chosen_signal = ark_signal_new (klass, "chosen");
}

static void
ark_item_model_init (ArkItemModel *self)
{
}

ArkItemModel *
ark_item_model_new (ArkDocument *document, ArkKind kind)
{
  ArkItemModel *self = g_object_new (ARK_TYPE_ITEM_MODEL, NULL);

  self->document = g_object_ref (document);
  self->query.kind = kind;
  ark_watch (document, "selection-changed", announce_selection, self);
  return self;
}
