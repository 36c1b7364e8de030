package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.gs1.Gs1;
import org.scanwedge.engine.text.Text;

/** The last field of DataBar Expanded, which holds any element strings, in three modes. It is padded with latches. */
final class GeneralField {
    private enum Mode {
        NUMERIC,
        ALPHANUMERIC,
        ISO_646,
        INVALID,
        ENDED
    }

    private static final String NUMERALS = "0123456789" + Gs1.GS;
    private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** The characters of the codes of 6 bits from 32 on, of 7 bits from 64 on, and of 8 bits from 232 on. */
    private static final String SIX_BITS = CAPITALS + "*,-./";

    private static final String SEVEN_BITS = CAPITALS + "abcdefghijklmnopqrstuvwxyz";
    private static final String EIGHT_BITS = "!\"%&'()*+,-./:;<=>?_ ";

    private final Bits bits;

    GeneralField(Bits bits) {
        this.bits = bits;
    }

    /** Adds all that the bits have left. Returns whether it is valid. */
    boolean spell(Text data) {
        Mode mode = bits.left() < 0 ? Mode.INVALID : Mode.NUMERIC;
        while (mode != Mode.INVALID && mode != Mode.ENDED) {
            mode = mode == Mode.NUMERIC ? takeDigits(data) : takeCharacter(mode, data);
        }
        // An FNC1 at the end only fills a pair of digits.
        while (data.length() > 0 && data.charAt(data.length() - 1) == Gs1.GS) {
            data.truncate(data.length() - 1);
        }
        return mode == Mode.ENDED;
    }

    private Mode takeDigits(Text data) {
        if (bits.left() < 4) {
            return Mode.ENDED;
        } else if (bits.takeIf(0b0000, 4)) {
            return Mode.ALPHANUMERIC;
        } else if (bits.left() < 7) {
            return add(NUMERALS, bits.take(4) - 1, data, Mode.ENDED);
        }
        int pair = bits.take(7) - 8;
        data.add(NUMERALS.charAt(pair / NUMERALS.length())).add(NUMERALS.charAt(pair % NUMERALS.length()));
        return Mode.NUMERIC;
    }

    private Mode takeCharacter(Mode mode, Text data) {
        if (bits.takeIf(0b000, 3)) {
            return Mode.NUMERIC;
        } else if (bits.takeIf(0b00100, 5)) {
            return mode == Mode.ALPHANUMERIC ? Mode.ISO_646 : Mode.ALPHANUMERIC;
        }
        int length = bits.peek(1) == 0 ? 5 : mode == Mode.ALPHANUMERIC ? 6 : bits.peek(7) < 116 ? 7 : 8;
        if (bits.left() < length) {
            return Mode.ENDED;
        }
        int code = bits.take(length);
        return switch (length) {
            case 5 -> add(NUMERALS, code - 5, data, code == 0b01111 ? afterFnc1() : mode);
            case 6 -> add(SIX_BITS, code - 32, data, mode);
            case 7 -> add(SEVEN_BITS, code - 64, data, mode);
            default -> add(EIGHT_BITS, code - 232, data, mode);
        };
    }

    /**
     * FNC1 latches to numeric, and some encoders write that latch after it all the same. What the standard has there is
     * padding or the first two digits of an identifier, and none begins with 04 to 07.
     */
    private Mode afterFnc1() {
        int pair = bits.peek(7) - 8;
        if (bits.left() >= 10 && (pair < 0 ? bits.peek(9) != 0b0000_00100 : pair >= 4 && pair <= 7)) {
            bits.take(3);
        }
        return Mode.NUMERIC;
    }

    private static Mode add(String characters, int index, Text data, Mode next) {
        if (index >= characters.length()) {
            return Mode.INVALID;
        }
        data.add(characters.charAt(index));
        return next;
    }
}
