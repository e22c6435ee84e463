#include "ark-column-role.h"

#include "ark-airport-names.h"

#include <glib/gi18n.h>
#include <string.h>

/* Words that a title means the same without, unless it has no other. */
#define FILLER " airport airports deg degree degrees decimal dd wgs84 gps the of has is "

/* Databases add these after a colon. */
#define TYPES " string str text double float real int integer long number boolean bool id "

#define MOST_WORDS 5

const ArkRoleInfo ark_roles[ARK_N_ROLES] = {
  [ARK_ROLE_NONE] = { "none", N_ ("Ignored"), ARK_KIND_AIRPORT },
  [ARK_ROLE_NAME] = { "name", N_ ("Name"), ARK_KIND_AIRPORT, ARK_TELLS_WHICH,
                      " name airport airports fullname nom nombre nome naam nazwa име "
                      "название flughafen aeroport aeropuerto aeroporto airfield "
                      "label title city town municipality place stadt ville ciudad " },
  [ARK_ROLE_CODE] = { "code", N_ ("Code"), ARK_KIND_AIRPORT, ARK_TELLS_WHICH,
                      " iata iatacode codeiata iatafaa faa faacode lid code codigo codice kod код kurzel " },
  [ARK_ROLE_ICAO] = { "icao", N_ ("ICAO Code"), ARK_KIND_AIRPORT, ARK_TELLS_WHICH,
                      " icao icaocode codeicao oaci " },
  [ARK_ROLE_ID] = { "id", N_ ("ID"), ARK_KIND_AIRPORT, ARK_TELLS_WHICH,
                    " ident id identifier code number no nr " },
  [ARK_ROLE_LATITUDE] = { "lat", N_ ("Latitude"), ARK_KIND_AIRPORT, ARK_TELLS_DEGREES,
                          " latitude lat latitud latitudine latd breite breitengrad "
                          "ширина широта " },
  [ARK_ROLE_LONGITUDE] = { "lon", N_ ("Longitude"), ARK_KIND_AIRPORT, ARK_TELLS_DEGREES,
                           " longitude lon long lng longitud longitudine lond longd lange "
                           "laenge langengrad laengengrad дължина долгота " },
  [ARK_ROLE_POSITION] = { "position", N_ ("Position"), ARK_KIND_AIRPORT, ARK_TELLS_PAIR,
                          " position coordinates coords coord latlon latlong latlng "
                          "latitudelongitude lonlat longlat lnglat longitudelatitude "
                          "koordinaten coordonnees coordenadas wkt geometry location gps " },
  [ARK_ROLE_LONLAT] = { "lonlat", N_ ("Position, Lon First"), ARK_KIND_AIRPORT, ARK_TELLS_PAIR },
  [ARK_ROLE_REFUEL] = { "refuel", N_ ("Has Fuel"), ARK_KIND_AIRPORT, ARK_TELLS_OTHER,
                        " refuel refueling refuelling canrefuel fuel fuelstop "
                        "fuelavailable tanken treibstoff carburant combustible " },
  [ARK_ROLE_STATUS] = { "status", N_ ("Open or Closed"), ARK_KIND_AIRPORT },
  [ARK_ROLE_LAT_MINUTES] = { "lat-min", N_ ("Lat. Minutes"), ARK_KIND_AIRPORT },
  [ARK_ROLE_LAT_SECONDS] = { "lat-sec", N_ ("Lat. Seconds"), ARK_KIND_AIRPORT },
  [ARK_ROLE_NORTH_SOUTH] = { "ns", N_ ("North or South"), ARK_KIND_AIRPORT },
  [ARK_ROLE_LON_MINUTES] = { "lon-min", N_ ("Lon. Minutes"), ARK_KIND_AIRPORT },
  [ARK_ROLE_LON_SECONDS] = { "lon-sec", N_ ("Lon. Seconds"), ARK_KIND_AIRPORT },
  [ARK_ROLE_EAST_WEST] = { "ew", N_ ("East or West"), ARK_KIND_AIRPORT },
  [ARK_ROLE_COUNTRY] = { "country", N_ ("Country"), ARK_KIND_AIRPORT },
  [ARK_ROLE_NUMBER] = { "number", N_ ("Number in Document"), ARK_KIND_AIRPORT, ARK_TELLS_OTHER,
                        " numberindocument " },
  [ARK_ROLE_FROM] = { "from", N_ ("From"), ARK_KIND_ROUTE, ARK_TELLS_WHICH,
                      " from fromcode fromiata origin origincode originiata source sourcecode "
                      "sourceiata src departure dep start fromicao originicao fromname von origen "
                      "origine depart от orig airport1 node1 city1 ",
                      ARK_ROLE_CODE, 0 },
  [ARK_ROLE_TO] = { "to", N_ ("To"), ARK_KIND_ROUTE, ARK_TELLS_WHICH,
                    " to tocode toiata destination destinationcode destinationiata dest destcode "
                    "destiata target dst arrival arr end toicao destinationicao toname nach "
                    "destino arrivee до airport2 node2 city2 ",
                    ARK_ROLE_CODE, 1 },
  [ARK_ROLE_FUEL] = { "cost", N_ ("Fuel Cost"), ARK_KIND_ROUTE, ARK_TELLS_OTHER,
                      " fuelcost fuel fuelburn fuelused fuelneeded fuelrequired "
                      "burn cost weight kosten cout costo treibstoff carburant combustible " },
  [ARK_ROLE_FROM_ID] = { "from-id", N_ ("From ID"), ARK_KIND_ROUTE, ARK_TELLS_WHICH,
                         " fromid sourceid originid srcid ", ARK_ROLE_ID, 0 },
  [ARK_ROLE_TO_ID] = { "to-id", N_ ("To ID"), ARK_KIND_ROUTE, ARK_TELLS_WHICH,
                       " toid destinationid destid targetid dstid ", ARK_ROLE_ID, 1 },
  [ARK_ROLE_FROM_LAT] = { "from-lat", N_ ("From Latitude"), ARK_KIND_ROUTE, ARK_TELLS_DEGREES, NULL,
                          ARK_ROLE_LATITUDE, 0 },
  [ARK_ROLE_FROM_LON] = { "from-lon", N_ ("From Longitude"), ARK_KIND_ROUTE, ARK_TELLS_DEGREES,
                          NULL, ARK_ROLE_LONGITUDE, 0 },
  [ARK_ROLE_TO_LAT] = { "to-lat", N_ ("To Latitude"), ARK_KIND_ROUTE, ARK_TELLS_DEGREES, NULL,
                        ARK_ROLE_LATITUDE, 1 },
  [ARK_ROLE_TO_LON] = { "to-lon", N_ ("To Longitude"), ARK_KIND_ROUTE, ARK_TELLS_DEGREES, NULL,
                        ARK_ROLE_LONGITUDE, 1 },
  [ARK_ROLE_FROM_POSITION] = { "from-position", N_ ("From Position"), ARK_KIND_ROUTE,
                               ARK_TELLS_PAIR, NULL, ARK_ROLE_POSITION, 0 },
  [ARK_ROLE_TO_POSITION] = { "to-position", N_ ("To Position"), ARK_KIND_ROUTE, ARK_TELLS_PAIR,
                             NULL, ARK_ROLE_POSITION, 1 },
  [ARK_ROLE_FROM_LONLAT] = { "from-lonlat", N_ ("From, Lon First"), ARK_KIND_ROUTE, ARK_TELLS_PAIR,
                             NULL, ARK_ROLE_LONLAT, 0 },
  [ARK_ROLE_TO_LONLAT] = { "to-lonlat", N_ ("To, Lon First"), ARK_KIND_ROUTE, ARK_TELLS_PAIR, NULL,
                           ARK_ROLE_LONLAT, 1 },
};

