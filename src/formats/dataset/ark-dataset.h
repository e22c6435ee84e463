/* JSON records and map files (GeoJSON, GPX and KML), read as the rows of tables. */
#pragma once

#include "ark-error.h"
#include "ark-sphere.h"

typedef struct _ArkDataset ArkDataset;

typedef struct
{
  ArkPosition at;  /* As written, with NAN for what is no number. */
  gboolean starts; /* It begins a part of its line. */
} ArkVertex;

/* All that one feature of a map draws with lines. It has a vertex at least. */
typedef struct
{
  const ArkVertex *vertices;
  guint n_vertices;
  gboolean is_track; /* A recording, whose vertices are no stops. */
} ArkPath;

/* Whether decoded @text is JSON or XML, and so no table of cells. */
gboolean ark_text_holds_records (GBytes *text);

/* Whether JSON begins anywhere in it, as a document may after a title. */
gboolean ark_text_is_json (GBytes *text);

/* Refuses other JSON and XML as what they are. @warnings and @progress may be NULL. */
ArkDataset *ark_dataset_read (GBytes *text, const char *name, GPtrArray *warnings,
                              const ArkProgress *progress, GError **error);
void ark_dataset_free (ArkDataset *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkDataset, ark_dataset_free)

/* Takes the titles, and then each row. A cell is one trimmed line, or NULL. */
typedef gboolean (*ArkCellsFunc) (const char *const *cells, guint count, guint line, gpointer data,
                                  GError **error);

/* The records, or the points and small areas of a map, which begin with a latitude and a
 * longitude. There are rows or lines, or both. */
guint ark_dataset_n_rows (const ArkDataset *self);
gboolean ark_dataset_list_rows (const ArkDataset *self, ArkCellsFunc func, gpointer data,
                                GError **error);

/* The lines of a map, which begin with the latitude and the longitude of each end. */
guint ark_dataset_n_lines (const ArkDataset *self);
gboolean ark_dataset_list_lines (const ArkDataset *self, ArkCellsFunc func, gpointer data,
                                 GError **error);

/* An ArkPath for each line. They last as long as the reference that @vertices is set to. */
GArray *ark_dataset_share_paths (const ArkDataset *self, GArray **vertices);

/* Whether a line that has reached @a is cut by the date line there, and goes on from @b. */
gboolean ark_is_date_line_cut (ArkPosition a, ArkPosition b);
