/* Cuts the text of a table into cells. Quoting follows RFC 4180 where the text does, and where it
 * does not, a stray quote affects only its own line. */
#pragma once

#include <glib.h>

typedef struct
{
  char separator;
  char quote;
  gboolean framed; /* Lines begin with a separator, as in Markdown. */
} ArkDialect;

typedef struct
{
  const char *at; /* In UTF-8 that ends in NUL. */
  guint line;
  ArkDialect dialect;
} ArkCellScanner;

typedef struct
{
  guint offset; /* Of the first cell. */
  guint line;
  guint length; /* The cells up to the last that is not empty. */
  guint width;  /* All the cells. */
} ArkRow;

/* The quote and the frame that @sample uses, if @separator is its separator. */
ArkDialect ark_dialect_guess (const char *sample, char separator);

/* Appends the cells of the next row to @cells, each with its NUL. A ruled line has none. */
ArkRow ark_cell_scanner_next_row (ArkCellScanner *self, GString *cells);
