package org.scanwedge.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scanwedge.engine.symbology.Formats;

/** A decoder with a clock, and symbols to show it, at 40 counts to X. */
final class Bench implements DecodeListener {
    final StringBuilder typed = new StringBuilder();
    final List<String> warnings = new ArrayList<>();
    final Decoder decoder;
    long now;

    Bench(String... assignments) {
        Settings settings = Settings.defaults();
        for (String assignment : assignments) {
            settings = settings.with(assignment.split("=", 2)[0], assignment.split("=", 2)[1]);
        }
        decoder = new Decoder(settings, this);
    }

    @Override
    public void onMessage(Message message) {
        typed.append(message.wedge());
    }

    @Override
    public void onWarning(CharSequence warning) {
        warnings.add(warning.toString());
    }

    /** Scans elements between two margins, and returns all that has been typed. */
    String show(int scans, int[] elements) {
        for (int i = 0; i < scans; i++) {
            now += 10;
            decoder.scan(now, join(new int[] {600}, elements, new int[] {600}));
        }
        return typed.toString();
    }

    static int[] join(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
    }

    static int[] reversed(int[] counts) {
        return IntStream.range(0, counts.length)
                .map(i -> counts[counts.length - 1 - i])
                .toArray();
    }

    private static int[] character(Symbology symbology, int value, double step) {
        var alphabet = Formats.ALL.stream()
                .filter(f -> f.symbology() == symbology)
                .findFirst()
                .orElseThrow()
                .alphabet();
        return IntStream.range(0, alphabet.elements())
                .map(e -> (int) Math.round(40 + 40 * step * alphabet.excess(value, e)))
                .toArray();
    }

    /** Makes code128:VALUES (start to check), code39:RATIO:GAP:TEXT, itf:RATIO:DIGITS or gap:X, joined by ampersands. */
    static int[] symbols(String description) {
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
            default -> {
                return new int[] {40 * Integer.parseInt(fields[1])};
            }
        }
    }
}
