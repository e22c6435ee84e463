/* A line of a map is the flight that it draws. */

#include "support.h"

#define PLACE(name, at)                                                                            \
  "<Placemark><name>" name "</name><Point><coordinates>" at "</coordinates></Point></Placemark>"
#define LINE(vertices)                                                                             \
  "<Placemark><LineString><coordinates>" vertices "</coordinates></LineString></Placemark>"
#define AREA(name, vertices)                                                                       \
  "<Placemark><name>" name "</name><Polygon><outerBoundaryIs><LinearRing><coordinates>" vertices   \
  "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>"
#define PARTS(properties, parts)                                                                   \
  "{\"properties\":{" properties                                                                   \
  "},\"geometry\":{\"type\":\"MultiLineString\",\"coordinates\":[" parts "]}}"
#define FEATURES(features) "{\"features\":[" features "]}"
#define FIX(lat, lon) "<trkpt lat='" lat "' lon='" lon "'/>"
#define TRACK(fixes) "<trk><trkseg>" fixes "</trkseg></trk>"

#define PACIFIC "West field/@35.77,140.39* East field/@47.45,-122.31* 1-2:7656"
#define ABC "name,lat,lon\nA,0,0\nB,1,1\nC,0,2"

static void
test_files (void)
{
  static const Case cases[] = {
    { "date-line-cut.geojson", NULL, "/@35.8,140.4* /@47.4,-122.3* 1-2:7",
      "1 cut at the date line" },
    { "date-line-gap.geojson", NULL, PACIFIC, "1 cut at the date line" },
    { "west-of-180.geojson", NULL, PACIFIC, "added 360° to 1 longitude" },
    { "track-ends-short.kml", NULL, "Alpha/@50,10* Bravo/@52,14* 1-2:358", "joined 2 ends" },
    { "arc-with-named-ends.geojson", NULL, "/LHR@51.47,-0.46* /JFK@40.64,-73.78* 1-2:5540",
      "49 vertices between stops as bends" },
    { "cost-of-two-legs.geojson", NULL, "Alpha/@50,10* Mid/@51,11* Bravo/@52,10* 1-2:50 2-3:50",
      "shared the cost of 1 line" },
    { "commas-between-tuples.kml", NULL, "A/@50,10* B/@51,12* C/@52,14* 1-2:180 2-3:178",
      "as name" },
    { "placeholder-codes.geojson", NULL,
      "Alpha/EXAA@50,10* Bravo/EXBB@52,14* Charlie/CCC@53,18* Delta/EXDD@50.03,10.05*", "as icao" },
    { "areas.geojson", NULL,
      "Alpha International/AAA@50.01,10.015* Bravo International/BBB@52.01,14.015* Small strip/@51,12*",
      "took 2 areas as airports" },
    { "two-files-points.geojson", "two-files-lines.geojson",
      "Alpha/@50,10* Mid/@51,11* Bravo/@52,10* Charlie/@52,14* 1-2:10", "“fuel” as cost" },
    { "trip.kmz", NULL, "Alpha/@50,10* Bravo/@52,14* 1-2:358", "as name" },
    { "declared-encoding.gpx", NULL, "Košice/@35.5,139.7*", "as name" },
    { "projected.geojson", NULL, NULL, "the projection “urn:ogc:def:crs:EPSG::3857”" },
    { "topology.json", NULL, NULL, "found TopoJSON" },
  };

  CHECK (cases, "maps");
}

