/* What the families share while they lay out a test: placing airports, and choosing routes.
 *
 * So that every machine gives the same bytes, all that leads to a test keeps to integers and the
 * operations that IEEE 754 rounds exactly (+ − × ÷ and the square root), and sorts without ties. */
#pragma once

#include "ark-case.h"
#include "ark-generate.h"
#include "ark-random.h"

struct _ArkLayout
{
  ArkCase *test; /* Begins empty, on the largest sphere and tank, with the start at 0. */
  ArkRandom random;
  guint n_airports, n_routes; /* What the test must have in the end. */
  guint8 *taken;              /* For each pair of airports, whether it is joined or barred. */
};

/* Adds an airport, unless it is too near another for a legal route between them. */
gboolean ark_layout_place (ArkLayout *self, ArkVec at);

/* Adds airports, spread evenly, until there are @count. */
void ark_layout_scatter (ArkLayout *self, guint count);

/* Gives fuel to @count more airports. */
void ark_layout_scatter_fuel (ArkLayout *self, guint count);

/* Keeps any route from joining two airports. */
void ark_layout_bar (ArkLayout *self, guint a, guint b);

/* Adds a route, unless the pair is taken. A @fuel of 0 leaves it to be priced later. */
void ark_layout_join (ArkLayout *self, guint a, guint b, guint fuel);

/* Makes a flight through all the airports in turn the only one, and adds the other routes. */
void ark_layout_chain (ArkLayout *self);

/* Each adds unpriced routes: the shortest that connect all airports, and then until there are
 * enough, either the shortest or any. */
void ark_layout_span (ArkLayout *self);
void ark_layout_fill_nearest (ArkLayout *self);
void ark_layout_fill_randomly (ArkLayout *self);

double ark_layout_chord (const ArkLayout *self, const ArkRoute *route);

/* @fuel as a legal cost. */
guint ark_layout_cost (const ArkLayout *self, double fuel);

/* Mixes up the airports, the routes and their directions, so that no solution can rely on them. */
void ark_layout_shuffle (ArkLayout *self);

/* By Taylor's series, for angles up to π, because sin() and cos() differ between machines. */
void ark_sin_cos (double angle, double *sine, double *cosine);
