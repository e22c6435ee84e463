#include "ark-judging.h"

#include "ark-command-io.h"
#include "ark-judge.h"
#include "ark-message.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static gboolean
go_on (double fraction, gpointer data)
{
  return ark_caught_signal == 0;
}

static char *
show_name (const char *file)
{
  g_autofree char *stem = g_strndup (file, strlen (file) - strlen (".in"));

  return ark_make_printable (g_filename_display_name (stem), FALSE);
}

static int
measure_names (GStrv files)
{
  glong most = 0;

  for (; files && *files; files++)
    {
      g_autofree char *name = show_name (*files);

      most = MAX (most, g_utf8_strlen (name, -1));
    }
  return (int) most;
}

static void
print_verdict (const char *file, int name_width, const ArkJudgement *judgement)
{
  g_autofree char *name = show_name (file);
  g_autofree char *seconds = ark_format_fixed (judgement->seconds, 2);
  g_autofree char *size = ark_format_fixed (judgement->mebibytes, 1);
  g_autofree char *memory = g_strconcat (judgement->under ? "<" : "", size, NULL);
  g_autofree char *remark = ark_make_printable (g_strdup (judgement->remark), FALSE);

  printf ("%s%*s  ", name, name_width - (int) g_utf8_strlen (name, -1), "");
  if (judgement->judged)
    printf ("%-17s %6s s %7s MiB", ark_ruling_name (judgement->ruling), seconds, memory);
  else
    printf ("%s", _ ("Not judged"));
  printf ("%s%s\n", *remark ? "  " : "", remark);
  fflush (stdout);
}

ArkExit
ark_command_judge (const char *folder, const ArkStressOptions *options)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_auto (GStrv) files = ark_judge_list_tests (folder, warnings, &error);
  guint count = files ? g_strv_length (files) : 0, n_passed = 0;
  int name_width = measure_names (files);

  ark_command_print_warnings (warnings);
  for (guint i = 0; i < count && error == NULL; i++)
    {
      g_autoptr (ArkJudgement) judgement =
          ark_judge_test (folder, files[i], options, &(ArkProgress){ go_on }, &error);

      if (judgement)
        print_verdict (files[i], name_width, judgement);
      n_passed += judgement && judgement->judged && judgement->ruling == ARK_RULING_PASSED;
    }
  if (error)
    {
      ark_command_raise_caught_signal ();
      return ark_command_fail (error);
    }
  printf (ngettext ("Passed %1$u of %2$u test\n", "Passed %1$u of %2$u tests\n", count), n_passed,
          count);
  return n_passed == count ? ARK_EXIT_DONE : ARK_EXIT_FAILED;
}
