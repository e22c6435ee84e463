/* What a dataset holds, for the code that fills it and the code that lists it. */
#pragma once

#include "ark-dataset-builder.h"

typedef struct
{
  guint title; /* An index into the titles. */
  guint text;  /* An offset into the texts. */
} ArkRecordField;

typedef struct
{
  guint first_field, n_fields, line;
  guint first, count; /* A row's point, if it has one; or a line's vertices. */
  gboolean is_track;
} ArkRecord;

/* The box round an area, with longitudes that run on across the date line. */
typedef struct
{
  ArkPosition low, high;
  gboolean is_begun;
} ArkBounds;

/* A limit, as ark_fail_limit() takes it. */
typedef struct
{
  const char *message;
  guint limit;
} ArkExcess;

struct _ArkDataset
{
  char *name, *system;
  GPtrArray *titles;
  GTree *title_numbers; /* From 1. */
  GString *texts;
  GArray *fields, *points, *vertices;
  GArray *rows, *lines;
  GArray *legs; /* Lines between stops that the file lists in order. */

  guint n_positions, n_projected, n_small_areas, n_wide_areas;
  ArkExcess excess; /* Its message is NULL until a limit is passed. */

  /* Of the record at hand. */
  guint first_field, first_point, first_vertex;
  gboolean is_track;
  ArkBounds area;
};

ArkDataset *ark_dataset_new (const char *name);

const char *ark_dataset_field_text (const ArkDataset *self, const ArkRecord *record, guint index);
const char *ark_dataset_field_title (const ArkDataset *self, const ArkRecord *record, guint index);
