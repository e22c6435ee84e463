#include "ark-file-attributes.h"

#include <errno.h>
#include <linux/limits.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#define ACCESS_LIST "system.posix_acl_access"

/* Returns whether the group was kept. Only root may give a file away. */
static gboolean
copy_owner (const struct stat *old, int fd)
{
  struct stat new;

  return fchown (fd, old->st_uid, old->st_gid) == 0 || fchown (fd, (uid_t) -1, old->st_gid) == 0 ||
         (fstat (fd, &new) == 0 && new.st_gid == old->st_gid);
}

/* An attribute that cannot be read or set is no reason to lose the new contents. */
static void
copy_extended_attributes (const char *path, int fd)
{
  /* The access list is copied separately, and signatures hold only for the old contents. */
  static const char *const left_out[] = { ACCESS_LIST, "security.capability", "security.evm",
                                          "security.ima", NULL };
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  g_autofree char *value = g_malloc (XATTR_SIZE_MAX);
  ssize_t length = listxattr (path, names, XATTR_LIST_MAX);

  for (const char *name = names; name - names < length; name += strlen (name) + 1)
    {
      ssize_t size = getxattr (path, name, value, XATTR_SIZE_MAX);

      if (size >= 0 && !g_strv_contains (left_out, name))
        fsetxattr (fd, name, value, size, 0);
    }
}

static void
limit_group_entry (struct posix_acl_xattr_header *list, gsize size, guint16 rights)
{
  struct posix_acl_xattr_entry *entries = (gpointer) (list + 1);

  for (gsize i = 0; sizeof *list + (i + 1) * sizeof *entries <= size; i++)
    if (GUINT16_FROM_LE (entries[i].e_tag) == ACL_GROUP_OBJ)
      entries[i].e_perm &= GUINT16_TO_LE (rights);
}

/* The group gets no more than @group_limit. In a file with an access list, the group's rights are
 * an entry of the list, and the group bits of the mode are the list's mask. */
static gboolean
copy_permissions (const char *path, int fd, mode_t mode, mode_t group_limit)
{
  g_autofree struct posix_acl_xattr_header *list = g_malloc (XATTR_SIZE_MAX);
  ssize_t size = getxattr (path, ACCESS_LIST, list, XATTR_SIZE_MAX);

  if (size > 0)
    {
      limit_group_entry (list, size, group_limit);
      if (fsetxattr (fd, ACCESS_LIST, list, size, 0) != 0)
        return FALSE;
    }
  else
    {
      /* The folder's default list may have given the new file one that the old did not have. */
      if (fgetxattr (fd, ACCESS_LIST, NULL, 0) > 0 && fremovexattr (fd, ACCESS_LIST) != 0)
        return FALSE;
      mode &= ~(mode_t) S_IRWXG | group_limit << 3;
    }

  /* File systems with no modes, such as FAT, refuse this. */
  return fchmod (fd, mode & 07777) == 0 || errno == EPERM || errno == ENOTSUP;
}

gboolean
ark_file_copy_attributes (const char *path, int fd)
{
  struct stat old;
  mode_t group_limit;

  if (stat (path, &old) != 0)
    return TRUE;

  /* A group that cannot be kept must not pass its rights on to another. */
  group_limit = copy_owner (&old, fd) ? S_IRWXO : old.st_mode & S_IRWXO;
  copy_extended_attributes (path, fd);
  return copy_permissions (path, fd, old.st_mode, group_limit);
}
