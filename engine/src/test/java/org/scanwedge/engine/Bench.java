package org.scanwedge.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scanwedge.engine.catalogue.Formats;

/** A decoder with a clock, and symbols to show it, at 40 counts to X. */
public final class Bench implements DecodeListener {
    public final StringBuilder typed = new StringBuilder();
    public final List<Signal> signals = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public final Decoder decoder;
    public long now;

    public Bench(String... assignments) {
        decoder = new Decoder(settings(assignments), this);
    }

    public static Settings settings(String... assignments) {
        Settings settings = Settings.defaults();
        for (String assignment : assignments) {
            settings = settings.with(assignment.split("=", 2)[0], assignment.split("=", 2)[1]);
        }
        return settings;
    }

    @Override
    public void onMessage(Message message) {
        typed.append(message.wedge());
    }

    @Override
    public void onSignal(Signal signal) {
        signals.add(signal);
    }

    @Override
    public void onWarning(CharSequence warning) {
        warnings.add(warning.toString());
    }

    /** Scans elements between two margins, and returns all that has been typed. */
    public String show(int scans, int[] elements) {
        for (int i = 0; i < scans; i++) {
            now += 10;
            decoder.scan(now, withMargins(elements));
        }
        return typed.toString();
    }

    public static int[] join(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
    }

    public static int[] reversed(int[] counts) {
        return IntStream.range(0, counts.length)
                .map(i -> counts[counts.length - 1 - i])
                .toArray();
    }

    /** The elements of a Code 128 in set B, in which ² is FNC2 and ³ is FNC3. */
    public static int[] code128(String text) {
        StringBuilder values = new StringBuilder("code128:104");
        int sum = 104;
        for (int i = 0; i < text.length(); i++) {
            int value = text.charAt(i) == '²' ? 97 : text.charAt(i) == '³' ? 96 : text.charAt(i) - ' ';
            values.append(',').append(value);
            sum += (i + 1) * value;
        }
        return symbols(values + "," + sum % 103);
    }

    /** The elements of an EAN-13, from all its digits. */
    public static int[] ean13(String digits) {
        String sets = "AAAAAA AABABB AABBAB AABBBA ABAABB ABBAAB ABBBAA ABABAB ABABBA ABBABA"
                .split(" ")[digits.charAt(0) - '0'];
        int[] counts = {40, 40, 40};
        for (int i = 0; i < 12; i++) {
            int value = digits.charAt(i + 1) - '0' + (i < 6 && sets.charAt(i) == 'B' ? 10 : 0);
            counts = join(counts, i == 6 ? symbols("modules:11111") : new int[0], character(Symbology.EAN13, value, 1));
        }
        return join(counts, symbols("modules:111"));
    }

    /** Widens every bar by so many counts, at the cost of the spaces. */
    public static int[] inked(int[] elements, int spread) {
        return IntStream.range(0, elements.length)
                .map(i -> elements[i] + (i % 2 == 0 ? spread : -spread))
                .toArray();
    }

    /** Moves the edge after an element by so many counts. */
    public static int[] movedEdge(int[] elements, int element, int by) {
        int[] moved = elements.clone();
        moved[element] += by;
        moved[element + 1] -= by;
        return moved;
    }

    /** Splits an element by a speck of so many counts in its middle. */
    public static int[] specked(int[] elements, int element, int speck) {
        int side = (elements[element] - speck) / 2;
        return join(
                Arrays.copyOf(elements, element),
                new int[] {side, speck, side},
                Arrays.copyOfRange(elements, element + 1, elements.length));
    }

    public static int[] withMargins(int[] elements) {
        return join(new int[] {600}, elements, new int[] {600});
    }

    private static int[] character(Symbology symbology, int value, double step) {
        var alphabet = Formats.LAID_OUT.stream()
                .filter(f -> f.symbology() == symbology)
                .findFirst()
                .orElseThrow()
                .alphabet();
        return IntStream.range(0, alphabet.elements())
                .map(e -> (int) Math.round(40 + 40 * step * alphabet.excess(value, e)))
                .toArray();
    }

    /** Makes code128:VALUES (start to check), code39:RATIO:GAP:TEXT, itf:RATIO:DIGITS, modules:WIDTHS (w is 2.5) or gap:X, joined by ampersands. */
    public static int[] symbols(String description) {
        return join(Arrays.stream(description.split("&"))
                .map(part -> symbol(part.split(":")))
                .toArray(int[][]::new));
    }

    private static int[] symbol(String[] fields) {
        int[] counts = {};
        switch (fields[0]) {
            case "code128" -> {
                for (String value : (fields[1] + ",106").split(",")) {
                    counts = join(counts, character(Symbology.CODE128, Integer.parseInt(value), 1));
                }
                return join(counts, new int[] {80});
            }
            case "code39" -> {
                for (char c : ("*" + fields[3] + "*").toCharArray()) {
                    int value = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%*".indexOf(c);
                    int[] gap = {(int) (40 * Double.parseDouble(fields[2]))};
                    counts = join(counts, character(Symbology.CODE39, value, Double.parseDouble(fields[1]) - 1), gap);
                }
                return Arrays.copyOf(counts, counts.length - 1);
            }
            case "itf" -> {
                double ratio = Double.parseDouble(fields[1]);
                for (String pair : fields[2].split("(?<=\\G..)")) {
                    counts = join(counts, character(Symbology.ITF, Integer.parseInt(pair), ratio - 1));
                }
                return join(new int[] {40, 40, 40, 40}, counts, new int[] {(int) (40 * ratio), 40, 40});
            }
            case "modules" -> {
                return fields[1]
                        .chars()
                        .map(c -> c == 'w' ? 100 : 40 * (c - '0'))
                        .toArray();
            }
            default -> {
                return new int[] {40 * Integer.parseInt(fields[1])};
            }
        }
    }
}
