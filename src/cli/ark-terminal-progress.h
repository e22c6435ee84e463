/* Shows on standard error how far a solve has come, once it is slow and if that is a terminal. */
#pragma once

#include "ark-flight.h"

/* Erases the line that the cursor is on. */
#define ARK_ERASE_LINE "\r\033[K"

/* As ark_solve() and ark_solve_via(). */
ArkFlight *ark_solve_on_terminal (const ArkInstance *instance, GError **error);
ArkFlight *ark_solve_via_on_terminal (const ArkInstance *instance, const guint *via, guint n_via,
                                      GError **error);
