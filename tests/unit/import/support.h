/* What the tests of importing share: a table of inputs with their results, and a way to run it. */
#pragma once

#include "ark-import.h"
#include "ark-test.h"

typedef struct
{
  const char *airports, *routes;
  const char *document; /* As describe() writes it, or NULL for a refusal. */
  const char *said;     /* A part of all that the user is told. */
} Case;

/* "Alder/AAA@0,0* … 1-2:112 …", with a star for fuel. */
char *describe (const ArkInstance *instance);

/* Imports as the command does. Either of @routes and the result may be NULL. */
ArkInstance *import_bytes (GBytes *airports, GBytes *routes, char **said);

/* The inputs are texts, or else the names of files in that @folder of the cases. */
void check (const Case *cases, guint count, const char *folder);

#define CHECK(cases, folder) check ((cases), G_N_ELEMENTS (cases), (folder))
#define PICK(list) (list)[g_rand_int_range (rand, 0, G_N_ELEMENTS (list))]