const ArkRole ark_axis_roles[2][ARK_AXIS_PARTS] = {
  { ARK_ROLE_LATITUDE, ARK_ROLE_LAT_MINUTES, ARK_ROLE_LAT_SECONDS, ARK_ROLE_NORTH_SOUTH },
  { ARK_ROLE_LONGITUDE, ARK_ROLE_LON_MINUTES, ARK_ROLE_LON_SECONDS, ARK_ROLE_EAST_WEST },
};

gboolean
ark_role_suits (ArkRole role, ArkKind kind)
{
  return role == ARK_ROLE_NONE || ark_roles[role].kind == kind;
}

gboolean
ark_role_is_label (ArkRole role)
{
  return ark_roles[role].kind == ARK_KIND_AIRPORT && ark_roles[role].tells == ARK_TELLS_WHICH;
}

gboolean
ark_role_is_place (ArkRole role)
{
  return ark_roles[role].tells == ARK_TELLS_DEGREES || ark_roles[role].tells == ARK_TELLS_PAIR;
}

static gboolean
displaces (const ArkRoleInfo *a, const ArkRoleInfo *b)
{
  if (a->tells == ARK_TELLS_PAIR)
    return b->tells == ARK_TELLS_PAIR || b->tells == ARK_TELLS_DEGREES;
  return a->kind == ARK_KIND_ROUTE && a->tells == ARK_TELLS_WHICH && b->tells == ARK_TELLS_WHICH;
}

