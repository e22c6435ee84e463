/* Ways to point at the airports, routes and clouds of an instance: one item, or a set of them. */
#pragma once

#include "ark-instance.h"

typedef struct
{
  ArkKind kind;
  guint index; /* ARK_NONE for no item. */
} ArkItem;

#define ARK_NO_ITEM ((ArkItem){ ARK_KIND_AIRPORT, ARK_NONE })

static inline gboolean
ark_item_equal (ArkItem a, ArkItem b)
{
  return a.index == b.index && (a.kind == b.kind || a.index == ARK_NONE);
}

typedef struct _ArkSelection ArkSelection;

ArkSelection *ark_selection_new (void);
ArkSelection *ark_selection_copy (const ArkSelection *self);
void ark_selection_free (ArkSelection *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkSelection, ark_selection_free)

/* Adding is quickest in ascending order. */
void ark_selection_add (ArkSelection *self, ArkItem item);
void ark_selection_remove (ArkSelection *self, ArkItem item);

/* Removes the items of @kind from index @first on. */
void ark_selection_truncate (ArkSelection *self, ArkKind kind, guint first);

gboolean ark_selection_contains (const ArkSelection *self, ArkItem item);
guint ark_selection_count (const ArkSelection *self, ArkKind kind);
guint ark_selection_size (const ArkSelection *self);

/* The @nth smallest index of @kind. */
guint ark_selection_get (const ArkSelection *self, ArkKind kind, guint nth);

/* What @item is once the items of @deleted are gone: ARK_NO_ITEM if it is one of them. */
ArkItem ark_item_after_deleting (ArkItem item, const ArkSelection *deleted);
