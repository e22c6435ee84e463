/* Tables and maps that titles alone would misread. */

#include "ark-format.h"
#include "ark-solver.h"
#include "support.h"

#include <string.h>

#define TOWNS "name,lat,lon\nA,0,0\nB,0,1\nC,1,1\n"

#define FOUR                                                                                       \
  "Sofia/@42.7,23.41* Ankara/@40.13,33* Baku/@40.47,50.05* Delhi/@28.57,77.1* 1-2:10 2-3:20 3-4:30"

static void
test_files (void)
{
  static const Case cases[] = {
    { "lonlat-coordinates.csv", NULL,
      "Heathrow/EGLL@51.47,-0.46* Paris/LFPG@49.01,2.55* New York/KJFK@40.64,-73.78* "
      "Auckland/NZAA@-37.01,174.79* Los Angeles/KLAX@33.94,-118.41*",
      "read the longitude first" },
    { "hemisphere-columns.csv", NULL, "Lima/@-12.02,-77.11*", "“EW” as ew" },
    { "fuel-airports.csv", "fuel-routes.csv",
      "Zürich/ZRH@47.4647,8.5492* Genève/GVA@46.2381,6.109 1-2:7", "“fuel_kg” as cost" },
    { "gephi-nodes.csv", "gephi-edges.csv", FOUR, "left out 1 column: “Type”" },
    { "zero-airports.csv", "zero-routes.csv", FOUR, "counted the airports from 0" },
    { "faa-airports.csv", "faa-routes.csv",
      "Boston Logan/BOS@42.36,-71.01* Denver/DEN@39.86,-104.67* 1-2:2816", "they are kilometres" },
    { "typed-header.csv", NULL,
      "/SOF@42.7,23.41* /VIE@48.11,16.57* /BGO@60.29,5.22* /KEF@63.99,-22.61*",
      "columns: “~label”" },
    { "placeholder-code.csv", NULL,
      "North Strip/@46,7* Lake Heliport/@46.05,7.05* Hill Field/@47,8* River Field/@47.04,8.04*",
      "placeholder for no code in 4 rows" },
    { "closed-wins.csv", NULL, "New International/BER@52.362,13.502*", "skipped 1 closed airport" },
    { "legs-with-positions.csv", NULL,
      "/SOF@42.7,23.41* /VIE@48.11,16.57* /BGO@60.29,5.22* 1-2:804 2-3:1538", "added 3 airports" },
    { "turkish-1254.csv", NULL, "İstanbul/@41.2,28.7* Muğla/@36.7,28.8* Eskişehir/@39.8,30.5*",
      "not UTF-8" },
    { "czech-1250.csv", NULL, "Plzeň/@49.68,13.27* Přerov/@49.43,17.4*", "read as Windows-1250" },
    { "points.geojson", NULL, "Sofia/@42.7,23.41* Vienna/@48.11,16.57*", "by default all do" },
  };

  CHECK (cases, "tables");
}

