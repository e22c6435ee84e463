/* Networks as people type them: lists, edge lists and matrices, with few positions or none. */

#include "ark-file.h"
#include "ark-format.h"
#include "support.h"

#define SOF "Sofia/SOF@42.6967,23.4114*"
#define VIE "Vienna/VIE@48.1103,16.5697*"
#define DUB "Dublin/DUB@53.4287,-6.2621*"
#define THREE SOF " " VIE " " DUB
#define FOUR THREE " Lima/LIM@-12.0219,-77.1143*"

#define TOWNS "name,lat,lon\nA,0,0\nB,0,1\nC,1,1\n"
#define ABC "A/@0,0* B/@0,1* C/@1,1*"

static void
test_files (void)
{
  static const Case cases[] = {
    { "routes-only.csv", NULL, FOUR " 1-2:800 2-3:1700 3-4:9900", "added 4 real airports" },
    { "matrix.csv", NULL, FOUR " 1-2:800 1-3:2400 2-3:1700 3-4:9900", "read a matrix of costs" },
    { "codes.txt", NULL,
      "London/LHR@51.4706,-0.4619* Paris/CDG@49.0128,2.55* Rome/FCO@41.8045,12.252*",
      "those of the real airports" },
    { "edge-list-airports.csv", "edge-list.txt", "A/@50,10* B/@51,11* C/@52,14* 1-2:5 2-3:7",
      "column 3 as cost" },
    { "edge-list.txt", NULL, NULL, "found routes and no airports" },
  };

  CHECK (cases, "tables");
}

static void
test_lists (void)
{
  static const Case cases[] = {
    { "Sofia\nvie\nEIDW", NULL, THREE, "column 1 as name" },
    { "City\nSofia\nVienna\nDublin", NULL, THREE, "“City” as name" },
    { "SOF, VIE, DUB", NULL, THREE, "real airports" },
    { "Sofia (SOF)\nWien (VIE)\nDublin (DUB)", NULL, THREE, "real airports" },
    { "SOF VIE DUB", NULL, THREE, "real airports" },
    { "SOF,Sofia\nVIE,Vienna\nDUB,Dublin", NULL, THREE, "column 1 as code" },
    { "SOF\nVIE\nXQX\nDUB\nSofia", NULL, THREE,
      "in:3: skipped 1 row with no position and no real" },
    { "iata,name,fuel\nSOF,Home,no", NULL, "Home/SOF@42.6967,23.4114", "as refuel" },
    { "iata,address\nSOF,1 Christopher Columbus Blvd", NULL, SOF, "left out 1 column" },
    { "London, Canada\nSofia, Bulgaria", NULL, "London/YXU@43.0356,-81.1539* " SOF, "as country" },
    { "London", NULL, "London/LHR@51.4706,-0.4619*", "“London” is taken as London (LHR)" },
    { "Los Angeles\nNew York", NULL,
      "Los Angeles/LAX@33.9425,-118.408* New York/JFK@40.6394,-73.7793*", "as name" },
    { "Sofia\nVienna\nDublin", "SOF,Vienna,8\nLOWW,DUB,9", THREE " 1-2:8 2-3:9",
      "column 3 as cost" },
    { "Alder\nBirch", NULL, NULL, "expected the codes or cities of real airports" },
    { "42.7 23.4\n48.1 116.5", NULL, "/@42.7,23.4* /@48.1,116.5*", "column 1 as position" },
  };

  CHECK (cases, NULL);
}

