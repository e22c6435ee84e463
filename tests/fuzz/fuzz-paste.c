/* The input is pasted into a small document. */

#include "ark-paste.h"
#include "fuzz.h"

static ArkInstance *
new_base (void)
{
  ArkInstance *base = ark_instance_new ();

  for (guint i = 0; i < 3; i++)
    ark_instance_add_airport (base, (ArkPosition){ 50 + i, 10 + 2.5 * i }, TRUE);
  ark_instance_name_airport (base, 0, "Alder", "AAA");
  ark_instance_name_airport (base, 1, "Birch", NULL);
  ark_instance_add_route (base, 0, 1, 7);
  ark_instance_add_cloud (base, (ArkPosition){ 1, 2 }, 30);
  return base;
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_utf8_make_valid (size > 0 ? (const char *) data : "", (gssize) size);
  g_autoptr (ArkInstance) base = new_base ();
  g_autoptr (GArray) routes = g_array_new (FALSE, TRUE, sizeof (guint));
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkPaste) paste =
      ark_paste_text (base, text, g_array_set_size (routes, size % 2), NULL, &error);
  g_autoptr (ArkInstance) reopened = NULL;

  g_assert_true ((paste == NULL) == (error != NULL));
  if (paste == NULL)
    {
      fuzz_check_message (error->message);
      return 0;
    }
  for (guint i = 0; i < paste->remarks->len; i++)
    fuzz_check_message (paste->remarks->pdata[i]);
  if (paste->kind != ARK_PASTE_EDIT)
    return 0;

  reopened = fuzz_reopen (paste->instance, ARK_FORMAT_JSON);
  g_assert_true (ark_instance_equal (paste->instance, reopened));
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    g_assert_cmpuint (ark_instance_count (paste->instance, kind), >=,
                      ark_instance_count (base, kind));
  return 0;
}