static void
test_cells (void)
{
  static const Case cases[] = {
    { "name;position\nA;1.5, 2.5", NULL, "A/@1.5,2.5*", "the longitude could be first" },
    { "name;position\nA;1.5, 2.5\nB;100.5, 3", NULL, "A/@2.5,1.5* B/@3,100.5*", "over 90°" },
    { "name,lat,lon\nA,120,1\nB,-100,2\nC,3,4", NULL, "A/@1,120* B/@2,-100* C/@4,3*",
      "“lat” as lon" },
    { "name,lat,lon\nA,120,1\nB,1,2", NULL, "B/@1,2*", "fit only the other way round" },
    { "Alder,60.2,11.1\nBirch,41.8,12.2", NULL, NULL, "or longitude and latitude" },
    { "Oslo,60.2,11.1\nRome,41.8,12.2", NULL, "Oslo/@60.2,11.1* Rome/@41.8,12.2*",
      "column 2 as lat" },
    { "Oslo,11.1,60.2\nRome,12.2,41.8", NULL, "Oslo/@60.2,11.1* Rome/@41.8,12.2*",
      "the names at their real" },
    { "Oslo,60.2,11.1,no\nRome,41.8,12.2,yes", NULL, "Oslo/@60.2,11.1 Rome/@41.8,12.2*",
      "column 4 as refuel" },
    { "name,lat,lon\nA,35.5,-219.61", NULL, "A/@35.5,140.39*", "added 360° to 1 longitude" },
    { "name,wkt\nA,POINT (-219.61 35.5)", NULL, "A/@35.5,140.39*", "as position" },
    { "name,wkt\nA,SRID=3857;POINT (1113194.9 6446275.8)", NULL, NULL, "those of a projection" },
    { "name,easting,northing\nSofia,512345,4712345", NULL, NULL, "northings of a projection" },
    { "name,address\nSofia,1 Christopher Columbus Blvd", NULL, NULL,
      "found addresses and no positions" },
    { "Oslo,11.1,60.2\nPerth,115.9,-31.9", NULL, "Oslo/@60.2,11.1* Perth/@-31.9,115.9*",
      "column 2 as lon" },
    { "site,X,Y\nOslo,11.1,60.2", NULL, "Oslo/@60.2,11.1*", "“X” as lon" },
    { "site,shape\nOslo,SRID=4326;POINT Z (11.1 60.2 5)\nBergen,POINT (5.2 60.3)", NULL,
      "Oslo/@60.2,11.1* Bergen/@60.3,5.2*", "“shape” as position" },
    { "LatD,LatM,LatS,NS,LonD,LonM,LonS,EW,City\n12,30,36,S,77,15,0,W,Lima", NULL,
      "Lima/@-12.51,-77.25*", "“LatS” as lat-sec" },
  };

  CHECK (cases, NULL);
}

