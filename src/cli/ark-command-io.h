/* How commands read and write instances and flights, and print the warnings from that. */
#pragma once

#include "ark-format.h"

/* Prints the warnings of ark-message.h to standard error. */
void ark_command_print_warnings (const GPtrArray *warnings);

/* --from, --to and --tank. */
extern const GOptionEntry ark_trip_options[];

/* Sets @airport from @text, the value of @option, if that was given. */
gboolean ark_command_choose_airport (const ArkInstance *instance, const char *option,
                                     const char *text, guint *airport, GError **error);

/* Reads @path, or standard input for “-”, prints its warnings, and applies those options. */
ArkInstance *ark_command_read_trip (const char *path, GError **error);

/* Solves @instance. Errors name @path, which it was read from. */
ArkFlight *ark_command_solve (const ArkInstance *instance, const char *path, GError **error);

/* Writes @instance, or else its flight, as the extension of @path asks, and warns of what that
 * format cannot hold. ark_format_from_path() tells beforehand whether the extension is known. */
gboolean ark_command_write (const ArkInstance *instance, const char *path, GError **error);
