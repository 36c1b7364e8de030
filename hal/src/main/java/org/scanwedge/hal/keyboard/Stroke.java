package org.scanwedge.hal.keyboard;

import org.scanwedge.engine.Key;

/** A key with the modifiers held for it, in 16 bits: Linux's key code in the low byte, flags above. */
final class Stroke {
    static final int NONE = 0;

    static final int SHIFT = 0x100;
    static final int ALT_GR = 0x200;
    static final int CTRL = 0x400;

    // From linux/input-event-codes.h.
    static final int ESC = 1;
    static final int BACKSPACE = 14;
    static final int TAB = 15;
    static final int ENTER = 28;
    static final int LEFT_CTRL = 29;
    static final int LEFT_SHIFT = 42;
    static final int LEFT_ALT = 56;
    static final int SPACE = 57;
    static final int CAPS_LOCK = 58;
    static final int NUM_LOCK = 69;
    static final int RO = 89;
    static final int RIGHT_ALT = 100;
    static final int DELETE = 111;
    static final int YEN = 124;

    private static final int F1 = 59;
    private static final int[] KEYPAD = {82, 79, 80, 81, 75, 76, 77, 71, 72, 73};

    private Stroke() {}

    static int keyCode(int stroke) {
        return stroke & 0xff;
    }

    static boolean has(int stroke, int modifier) {
        return (stroke & modifier) != 0;
    }

    static int keypad(int digit) {
        return KEYPAD[digit];
    }

    static boolean isOnKeypad(int stroke) {
        return stroke >= KEYPAD[7] && stroke <= KEYPAD[0];
    }

    static int of(Key key) {
        return switch (key) {
            case ENTER -> ENTER;
            case TAB -> TAB;
            case ESC -> ESC;
            case UP -> 103;
            case LEFT -> 105;
            case RIGHT -> 106;
            case DOWN -> 108;
            case F1 -> F1;
            case F2 -> F1 + 1;
            case F3 -> F1 + 2;
            case F4 -> F1 + 3;
            case F5 -> F1 + 4;
            case F6 -> F1 + 5;
            case F7 -> F1 + 6;
            case F8 -> F1 + 7;
            case F9 -> F1 + 8;
            case F10 -> F1 + 9;
            case F11 -> 87;
            case F12 -> 88;
            case BACKTAB -> TAB | SHIFT;
        };
    }
}
