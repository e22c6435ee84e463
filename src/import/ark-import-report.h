/* What an import took, and what became of every row that it did not take as it stood. */
#pragma once

#include "ark-instance.h"

#define ARK_REMARK_LINES 3

typedef enum
{
  /* The row was skipped. */
  ARK_CAUSE_ABOVE_HEADER,
  ARK_CAUSE_HEADER_AGAIN,
  ARK_CAUSE_COMMENT,
  ARK_CAUSE_EXTRA_CELLS,
  ARK_CAUSE_CLOSED,
  ARK_CAUSE_NO_POSITION,
  ARK_CAUSE_BAD_POSITION,
  ARK_CAUSE_LONG_TEXT,
  ARK_CAUSE_NO_END,
  ARK_CAUSE_UNKNOWN_END,
  ARK_CAUSE_AMBIGUOUS_END,
  ARK_CAUSE_BAD_FUEL,
  ARK_CAUSE_LOOP,

  /* The row was merged with an earlier one. */
  ARK_CAUSE_SAME_AIRPORT,
  ARK_CAUSE_SAME_ROUTE,

  /* The row was taken, with a guess. */
  ARK_CAUSE_SAME_TITLE,
  ARK_CAUSE_SAME_CODE,
  ARK_CAUSE_ODD_REFUEL,
  ARK_CAUSE_NO_FUEL,
  ARK_CAUSE_ROUNDED_FUEL,
  ARK_CAUSE_GROUPED_FUEL,
  ARK_CAUSE_END_BY_NUMBER,
  ARK_CAUSE_END_FROM_ZERO,
  ARK_CAUSE_END_BY_CODE,
  ARK_CAUSE_NO_CODE,
  ARK_CAUSE_NO_HEMISPHERE,
  ARK_CAUSE_MISPLACED,

  ARK_N_CAUSES,
} ArkCause;

/* The rows of one table that share a cause. */
typedef struct
{
  guint count;
  guint lines[ARK_REMARK_LINES]; /* Of the first few. */
  char *example;                 /* What was found in the first, or NULL. */
} ArkRemark;

typedef struct
{
  char *name; /* NULL where no such table was imported. */
  guint n_taken;
  guint n_ends_added; /* Airports that only the positions in a table of routes gave. */
  GPtrArray *notes;   /* How the table was understood, or NULL. */
  ArkRemark remarks[ARK_N_CAUSES];
} ArkTableReport;

/* Starts as { 0 }. */
typedef struct
{
  ArkTableReport airports, routes;
  ArkTableReport legs; /* The routes that came in the file of airports. */
} ArkImportReport;

void ark_import_report_clear (ArkImportReport *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkImportReport, ark_import_report_clear)

/* "7,698 airports and 18,858 routes; 893 rows skipped; 47,912 rows merged", to be freed. */
char *ark_import_report_summary (const ArkImportReport *self);

/* Adds a line for each remark to @warnings (see ark-message.h):
 * "routes.csv:8: skipped 9 rows with an unknown airport (“XXQ”); also lines 39, 49, …". */
void ark_import_report_explain (const ArkImportReport *self, GPtrArray *warnings);

/* Adds lines that say which column got which role, which were left out, and each default. */
void ark_import_report_describe (const ArkImportReport *self, GPtrArray *lines);

/* Adds one of those lines. */
void ark_table_report_note (ArkTableReport *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The line of one remark that has rows, to be freed. */
char *ark_table_report_explain (const ArkTableReport *self, ArkCause cause);

/* Counts a row. @example may be NULL. */
void ark_table_report_add (ArkTableReport *self, ArkCause cause, guint line, const char *example);
