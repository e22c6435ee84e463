#include "ark-file.h"
#include "support.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#define ACCESS_LIST "system.posix_acl_access"
#define DEFAULT_LIST "system.posix_acl_default"
#define OTHER_USER 54321
#define OTHER_GROUP 54322

/* The error, or NULL. */
static const char *
save (const char *path, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;

  return ark_file_write (path, bytes, &error) ? NULL : keep (g_strdup (error->message));
}

static const char *
fail_to_read (const char *path)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (ark_file_read (path, &error));
  return keep (g_strdup (error->message));
}

static guint
count_files (void)
{
  g_autoptr (GDir) folder = g_dir_open (ark_test_scratch ("."), 0, NULL);
  guint count = 0;

  while (g_dir_read_name (folder))
    count++;
  return count;
}

static guint
mode_of (const char *path)
{
  struct stat status;

  g_assert_no_errno (lstat (path, &status));
  return status.st_mode;
}

static void
test_read (void)
{
  const char *large = ark_test_write ("large", "");

  g_assert_cmpstr (bytes_to_text (ark_file_read (ark_test_write ("a", "text"), NULL)), ==, "text");
  ark_assert_contains (fail_to_read (ark_test_scratch ("none")), "none: cannot read: ");
  ark_assert_contains (fail_to_read (ark_test_scratch (".")), "cannot read: ");
  ark_assert_contains (fail_to_read ("/dev/zero"), "/dev/zero: over the limit of 128 MiB");
  g_assert_no_errno (truncate (large, ARK_MAX_FILE_BYTES + 1));
  ark_assert_contains (fail_to_read (large), "large: over the limit of 128 MiB");
}

static void
test_modes (void)
{
  const char *path = ark_test_scratch ("file");
  mode_t before = umask (027);

  g_assert_null (save (path, "old"));
  g_assert_cmpuint (mode_of (path), ==, S_IFREG | 0640);
  g_assert_no_errno (g_chmod (path, 0764));
  g_assert_null (save (path, "new"));
  g_assert_cmpuint (mode_of (path), ==, S_IFREG | 0764);

  g_assert_no_errno (g_chmod (path, 0444));
  ark_assert_contains (save (path, "newer"), "file: cannot write: Permission denied");
  g_assert_cmpstr (ark_test_read (path), ==, "new");
  g_assert_cmpuint (count_files (), ==, 1);
  umask (before);
}

typedef struct
{
  struct posix_acl_xattr_header header;
  struct posix_acl_xattr_entry entries[5];
} AccessList;

/* The owner and OTHER_USER may write, so the mode reads 0660 whatever the group may do. */
static AccessList
access_list (guint16 group_rights)
{
  const guint16 both = GUINT16_TO_LE (ACL_READ | ACL_WRITE);

  return (AccessList){ { GUINT32_TO_LE (POSIX_ACL_XATTR_VERSION) },
                       { { GUINT16_TO_LE (ACL_USER_OBJ), both, ACL_UNDEFINED_ID },
                         { GUINT16_TO_LE (ACL_USER), both, GUINT32_TO_LE (OTHER_USER) },
                         { GUINT16_TO_LE (ACL_GROUP_OBJ), GUINT16_TO_LE (group_rights),
                           ACL_UNDEFINED_ID },
                         { GUINT16_TO_LE (ACL_MASK), both, ACL_UNDEFINED_ID },
                         { GUINT16_TO_LE (ACL_OTHER), 0, ACL_UNDEFINED_ID } } };
}

static gboolean
set_or_skip (const char *path, const char *name, gconstpointer value, gsize size)
{
  if (setxattr (path, name, value, size, 0) == 0)
    return TRUE;
  g_test_skip_printf ("%s cannot be set here: %s", name, g_strerror (errno));
  return FALSE;
}