gboolean
ark_roles_are_rivals (ArkRole a, ArkRole b)
{
  const ArkRoleInfo *one = &ark_roles[a], *other = &ark_roles[b];

  return a != b && one->kind == other->kind && one->side == other->side &&
         (displaces (one, other) || displaces (other, one));
}

const char *
ark_role_name (ArkRole role)
{
  return ark_roles[role].name;
}

ArkRole
ark_role_from_name (const char *name)
{
  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (g_ascii_strcasecmp (name, ark_roles[role].name) == 0)
      return role;
  return ARK_ROLE_NONE;
}

const char *
ark_role_label (ArkRole role)
{
  return _ (ark_roles[role].label);
}

/* The next run of letters and digits outside brackets, between spaces, or NULL. */
static char *
next_word (const char **at)
{
  const char *start;

  while (**at && !g_unichar_isalnum (g_utf8_get_char (*at)))
    *at = strchr ("([", **at) ? *at + strcspn (*at, ")]") : g_utf8_next_char (*at);
  for (start = *at; g_unichar_isalnum (g_utf8_get_char (*at));)
    *at = g_utf8_next_char (*at);
  return *at > start ? g_strdup_printf (" %.*s ", (int) (*at - start), start) : NULL;
}

/* "AirportName" becomes "Airport Name". */
static char *
part_camel_case (const char *title)
{
  GString *parted = g_string_new (NULL);

  for (const char *at = title; *at; at++)
    {
      if (at > title && g_ascii_islower (at[-1]) && g_ascii_isupper (*at))
        g_string_append_c (parted, ' ');
      g_string_append_c (parted, *at);
    }
  return g_string_free (parted, FALSE);
}

static char *
join_words (const char *folded, const char *omitted)
{
  GString *key = g_string_new (NULL);

  for (char *word; (word = next_word (&folded)); g_free (word))
    if (strstr (omitted, word) == NULL)
      g_string_append (key, g_strstrip (word));
  return g_string_free (key, FALSE);
}

/* "latDeg:double" becomes "lat deg". */
static char *
fold_title (const char *title)
{
  g_autofree char *parted = part_camel_case (title);
  char *folded = ark_fold_text (parted), *colon = strrchr (folded, ':');
  const char *rest = colon;
  g_autofree char *type = colon && colon > folded ? next_word (&rest) : NULL;

  if (type && strstr (TYPES, type))
    *colon = '\0';
  return folded;
}

char *
ark_title_key (const char *title)
{
  g_autofree char *folded = fold_title (title);
  g_autofree char *key = join_words (folded, FILLER);

  return *key ? g_steal_pointer (&key) : join_words (folded, "");
}

guint
ark_role_score (ArkRole role, const char *key)
{
  for (const char *at = ark_roles[role].keys; at && *key && (at = strstr (at, key)); at++)
    if (at[-1] == ' ' && at[strlen (key)] == ' ')
      return strlen (at);
  return 0;
}

GStrv
ark_title_words (const char *title)
{
  g_autofree char *folded = fold_title (title);
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();
  const char *at = g_strdelimit (folded, "([", ' ');
  guint count = 0;

  for (char *word; (word = next_word (&at)); count++)
    {
      g_autofree char *whole = g_strstrip (word);
      gsize letters = strcspn (whole, "0123456789");
      g_autofree char *stem = g_strndup (whole, letters);

      if (count == MOST_WORDS)
        return g_new0 (char *, 1);
      if (letters > 0)
        g_strv_builder_add (words, stem);
      if (whole[letters])
        g_strv_builder_add (words, whole + letters);
    }
  return g_strv_builder_end (words);
}

guint
ark_role_score_words (ArkRole role, GStrv words)
{
  guint best = 0;

  for (; *words; words++)
    best = MAX (best, ark_role_score (role, *words));
  return best;
}
