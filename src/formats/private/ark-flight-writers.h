/* A reachable flight in other programs' formats, and what those share. */
#pragma once

#include "ark-flight.h"

/* A centimetre on the Earth. */
#define ARK_WRITER_DECIMALS 7

/* @track is from ark_track_new(). */
void ark_write_geojson (GString *text, const ArkFlight *flight, const GPtrArray *track);
void ark_write_gpx (GString *text, const ArkFlight *flight, const GPtrArray *track);
void ark_write_kml (GString *text, const ArkFlight *flight, const GPtrArray *track);
void ark_write_csv (GString *text, const ArkFlight *flight);

/* Stops count from 0, the start, to n_legs, the destination. */
guint ark_writer_stop_airport (const ArkFlight *flight, guint stop);

/* "start", "refuel", "stop" or "destination". Untranslated, as files are the same in any locale. */
const char *ark_writer_stop_role (const ArkFlight *flight, guint stop);

/* The name, or else the code, or else the number. */
char *ark_writer_airport_name (const ArkInstance *instance, guint airport);

/* The title, or else the two ends. */
char *ark_writer_flight_name (const ArkFlight *flight);

/* “23.4114,42.6967” */
void ark_writer_append_lon_lat (GString *text, ArkPosition position);

/* <@tag>@content</@tag>, with U+FFFD for characters that XML cannot hold even escaped. */
void ark_writer_append_element (GString *text, const char *tag, const char *content);
