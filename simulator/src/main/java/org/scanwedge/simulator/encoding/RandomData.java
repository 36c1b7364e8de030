package org.scanwedge.simulator.encoding;

import java.util.Random;
import org.scanwedge.engine.Symbology;

/** Label data like that on parcels and parts. */
public final class RandomData {
    private static final String DIGITS = "0123456789";
    private static final String CAPITALS = DIGITS + "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private RandomData() {}

    public static String of(Symbology symbology, Random random) {
        return Encoders.of(symbology).randomData(random);
    }

    /** An even number of digits, 6 to 20. */
    static String digitPairs(Random random) {
        return digits(random, 2 * random.nextInt(3, 11));
    }

    /** One time in three as {@link #digitPairs}; else 6 to 16 digits, capitals and these other characters. */
    static String digitsOrText(Random random, String others) {
        int pairs = random.nextInt(3, 11);
        return random.nextInt(3) == 0
                ? digits(random, 2 * pairs)
                : from(CAPITALS + others, random, random.nextInt(6, 17));
    }

    /** The data with one character changed, a digit into a digit. */
    static String neighbour(String data, Random random) {
        char[] changed = data.toCharArray();
        int at = random.nextInt(changed.length);
        String choices = Character.isDigit(changed[at]) ? DIGITS : CAPITALS;
        while (changed[at] == data.charAt(at)) {
            changed[at] = choices.charAt(random.nextInt(choices.length()));
        }
        return new String(changed);
    }

    public static String digits(Random random, int length) {
        return from(DIGITS, random, length);
    }

    static String from(String alphabet, Random random, int length) {
        StringBuilder data = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            data.append(alphabet.charAt(random.nextInt(alphabet.length())));
        }
        return data.toString();
    }
}
