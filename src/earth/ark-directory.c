#include "ark-directory.h"

#include "ark-words.h"

#include <string.h>

/* Programs that hold a column of ids as reals write 7 as “7.0”. */
static char *
make_key (const char *text)
{
  char *key = ark_fold_text (text ? text : "");
  char *point = key + strspn (key, "0123456789");

  if (point > key && (*point == '.' || *point == ',') && point[1 + strspn (point + 1, "0")] == '\0')
    *point = '\0';
  return key;
}

ArkDirectory *
ark_directory_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

void
ark_directory_add (ArkDirectory *self, const char *text, ArkKey key, guint airport)
{
  g_autofree char *folded = make_key (text);
  ArkListing *listing = g_hash_table_lookup (self, folded), fresh = { airport, key };

  if (*folded == '\0')
    return;
  if (listing == NULL)
    g_hash_table_insert (self, g_steal_pointer (&folded), g_memdup2 (&fresh, sizeof fresh));
  else if (key > listing->key)
    *listing = fresh;
  else if (key == listing->key && airport != listing->airport)
    listing->ambiguous = TRUE;
}

void
ark_directory_add_number (ArkDirectory *self, guint number, guint airport)
{
  g_autofree char *text = g_strdup_printf ("%u", number);

  ark_directory_add (self, text, ARK_KEY_NUMBER, airport);
}

ArkListing
ark_directory_find (ArkDirectory *self, const char *text)
{
  g_autofree char *folded = make_key (text);
  const ArkListing *listing = g_hash_table_lookup (self, folded);

  return listing ? *listing : (ArkListing){ ARK_NONE, ARK_KEY_NONE };
}
