#include "ark-column-role.h"

#include "ark-airport-names.h"

#include <glib/gi18n.h>
#include <string.h>

/* Words that a title means the same without, unless it has no other. */
#define FILLER " airport airports deg degree degrees decimal dd wgs84 gps the of has is "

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
                      " iata iatacode codeiata iatafaa code codigo codice kod код kurzel " },
  [ARK_ROLE_ICAO] = { N_ ("ICAO Code"), " icao icaocode codeicao oaci " },
  [ARK_ROLE_ID] = { N_ ("ID"), " ident id identifier code number no nr " },
  [ARK_ROLE_LATITUDE] = { N_ ("Latitude"), " latitude lat latitud latitudine breite breitengrad "
                                           "ширина широта " },
  [ARK_ROLE_LONGITUDE] = { N_ ("Longitude"), " longitude lon long lng longitud longitudine lange "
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
                      "origine depart от " },
  [ARK_ROLE_TO] = { N_ ("To"),
                    " to tocode toiata destination destinationcode destinationiata dest destcode "
                    "destiata target dst arrival arr end toicao destinationicao toname nach "
                    "destino arrivee до " },
  [ARK_ROLE_FUEL] = { N_ ("Fuel Cost"), " fuelcost fuel fuelburn fuelused fuelneeded fuelrequired "
                                        "burn cost treibstoff carburant combustible " },
  [ARK_ROLE_FROM_ID] = { N_ ("From ID"), " fromid sourceid originid srcid " },
  [ARK_ROLE_TO_ID] = { N_ ("To ID"), " toid destinationid destid targetid dstid " },
};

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

char *
ark_title_key (const char *title)
{
  g_autofree char *parted = part_camel_case (title);
  g_autofree char *folded = ark_fold_text (parted);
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
