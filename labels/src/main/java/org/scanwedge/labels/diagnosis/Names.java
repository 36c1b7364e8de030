package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.FullAscii;
import org.scanwedge.labels.survey.Glyph;
import org.scanwedge.labels.survey.Sighting;

/** What the standards call each symbol character. */
final class Names {
    static final String UNSURE = "?";

    private static final int START_A = 103;
    private static final int FIRST_FUNCTION = 96;

    /** Code 128's values from 96 up, in sets A, B and C; those below 100 are digit pairs in C. */
    private static final List<List<String>> FUNCTIONS = List.of(
            List.of("FNC3", "FNC2", "Shift", "Code C", "Code B", "FNC4", "FNC1"),
            List.of("FNC3", "FNC2", "Shift", "Code C", "FNC4", "Code A", "FNC1"),
            List.of("96", "97", "98", "99", "Code B", "Code A", "FNC1"));

    private static final List<String> GUARDS = List.of("Start A", "Start B", "Start C", "Stop");
    private static final int SET_C = 2;
    private static final int NO_SET = -1;

    /** A character's name, and whether that is the data that it stands for. */
    record Name(String text, boolean data) {}

    /**
     * Names a sighting's characters.
     *
     * @param hint text that the label is known to hold, which tells the code set of a part that lacks the start
     */
    List<Name> of(Sighting seen, String hint) {
        if (seen.symbology() != Symbology.CODE128) {
            return seen.glyphs().stream().map(glyph -> twoWidths(seen, glyph)).toList();
        }
        for (int set : new int[] {1, SET_C, 0}) {
            List<Name> names = code128(seen, set);
            String text = text(names).replace(UNSURE, "");
            if (seen.isGuard(seen.glyphAt(End.START)) || (!text.isEmpty() && hint.contains(text))) {
                return names;
            }
        }
        return code128(seen, NO_SET);
    }

    /** The data in some names, with a question mark for each character that is not sure. */
    static String text(List<Name> names) {
        return String.join("", names.stream().filter(Name::data).map(Name::text).toList());
    }

    private static boolean isLegible(Sighting seen, Glyph glyph) {
        return glyph.sure() || seen.symbol() != null;
    }

    private Name twoWidths(Sighting seen, Glyph glyph) {
        boolean pair = seen.symbology() == Symbology.ITF;
        if (!isLegible(seen, glyph)) {
            return new Name(UNSURE.repeat(pair ? 2 : 1), true);
        }
        if (seen.isGuard(glyph)) {
            return new Name("*", false);
        }
        return new Name(
                pair ? digits(glyph.value()) : String.valueOf(FullAscii.CHARACTERS.charAt(glyph.value())), true);
    }

    private static List<Name> code128(Sighting seen, int firstSet) {
        List<Name> names = new ArrayList<>();
        int set = firstSet;
        boolean shifted = false;
        for (Glyph glyph : seen.glyphs()) {
            boolean check = seen.has(End.STOP) && names.size() == seen.glyphs().size() - 2;
            Name name = check ? new Name("check", false) : code128(glyph.value(), shifted ? 1 - set : set);
            names.add(isLegible(seen, glyph) ? name : new Name(UNSURE, !check && !seen.isGuard(glyph)));
            shifted = name.text().equals("Shift");
            if (name.text().matches("(Start|Code) .")) {
                set = name.text().charAt(name.text().length() - 1) - 'A';
            }
        }
        return names;
    }

    private static Name code128(int value, int set) {
        if (value >= START_A) {
            return new Name(GUARDS.get(value - START_A), false);
        }
        if (set == NO_SET) {
            return new Name("#" + value, false);
        }
        if (value >= FIRST_FUNCTION) {
            return new Name(FUNCTIONS.get(set).get(value - FIRST_FUNCTION), set == SET_C && value < 100);
        }
        int code = set == 0 && value >= 64 ? value - 64 : value + ' ';
        return new Name(set == SET_C ? digits(value) : Character.toString(code), true);
    }

    private static String digits(int pair) {
        return String.format(Locale.ROOT, "%02d", pair);
    }
}