static void
test_titles (void)
{
  static const Case cases[] = {
    { "name,lat,lon,no_fuel\nA,1,2,yes\nB,3,4,", NULL, "A/@1,2 B/@3,4*", "a yes as no fuel" },
    { "name,lat,lon,Fuel unavailable\nA,1,2,yes\nB,3,4,no", NULL, "A/@1,2 B/@3,4*", "as no fuel" },
    { "name,lat,lon,Fuel yes/no\nA,1,2,yes\nB,3,4,no", NULL, "A/@1,2* B/@3,4", "as refuel" },
    { "name,lat,lon,fuel\nA,1,2,Jet A1\nB,3,4,Nil", NULL, "A/@1,2* B/@3,4", "as refuel" },
    { "name,South Latitude,Longitude W\nA,1,2", NULL, "A/@-1,-2*", "positive longitudes as west" },
    { "name,lat,Longitude W\nA,1,-2", NULL, "A/@1,-2*", "as lon" },
    { "name,lat (N/S),lon (west negative)\nA,1,2", NULL, "A/@1,2*", "as lon" },
    { "name,lat (DD.MM),lon (DD.MM)\nA,42.3,-0.451", NULL, "A/@42.5,-0.751667*", "as minutes" },
    { "name,lat (DD.MMSS),lon (DD.MMSS)\nA,1.3036,2", NULL, "A/@1.51,2*", "as minutes" },
    { "code,lat,lon\nSOF,42.7,23.41\nVAR,0,0\nPDV,24.85,42.07\nBOJ,42.57,27.51", NULL,
      "/SOF@42.7,23.41* /VAR@0,0* /PDV@24.85,42.07* /BOJ@42.57,27.51*", "kept 2 rows that put" },
    { "name;lat;lon\nA;48°21'N;11°47'O", NULL, NULL, "whose O is east in some languages" },
    { "name,lat,lon,Pump?\nA,1,2,yes\nB,3,4,no", NULL, "A/@1,2* B/@3,4", "“Pump?” as refuel" },
    { "name;lat;lon;Tankstelle\nA;1;2;nein\nB;3;4;ja", NULL, "A/@1,2 B/@3,4*", "as refuel" },
    { "name,lat,lon,tank\nA,1,2,500", NULL, "A/@1,2*", "column: “tank”" },
    { "name,lat,lon,ok\nA,1,2,yes\nB,3,4,no", NULL, "A/@1,2* B/@3,4*", "“ok”, which could say" },
    { "name,p,q\nAlder,60.2,11.1", NULL, NULL, "“p” and “q” could be latitude and longitude" },
    { "name,lat,lon,source,end\nA,1,2,survey,2030\nB,3,4,map,2031", NULL, "A/@1,2* B/@3,4*",
      "columns: “source”, “end”" },
    { "from;from_pos;to;to_pos;cost\nA;1.5, 120.5;B;2.5, 130.5;7", NULL,
      "A/@1.5,120.5* B/@2.5,130.5* 1-2:7", "“to_pos” as to-position" },
    { "origin;destination;cost\n120.5, 1.5;130.5, 2.5;7", NULL, "/@1.5,120.5* /@2.5,130.5* 1-2:7",
      "read the longitude first" },
    { "from;to;cost\n1.5, 2.5;3.5, 4.5;7", NULL, "/@1.5,2.5* /@3.5,4.5* 1-2:7", "from-lonlat" },
    { "name,lat_rad,lon (radians)\nA,0.5,-1", NULL, "A/@28.6479,-57.2958*", "as radians" },
    { "name,x,y\nA,512345.5,4712345.2", NULL, NULL, "those of a projection" },
    { "name,lat,NS,lon,EW\nA,1,S,2,W\nB,3,,4,", NULL, "A/@-1,-2* B/@3,4*",
      "1 row with no hemisphere" },
    { "lat1,lon1,lat2,lon2,cost\n120,1,130,2,5\n130,2,140,3,6", NULL,
      "/@1,120* /@2,130* /@3,140* 1-2:5 2-3:6", "over 90°" },
    { "name,lat,size,lon\nA,1,S,2\nB,3,S,4", NULL, "A/@1,2* B/@3,4*", "column: “size”" },
    { "name,code,lat,lon\nA,NA,0,0\nB,NA,0,0.01", NULL, "A/@0,0* B/@0,0.01*", "placeholder" },
    { "name,lat,lon,fuel price\nA,0,0,0\nB,0,1,1", NULL, "A/@0,0* B/@0,1*",
      "column: “fuel price”" },
  };

  CHECK (cases, NULL);
}

static void
test_ends (void)
{
  static const Case cases[] = {
    { TOWNS, "A,B\nB,C", "A/@0,0* B/@0,1* C/@1,1* 1-2:112 2-3:112", "column 1 as from" },
    { TOWNS, "via,here,there\nx,A,C", "A/@0,0* B/@0,1* C/@1,1* 1-3:158", "“there” as to" },
    { TOWNS, "name,from,to,lat,lon\nCoast,A,B,0,0.5", "A/@0,0* B/@0,1* C/@1,1* 1-2:112", "as to" },
    { TOWNS, "from,to\n1,2", "A/@0,0* B/@0,1* C/@1,1* 1-2:112", "from 0 or from 1" },
    { "name,ref,lat,lon\nA,x7,0,0\nB,x9,0,1", "from,to\nx9,x7", "A/x7@0,0* B/x9@0,1* 2-1:112",
      "“ref” as id" },
    { "id,code,lat,lon\n1,AAA,0,0\n2,BBB,0,1\n3,CCC,1,1", "X1,4,AAA,2,BBB,3,,0,E90",
      "/AAA@0,0* /BBB@0,1* /CCC@1,1* 1-2:112", "the ends go by their codes" },
    { "id,ident,type,iata_code,lat,lon\n7,VOHY,closed,HYD,17.4,78.4\n8,VOHS,large_airport,HYD,17,78\n9,VIDP,large_airport,DEL,28,78",
      "AI,218,HYD,\\N,DEL,3093,,0,320", "/HYD@17,78* /DEL@28,78* 1-2:1224", "1 closed airport" },
    { "from,lat1,lon1,to,lat2,lon2,cost\nTwin,0,0,Far,0,9,4\nFar,0,9,Twin,5,5,6", NULL,
      "Twin/@0,0* Far/@0,9* Twin/@5,5* 1-2:4 2-3:6", "added 3" },
  };

  CHECK (cases, NULL);
}

