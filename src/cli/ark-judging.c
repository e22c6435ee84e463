#include "ark-judging.h"

#include "ark-judge.h"
#include "ark-message.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static gboolean
go_on (double fraction, gpointer data)
{
  return ark_caught_signal == 0;
}

static void
print_verdict (const char *name, int name_width, const ArkVerdict *verdict)
{
  g_autofree char *shown = ark_make_printable (g_filename_display_name (name), FALSE);
  g_autofree char *seconds = ark_format_fixed (verdict->seconds, 2);
  g_autofree char *size = ark_format_fixed (verdict->mebibytes, 1);
  g_autofree char *memory = g_strconcat (verdict->under ? "<" : "", size, NULL);

  printf ("%-*s  %-17s %6s s %7s MiB%s%s\n", name_width, shown, ark_ruling_name (verdict->ruling),
          seconds, memory, verdict->remark ? "  " : "", verdict->remark ? verdict->remark : "");
  fflush (stdout);
}

ArkExit
ark_command_judge (const char *folder, const ArkStressOptions *options)
{
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) names = ark_judge_list_tests (folder, &error);
  guint count = names ? g_strv_length (names) : 0, n_passed = 0, n_solved = 0;
  int name_width = 0;

  for (guint i = 0; i < count; i++)
    name_width = MAX (name_width, (int) strlen (names[i]));
  for (guint i = 0; i < count && error == NULL; i++)
    {
      g_autoptr (ArkVerdict) verdict =
          ark_judge_test (folder, names[i], options, &(ArkProgress){ go_on }, &error);

      if (verdict)
        print_verdict (names[i], name_width, verdict);
      n_passed += verdict && verdict->ruling == ARK_RULING_PASSED;
      n_solved += verdict && verdict->solved;
    }
  if (error)
    {
      ark_command_raise_caught_signal ();
      return ark_command_fail (error);
    }
  if (n_solved > 0)
    ark_command_warn (ngettext ("%u test has no .out file, so Arkflight's own answer was used.",
                                "%u tests have no .out file, so Arkflight's own answers were used.",
                                n_solved),
                      n_solved);
  printf (ngettext ("Passed %u of %u test\n", "Passed %u of %u tests\n", count), n_passed, count);
  return n_passed == count ? ARK_EXIT_DONE : ARK_EXIT_FAILED;
}
