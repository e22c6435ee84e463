/* A sortable, filterable list of one kind of item, with buttons to add and delete. */
#pragma once

#include "ark-page.h"

#define ARK_TYPE_ITEM_LIST (ark_item_list_get_type ())
G_DECLARE_FINAL_TYPE (ArkItemList, ark_item_list, ARK, ITEM_LIST, GtkBox)

/* @page holds the list, and adds and edits for it. @more, or NULL, begins its menu. */
void ark_item_list_bind (ArkItemList *self, ArkPage *page, ArkKind kind, GMenuModel *more);

void ark_item_list_update (ArkItemList *self);

/* The item in the row after that of @item, or ARK_NONE. */
guint ark_item_list_get_next (ArkItemList *self, guint item);

/* The indices of the selected items that are listed, in the order of their rows. */
GArray *ark_item_list_get_selected (ArkItemList *self);