static void
test_maps (void)
{
  static const Case cases[] = {
    { "[{\"name\":\"A\\u00e9\\n\",\"at\":{\"lat\":1,\"lng\":2},\"fuel\":false},{\"at\":{\"lng\":4,\"lat\":3},\"fuel\":true}]",
      NULL, "Aé/@1,2 /@3,4*", "“at lat” as lat" },
    { "{\"AAA\":{\"lat\":1,\"lon\":2},\"BBB\":{\"lat\":3,\"lon\":4}}", NULL, "/AAA@1,2* /BBB@3,4*",
      "as id" },
    { "{\"meta\":{\"n\":1},\"data\":[{\"coordinates\":[100.5,2]}]}", NULL, "/@2,100.5*",
      "longitude first" },
    { "{\"geometry\":{\"coordinates\":[[0,0],[1,0]],\"type\":\"LineString\"},\"properties\":{\"fuel\":7},\"type\":\"Feature\"}",
      NULL, "/@0,0* /@0,1* 1-2:7", "2 vertices" },
    { "<kml><Placemark><name>A</name><Point><coordinates>0, 0</coordinates></Point></Placemark><Placemark><LineString><coordinates>0,0,5 3,3\n1,0</coordinates></LineString></Placemark></kml>",
      NULL, "A/@0,0* /@0,1* 1-2:112", "1 vertex between stops as a bend" },
    { "<gpx><wpt lat='1' lon='2'><name>A &amp; B</name></wpt>\n<wpt lat='x' lon='2'/></gpx>", NULL,
      "A & B/@1,2*", "in:2: skipped 1 row with an unreadable" },
    { "<kml><Placemark><name>A</name><Point><coordinates>0,0</coordinates></Point></Placemark><Placemark><LineString><coordinates>0.001,0.001 1,0</coordinates></LineString></Placemark></kml>",
      NULL, "A/@0,0* /@0,1* 1-2:112", "joined 1 end of a line to a point" },
    { "<gpx>\n<wpt></gpx>", NULL, NULL, "in:2: found damaged XML" },
    { "// Mine\n[{\"lat\":1,\"lon\":2}]", NULL, "/@1,2*", "“lat” as lat" },
    { "Here:\n```json\n[{\"lat\":1,\"lon\":2}]\n```", NULL, "/@1,2*", "“lat” as lat" },
    { "[{\"lat\":1,\"lon\":2},7,null]", NULL, "/@1,2*", "left out 2 values" },
    { "<?xml version='1.0' encoding='ISO-8859-2'?><gpx><wpt lat='1' lon='2'><name>Košice</name></wpt></gpx>",
      NULL, "Košice/@1,2*", "as name" },
    { "<?xml version='1.0' encoding='Klingon'?><gpx><wpt lat='1' lon='2'><name>Z\xfcrich</name></wpt></gpx>",
      NULL, "Zürich/@1,2*", "not UTF-8" },
    { "<kml><Placemark><name>Sofia</name><address>Brussels Blvd</address></Placemark></kml>", NULL,
      NULL, "found addresses and no positions" },
    { "<kml><NetworkLink><name>A</name></NetworkLink></kml>", NULL, NULL, "only a link" },
    { "<kml><NetworkLink/><GroundOverlay/><Placemark><Point><coordinates>2,1</coordinates></Point></Placemark></kml>",
      NULL, "/@1,2*", "1 link to another map\nin: left out 1 picture" },
    { "<kml><Placemark><Point><coordinates>23,41,42,69</coordinates></Point></Placemark></kml>",
      NULL, NULL, "unreadable position" },
    { "<gpx>\n<wpt lat='x' lon='2'>\n</wpt></gpx>", NULL, NULL, "in:2: skipped 1 row" },
    { "<gpx/>", NULL, NULL, "no points or lines" },
    { "<?xml version='1.0'?><svg/>", NULL, NULL, "begins with <svg>" },
    { "{\"a\": 1}", NULL, NULL, "found JSON of another kind" },
    { "{\"format\": \"arkflight\"}", NULL, NULL, "opened rather than imported" },
  };

  CHECK (cases, NULL);
}