static void
assert_attribute (const char *path, const char *name, gconstpointer expected, gsize size)
{
  char value[256];

  g_assert_cmpint (getxattr (path, name, value, sizeof value), ==, size);
  g_assert_cmpmem (value, size, expected, size);
}

static void
test_attributes (void)
{
  const char *path = ark_test_write ("file", "old"), *link = ark_test_scratch ("link");

  if (!set_or_skip (path, "user.xdg.tags", "a\0b", 3) || !set_or_skip (path, "user.empty", "", 0))
    return;
  g_assert_no_errno (symlink ("file", link));
  g_assert_null (save (link, "new"));
  assert_attribute (path, "user.xdg.tags", "a\0b", 3);
  assert_attribute (path, "user.empty", "", 0);
}

static void
test_access_list (void)
{
  const char *path = ark_test_write ("file", "old");
  AccessList list = access_list (ACL_READ);

  if (!set_or_skip (path, ACCESS_LIST, &list, sizeof list))
    return;
  g_assert_null (save (path, "new"));
  assert_attribute (path, ACCESS_LIST, &list, sizeof list);
  g_assert_cmpuint (mode_of (path), ==, S_IFREG | 0660);
}

static void
test_default_list_is_only_for_new_files (void)
{
  const char *old = ark_test_write ("old", "old"), *new = ark_test_scratch ("new");
  AccessList list = access_list (ACL_READ);

  g_assert_no_errno (g_chmod (old, 0640));
  if (!set_or_skip (ark_test_scratch ("."), DEFAULT_LIST, &list, sizeof list))
    return;
  g_assert_null (save (old, "text"));
  g_assert_null (save (new, "text"));
  g_assert_cmpint (getxattr (old, ACCESS_LIST, NULL, 0), ==, -1);
  g_assert_cmpuint (mode_of (old), ==, S_IFREG | 0640);
  assert_attribute (new, ACCESS_LIST, &list, sizeof list);
}

/* Opens the scratch folder to everyone, and tells whether OTHER_USER then reaches @path. */
static gboolean
may_act_as_other_user (const char *path)
{
  struct stat status;
  gboolean reached;

  if (g_chmod (ark_test_scratch ("."), 0777) != 0 || seteuid (OTHER_USER) != 0)
    return FALSE;
  reached = stat (path, &status) == 0;
  g_assert_no_errno (seteuid (0));
  return reached;
}

/* The list lets OTHER_USER save, who cannot give the new file the old one's group. */
static void
test_access_list_with_another_group (void)
{
  const char *path = ark_test_write ("file", "old"), *error;
  AccessList before = access_list (ACL_READ), after = access_list (0);

  if (chown (path, 0, OTHER_GROUP) != 0 || !may_act_as_other_user (path))
    {
      g_test_skip ("needs to be root, with a scratch folder that others can reach");
      return;
    }
  if (!set_or_skip (path, ACCESS_LIST, &before, sizeof before))
    return;
  g_assert_no_errno (seteuid (OTHER_USER));
  error = save (path, "new");
  g_assert_no_errno (seteuid (0));
  g_assert_null (error);
  assert_attribute (path, ACCESS_LIST, &after, sizeof after);
}

static void
test_symlinks (void)
{
  const char *link = ark_test_scratch ("link"), *loop = ark_test_scratch ("loop");

  g_assert_no_errno (g_mkdir (ark_test_scratch ("folder"), 0700));
  g_assert_no_errno (symlink ("folder/hop", link));
  g_assert_no_errno (symlink ("../target", ark_test_scratch ("folder/hop")));
  g_assert_null (save (link, "dangling"));
  g_assert_cmpstr (ark_test_read (ark_test_scratch ("target")), ==, "dangling");
  g_assert_null (save (link, "again"));
  g_assert_cmpstr (ark_test_read (ark_test_scratch ("target")), ==, "again");
  g_assert_true (S_ISLNK (mode_of (link)));

  g_assert_no_errno (symlink ("loop", loop));
  ark_assert_contains (save (loop, "text"), "symbolic links");
  g_assert_true (S_ISLNK (mode_of (loop)));
}

