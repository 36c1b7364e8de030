package org.scanwedge.hal.keyboard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads windows-layouts.txt, whose head describes it. */
final class WindowsLayouts {
    private static final int[][] KEY_CODES = {
        {41, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13},
        {16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27},
        {30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 43},
        {86, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, Stroke.RO}
    };

    private static final Pattern KEY = Pattern.compile("(◌?)(.)");
    private static final char NOTHING = '∅';
    private static final char CONTROL_PICTURES = '␀';

    /** A dead key's combining mark, and the letters that take it, which are the same in all these layouts. */
    private record Accent(char mark, String letters) {}

    private static final Map<Integer, Accent> ACCENTS = Map.of(
            (int) '`', new Accent('\u0300', "aeiouAEIOU"),
            (int) '´', new Accent('\u0301', "aeiouyAEIOUY"),
            (int) '^', new Accent('\u0302', "aeiouAEIOU"),
            (int) '~', new Accent('\u0303', "anoANO"),
            (int) '¨', new Accent('\u0308', "aeiouyAEIOU"));

    private final List<Way> live = new ArrayList<>(List.of(new Way(' ', Stroke.NONE, Stroke.SPACE)));
    private final List<Way> dead = new ArrayList<>();

    private WindowsLayouts() {}

    /** {@return every way to type on a layout, plainest first; none if it is not in the table} */
    static List<Way> ways(String name) {
        List<String> lines =
                table().lines().filter(line -> line.startsWith(name + " ")).toList();
        if (lines.isEmpty()) {
            return List.of();
        }
        WindowsLayouts layout = new WindowsLayouts();
        lines.forEach(layout::addLevel);
        List<Way> ways = new ArrayList<>(layout.live);
        layout.dead.forEach(deadKey -> layout.addPairs(deadKey, ways));
        return ways;
    }

    private void addLevel(String line) {
        String[] fields = line.split(" +", -1);
        int modifiers = (fields[1].contains("shift") ? Stroke.SHIFT : 0)
                | (fields[1].contains("altgr") ? Stroke.ALT_GR : 0)
                | (fields[1].contains("ctrl") ? Stroke.CTRL : 0);
        for (int row = 0; row < fields.length - 2; row++) {
            Matcher key = KEY.matcher(fields[row + 2]);
            for (int column = 0; key.find(); column++) {
                char shown = key.group(2).charAt(0);
                if (shown != NOTHING) {
                    int character = modifiers == Stroke.CTRL ? shown - CONTROL_PICTURES : shown;
                    Way way = new Way(character, Stroke.NONE, KEY_CODES[row][column] | modifiers);
                    (key.group(1).isEmpty() ? live : dead).add(way);
                }
            }
        }
    }

    private void addPairs(Way deadKey, List<Way> ways) {
        Accent accent = Objects.requireNonNull(ACCENTS.get(deadKey.character()));
        ways.add(new Way(deadKey.character(), deadKey.stroke(), Stroke.SPACE));
        for (Way letter : live) {
            if (accent.letters().indexOf(letter.character()) >= 0) {
                String apart = Character.toString(letter.character()) + accent.mark();
                char composed = Normalizer.normalize(apart, Normalizer.Form.NFC).charAt(0);
                ways.add(new Way(composed, deadKey.stroke(), letter.stroke()));
            }
        }
    }

    private static String table() {
        try (InputStream in = Objects.requireNonNull(WindowsLayouts.class.getResourceAsStream("windows-layouts.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