/* The flight crosses the date line. Opening each export must lead to the import. */
static void
test_own_exports (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (ArkFlight) flight = NULL;

  for (guint i = 0; i < 3; i++)
    {
      ark_instance_add_airport (instance, (ArkPosition){ 0, i == 0 ? 170 : -180.0 + 5 * i }, TRUE);
      ark_instance_name_airport (instance, i, (const char *[]){ "A & B", "Été", "<C>" }[i], "");
    }
  ark_instance_add_route (instance, 0, 1, 1);
  ark_instance_add_route (instance, 1, 2, 1);
  instance->start = 0;
  instance->destination = 2;
  flight = ark_solve (instance, NULL, NULL);
  for (ArkFormat format = ARK_FORMAT_GEOJSON; format <= ARK_FORMAT_KML; format++)
    {
      g_autoptr (GBytes) bytes = ark_write_flight (flight, format, NULL);
      g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
      g_autoptr (GError) error = NULL;

      check (&(Case){ text, NULL, "A & B/@0,170* Été/@0,-175* <C>/@0,-170* 1-2:1668 2-3:556",
                      "as name" },
             1, NULL);
      g_assert_null (ark_read (bytes, "in", NULL, NULL, NULL, &error));
      g_assert_error (error, ARK_ERROR, ARK_ERROR_TABLE);
    }
}

static void
test_code_pages (void)
{
  static const char *const cases[][2] = {
    { "Windows-1252", "Zürich Genève Málaga" },
    { "Windows-1252", "Forlì Cefalù" },
    { "Windows-1252", "Kukës Airport" },
    { "Windows-1252", "Seyðisfjörður Þórshöfn" },
    { "Windows-1250", "Timişoara Constanţa" },
    { "Windows-1250", "Přerov Třebíč Děčín" },
    { "Windows-1257", "Šiauliai Klaipėda Panevėžys" },
    { "Windows-1252", "Comondú Sønderborg Llabanère" },
    { "Windows-1251", "Москва Казань Сочи" },
    { "Windows-1254", "İzmir Çanakkale" },
    { "KOI8-R", "Москва Казань Сочи" },
    { "CP866", "Новосибирск Иркутск" },
    { "CP949", "인천국제공항 김포 제주" },
    { "GBK", "广州 深圳 成都" },
    { "Big5", "臺灣桃園國際機場 高雄" },
    { "Windows-1255", "תל אביב חיפה אילת" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf ("name,lat,lon\n%s,1,2\n", cases[i][1]);
      g_autofree char *encoded = g_convert (text, -1, cases[i][0], "UTF-8", NULL, NULL, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_static (encoded, strlen (encoded));
      g_autoptr (ArkTable) table = ark_table_read (bytes, "in", NULL, NULL, NULL);

      g_assert_cmpstr (ark_table_cell (table, 1, 0), ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/understanding/files", test_files);
  g_test_add_func ("/understanding/cells", test_cells);
  g_test_add_func ("/understanding/titles", test_titles);
  g_test_add_func ("/understanding/ends", test_ends);
  g_test_add_func ("/understanding/maps", test_maps);
  g_test_add_func ("/understanding/own-exports", test_own_exports);
  g_test_add_func ("/understanding/code-pages", test_code_pages);
  return g_test_run ();
}
