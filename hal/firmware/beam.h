/* The laser's enable line, in both polarities: while the beam is on, D5 is high and D6 is low. */
#ifndef BEAM_H
#define BEAM_H

#include <stdbool.h>

/* Turns the beam on with no time limit, since a host that knows nothing of it must still get scans. */
void beam_init(void);

/* Obeys the host, which from now on has to keep speaking to keep the beam on. */
void beam_command(bool on);

/* To be called about once a millisecond, with whether an intact frame has come from the host. */
void beam_tick(bool host_spoke);

#endif
