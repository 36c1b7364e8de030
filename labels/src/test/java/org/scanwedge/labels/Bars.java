package org.scanwedge.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.simulator.encoding.Barcode;

/** The widths of one scan, light first, with X = 100 and quiet zones of 12X. Element 1 is the first bar. */
record Bars(List<Integer> widths) {
    static final int FNC3 = 96;
    static final int FNC2 = 97;
    static final int START_B = 104;
    static final int STOP = 106;

    private static final int X = 100;

    static Bars of(Symbology symbology, String data) {
        var widths = new ArrayList<>(List.of(12 * X));
        Arrays.stream(Barcode.of(symbology, data).widths()).forEach(width -> widths.add((int) Math.round(width * X)));
        widths.add(12 * X);
        return new Bars(widths);
    }

    /** Start B, any function characters, the text, the check character and Stop. */
    static Bars code128(String text, int... functions) {
        var values = new ArrayList<>(List.of(START_B));
        IntStream.of(functions).forEach(values::add);
        text.chars().forEach(c -> values.add(c - ' '));
        int sum = START_B;
        for (int i = 1; i < values.size(); i++) {
            sum += i * values.get(i);
        }
        values.addAll(List.of(sum % 103, STOP));
        return code128Values(values.stream().mapToInt(v -> v).toArray());
    }

    static Bars code128Values(int... values) {
        var widths = new ArrayList<>(List.of(12 * X));
        IntStream.of(values).forEach(value -> add(Symbology.CODE128, value, X, widths));
        widths.addAll(List.of(2 * X, 12 * X));
        return new Bars(widths);
    }

    /** Digits and capitals, at a ratio of 3, with gaps of 1X. */
    static Bars code39(String text) {
        var widths = new ArrayList<>(List.of(12 * X));
        for (char c : ("*" + text + "*").toCharArray()) {
            add(Symbology.CODE39, c == '*' ? 43 : Character.digit(c, 36), 2 * X, widths);
            widths.add(X);
        }
        widths.set(widths.size() - 1, 12 * X);
        return new Bars(widths);
    }

    /** At a ratio of 3. */
    static Bars itf(String digits) {
        var widths = new ArrayList<>(List.of(12 * X, X, X, X, X));
        for (int i = 0; i < digits.length(); i += 2) {
            add(Symbology.ITF, Integer.parseInt(digits.substring(i, i + 2)), 2 * X, widths);
        }
        widths.addAll(List.of(3 * X, X, X, 12 * X));
        return new Bars(widths);
    }

    private static void add(Symbology symbology, int value, int step, List<Integer> widths) {
        var alphabet = Formats.LAID_OUT.get(symbology.ordinal()).alphabet();
        for (int element = 0; element < alphabet.elements(); element++) {
            widths.add(X + step * alphabet.excess(value, element));
        }
    }

    /** Moves the edge after an element to the right. */
    Bars shift(int element, int by) {
        return set(element, widths.get(element) + by).set(element + 1, widths.get(element + 1) - by);
    }

    Bars set(int element, int width) {
        var changed = new ArrayList<>(widths);
        changed.set(element, width);
        return new Bars(changed);
    }

    /** Widens every bar, and narrows every space. */
    Bars spread(int by) {
        return new Bars(IntStream.range(0, widths.size())
                .mapToObj(i -> widths.get(i) + (i % 2 == 1 ? by : -by))
                .toList());
    }

    /** Sets the quiet zones, and puts a border outside each. */
    Bars boxed(int left, int right) {
        var boxed = new ArrayList<>(List.of(20 * X, 8 * X));
        boxed.addAll(set(0, left).set(widths.size() - 1, right).widths);
        boxed.addAll(List.of(8 * X, 20 * X));
        return new Bars(boxed);
    }

    /** Keeps the elements from one bar to another, as a slanting beam would. */
    Bars part(int firstBar, int lastBar) {
        var part = new ArrayList<>(List.of(30 * X));
        part.addAll(widths.subList(firstBar, lastBar + 1));
        part.add(30 * X);
        return new Bars(part);
    }

    Bars beside(Bars right) {
        var both = new ArrayList<>(widths.subList(0, widths.size() - 1));
        both.addAll(right.set(0, 36 * X).widths);
        return new Bars(both);
    }

    Bars negative() {
        var negative = new ArrayList<>(List.of(0));
        negative.addAll(widths);
        negative.add(0);
        return new Bars(negative);
    }

    /** The lines of a .scan file; every second runs backwards. */
    String scans(int count) {
        var lines = new StringBuilder();
        var line = new ArrayList<>(widths);
        for (int i = 0; i < count; i++) {
            lines.append(line.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
            Collections.reverse(line);
        }
        return lines.toString();
    }
}
