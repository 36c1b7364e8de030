#include "trigger.h"

#include <avr/io.h>

/* A new level counts once it has lasted this long, which neither a contact's bounce nor a spike on the cable does. */
enum { STEADY_TICKS = 10 };

static bool pulled;
static uint8_t ticks_at_new_level;

void trigger_init(void)
{
    PORTD |= _BV(PORTD3); /* With its pull-up, an open pin is a trigger at rest. */
}

bool trigger_tick(void)
{
    bool low = bit_is_clear(PIND, PIND3);
    ticks_at_new_level = low == pulled ? 0 : ticks_at_new_level + 1;
    if (ticks_at_new_level < STEADY_TICKS) {
        return false;
    }
    ticks_at_new_level = 0;
    pulled = low;
    return true;
}

bool trigger_pulled(void)
{
    return pulled;
}
