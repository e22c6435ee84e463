/* How to read a table: what it lists, where its rows begin, and which column plays which role. */
#pragma once

#include "ark-column-role.h"
#include "ark-instance.h"
#include "ark-table.h"

#include <stdbool.h>

/* How it was settled which number is the latitude. */
typedef enum
{
  ARK_ORDER_CLEAR,
  ARK_ORDER_UNSURE,
  ARK_ORDER_PRESUMED, /* Of two untitled columns, for the user to confirm. */
  ARK_ORDER_TURNED_BY_RANGE,
  ARK_ORDER_TURNED_BY_CODES,
  ARK_ORDER_TURNED_BY_NAMES,
} ArkOrder;

/* A plain value, to be copied freely. */
typedef struct
{
  const ArkTable *table;      /* Not owned. */
  ArkKind kind;               /* Airports or routes. A preview may set it. */
  guint header;               /* The row of titles, or ARK_NONE. Data begins below it. */
  guint columns[ARK_N_ROLES]; /* Or ARK_NONE. The roles of the other kind are ignored. */
  bool guessed[ARK_N_ROLES];  /* Its column's title did not settle the role. */
  bool chosen[ARK_N_ROLES];   /* The user gave the role or took it away. */
  ArkOrder order;
  guint unsure_column; /* The first of two untitled ones whose order is unsure. */
  bool is_header_chosen;
  bool names_real;    /* Its codes or names are those of real airports, so it needs no positions. */
  bool keeps_to_base; /* Of routes: skip an end that the document lacks, even a real one. */
} ArkMapping;

/* With no roles. */
ArkMapping ark_mapping_empty (const ArkTable *table, ArkKind kind, guint header);

/* By titles and cells together, which takes a pass over the table. Where they do not settle it,
 * ark_mapping_check() says what is missing. */
ArkMapping ark_mapping_guess (const ArkTable *table);

/* The same with the user's choice of @header, which is a row or ARK_NONE. */
ArkMapping ark_mapping_guess_below (const ArkTable *table, guint header);

/* Completes two mappings by each other: a column that holds what the routes call their ends
 * names the airports, and columns that hold airports are the ends. The user's choices stand. */
void ark_mapping_relate (ArkMapping *airports, ArkMapping *routes);

/* Completes the mapping of a first or only table by the airports of @base, which may be NULL, and
 * the real ones: it may list some of them, or routes between them. */
void ark_mapping_relate_to_known (ArkMapping *self, const ArkInstance *base);

/* The same for a preview, which may make a new Earth of it whatever @base is, and presumes the
 * order. */
void ark_mapping_complete_for_preview (ArkMapping *self, const ArkInstance *base);

/* Where all that it lacks is the order of two columns, puts the latitude first, with a doubt. */
void ark_mapping_presume_order (ArkMapping *self);

/* The column with the title @text, or else with that number from 1; or ARK_NONE. */
guint ark_mapping_find_column (const ArkMapping *self, const char *text);

/* Whether it lists airports whose positions are to come from the catalogue. */
gboolean ark_mapping_lists_real (const ArkMapping *self);

/* Whether it lists routes with the positions of both ends. */
gboolean ark_mapping_has_legs (const ArkMapping *self);

/* The starts of its legs, or for @side 1 their ends, as a table of airports. */
ArkMapping ark_mapping_of_end (const ArkMapping *self, guint side);

/* Gives that end the columns of @end. */
void ark_mapping_set_end (ArkMapping *self, guint side, const ArkMapping *end);

/* Whether any role was guessed, or chosen. */
gboolean ark_mapping_has_guesses (const ArkMapping *self);
gboolean ark_mapping_has_choices (const ArkMapping *self);

guint ark_mapping_first_row (const ArkMapping *self);

/* The title in quotes, or else "column 3", for a message. To be freed. */
char *ark_mapping_quote (const ArkMapping *self, guint column);

/* The header's text, or else "Column 3", to be freed. */
char *ark_mapping_title (const ArkMapping *self, guint column);

ArkRole ark_mapping_role (const ArkMapping *self, guint column);

/* Gives @role to @column, taking it from any other, as the user's choice. @column may be ARK_NONE.
 * It displaces its rivals. */
void ark_mapping_assign (ArkMapping *self, guint column, ArkRole role);

/* Whether some column has @role, and its text in @row, which is empty where none has. */
gboolean ark_mapping_has (const ArkMapping *self, ArkRole role);
const char *ark_mapping_cell (const ArkMapping *self, guint row, ArkRole role);

/* Whether every role that an import needs has a column. */
gboolean ark_mapping_check (const ArkMapping *self, GError **error);
