#include "ark-column-role.h"

#include "ark-airport-names.h"

#include <glib/gi18n.h>
#include <string.h>

/* Words that a title means the same without, unless it has no other. */
#define FILLER " airport airports deg degree degrees decimal dd wgs84 gps the of has is "

/* Databases add these after a colon. */
#define TYPES " string str text double float real int integer long number boolean bool id "

#define MOST_WORDS 5

/* Keys as ark_title_key() makes them, best first, each between spaces. */
static const struct
{
  const char *label;
  const char *keys;
} roles[ARK_N_ROLES] = {
  [ARK_ROLE_NONE] = { N_ ("Ignored"), "" },
  [ARK_ROLE_NAME] = { N_ ("Name"), " name airport airports fullname nom nombre nome naam nazwa име "
                                   "название flughafen aeroport aeropuerto aeroporto airfield "
                                   "label title city town municipality place stadt ville ciudad " },
  [ARK_ROLE_CODE] = { N_ ("Code"),
                      " iata iatacode codeiata iatafaa faa faacode lid code codigo codice kod код kurzel " },
  [ARK_ROLE_ICAO] = { N_ ("ICAO Code"), " icao icaocode codeicao oaci " },
  [ARK_ROLE_ID] = { N_ ("ID"), " ident id identifier code number no nr " },
  [ARK_ROLE_LATITUDE] = { N_ ("Latitude"),
                          " latitude lat latitud latitudine latd breite breitengrad "
                          "ширина широта " },
  [ARK_ROLE_LONGITUDE] = { N_ ("Longitude"),
                           " longitude lon long lng longitud longitudine lond longd lange "
                           "laenge langengrad laengengrad дължина долгота " },
  [ARK_ROLE_POSITION] = { N_ ("Position"),
                          " position coordinates coords coord latlon latlong latlng "
                          "latitudelongitude lonlat longlat lnglat longitudelatitude "
                          "koordinaten coordonnees coordenadas wkt geometry location gps " },
  [ARK_ROLE_REFUEL] = { N_ ("Has Fuel"), " refuel refueling refuelling canrefuel fuel fuelstop "
                                         "fuelavailable tanken treibstoff carburant combustible " },
  [ARK_ROLE_FROM] = { N_ ("From"),
                      " from fromcode fromiata origin origincode originiata source sourcecode "
                      "sourceiata src departure dep start fromicao originicao fromname von origen "
                      "origine depart от orig airport1 node1 city1 " },
  [ARK_ROLE_TO] = { N_ ("To"),
                    " to tocode toiata destination destinationcode destinationiata dest destcode "
                    "destiata target dst arrival arr end toicao destinationicao toname nach "
                    "destino arrivee до airport2 node2 city2 " },
  [ARK_ROLE_FUEL] = { N_ ("Fuel Cost"),
                      " fuelcost fuel fuelburn fuelused fuelneeded fuelrequired "
                      "burn cost weight kosten cout costo treibstoff carburant combustible " },
  [ARK_ROLE_FROM_ID] = { N_ ("From ID"), " fromid sourceid originid srcid " },
  [ARK_ROLE_TO_ID] = { N_ ("To ID"), " toid destinationid destid targetid dstid " },
  [ARK_ROLE_LONLAT] = { N_ ("Position, Lon First"), "" },
  [ARK_ROLE_LAT_MINUTES] = { N_ ("Lat. Minutes"), "" },
  [ARK_ROLE_LAT_SECONDS] = { N_ ("Lat. Seconds"), "" },
  [ARK_ROLE_NORTH_SOUTH] = { N_ ("North or South"), "" },
  [ARK_ROLE_LON_MINUTES] = { N_ ("Lon. Minutes"), "" },
  [ARK_ROLE_LON_SECONDS] = { N_ ("Lon. Seconds"), "" },
  [ARK_ROLE_EAST_WEST] = { N_ ("East or West"), "" },
  [ARK_ROLE_STATUS] = { N_ ("Open or Closed"), "" },
  [ARK_ROLE_FROM_LAT] = { N_ ("From Latitude"), "" },
  [ARK_ROLE_FROM_LON] = { N_ ("From Longitude"), "" },
  [ARK_ROLE_TO_LAT] = { N_ ("To Latitude"), "" },
  [ARK_ROLE_TO_LON] = { N_ ("To Longitude"), "" },
  [ARK_ROLE_FROM_POSITION] = { N_ ("From Position"), "" },
  [ARK_ROLE_TO_POSITION] = { N_ ("To Position"), "" },
  [ARK_ROLE_FROM_LONLAT] = { N_ ("From, Lon First"), "" },
  [ARK_ROLE_TO_LONLAT] = { N_ ("To, Lon First"), "" },
};

static const char *const names[] = {
  "none",        "name",      "code",     "icao",   "id",      "lat",           "lon",
  "position",    "refuel",    "from",     "to",     "cost",    "from-id",       "to-id",
  "lonlat",      "lat-min",   "lat-sec",  "ns",     "lon-min", "lon-sec",       "ew",
  "status",      "from-lat",  "from-lon", "to-lat", "to-lon",  "from-position", "to-position",
  "from-lonlat", "to-lonlat",
};
G_STATIC_ASSERT (G_N_ELEMENTS (names) == ARK_N_ROLES && ARK_N_ROLES <= 32);

const ArkRole ark_axis_roles[2][ARK_AXIS_PARTS] = {
  { ARK_ROLE_LATITUDE, ARK_ROLE_LAT_MINUTES, ARK_ROLE_LAT_SECONDS, ARK_ROLE_NORTH_SOUTH },
  { ARK_ROLE_LONGITUDE, ARK_ROLE_LON_MINUTES, ARK_ROLE_LON_SECONDS, ARK_ROLE_EAST_WEST },
};

const char *
ark_role_name (ArkRole role)
{
  return names[role];
}

ArkRole
ark_role_from_name (const char *name)
{
  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (g_ascii_strcasecmp (name, names[role]) == 0)
      return role;
  return ARK_ROLE_NONE;
}

const char *
ark_role_label (ArkRole role)
{
  return _ (roles[role].label);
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
  for (const char *at = roles[role].keys; *key && (at = strstr (at, key)); at++)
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
