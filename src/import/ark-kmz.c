#include "ark-kmz.h"

#include "ark-file.h"
#include "ark-message.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#define CHUNK_BYTES 65536

typedef struct archive Archive;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

static gboolean
refuse_archive (Archive *archive, GError **error)
{
  const char *cause = archive_error_string (archive);
  g_autofree char *shown = ark_excerpt (cause ? cause : "?", -1);

  return ark_refuse (error, NULL, 0, _ ("found a damaged KMZ archive: %s"), shown);
}

static Archive *
open_archive (GBytes *bytes, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();

  archive_read_support_format_zip (archive);
  if (archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL),
                                g_bytes_get_size (bytes)) == ARCHIVE_OK)
    return g_steal_pointer (&archive);
  refuse_archive (archive, error);
  return NULL;
}

/* 0 for what is no KML. The main file is doc.kml, or else the first at the top. A name that the
 * locale cannot spell is unknown, and may be either. */
static guint
rank_entry (struct archive_entry *entry)
{
  const char *path = archive_entry_pathname (entry);
  g_autofree char *lower = path ? g_ascii_strdown (path, -1) : NULL;

  if (lower == NULL)
    return archive_entry_size (entry) > 0;
  if (!g_str_has_suffix (lower, ".kml") || g_str_has_prefix (lower, "__macosx/"))
    return 0;
  return g_str_equal (lower, "doc.kml") ? 4 : strchr (lower, '/') ? 2 : 3;
}

/* Sets which entry is the main file, counting from 0, and how many are KML. */
static gboolean
survey (GBytes *bytes, guint *best, guint *n_maps, GError **error)
{
  g_autoptr (Archive) archive = open_archive (bytes, error);
  struct archive_entry *entry;
  guint best_rank = 0;
  int status = ARCHIVE_OK;

  if (archive == NULL)
    return FALSE;
  for (guint i = 0; (status = archive_read_next_header (archive, &entry)) == ARCHIVE_OK ||
                    status == ARCHIVE_WARN;
       i++)
    {
      guint rank = rank_entry (entry);

      *n_maps += rank > 1;
      if (rank > best_rank)
        best_rank = rank, *best = i;
    }
  if (status != ARCHIVE_EOF)
    return refuse_archive (archive, error);
  return best_rank > 0 ||
         ark_refuse (error, NULL, 0, _ ("found an archive with no KML file in it"));
}

static gboolean
check_unpacked_size (guint64 size, GError **error)
{
  return ark_check_file_size (size, NULL) ||
         ark_fail (error, ARK_ERROR_LIMIT, _ ("over the limit of 128 MiB once it is unpacked"));
}

/* The size that the entry declares may be false. */
static GBytes *
read_entry (Archive *archive, struct archive_entry *entry, const ArkProgress *progress,
            GError **error)
{
  g_autoptr (GByteArray) text = g_byte_array_new ();
  g_autofree guint8 *chunk = g_malloc (CHUNK_BYTES);
  double declared = (double) MAX (archive_entry_size (entry), 1);
  la_ssize_t count;

  if (archive_entry_is_encrypted (entry))
    {
      ark_refuse (error, NULL, 0, _ ("found a KMZ archive with a password; save it without one"));
      return NULL;
    }
  if (!check_unpacked_size (MAX (archive_entry_size (entry), 0), error))
    return NULL;
  while ((count = archive_read_data (archive, chunk, CHUNK_BYTES)) > 0)
    if (check_unpacked_size (text->len + (guint64) count, error) &&
        ark_progress_report (progress, text->len / declared, error))
      g_byte_array_append (text, chunk, count);
    else
      return NULL;
  if (count == 0)
    return g_byte_array_free_to_bytes (g_steal_pointer (&text));
  refuse_archive (archive, error);
  return NULL;
}

static GBytes *
unpack (GBytes *bytes, guint index, const ArkProgress *progress, GError **error)
{
  g_autoptr (Archive) archive = open_archive (bytes, error);
  struct archive_entry *entry = NULL;

  for (guint i = 0; archive && i <= index; i++)
    if (archive_read_next_header (archive, &entry) < ARCHIVE_WARN)
      {
        refuse_archive (archive, error);
        return NULL;
      }
  return entry ? read_entry (archive, entry, progress, error) : NULL;
}

GBytes *
ark_kmz_unpack (GBytes *bytes, const char *name, GPtrArray *warnings, const ArkProgress *progress,
                GError **error)
{
  guint best = 0, n_maps = 0;
  GBytes *text =
      survey (bytes, &best, &n_maps, error) ? unpack (bytes, best, progress, error) : NULL;

  if (text == NULL)
    ark_locate_error (error, name, 0);
  else if (n_maps > 1)
    ark_warn (warnings, name, 0,
              ngettext ("read the archive's main map, and left out %u other",
                        "read the archive's main map, and left out %u others", n_maps - 1),
              n_maps - 1);
  return text;
}
