/* The list that the parts of the check add to. */
#pragma once

#include "ark-check.h"

/* The item or setting that a violation is about. */
typedef struct
{
  ArkItem item;
  ArkSetting setting;
  guint from, to;
} ArkBlame;

#define ARK_BLAME_NOBODY ((ArkBlame){ ARK_NO_ITEM, ARK_SETTING_NONE })
#define ARK_BLAME_SETTING(setting) ((ArkBlame){ ARK_NO_ITEM, (setting) })
#define ARK_BLAME_ITEM(kind, index) ((ArkBlame){ { (kind), (index) }, ARK_SETTING_NONE })

GPtrArray *ark_violations_new (void);
void ark_violations_add (GPtrArray *self, guint line, ArkBlame blame, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* By line. Those of one line stay in the order in which they were added. */
void ark_violations_sort (GPtrArray *self);