static void
test_edge_lists (void)
{
  static const Case cases[] = {
    { "SOF VIE 800\nVIE  DUB 1700", NULL, THREE " 1-2:800 2-3:1700", "added 3 real airports" },
    { "Sofia Vienna\nVienna Dublin", NULL, THREE " 1-2:805 2-3:1703", "they are kilometres" },
    { "Sofia;Vienna;8\nVIE;Dublin;9", NULL, THREE " 1-2:8 2-3:9", "column 3 as cost" },
    { "SOF-VIE 8\nVienna to Dublin 9", NULL, THREE " 1-2:8 2-3:9", "added 3 real airports" },
    { "Sofia Vienna\nSofia Dublin", NULL, THREE " 1-2:805 1-3:2482", "they are kilometres" },
    { "New York Sofia 7\nSofia Vienna 8\nSofia Nowhere 9", NULL,
      "New York/JFK@40.6394,-73.7793* " SOF " " VIE " 1-2:7 2-3:8",
      "in:3: skipped 1 row with an unknown airport (“Nowhere”)" },
    { "City A,City B,Cost\nSofia,Vienna,8", NULL, SOF " " VIE " 1-2:8", "“City B” as to" },
    { TOWNS, "A-B 5\nB-C 7", ABC " 1-2:5 2-3:7", "“cost” as cost" },
    { "SOF -> VIE 8\nVIE -> DUB 9", NULL, THREE " 1-2:8 2-3:9", "column 3 as to" },
    { "from,to,cost\nSOF,VIE,8\nDUB,XQX,9\nSofia,LBSF,1", NULL, SOF " " VIE " 1-2:8",
      "unknown airport (“XQX”)" },
    { "from,to,cost\nSOF,VIE,800 kg", NULL, NULL, "whose cost has a unit" },
    { "from,to,trip cost\nSOF,VIE,$800", NULL, NULL, "whose cost has a unit" },
    { "SOF VIE 800kg\nVIE DUB 900kg", NULL, NULL, "whose costs have a unit" },
    { TOWNS, "3 2\n1 2 5\n2 3 7", ABC " 1-2:5 2-3:7", "1 row that counts the airports and routes" },
    { TOWNS, "0 1 2\n1 2 1", ABC " 1-2:2 2-3:1", "counted the airports from 0" },
    { TOWNS, "A B 4,5\nB C 7,5", ABC " 1-2:5 2-3:8", "rounded the cost up" },
    { TOWNS, "from to\nA B\nA C", ABC " 1-2:112 1-3:158", "“to” as to" },
    { TOWNS, "from,to\nA,B\nSOF,VIE", ABC " 1-2:112", "unknown airport (“SOF”)" },
    { "name lat lon\n\"Big Lake\" 1 2", NULL, "Big Lake/@1,2*", "“lat” as lat" },
  };

  CHECK (cases, NULL);
}

static void
test_matrices (void)
{
  static const Case cases[] = {
    { TOWNS, "A B C\nA 0 5 0\nB 5 0 7\nC 0 7 0", ABC " 1-2:5 2-3:7",
      "took 2 costs of 0 as no route" },
    { TOWNS, "C,B,A\n0,7,0\n7,0,5\n0,5,0", ABC " 3-2:7 2-1:5", "read a matrix of costs, with" },
    { TOWNS, ",A,B,C\nA,0,5,#REF!\nB,5,0,7\nC,,7,0", ABC " 1-2:5 2-3:7", "(“#REF!”)" },
    { TOWNS, "0 5 0\n5 0 7\n0 7 0", ABC " 1-2:5 2-3:7", "with no labels" },
    { TOWNS, "Costs\nfrom/to,A,B,C\nA\nB,5\nC,,7", ABC " 2-1:5 3-2:7", "1 row above the matrix" },
    { TOWNS, ",C,B,A\nA,,5,\nB,7,,4\nC,,,", ABC " 1-2:4 2-3:7",
      "in:3: merged 1 row repeating a route" },
    { TOWNS, ",A,B,C\nA,-,5,-\nB,5,-,-\nC,-,-,-", ABC " 1-2:5", "in:4: found no route for “C”" },
    { TOWNS, ",A,B\nA,,\nB,,", NULL, "expected rows below the header" },
    { TOWNS, "1 2 3\n2 3 7\n3 1 2", ABC " 1-2:3 2-3:7 3-1:2", "column 3 as cost" },
    { ",p,q\n0,1.5,120.5\n1,2.5,130.5", NULL, "/@1.5,120.5* /@2.5,130.5*", "“p” as lat" },
  };

  CHECK (cases, NULL);
}

static void
assert_folder_is_for_import (const char *folder, gboolean expected)
{
  g_autoptr (GDir) files = g_dir_open (ark_test_path (folder), 0, NULL);

  for (const char *name; (name = g_dir_read_name (files));)
    {
      g_autofree char *path = g_build_filename (ark_test_path (folder), name, NULL);
      g_autoptr (GBytes) bytes = ark_file_read (path, NULL);
      g_autoptr (GError) refusal = NULL;

      g_test_message ("%s", name);
      g_assert_null (ark_read (bytes, name, NULL, NULL, NULL, &refusal));
      g_assert_cmpint (ark_is_for_import (bytes, refusal, NULL), ==, expected);
    }
}

static void
test_what_is_for_import (void)
{
  assert_folder_is_for_import ("cases/tables", TRUE);
  assert_folder_is_for_import ("cases/maps", TRUE);
  assert_folder_is_for_import ("cases/refused", FALSE);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/networks/files", test_files);
  g_test_add_func ("/networks/lists", test_lists);
  g_test_add_func ("/networks/edge-lists", test_edge_lists);
  g_test_add_func ("/networks/matrices", test_matrices);
  g_test_add_func ("/networks/what-is-for-import", test_what_is_for_import);
  return g_test_run ();
}
