package org.scanwedge.simulator.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanwedge.engine.Symbology;

/** Telepen from ASCII, or from pairs of digits. It always has its check character, and a ratio of 3. */
final class TelepenEncoder implements Encoder {
    private static final int MODULUS = 127;
    private static final int FIRST_WITH_X = 17;
    private static final int FIRST_PAIR = 27;
    private static final Pattern RUN = Pattern.compile("1|01*0");

    @Override
    public Symbology symbology() {
        return Symbology.TELEPEN;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK, Feature.FULL_ASCII, Feature.NUMERIC);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        if (!encoding.has(Feature.NUMERIC)) {
            Unencodable.refuseUnless(c -> c < 128, data, symbology().title(), c -> "it is not in ASCII");
            return bars(data.chars().toArray()).withText(data);
        }
        if (data.length() % 2 != 0) {
            throw new IllegalArgumentException(
                    "numeric Telepen holds an even number of digits, not " + data.length() + "; add a leading 0");
        }
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            if ((c < '0' || c > '9') && (c != 'X' || i % 2 == 0)) {
                throw new Unencodable("numeric Telepen", data, i, "it holds pairs of digits, or of a digit and X");
            }
        }
        return bars(IntStream.range(0, data.length() / 2)
                        .map(i -> data.charAt(2 * i + 1) == 'X'
                                ? FIRST_WITH_X + data.charAt(2 * i) - '0'
                                : FIRST_PAIR + Integer.parseInt(data, 2 * i, 2 * i + 2, 10))
                        .toArray())
                .withText(data);
    }

    /** Not Okapi's: its version 0.5.4 has no DEL, and draws that for the value 0, which is the check of one label in 127. */
    private static Barcode bars(int[] values) {
        StringBuilder widths = new StringBuilder(widthsOf('_'));
        Arrays.stream(values).forEach(value -> widths.append(widthsOf(value)));
        widths.append(widthsOf(Math.floorMod(-Arrays.stream(values).sum(), MODULUS)))
                .append(widthsOf('z'));
        // The last space is a part of the quiet zone.
        return Barcode.ofWidths(widths.chars()
                .limit(widths.length() - 1)
                .mapToDouble(width -> width - '0')
                .toArray());
    }

    /** Eight bits of even parity, the lowest first. The zeros go in pairs, with any number of ones between them. */
    private static String widthsOf(int value) {
        int bits = value | Integer.bitCount(value) % 2 << 7;
        String lowestFirst = new StringBuilder(Integer.toBinaryString(bits | 1 << 8))
                .reverse()
                .substring(0, 8);
        return RUN.matcher(lowestFirst).replaceAll(run -> switch (run.group().length()) {
            case 1 -> "11";
            case 2 -> "31";
            case 3 -> "33";
            default -> "13" + "11".repeat(run.group().length() - 4) + "13";
        });
    }

    /** Numeric labels have the bars of any character, and so those of the guards, _ and z, as often as others. */
    @Override
    public String randomData(Random random) {
        return RandomData.digitsOrText(random, "-. /abcxyz_!~{");
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return encoding.has(Feature.NUMERIC) ? List.of("telepen.numeric=true") : List.of();
    }
}
