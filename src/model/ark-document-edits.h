/* The undoable edits that more than one part of the window offers. */
#pragma once

#include "ark-catalogue.h"
#include "ark-document.h"

/* Each selects what it adds. The first airport of a document has fuel and is its start. */
gboolean ark_document_add_airport (ArkDocument *self, ArkPosition position, GError **error);
gboolean ark_document_add_real_airport (ArkDocument *self, const ArkCatalogueEntry *entry,
                                        GError **error);
gboolean ark_document_add_cloud (ArkDocument *self, ArkPosition position, double radius,
                                 GError **error);

/* At a cost suggested from its length. Where the route exists, it is selected, with an error. */
gboolean ark_document_add_route (ArkDocument *self, guint from, guint to, GError **error);

/* A route from @from to a new airport at @position, as one step. */
gboolean ark_document_add_route_to (ArkDocument *self, guint from, ArkPosition position,
                                    gboolean refuel, GError **error);

/* A cost that follows is that of the new length, and a typed one stays. */
gboolean ark_document_set_route_ends (ArkDocument *self, guint route, guint from, guint to,
                                      GError **error);

/* Commits @next, and selects the items that it has after the last of those that there were. */
void ark_document_commit_additions (ArkDocument *self, const ArkInstance *next, const char *step);

/* Whether @airport may take @code, which no other may have. */
gboolean ark_instance_check_code (const ArkInstance *self, guint airport, const char *code,
                                  GError **error);

/* Whether @route, or a new one for ARK_NONE, may have these ends. */
gboolean ark_instance_check_ends (const ArkInstance *self, guint route, guint from, guint to,
                                  GError **error);

void ark_document_set_trip (ArkDocument *self, guint start, guint destination);
void ark_document_set_tank (ArkDocument *self, guint tank);
gboolean ark_document_set_units (ArkDocument *self, ArkUnits units, GError **error);

/* For a document that has a rate. A range sets the least tank that flies it. */
gboolean ark_document_set_range (ArkDocument *self, double range, GError **error);
void ark_document_set_rate (ArkDocument *self, double rate);

/* These act on the selection. */
void ark_document_delete_selected (ArkDocument *self);
void ark_document_set_refuel (ArkDocument *self, gboolean refuel);
void ark_document_set_fuel_cost (ArkDocument *self, guint fuel);
void ark_document_reset_fuel_cost (ArkDocument *self); /* To follow the rate, which it must have. */
guint ark_document_count_selected_with_fuel (ArkDocument *self);