static void
test_date_line (void)
{
  static const Case cases[] = {
    { FEATURES (PARTS ("\"cost\":7", "[[-180,5],[-170,0]],[[170,0],[180,5]]")), NULL,
      "/@0,170* /@0,-170* 1-2:7", "1 cut" },
    { FEATURES (PARTS ("\"id\":1,\"cost\":7", "[[170,0],[180,5]]") "," PARTS (
          "\"id\":2,\"cost\":7", "[[-180,5],[-170,0]]")),
      NULL, "/@0,170* /@0,-170* 1-2:7", "1 cut" },
    { FEATURES (PARTS ("\"cost\":3", "[[170,0],[180,5]]") "," PARTS ("\"cost\":4",
                                                                     "[[-180,5],[-170,0]]")),
      NULL, "/@0,170* /@5,180* /@0,-170* 1-2:3 2-3:4", "took 3 vertices" },
    { "<kml>" LINE ("170,0 179.999,5 -179.999,5 -170,0") "</kml>", NULL,
      "/@0,170* /@0,-170* 1-2:2224", "1 cut" },
    { "<kml>" LINE ("170,0 180,0 190,0") "</kml>", NULL,
      "/@0,170* /@0,180* /@0,-170* 1-2:1112 2-3:1112", "took 3 vertices" },
    { "name,lat,lon\nA,0,170\nB,0,180\nC,0,-170",
      FEATURES (PARTS ("\"cost\":8", "[[170,0],[180,0]],[[-180,0],[-170,0]]")),
      "A/@0,170* B/@0,180* C/@0,-170* 1-2:4 2-3:4", "shared the cost" },
    { FEATURES (PARTS ("", "[[140,0],[170,0]],[[-170,0],[-140,0]]")), NULL,
      "/@0,140* /@0,170* /@0,-170* /@0,-140* 1-2:3336 3-4:3336", "took 4 vertices" },
  };

  CHECK (cases, NULL);
}

static void
test_stops (void)
{
  static const Case cases[] = {
    { "<kml>" LINE ("0,0 1,1 2,0") "</kml>", NULL, "/@0,0* /@1,1* /@0,2* 1-2:158 2-3:158",
      "took 3 vertices of lines as airports, with fuel" },
    { "<kml>" LINE ("0,0,1,1,2,0") LINE ("2,0,5, 3,0,5") "</kml>", NULL,
      "/@0,0* /@1,1* /@0,2* /@0,3* 1-2:158 2-3:158 3-4:112", "took 4" },
    { "<kml>" LINE ("35,139 36,140") "</kml>", NULL, "/@35,139* /@36,140* 1-2:144", "over 90°" },
    { ABC, "<kml>" LINE ("0.01,0 1,1.01 2,0.05") "</kml>",
      "A/@0,0* B/@1,1* C/@0,2* 1-2:158 2-3:158", "took 1 corner of a line as a stop" },
    { "name,lat,lon\nA,0,0\nB,0.01,1\nC,0,2", "<kml>" LINE ("0,0 1,0 2,0") "</kml>",
      "A/@0,0* B/@0.01,1* C/@0,2* 1-3:223", "1 vertex between stops as a bend" },
    { ABC, "<kml>" LINE ("0,0 0.05,0") "</kml>", "A/@0,0* B/@1,1* C/@0,2* /@0,0.05* 1-4:6",
      "took 1 vertex" },
    { "name,lat,lon,fuel\nA,0,0,yes", "<kml>" LINE ("0,0 1,0") "</kml>", "A/@0,0* /@0,1 1-2:112",
      "with no fuel" },
    { ABC, FEATURES (PARTS ("\"cost\":100", "[[0,0],[1,1],[2,0],[0,0]]")),
      "A/@0,0* B/@1,1* C/@0,2* 1-2:29 2-3:30 3-1:41", "shared the cost of 1 line" },
    { "<kml>" PLACE ("A", "0,0") LINE ("0,0 x,1 2,0") "</kml>", NULL, "A/@0,0*",
      "1 row with an unreadable position" },
    { "<kml>" PLACE ("A", "0,0") LINE ("0,0 0.001,0") "</kml>", NULL, "A/@0,0*",
      "joining an airport to itself" },
    { "<kml><Placemark><name>Note</name></Placemark>" LINE ("0,0 1,0") "</kml>", NULL,
      "/@0,0* /@0,1* 1-2:112", "1 row with no position" },
  };

  CHECK (cases, NULL);
}

