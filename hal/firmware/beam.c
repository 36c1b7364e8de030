#include "beam.h"

#include <avr/io.h>

/* One second. */
enum { SILENT_TICKS = 977 };

/* Until the beam goes off by itself; 0 while nothing is being timed. */
static uint16_t ticks_left;

static void drive(bool on)
{
    if (on) {
        PORTD |= _BV(PORTD5);
        PORTD &= ~_BV(PORTD6);
    } else {
        PORTD &= ~_BV(PORTD5);
        PORTD |= _BV(PORTD6);
    }
}

void beam_init(void)
{
    drive(true);
    DDRD |= _BV(DDD5) | _BV(DDD6);
}

void beam_command(bool on)
{
    drive(on);
    ticks_left = on ? SILENT_TICKS : 0;
}

void beam_tick(bool host_spoke)
{
    if (ticks_left == 0) {
        return;
    }
    ticks_left = host_spoke ? SILENT_TICKS : ticks_left - 1;
    if (ticks_left == 0) {
        drive(false);
    }
}
