/* Which flight is on show and how far it has flown, in the editor or in a presentation.
 *
 * Properties: “speed”, “loop”, “presenting”, and “shows-direct” (the flight that ignores fuel too).
 * Signals:
 *   changed   anything here, at every frame while it plays
 *   jumped    before the show's time leaps, or the show is swapped for another
 *   started   the user has set it going */
#pragma once

#include "ark-answer.h"
#include "ark-playback.h"

#define ARK_TYPE_PLAYER (ark_player_get_type ())
G_DECLARE_FINAL_TYPE (ArkPlayer, ark_player, ARK, PLAYER, GObject)

ArkPlayer *ark_player_new (ArkAnswer *answer);

const ArkPlayback *ark_player_get_playback (ArkPlayer *self);
gboolean ark_player_is_presenting (ArkPlayer *self);
gboolean ark_player_shows_direct (ArkPlayer *self);

/* The flight on show, or NULL, and whether it belongs to an instance that has since been edited. */
const ArkFlight *ark_player_get_flight (ArkPlayer *self);
gboolean ark_player_is_stale (ArkPlayer *self);

/* Shows @flight, such as that of another tank, in place of the answer until NULL or an edit. */
void ark_player_show_instead (ArkPlayer *self, const ArkFlight *flight);

/* Until it is played or scrubbed, a flight is shown whole, with no aircraft. */
gboolean ark_player_has_aircraft (ArkPlayer *self);

/* Plays from the beginning, as soon as the answer is current. */
void ark_player_play_from_start (ArkPlayer *self);

void ark_player_toggle (ArkPlayer *self);
void ark_player_stop (ArkPlayer *self);
void ark_player_set_rest (ArkPlayer *self, guint rest);
void ark_player_seek (ArkPlayer *self, double fraction);

/* By one leg, forward if @direction is positive. */
void ark_player_step (ArkPlayer *self, int direction);

/* To the next of the usual speeds, up if @direction is positive. */
void ark_player_shift_speed (ArkPlayer *self, int direction);

void ark_player_advance (ArkPlayer *self, double seconds);