static void
test_named_ends (void)
{
  static const Case cases[] = {
    { ABC, FEATURES (PARTS ("\"from\":\"A\",\"to\":\"C\"", "[[0.5,0],[1,0.5],[1.5,0]]")),
      "A/@0,0* B/@1,1* C/@0,2* 1-3:223", "“from” as from" },
    { ABC "\nD,0,3", FEATURES (PARTS ("\"from\":\"D\",\"to\":\"A\"", "[[0,0],[1,1],[2,0],[3,0]]")),
      "A/@0,0* B/@1,1* C/@0,2* D/@0,3* 1-2:158 2-3:158 3-4:112", "“to” as to" },
    { "code,lat,lon\nQQA,0,0\nQQB,0,2",
      FEATURES (PARTS ("\"from\":\"QQA\",\"to\":\"QQZ\"", "[[0,0],[2.05,0]]")),
      "/QQA@0,0* /QQB@0,2* /QQZ@0,2.05* 1-3:228", "added 1 airport" },
    { FEATURES (PARTS ("\"from\":\"Hub\",\"to\":\"X\"", "[[0,0],[1,1],[2,0]]") "," PARTS (
          "\"from\":\"Y\",\"to\":\"Hub\"", "[[0,3],[1,2]],[[1,1],[0.02,0]]")),
      NULL, "Hub/@0,0* X/@0,2* Y/@3,0* 1-2:223 3-1:334", "across 1 gap" },
    { FEATURES (PARTS ("\"start\":\"10:00\",\"end\":\"11:00\"", "[[0,0],[1,1],[2,0]]")), NULL,
      "/@0,0* /@1,1* /@0,2* 1-2:158 2-3:158", "took 3 vertices" },
    { FEATURES (PARTS ("\"source\":\"survey\"", "[[0,0],[1,0]]")), NULL, "/@0,0* /@0,1* 1-2:112",
      "took 2 vertices" },
  };

  CHECK (cases, NULL);
}

static void
test_tracks (void)
{
  static const Case cases[] = {
    { ABC,
      "<gpx>" TRACK (FIX ("0.15", "0") FIX ("x", "1") FIX ("0.5", "1") FIX ("0", "2.1")) "</gpx>",
      "A/@0,0* B/@1,1* C/@0,2* 1-3:223", "1 unreadable position of a track" },
    { ABC,
      "<gpx>" TRACK (FIX ("0", "0") FIX ("0", "0.6") "</trkseg><trkseg>" FIX ("0", "1.2")
                         FIX ("0", "2")) "</gpx>",
      "A/@0,0* B/@1,1* C/@0,2* 1-3:223", "across 1 gap" },
    { ABC,
      "<gpx>" TRACK (FIX ("0", "0") FIX ("1", "1.02") "</trkseg><trkseg>" FIX ("1.02", "1")
                         FIX ("0", "2")) "</gpx>",
      "A/@0,0* B/@1,1* C/@0,2* 1-2:158 2-3:158", "joined 2 ends" },
    { "<gpx>" TRACK (FIX ("0", "0") FIX ("0", "1"))
          TRACK (FIX ("0.03", "1") FIX ("1", "1")) "</gpx>",
      NULL, "/@0,0* /@0,1* /@1,1* 1-2:112 2-3:112", "joined 1 end" },
    { "<gpx>" TRACK (FIX ("0", "0") FIX ("0", "1") FIX ("0", "0")) "</gpx>", NULL, "/@0,0*",
      "joining an airport to itself" },
  };

  CHECK (cases, NULL);
}

static void
test_areas (void)
{
  static const Case cases[] = {
    { "<kml>" AREA ("A", "179.98,1 -179.96,1 -179.96,1.02 179.98,1") "</kml>", NULL,
      "A/@1.01,-179.99*", "took 1 area" },
    { "<kml>" PLACE ("A", "1,1") AREA ("Land", "0,0 5,0 5,5 0,0") "</kml>", NULL, "A/@1,1*",
      "left out 1 area that is over 50 km" },
    { "<kml>" AREA ("Land", "0,0 5,0 5,5 0,0") "</kml>", NULL, NULL, "found only areas" },
    { "<kml>" AREA ("A", "500000,4700000 500100,4700100") "</kml>", NULL, NULL,
      "the coordinates of a projection" },
  };

  CHECK (cases, NULL);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/map-lines/files", test_files);
  g_test_add_func ("/map-lines/date-line", test_date_line);
  g_test_add_func ("/map-lines/stops", test_stops);
  g_test_add_func ("/map-lines/named-ends", test_named_ends);
  g_test_add_func ("/map-lines/tracks", test_tracks);
  g_test_add_func ("/map-lines/areas", test_areas);
  return g_test_run ();
}
