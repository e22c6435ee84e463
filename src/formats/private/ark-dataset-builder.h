/* How the readers of JSON and XML hand over what they find, one record at a time. */
#pragma once

#include "ark-dataset.h"

typedef enum
{
  ARK_GEOMETRY_NONE,
  ARK_GEOMETRY_POINT,
  ARK_GEOMETRY_LINE,
  ARK_GEOMETRY_TRACK,
  ARK_GEOMETRY_AREA,
} ArkGeometry;

/* These add to the record at hand. Past a limit they do nothing, and ark_dataset_check() fails. */
void ark_dataset_add_field (ArkDataset *self, const char *title, const char *text);
void ark_dataset_add_vertex (ArkDataset *self, ArkGeometry geometry, ArkVertex vertex);
void ark_dataset_end_record (ArkDataset *self, guint line);

/* Readers ask after each thing that they add, so as to stop at the first one over a limit. */
gboolean ark_dataset_check (const ArkDataset *self, GError **error);

/* Fails where @count records are too many. */
gboolean ark_dataset_check_count (guint count, GError **error);

/* Joins the rows from @first on, in order, as the stops of a route. */
void ark_dataset_join (ArkDataset *self, guint first);

/* What the file calls its system of coordinates. */
void ark_dataset_name_system (ArkDataset *self, const char *name);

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
