/* The history, the selection and the modified mark. */

#include "ark-document-edits.h"
#include "ark-test.h"

#include <unistd.h>

static ArkDocument *
open_sample (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  ArkDocument *document = ark_document_new ();

  ark_document_replace (document, sample, NULL, FALSE);
  return document;
}

static void
test_the_mark_follows_the_history (void)
{
  g_autoptr (ArkDocument) document = open_sample ();

  ark_document_set_tank (document, 9);
  g_assert_null (ark_document_get_undo_name (document));
  ark_document_set_tank (document, 10);
  g_assert_true (ark_document_is_modified (document));
  ark_document_undo (document);
  g_assert_false (ark_document_is_modified (document));

  ark_document_redo (document);
  ark_document_mark_saved (document, ark_document_get_committed (document), &(ArkOrigin){ 0 });
  g_assert_false (ark_document_is_modified (document));
  ark_document_mark_saved (document, NULL, &(ArkOrigin){ 0 });
  g_assert_true (ark_document_is_modified (document));
  ark_document_undo (document);
  g_assert_true (ark_document_is_modified (document));
}

static void
test_a_preview_is_outside_the_history (void)
{
  g_autoptr (ArkDocument) document = open_sample ();
  g_autoptr (ArkInstance) next = ark_document_begin_edit (document);

  next->tank = 50;
  ark_document_preview (document, next);
  g_assert_cmpuint (ark_document_get_instance (document)->tank, ==, 50);
  g_assert_cmpuint (ark_document_get_committed (document)->tank, ==, 9);
  g_assert_false (ark_document_is_modified (document));
  ark_document_preview (document, NULL);
  g_assert_cmpuint (ark_document_get_instance (document)->tank, ==, 9);
}

static void
test_renumbering_clears_the_selection (void)
{
  g_autoptr (ArkDocument) document = open_sample ();

  ark_document_select (document, (ArkItem){ ARK_KIND_AIRPORT, 1 });
  ark_document_delete_selected (document);
  g_assert_cmpuint (ark_selection_size (ark_document_get_selection (document)), ==, 0);
  ark_document_select (document, (ArkItem){ ARK_KIND_AIRPORT, 3 });
  ark_document_undo (document);
  g_assert_cmpuint (ark_selection_size (ark_document_get_selection (document)), ==, 0);
}

static void
test_a_wrong_argument_changes_nothing (void)
{
  g_autoptr (ArkDocument) document = open_sample ();

  g_test_expect_message (G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL, "*destination*");
  ark_document_set_trip (document, 0, 6);
  g_test_assert_expected_messages ();
  g_assert_false (ark_document_is_modified (document));
}

static void
test_links_name_the_same_file (void)
{
  const char *path = ark_test_write ("real", "1");

  g_assert_no_errno (symlink (path, ark_test_scratch ("soft")));
  g_assert_no_errno (link (path, ark_test_scratch ("hard")));
  g_assert_true (ark_is_same_file (path, ark_test_scratch ("soft")));
  g_assert_true (ark_is_same_file (path, ark_test_scratch ("hard")));
  g_assert_false (ark_is_same_file (path, ark_test_write ("copy", "1")));
  g_assert_false (ark_is_same_file (NULL, NULL));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/document/the-mark-follows-the-history", test_the_mark_follows_the_history);
  g_test_add_func ("/document/a-preview-is-outside-the-history",
                   test_a_preview_is_outside_the_history);
  g_test_add_func ("/document/renumbering-clears-the-selection",
                   test_renumbering_clears_the_selection);
  g_test_add_func ("/document/a-wrong-argument-changes-nothing",
                   test_a_wrong_argument_changes_nothing);
  g_test_add_func ("/document/links-name-the-same-file", test_links_name_the_same_file);
  return g_test_run ();
}
