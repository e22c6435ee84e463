/* Families of legal contest tests. The same request gives the same bytes on every machine. */
#pragma once

#include "ark-contest-limits.h"
#include "ark-error.h"

/* In place of a number of airports or routes, to leave it to the family. */
#define ARK_ANY_SIZE 0

typedef struct _ArkLayout ArkLayout;

/* Every family takes from ARK_CONTEST_MIN_AIRPORTS to ARK_CONTEST_MAX_AIRPORTS airports. */
typedef struct
{
  const char *name;
  const char *description; /* One line, to be passed through _(). */
  guint default_airports;
  guint trait_airports; /* With fewer, a test is legal but may lack the family's trait. */
  void (*lay) (ArkLayout *layout);
  gboolean connected; /* Whether it needs enough routes to join all airports. */
  guint n_barred;     /* Pairs that it cannot join without losing its trait. */
} ArkFamily;

guint ark_family_count (void);
const ArkFamily *ark_family_get (guint index);

/* The error lists the names. */
const ArkFamily *ark_family_find (const char *name, GError **error);

/* The numbers of routes that a family can lay among some number of airports. */
typedef struct
{
  guint least, usual, most;
} ArkRouteRange;

ArkRouteRange ark_family_routes (const ArkFamily *family, guint n_airports);

/* Contest text with exactly these sizes, or NULL with ARK_ERROR_INVALID where they are impossible.
 * It takes some hundredths of a second at most. */
char *ark_generate (const ArkFamily *family, guint64 seed, guint n_airports, guint n_routes,
                    GError **error);
