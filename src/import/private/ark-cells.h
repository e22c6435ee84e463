/* What single cells say, and what a sample of a column's cells has in common. */
#pragma once

#include "ark-catalogue.h"
#include "ark-column-mapping.h"

/* Whether @cell is one of @words, which are folded and each between spaces. */
gboolean ark_cell_is_one_of (const char *cell, const char *words);

gboolean ark_cell_is_number (const char *cell);
gboolean ark_cell_is_yes (const char *cell);
gboolean ark_cell_is_no (const char *cell);

/* Whether the column of fuel has a title such as “No fuel”, which turns its yes and no. */
gboolean ark_mapping_denies_fuel (const ArkMapping *mapping);

/* Three or four capitals and digits, as airports' codes are. */
gboolean ark_cell_is_code (const char *cell);

/* Whether it is worth searching the catalogue for: it has a letter, and is no mere code. */
gboolean ark_cell_may_name_airport (const char *cell);

/* The real airport whose code @cell is, or ends in as “Sofia (SOF)” does; or NULL. */
const ArkCatalogueEntry *ark_cell_find_coded (const char *cell);

/* The real airport with the code, city or name @cell, or NULL. */
const ArkCatalogueEntry *ark_cell_find_real (const char *cell);

/* The whole number that @cell is, if rows could be counted by it; or ARK_NONE. */
guint ark_cell_read_whole (const char *cell);

/* A number with a unit or a currency beside it, such as “800 kg”. */
gboolean ark_cell_has_unit (const char *cell);

/* Such as “N/A” or “-”, which no airport has as its code. */
gboolean ark_cell_is_placeholder (const char *cell);

/* Whether the status @cell, in a column with @title, marks a closed airport. */
gboolean ark_cell_is_closed (const char *cell, const char *title);

typedef enum
{
  ARK_SHAPE_NUMBER,
  ARK_SHAPE_AMOUNT, /* A number, with or without a unit. */
  ARK_SHAPE_FRACTION,
  ARK_SHAPE_DEGREES,
  ARK_SHAPE_LATITUDE,  /* Can be nothing else, by its letter. */
  ARK_SHAPE_LONGITUDE, /* Likewise. */
  ARK_SHAPE_PAIR,
  ARK_SHAPE_PRECISE_PAIR, /* With decimals or signs of degrees, unlike “09 27”. */
  ARK_SHAPE_NORTH_SOUTH,
  ARK_SHAPE_EAST_WEST,
  ARK_SHAPE_YES_NO,
  ARK_SHAPE_YES_NO_WORD, /* Unlike “0”, “x”, and “NO” for Norway. */
  ARK_SHAPE_CODE,
  ARK_SHAPE_TEXT,
  ARK_SHAPE_DISTINCT, /* Unlike the cells before it. */
  ARK_N_SHAPES,
} ArkShape;

typedef struct
{
  guint n_sampled, n_filled;
  guint counts[ARK_N_SHAPES];
} ArkProfile;

/* The distance between the rows of a sample that spans the table. */
guint ark_sample_step (const ArkMapping *mapping);

ArkProfile ark_profile_column (const ArkMapping *mapping, guint column);

/* Whether the column has cells, and three in four have @shape. */
gboolean ark_profile_is (const ArkProfile *self, ArkShape shape);

/* Titles of what stands in for positions, and cannot be used. */
#define ARK_GRID_TITLES " easting northing utm rechtswert hochwert "
#define ARK_ADDRESS_TITLES                                                                         \
  " address adress addr adresse street direccion indirizzo anschrift адрес "

/* The first column with one of @words in the header, or in the top row where there is none; or
 * ARK_NONE. */
guint ark_mapping_find_title (const ArkMapping *mapping, const char *words);

/* The first row that is more than a caption in one cell. */
guint ark_skip_captions (const ArkTable *table);
