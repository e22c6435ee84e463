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
  ARK_CAUSE_COUNTS,
  ARK_CAUSE_EXTRA_CELLS,
  ARK_CAUSE_CLOSED,
  ARK_CAUSE_NO_POSITION,
  ARK_CAUSE_BAD_POSITION,
  ARK_CAUSE_UNREAL,
  ARK_CAUSE_LONG_TEXT,
  ARK_CAUSE_NO_END,
  ARK_CAUSE_UNKNOWN_END,
  ARK_CAUSE_AMBIGUOUS_END,
  ARK_CAUSE_BAD_FUEL,
  ARK_CAUSE_FUEL_UNIT,
  ARK_CAUSE_LOOP,

  /* The row was merged with an earlier one. */
  ARK_CAUSE_SAME_AIRPORT,
  ARK_CAUSE_SAME_ROUTE,

  /* The row was taken, with a guess. */
  ARK_CAUSE_SAME_TITLE,
  ARK_CAUSE_SAME_CODE,
  ARK_CAUSE_TWO_COSTS,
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
  ARK_CAUSE_WRAPPED,

  /* The same for a line of a map. Most of these count its vertices. */
  ARK_CAUSE_BAD_VERTEX,
  ARK_CAUSE_DATE_LINE,
  ARK_CAUSE_GAP,
  ARK_CAUSE_NEAR_END,
  ARK_CAUSE_NEAR_CORNER,
  ARK_CAUSE_VERTEX,
  ARK_CAUSE_DRY_VERTEX,
  ARK_CAUSE_BEND,
  ARK_CAUSE_SHARED_FUEL,

  ARK_N_CAUSES,
} ArkCause;

/* The rows of one table that share a cause. */
typedef struct
{
  guint count;
  guint lines[ARK_REMARK_LINES + 1]; /* The first few. The last only shows that there are more. */
  guint n_lines;
  char *example; /* What was found in the first, or NULL. */
} ArkRemark;

typedef enum
{
  ARK_NOTE_ROLES,  /* Which column is what, which a preview shows for itself. */
  ARK_NOTE_UNUSED, /* Which columns are left out. Likewise. */
  ARK_NOTE_PLAIN,  /* A default, or a guess with good grounds. */
  ARK_NOTE_DOUBT,  /* A guess that could well be wrong. */
  ARK_NOTE_CHOICE, /* Which real airport a name was taken as. Only the first few are kept. */
  ARK_NOTE_CHANGE, /* To something that the document had. Likewise. */
  ARK_N_NOTE_KINDS,
} ArkNoteKind;

typedef struct
{
  char *name;                       /* NULL where no such table was imported. */
  guint n_used, n_taken, n_changed; /* Rows that were not skipped; items added, and updated. */
  guint n_ends_added;               /* Airports that a table of routes gave. */
  GArray *notes;                    /* How the table was understood, or NULL. */
  guint n_notes[ARK_N_NOTE_KINDS];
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

guint ark_import_report_count_skipped (const ArkImportReport *self);

/* Whether any reading could well be wrong, so that the user should see it first. */
gboolean ark_import_report_has_doubts (const ArkImportReport *self);

/* These are for the window, and add lines that name no file. */
void ark_table_report_list_notes (const ArkTableReport *self, ArkNoteKind kind, GPtrArray *lines);
void ark_table_report_list_remarks (const ArkTableReport *self, gboolean with_merges,
                                    GPtrArray *lines);

/* The rest are for the importer. */

void ark_table_report_clear (ArkTableReport *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkTableReport, ark_table_report_clear)

void ark_table_report_note (ArkTableReport *self, ArkNoteKind kind, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* The commonest cause for skipping a row of data, or ARK_N_CAUSES. */
ArkCause ark_table_report_main_cause (const ArkTableReport *self);

/* The line of one remark that has rows, to be freed. */
char *ark_table_report_explain (const ArkTableReport *self, ArkCause cause);

/* Counts a row. @example may be NULL. */
void ark_table_report_add (ArkTableReport *self, ArkCause cause, guint line, const char *example);
