#include "ark-generate.h"

#include "ark-families.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define LARGE ARK_CONTEST_MAX_AIRPORTS

static const ArkFamily families[] = {
  { "random", N_ ("Routes between any airports, at any cost"), LARGE, 2, ark_lay_random, FALSE, 0 },
  { "regional", N_ ("Routes between neighbours, where fuel follows distance"), LARGE, 2,
    ark_lay_regional, TRUE, 0 },
  { "tradeoff", N_ ("Routes between neighbours, where short ones burn more"), LARGE, 2,
    ark_lay_tradeoff, TRUE, 0 },
  { "corridor", N_ ("A long band where every faster step costs fuel"), LARGE, 2, ark_lay_corridor,
    TRUE, 0 },
  { "detours", N_ ("A corridor whose fuel lies only at dead ends"), LARGE, 4, ark_lay_detours, TRUE,
    0 },
  { "cutoff", N_ ("A large network whose destination is just out of reach"), LARGE, 3,
    ark_lay_cutoff, TRUE, 1 },
  { "small", N_ ("A few airports and small numbers, all left to chance"), 8, 2, ark_lay_small,
    FALSE, 0 },
  { "empty-tank", N_ ("Every way there lands on an empty tank"), 6, 2, ark_lay_empty_tank, TRUE,
    0 },
  { "revisit", N_ ("Every way there lands at some airport twice"), 6, 4, ark_lay_revisit, TRUE, 3 },
  { "antipodes", N_ ("Every way there has a leg between opposite points"), 6, 2, ark_lay_antipodes,
    TRUE, 1 },
  { "tiny-legs", N_ ("Legs barely longer than the shortest allowed"), 6, 2, ark_lay_tiny_legs, TRUE,
    1 },
  { "unreachable", N_ ("The tank is one unit too small"), 6, 3, ark_lay_unreachable, TRUE, 1 },
  { "long-haul", N_ ("An answer too large for single precision or six digits"), 8, 8,
    ark_lay_long_haul, TRUE, 1 },
  { "acos", N_ ("Legs whose cosines round to either side of −1"), 8, 8, ark_lay_acos, TRUE, 1 },
};

guint
ark_family_count (void)
{
  return G_N_ELEMENTS (families);
}

const ArkFamily *
ark_family_get (guint index)
{
  g_assert (index < G_N_ELEMENTS (families));
  return &families[index];
}

const ArkFamily *
ark_family_find (const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autofree char *shown = g_utf8_make_valid (name, -1);

  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    {
      if (g_ascii_strcasecmp (name, families[i].name) == 0)
        return &families[i];
      g_string_append_printf (names, i > 0 ? ", %s" : "%s", families[i].name);
    }
  g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
               _ ("“%1$s” is not a family; expected one of %2$s"), shown, names->str);
  return NULL;
}

static guint
count_pairs (guint n_airports)
{
  return n_airports * (n_airports - 1) / 2;
}

ArkRouteRange
ark_family_routes (const ArkFamily *family, guint n_airports)
{
  guint n_spurs = family->lay == ark_lay_detours ? ark_count_spurs (n_airports) : 0;
  guint most = count_pairs (n_airports - n_spurs) + n_spurs;
  guint usual = MIN (count_pairs (n_airports) * 2 / 5, 10 * n_airports);

  /* Two airports have exactly one route, in every family. */
  most = n_airports - 1 + MAX (most - (n_airports - 1), family->n_barred) - family->n_barred;
  most = MIN (most, ARK_CONTEST_MAX_ROUTES);
  return (ArkRouteRange){
    .least = family->connected ? n_airports - 1 : 1,
    .usual = MIN (MAX (usual, n_airports), most),
    .most = most,
  };
}

ArkCase *
ark_family_lay_out (const ArkFamily *family, guint64 seed, guint n_airports, guint n_routes)
{
  g_autofree guint8 *taken = g_new0 (guint8, n_airports * n_airports);
  ArkCase *test = g_new0 (ArkCase, 1);
  ArkLayout layout = { test, ark_random_start (seed, family->name), n_airports, n_routes, taken };

  test->radius = ARK_CONTEST_MAX_COORDINATE;
  test->tank = ARK_CONTEST_MAX_TANK;
  test->speed =
      ark_random_between (&layout.random, ARK_CASE_UNIT_SPEED, 10 * ARK_CASE_UNIT_SPEED - 1);
  test->airports[0].refuel = TRUE;
  if (n_airports < family->trait_airports)
    ark_lay_small (&layout);
  else
    family->lay (&layout);
  ark_layout_shuffle (&layout);
  return test;
}

/* The number nearest to the family's default that has room for @n_routes. */
static guint
suit_airports (const ArkFamily *family, guint n_routes)
{
  guint n_airports = family->default_airports;

  while (n_airports < LARGE && ark_family_routes (family, n_airports).most < n_routes)
    n_airports++;
  while (n_routes != ARK_ANY_SIZE && ark_family_routes (family, n_airports).least > n_routes)
    n_airports--;
  return n_airports;
}

static gboolean
check_routes (const ArkFamily *family, guint n_airports, guint n_routes, GError **error)
{
  ArkRouteRange range = ark_family_routes (family, n_airports);
  g_autofree char *airports =
      g_strdup_printf (ngettext ("%u airport", "%u airports", n_airports), n_airports);

  if (n_routes >= range.least && n_routes <= range.most)
    return TRUE;

  g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
               /* Translators: such as “a “random” test of 5 airports has from 1 to 10 routes” */
               ngettext ("a “%1$s” test of %2$s has from %3$u to %4$u routes, not %5$u",
                         "a “%1$s” test of %2$s has from %3$u to %4$u routes, not %5$u",
                         range.most),
               family->name, airports, range.least, range.most, n_routes);
  return FALSE;
}

char *
ark_generate (const ArkFamily *family, guint64 seed, guint n_airports, guint n_routes,
              GError **error)
{
  g_autofree ArkCase *test = NULL;

  if (n_airports == ARK_ANY_SIZE)
    n_airports = suit_airports (family, n_routes);
  if (n_airports < ARK_CONTEST_MIN_AIRPORTS || n_airports > ARK_CONTEST_MAX_AIRPORTS)
    {
      g_autofree char *most = ark_format_count (ARK_CONTEST_MAX_AIRPORTS);

      g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
                   _ ("a test has from 2 to %1$s airports, not %2$u"), most, n_airports);
      return NULL;
    }
  if (n_routes == ARK_ANY_SIZE)
    n_routes = ark_family_routes (family, n_airports).usual;
  if (!check_routes (family, n_airports, n_routes, error))
    return NULL;

  test = ark_family_lay_out (family, seed, n_airports, n_routes);
  return ark_case_to_text (test);
}
