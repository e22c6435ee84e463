/* JSON records and map files (GeoJSON, GPX and KML), read as the rows of a table. */
#pragma once

#include "ark-error.h"
#include "ark-sphere.h"

typedef struct _ArkDataset ArkDataset;

/* Whether decoded @text is JSON or XML, and so no table of cells. */
gboolean ark_text_holds_records (GBytes *text);

/* Refuses other JSON and XML as what they are. @warnings and @progress may be NULL. */
ArkDataset *ark_dataset_read (GBytes *text, const char *name, GPtrArray *warnings,
                              const ArkProgress *progress, GError **error);
void ark_dataset_free (ArkDataset *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkDataset, ark_dataset_free)

/* Takes the titles, and then each row. A cell is one trimmed line, or NULL. */
typedef gboolean (*ArkCellsFunc) (const char *const *cells, guint count, guint line, gpointer data,
                                  GError **error);

/* The records, or the points of a map with the stops of its lines. */
gboolean ark_dataset_list_rows (const ArkDataset *self, ArkCellsFunc func, gpointer data,
                                GError **error);

/* The legs between the stops of a map's lines, each with both positions. */
gboolean ark_dataset_has_legs (const ArkDataset *self);
gboolean ark_dataset_list_legs (const ArkDataset *self, ArkCellsFunc func, gpointer data,
                                GError **error);

/* A text, to be freed, that is the same for one place, at a pole and on the date line too. */
char *ark_position_key (ArkPosition position);
