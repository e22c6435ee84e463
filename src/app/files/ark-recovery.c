#include "ark-recovery.h"

#include "ark-draft.h"

#include <glib/gi18n.h>

struct _ArkRecovery
{
  ArkNotices *notices;
  GHashTable *discarded; /* From ids to ArkDrafts, whose locks keep them from being offered. */
};

ArkRecovery *
ark_recovery_new (ArkNotices *notices)
{
  ArkRecovery *self = g_new (ArkRecovery, 1);

  self->notices = notices;
  self->discarded =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) ark_draft_discard);
  return self;
}

void
ark_recovery_free (ArkRecovery *self)
{
  g_hash_table_unref (self->discarded);
  g_free (self);
}

static void
offer (ArkRecovery *self, const char *id, ArkDraft *draft)
{
  g_autofree char *text = ark_draft_describe (draft);
  ArkNotice *card = ark_notices_ask (self->notices, id, text);

  ark_notice_add_button (card, _ ("Discard"), "win.discard-draft", g_variant_new_string (id));
  ark_notice_add_button (card, _ ("_Recover"), "win.recover-draft", g_variant_new_string (id));
}

void
ark_recovery_offer_all (ArkRecovery *self)
{
  g_auto (GStrv) ids = ark_draft_list_orphans ();

  for (char **id = ids; *id; id++)
    {
      g_autoptr (ArkDraft) draft = ark_draft_claim (*id);

      if (draft)
        offer (self, *id, draft);
    }
}

void
ark_recovery_discard (ArkRecovery *self, const char *id)
{
  ArkDraft *draft = ark_draft_claim (id);
  g_autofree char *description = draft ? ark_draft_describe (draft) : NULL;
  g_autofree char *text = draft ? g_strdup_printf (_ ("Discarded: %s"), description) : NULL;

  if (draft == NULL)
    return;
  g_hash_table_insert (self->discarded, g_strdup (id), draft);
  ark_notice_add_button (ark_notices_ask_last (self->notices, id, text), _ ("_Undo"),
                         "win.undo-discard-draft", g_variant_new_string (id));
}

void
ark_recovery_undo_discard (ArkRecovery *self, const char *id)
{
  g_autofree char *key = NULL;
  g_autoptr (ArkDraft) draft = NULL;

  if (g_hash_table_steal_extended (self->discarded, id, (gpointer *) &key, (gpointer *) &draft))
    offer (self, id, draft);
}
