#include "link.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/crc16.h>

#define BAUD 1000000UL

enum { TYPE_COUNTS = 0x01, TYPE_HELLO = 0x03, TYPE_TRIGGER = 0x04, PROTOCOL_VERSION = 1 };
enum { CRC_START = 0xffff };

/* A byte takes 10 us on the line, but a genuine Uno's USB bridge overruns unless they are 12 us apart. */
enum { BYTE_CYCLES = 12 * (F_CPU / 1000000) };

/* A frame is ended at this length, so that the next can be written while it is sent. */
enum { FULL_FRAME_BYTES = 100 };

/* More than a hello, two trigger frames and the frames of any one event, together. */
enum { RESERVE_BYTES = 48 };

/* A ring whose indices wrap by themselves: whole frames from sent to frame_start, then the one being written. */
static uint8_t outgoing[256];
static uint8_t sent, frame_start, written;
static uint8_t cobs_code_at, sequence;
static uint16_t crc;

/* Holds nine commands. A flood overwrites some, which then fail their CRC. */
static volatile uint8_t incoming[64];
static volatile uint8_t received;

void link_init(void)
{
    UCSR0A = _BV(U2X0);
    UBRR0 = F_CPU / 8 / BAUD - 1;
    UCSR0B = _BV(TXEN0) | _BV(RXEN0) | _BV(RXCIE0);
    frame_start = written = 1; /* A zero parts the first frame from whatever the bootloader said. */
}

__attribute__((always_inline)) inline void link_pump(void)
{
    /* The timer's low byte needs no interrupts held off. A turn of it that is missed only lengthens the gap. */
    static uint8_t checked_at, cycles_left;
    if (sent == frame_start) {
        return;
    }
    uint8_t now = TCNT1L;
    uint8_t elapsed = now - checked_at;
    if (elapsed < cycles_left) {
        cycles_left -= elapsed;
        checked_at = now;
    } else {
        UDR0 = outgoing[sent++];
        checked_at = TCNT1L;
        cycles_left = BYTE_CYCLES;
    }
}

bool link_has_room(void)
{
    return (uint8_t)(written - sent) < sizeof outgoing - RESERVE_BYTES;
}

/* COBS: a zero's place is kept for the distance to the next zero. */
static inline void stuff(uint8_t byte)
{
    uint8_t at = written++;
    outgoing[at] = byte;
    if (byte == 0) {
        outgoing[cobs_code_at] = at - cobs_code_at;
        cobs_code_at = at;
    }
}

static inline void put(uint8_t byte)
{
    crc = _crc_xmodem_update(crc, byte);
    link_pump();
    stuff(byte);
}

void link_flush(void)
{
    if (written != frame_start) {
        stuff(crc >> 8);
        stuff(crc);
        stuff(0);
        frame_start = written;
    }
}

static void begin(uint8_t type)
{
    link_flush();
    cobs_code_at = written++;
    crc = CRC_START;
    put(type);
    put(sequence++);
}

void link_flags(uint8_t flags)
{
    begin(TYPE_COUNTS);
    put(flags);
}

void link_count(uint32_t count)
{
    uint8_t length = written - frame_start;
    if (length == 0 || length >= FULL_FRAME_BYTES) {
        link_flags(0);
    }
    while (count > 0x7f) { /* LEB128 */
        put(count | 0x80);
        count = count << 1 >> 8; /* The AVR shifts by 7 in a loop, but by 8 at once. */
    }
    put(count);
}

void link_hello(void)
{
    begin(TYPE_HELLO);
    put(PROTOCOL_VERSION);
    for (int8_t shift = 24; shift >= 0; shift -= 8) {
        put(F_CPU / CYCLES_PER_COUNT >> shift);
    }
    link_flush();
}

void link_trigger(bool pulled)
{
    begin(TYPE_TRIGGER);
    put(pulled);
    link_flush();
}

ISR(USART_RX_vect)
{
    incoming[received++ % sizeof incoming] = UDR0;
}

/* The encoded frame is a COBS code, then type, sequence, value and CRC. */
enum { TYPE_AT = 1, VALUE_AT = 3, COMMAND_BYTES = 6 };

static struct command decode_command(uint8_t *frame)
{
    uint16_t zero_at = frame[0];
    uint16_t remainder = CRC_START;
    for (uint8_t i = 1; i < COMMAND_BYTES; i++) {
        if (i == zero_at) {
            zero_at += frame[i];
            frame[i] = 0;
        }
        remainder = _crc_xmodem_update(remainder, frame[i]);
    }
    bool intact = remainder == 0 && zero_at == COMMAND_BYTES;
    return (struct command){intact ? frame[TYPE_AT] : NO_COMMAND, frame[VALUE_AT]};
}

struct command link_command(void)
{
    static uint8_t frame[COMMAND_BYTES];
    static uint8_t length, taken;

    while (taken != received) {
        uint8_t byte = incoming[taken++ % sizeof incoming];
        if (byte == 0) {
            bool fits = length == sizeof frame;
            length = 0;
            if (fits) {
                return decode_command(frame);
            }
        } else if (length < sizeof frame) {
            frame[length++] = byte;
        } else {
            length = sizeof frame + 1;
        }
    }
    return (struct command){NO_COMMAND, 0};
}
