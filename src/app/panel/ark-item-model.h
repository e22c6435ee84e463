/* The items of one kind as rows, filtered and sorted off the main thread. Its selection is the
 * document's. It emits “chosen” when the selection is changed through it. */
#pragma once

#include "ark-document.h"
#include "ark-item-query.h"

#define ARK_TYPE_ITEM_MODEL (ark_item_model_get_type ())
G_DECLARE_FINAL_TYPE (ArkItemModel, ark_item_model, ARK, ITEM_MODEL, ArkRows)

ArkItemModel *ark_item_model_new (ArkDocument *document, ArkKind kind);

void ark_item_model_set_filter (ArkItemModel *self, const char *filter);
void ark_item_model_set_order (ArkItemModel *self, const ArkItemColumn *sorted,
                               gboolean descending);

/* Catches up with the document. It does not by itself, so that a hidden list costs nothing. */
void ark_item_model_update (ArkItemModel *self);

/* Each gives ARK_NONE where there is no such item or row. */
guint ark_item_model_get_item (ArkItemModel *self, guint row);
guint ark_item_model_find_row (ArkItemModel *self, guint item);
