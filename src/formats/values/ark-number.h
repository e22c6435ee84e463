/* Numbers as people type them and as files hold them. Only ark_number_parse_typed_real() reads
 * them differently in another locale. */
#pragma once

#include <glib.h>

#include <math.h>

/* Both take a point or a comma, any minus, a plus, an exponent, blanks around, and grouping that
 * has one reading (“1,000,000”, “1 500”, “1.234,5”). “1,500” has two, and is refused unless only
 * the decimal one lies from @min to @max. “1.500” is 1.5 as a real, and is refused likewise as a
 * whole number. Errors are fit to show beside a field, and @value is set only on success. */
gboolean ark_number_parse_real (const char *text, double min, double max, double *value,
                                GError **error);
gboolean ark_number_parse_whole (const char *text, guint min, guint max, guint *value,
                                 GError **error);

/* The same, for a place that is known to take only whole numbers: “1,500” and “1.500” are 1500. */
gboolean ark_number_parse_typed_whole (const char *text, guint min, guint max, guint *value,
                                       GError **error);

/* For a field of the window, which reads “1,500” and “1.500” as it would print them. */
gboolean ark_number_parse_typed_real (const char *text, double min, double max, double *value,
                                      GError **error);

/* The fewest digits that read back exactly, valid as JSON, with an exponent only below 1e-6 and
 * from 1e21 on. Zero has no sign. @value is finite. */
char *ark_number_format (double value);
void ark_number_append (GString *text, double value);
void ark_number_append_after (GString *text, const char *before, double value);

/* At most @decimals, with no exponent, no zeros at the end, and no sign on zero. */
void ark_number_append_rounded (GString *text, double value, int decimals);

/* For readers of files, which can use one number to decide how another is meant. */

typedef struct
{
  double value;   /* With a lone point or comma as the decimal mark. Infinite if too large. */
  double grouped; /* With that mark between thousands instead; else the same as value. */
  char mark;      /* The decimal mark, or 0. */
  guint decimals; /* Digits after the mark. */
  gboolean exponent;
  gboolean groups; /* Thousands are set apart in a way that has one reading. */
} ArkNumber;

/* Whether the @length bytes of UTF-8 at @text are one number and nothing else. */
gboolean ark_number_scan (const char *text, gsize length, ArkNumber *number);

typedef struct
{
  double min, max;
  gboolean whole;
  char mark; /* The decimal mark of the rest of the file, which decides “1,500”; or 0. */
  gboolean mark_is_certain; /* Then the other mark groups, in reals too. */
} ArkNumberRule;

static inline gboolean
ark_number_keeps_rule (double number, ArkNumberRule rule)
{
  return number >= rule.min && number <= rule.max && (!rule.whole || number == floor (number));
}

gboolean ark_number_parse (const char *text, ArkNumberRule rule, double *value, GError **error);

static inline int
ark_compare_doubles (gconstpointer first, gconstpointer second)
{
  double a = *(const double *) first, b = *(const double *) second;

  return (a > b) - (a < b);
}
