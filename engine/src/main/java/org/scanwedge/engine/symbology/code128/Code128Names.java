package org.scanwedge.engine.symbology.code128;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** What table 1 of ISO/IEC 15417 calls each character, in the code set that the characters before it chose. */
final class Code128Names {
    private static final int FIRST_FUNCTION = 96;
    private static final int SET_A = 0;
    private static final int SET_C = 2;

    /** A fragment may lack the start character. */
    private static final int UNKNOWN_SET = -1;

    /** The values from 96 up, in sets A, B and C, where those below 100 are digits. */
    private static final List<List<String>> FUNCTIONS = List.of(
            List.of("FNC3", "FNC2", "Shift", "Code C", "Code B", "FNC4", "FNC1"),
            List.of("FNC3", "FNC2", "Shift", "Code C", "FNC4", "Code A", "FNC1"),
            List.of("", "", "", "", "Code B", "Code A", "FNC1"));

    private static final List<String> GUARDS = List.of("Start A", "Start B", "Start C", "Stop");

    private Code128Names() {}

    static List<CharacterName> of(Symbol symbol) {
        List<CharacterName> names = new ArrayList<>();
        int set = UNKNOWN_SET;
        boolean shifted = false;
        for (int index = 0; index < symbol.length(); index++) {
            boolean check = symbol.has(End.STOP) && index == symbol.length() - 2;
            CharacterName name =
                    check ? CharacterName.ofFunction("check") : of(symbol.value(index), shifted ? 1 - set : set);
            names.add(name);
            String caption = name.caption();
            shifted = caption.equals("Shift");
            if (caption.startsWith("Start ") || caption.startsWith("Code ")) {
                set = caption.charAt(caption.length() - 1) - 'A';
            }
        }
        return names;
    }

    private static CharacterName of(int value, int set) {
        if (value >= Code128.START_A) {
            return CharacterName.ofFunction(GUARDS.get(value - Code128.START_A));
        }
        if (set == UNKNOWN_SET) {
            return CharacterName.ofFunction("#" + value);
        }
        if (set == SET_C && value < 100) {
            return CharacterName.ofDigits(value);
        }
        if (value >= FIRST_FUNCTION) {
            return CharacterName.ofFunction(FUNCTIONS.get(set).get(value - FIRST_FUNCTION));
        }
        return CharacterName.ofData(Character.toString(set == SET_A && value >= 64 ? value - 64 : value + ' '));
    }
}
