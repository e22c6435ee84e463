/* How to read a table: what it lists, where its rows begin, and which column plays which role. */
#pragma once

#include "ark-column-role.h"
#include "ark-instance.h"
#include "ark-table.h"

/* A plain value, to be copied freely. */
typedef struct
{
  const ArkTable *table;      /* Not owned. */
  ArkKind kind;               /* Airports or routes. A preview may set it. */
  guint header;               /* The row of titles, or ARK_NONE. Data begins below it. */
  guint columns[ARK_N_ROLES]; /* Or ARK_NONE. The roles of the other kind are ignored. */
} ArkMapping;

/* By the titles, or by the content for the files of OpenFlights, which have none. Where neither
 * helps, no column has a role and ark_mapping_check() says what is missing. */
ArkMapping ark_mapping_guess (const ArkTable *table);

guint ark_mapping_first_row (const ArkMapping *self);

/* The header's text, or else "Column 3", to be freed. */
char *ark_mapping_title (const ArkMapping *self, guint column);

/* The roles that a column of such a table can have: ARK_ROLE_NONE, then the rest. */
const ArkRole *ark_mapping_choices (const ArkMapping *self, guint *n_roles);

ArkRole ark_mapping_role (const ArkMapping *self, guint column);

/* Gives @role to @column, taking it from any other. A position displaces a latitude and a
 * longitude, and the other way round; so do a route's ends and their ids. */
void ark_mapping_assign (ArkMapping *self, guint column, ArkRole role);

/* Whether some column has @role, and its text in @row, which is empty where none has. */
gboolean ark_mapping_has (const ArkMapping *self, ArkRole role);
const char *ark_mapping_cell (const ArkMapping *self, guint row, ArkRole role);

/* Whether every role that an import needs has a column. */
gboolean ark_mapping_check (const ArkMapping *self, GError **error);