static void
test_bad_paths (void)
{
  g_assert_null (save (ark_test_scratch (keep (g_strnfill (255, 'x'))), "the longest name"));
  ark_assert_contains (save (ark_test_scratch ("none/file"), "text"), "No such file");
  ark_assert_contains (save (ark_test_scratch ("."), "text"), "Is a directory");
  ark_assert_contains (save ("", "text"), "No such file");
  g_assert_cmpuint (count_files (), ==, 1);
}

static void
test_failed_write (void)
{
  const char *path = ark_test_write ("file", "an evening's work");
  const char *large = keep (g_strnfill (100000, 'x')), *over_old, *over_none;
  struct rlimit before, small;

  signal (SIGXFSZ, SIG_IGN);
  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &before));
  small = (struct rlimit){ 4096, before.rlim_max };
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &small));
  over_old = save (path, large);
  over_none = save (ark_test_scratch ("new"), large);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &before));

  ark_assert_contains (over_old, "file: cannot write: File too large");
  ark_assert_contains (over_none, "new: cannot write: File too large");
  g_assert_cmpstr (ark_test_read (path), ==, "an evening's work");
  g_assert_cmpuint (count_files (), ==, 1);
}

static void
stage (const char *path, const char *text, gboolean commit)
{
  g_autoptr (ArkStagedFile) staged = ark_staged_file_begin (path, NULL);

  g_assert_true (ark_staged_file_append (staged, text, strlen (text), NULL));
  if (commit)
    g_assert_true (ark_staged_file_commit (staged, NULL));
}

static void
test_staged (void)
{
  const char *path = ark_test_write ("film.gif", "old");

  stage (path, "abandoned", FALSE);
  g_assert_cmpstr (ark_test_read (path), ==, "old");
  stage (path, "new", TRUE);
  g_assert_cmpstr (ark_test_read (path), ==, "new");
  g_assert_cmpuint (count_files (), ==, 1);
}

static void
test_fifo (void)
{
  const char *path = ark_test_scratch ("pipe.gif");
  char received[32] = "";
  int reader;

  g_assert_no_errno (mkfifo (path, 0600));
  reader = open (path, O_RDONLY | O_NONBLOCK);
  g_assert_null (save (path, "direct, "));
  stage (path, "staged", TRUE);
  g_assert_cmpint (read (reader, received, sizeof received - 1), >, 0);
  g_assert_cmpstr (received, ==, "direct, staged");
  g_assert_true (S_ISFIFO (mode_of (path)));
  close (reader);
}

/* As /dev/stdout is under “>> log”. */
static void
test_descriptor (void)
{
  const char *log = ark_test_write ("log", "before, "), *link = ark_test_scratch ("out");
  int fd = open (log, O_WRONLY | O_APPEND);
  g_autofree char *descriptor = g_strdup_printf ("/dev/fd/%d", fd);

  g_assert_no_errno (symlink (descriptor, link));
  g_assert_null (save (link, "after"));
  g_assert_cmpstr (ark_test_read (log), ==, "before, after");
  close (fd);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/file/read", test_read);
  g_test_add_func ("/file/modes", test_modes);
  g_test_add_func ("/file/attributes", test_attributes);
  g_test_add_func ("/file/access-list", test_access_list);
  g_test_add_func ("/file/default-list", test_default_list_is_only_for_new_files);
  g_test_add_func ("/file/access-list-with-another-group", test_access_list_with_another_group);
  g_test_add_func ("/file/symlinks", test_symlinks);
  g_test_add_func ("/file/bad-paths", test_bad_paths);
  g_test_add_func ("/file/failed-write", test_failed_write);
  g_test_add_func ("/file/staged", test_staged);
  g_test_add_func ("/file/fifo", test_fifo);
  g_test_add_func ("/file/descriptor", test_descriptor);
  return g_test_run ();
}
