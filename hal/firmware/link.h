/* The frames protocol on the UART, at 1,000,000 baud: COBS around type, sequence, body and CRC. */
#ifndef LINK_H
#define LINK_H

#include <stdbool.h>
#include <stdint.h>

enum { SCAN_STARTS = 1, SCAN_ENDS = 2, EDGES_LOST = 4 };
enum { NO_COMMAND = 0, TYPE_SIGNAL = 0x10, TYPE_BEAM = 0x11 };

struct command {
    uint8_t type, value;
};

/* Counts are in ticks of two CPU cycles, so that an element of up to 15 us takes one byte. */
enum { CYCLES_PER_COUNT = 2 };

void link_init(void);

/* Feeds the UART. The main loop does this, since an interrupt would hold up the capture of edges. */
void link_pump(void);

/* Nothing here waits: ask this before each event's worth of the calls below. */
bool link_has_room(void);

/* Begins a counts frame with these flags. */
void link_flags(uint8_t flags);
void link_count(uint32_t count);
void link_hello(void);

/* There is always room for this, if the calls are some milliseconds apart. */
void link_trigger(bool pulled);

/* Ends the frame being written, if any, so that it is sent. */
void link_flush(void);

/* The next intact frame from the host, or else one of the type NO_COMMAND. */
struct command link_command(void);

#endif
