/*
 * Cuts the captured edges into scans and sends their widths to the host.
 *
 * One image serves lasers and wands: a scan ends at either edge of scan sense (D2), or when the bar signal rests.
 * Bars are high, unless D4 is tied to ground.
 */
#include <avr/interrupt.h>
#include <avr/io.h>

#include "beam.h"
#include "capture.h"
#include "indicator.h"
#include "link.h"
#include "trigger.h"

#define CYCLES_PER_MS ((int32_t)(F_CPU / 1000))

/* This rest ends a swipe and is sent as its trailing quiet zone: 10X for narrow bars of up to 12 ms. */
#define REST_CYCLES (120 * CYCLES_PER_MS)
#define LONGEST_CYCLES (10000 * CYCLES_PER_MS)

/* Timer 0 steps every 64 us, so a tick is 1.024 ms. */
enum { STEPS_PER_TICK = 16, TICKS_PER_HEARTBEAT = 977 };

static uint16_t last_event;
static int32_t element_cycles;
static bool signal_high, in_scan;
static uint16_t ticks_to_heartbeat;

static inline void send_element(void)
{
    /* An edge can be queued just behind a mark that it preceded. */
    link_count(element_cycles < 0 ? 0 : (uint32_t)element_cycles / CYCLES_PER_COUNT);
}

static void start_scan(void)
{
    bool bars_high = bit_is_set(PIND, PIND4);
    link_flags(SCAN_STARTS);
    if (signal_high == bars_high) {
        link_count(0); /* Light comes first. */
    }
    in_scan = true;
}

static void close_scan(uint8_t flags)
{
    if (in_scan) {
        link_flags(flags);
        link_flush();
        in_scan = false;
    }
}

static void end_scan(void)
{
    if (in_scan) {
        send_element();
    }
    close_scan(SCAN_ENDS);
}

static void on_edge(void)
{
    if (!in_scan) {
        start_scan();
    }
    send_element();
    element_cycles = 0;
    signal_high = !signal_high;
}

static void on_tick(void)
{
    if (element_cycles >= REST_CYCLES) {
        end_scan(); /* The element goes on, and becomes the next swipe's leading quiet zone. */
    }
    if (element_cycles > LONGEST_CYCLES) {
        element_cycles = LONGEST_CYCLES;
    }
    if (!capture_has_event()) {
        link_flush(); /* Behind a backlog, full frames waste less of the line. */
    }
}

static void on_event(uint16_t event)
{
    element_cycles += (int16_t)(event - last_event);
    last_event = event;
    if (!(event & EVENT_IS_MARK)) {
        on_edge();
    } else if ((event & MARK_BITS) == MARK_TICK) {
        on_tick();
    } else {
        end_scan();
        element_cycles = 0;
    }
}

/* The level is read afresh, so that lost edges cannot swap light and dark. What follows is a new scan. */
static void restart_capture(void)
{
    close_scan(EDGES_LOST);
    element_cycles = 0;
    capture_start(&last_event, &signal_high);
}

static void watch_scan_sense(void)
{
    static uint8_t last_level;
    uint8_t level = PIND & _BV(PIND2);
    if (level != last_level) {
        last_level = level;
        capture_mark(MARK_SCAN_SENSE);
    }
}

static void obey_host(void)
{
    struct command command = link_command();
    if (command.type == TYPE_SIGNAL) {
        indicator_play(command.value);
    } else if (command.type == TYPE_BEAM) {
        beam_command(command.value == 1);
    }
    beam_tick(command.type != NO_COMMAND);
}

static void watch_clock(void)
{
    static uint8_t last_tick;
    if ((uint8_t)(TCNT0 - last_tick) < STEPS_PER_TICK) {
        return;
    }
    last_tick += STEPS_PER_TICK;
    capture_mark(MARK_TICK);
    obey_host();
    indicator_tick();
    if (trigger_tick()) {
        link_trigger(trigger_pulled());
    }
    if (ticks_to_heartbeat > 0) {
        ticks_to_heartbeat--;
    } else if (link_has_room()) {
        link_hello();
        link_trigger(trigger_pulled());
        ticks_to_heartbeat = TICKS_PER_HEARTBEAT - 1;
    }
}

int main(void)
{
    PORTD = _BV(PORTD2) | _BV(PORTD4); /* Pull-ups: both pins may be left open. */
    TCCR0B = _BV(CS02) | _BV(CS00);
    beam_init();
    trigger_init();
    capture_init();
    indicator_init();
    link_init();
    sei();

    for (;;) {
        watch_scan_sense();
        watch_clock();
        link_pump();
        if (link_has_room()) {
            /* Asked first: once capture has stopped, no event can slip in behind the second question. */
            bool stopped = !capture_running();
            if (capture_has_event()) {
                on_event(capture_take());
            } else if (stopped) {
                restart_capture();
            }
        }
    }
}
