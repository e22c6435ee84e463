/* How the readers of JSON and XML hand over what they find, one record at a time. */
#pragma once

#include "ark-dataset.h"

typedef enum
{
  ARK_GEOMETRY_POINT,
  ARK_GEOMETRY_LINE,
  ARK_GEOMETRY_TRACK, /* A recording, whose vertices are no stops. */
} ArkGeometry;

/* These add to the record at hand. A vertex that @starts a part begins a new line, unless the
 * record's last one ends there. */
void ark_dataset_add_field (ArkDataset *self, const char *title, const char *text);
void ark_dataset_add_vertex (ArkDataset *self, ArkGeometry geometry, ArkPosition at,
                             gboolean starts);
void ark_dataset_end_record (ArkDataset *self, guint line);

/* Joins the points from @first on, in order, as the stops of a route. */
guint ark_dataset_count (const ArkDataset *self);
void ark_dataset_join (ArkDataset *self, guint first);

/* The number that @text is, or NAN. */
double ark_dataset_parse_degrees (const char *text, gsize length);

typedef struct
{
  const char *text, *start, *end; /* @start is the first bracket. */
  const char *name;
  GPtrArray *warnings;
  const ArkProgress *progress;
} ArkDatasetSource;

gboolean ark_json_dataset_read (ArkDataset *dataset, const ArkDatasetSource *from, GError **error);
gboolean ark_xml_dataset_read (ArkDataset *dataset, const ArkDatasetSource *source, GError **error);
