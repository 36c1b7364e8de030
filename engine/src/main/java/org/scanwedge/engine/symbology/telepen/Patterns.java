package org.scanwedge.engine.symbology.telepen;

import java.util.Arrays;
import org.scanwedge.engine.symbology.Format;

/**
 * Telepen's characters. Each is seven bits of ASCII, the lowest first, and one for even parity, so its zeros come in
 * twos. At a ratio of 3, every bit is 2X wide.
 */
final class Patterns {
    static final int VALUES = 128;
    static final int FEWEST_ELEMENTS = 6;
    static final int MOST_ELEMENTS = 16;

    /** Each value below its {@link #key}, in order. */
    private static final int[] BY_KEY = byKey();

    private Patterns() {}

    /** A character's elements, 1 for wide and 0 for narrow. */
    static String of(int value) {
        int bits = value | (Integer.bitCount(value) % 2) << 7;
        StringBuilder elements = new StringBuilder();
        int bit = 0;
        while (bit < Byte.SIZE) {
            if ((bits >> bit & 1) == 1) {
                elements.append("00");
                bit++;
            } else {
                int ones = Integer.numberOfTrailingZeros(~bits >> (bit + 1));
                elements.append(ones == 0 ? "10" : ones == 1 ? "11" : "01" + "00".repeat(ones - 2) + "01");
                bit += ones + 2;
            }
        }
        return elements.toString();
    }

    /** How many of a character's elements are wide, whatever its value. */
    static int wideAmong(int elements) {
        return (MOST_ELEMENTS - elements) / 2;
    }

    /** The value whose element {@code i} is wide if the mask has bit {@code i}, or {@link Format#UNKNOWN}. */
    static int valueOf(int mask, int elements) {
        int key = key(mask, elements);
        int found = Arrays.binarySearch(BY_KEY, key * VALUES);
        int index = found < 0 ? ~found : found;
        return index < VALUES && BY_KEY[index] / VALUES == key ? BY_KEY[index] % VALUES : Format.UNKNOWN;
    }

    private static int key(int mask, int elements) {
        return 1 << elements | mask;
    }

    private static int[] byKey() {
        int[] keys = new int[VALUES];
        for (int value = 0; value < VALUES; value++) {
            String elements = of(value);
            int mask = Integer.parseInt(new StringBuilder(elements).reverse().toString(), 2);
            keys[value] = key(mask, elements.length()) * VALUES + value;
        }
        Arrays.sort(keys);
        return keys;
    }
}
