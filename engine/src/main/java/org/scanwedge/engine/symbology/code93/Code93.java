package org.scanwedge.engine.symbology.code93;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.FullAscii;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Part.Run;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.SixElementFormat;
import org.scanwedge.engine.symbology.Symbol;

/** Code 93. */
public final class Code93 extends SixElementFormat {
    private static final int FIRST_SHIFT = 43;
    private static final int LETTER_A = 10;
    private static final int LETTER_Z = 35;
    private static final int START_STOP = 47;
    private static final int MODULUS = 47;

    /** Element widths by value: Code 39's characters, four shifts, and the start and stop. */
    private static final String PATTERNS = """
            131112 111213 111312 111411 121113 121212 121311 111114 131211 141111
            211113 211212 211311 221112 221211 231111 112113 112212 112311 122112
            132111 111123 111222 111321 121122 131121 212112 212211 211122 211221
            221121 222111 112122 112221 122121 123111 121131 311112 311211 321111
            112131 113121 211131 121221 312111 311121 122211 111141
            """;

    public Code93() {
        super(Symbology.CODE93, layoutOf(Alphabet.ofModules(PATTERNS)), MODULUS * MODULUS, Code93Settings.GROUP);
    }

    private static Layout layoutOf(Alphabet alphabet) {
        Run guard = Run.of(1, START_STOP, START_STOP);
        return new Layout(alphabet, 3.3, false, guard, Run.atLeast(3, 0, START_STOP - 1), guard, new Guard("1"));
    }

    @Override
    protected boolean checkHolds(Symbol symbol) {
        return holds(symbol, symbol.length() - 3, 20) && holds(symbol, symbol.length() - 2, 15);
    }

    /** Weights count up from the character before the check, and begin again after {@code cycle}. */
    private static boolean holds(Symbol symbol, int check, int cycle) {
        int sum = 0;
        for (int i = 1; i < check; i++) {
            sum += symbol.value(check - i) * ((i - 1) % cycle + 1);
        }
        return sum % MODULUS == symbol.value(check);
    }

    @Override
    public Interpreter newInterpreter() {
        return Code93::interpret;
    }

    private static void interpret(Symbol symbol, Configuration settings, Content content) {
        int end = symbol.length() - 3;
        int next = 1;
        while (next < end) {
            int value = symbol.value(next++);
            if (value < FIRST_SHIFT) {
                content.data().add(FullAscii.CHARACTERS.charAt(value));
            } else if (next < end && symbol.value(next) >= LETTER_A && symbol.value(next) <= LETTER_Z) {
                char letter = FullAscii.CHARACTERS.charAt(symbol.value(next++));
                content.data().add(FullAscii.of(FullAscii.SHIFTS.charAt(value - FIRST_SHIFT), letter));
            } else {
                content.require(false, Refusal.INVALID);
            }
        }
        content.require(settings.isOn(Code93Settings.ENABLED), Refusal.SYMBOLOGY_OFF);
        content.requireLength(end - 1, settings.lengths(Code93Settings.LENGTHS));
        content.identify('G', 0);
    }

    @Override
    public List<CharacterName> names(Symbol symbol) {
        List<CharacterName> names = new ArrayList<>();
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            int shift = index == 0 ? -1 : symbol.value(index - 1) - FIRST_SHIFT;
            if (value == START_STOP) {
                names.add(CharacterName.ofFunction(index == 0 ? "Start" : "Stop"));
            } else if (symbol.has(End.STOP) && index >= symbol.length() - 3) {
                names.add(CharacterName.ofFunction("check"));
            } else if (value >= FIRST_SHIFT) {
                names.add(CharacterName.ofFunction("(" + FullAscii.SHIFTS.charAt(value - FIRST_SHIFT) + ")"));
            } else {
                char plain = FullAscii.CHARACTERS.charAt(value);
                boolean shifted =
                        shift >= 0 && shift < FullAscii.SHIFTS.length() && value >= LETTER_A && value <= LETTER_Z;
                names.add(CharacterName.ofData(
                        String.valueOf(shifted ? FullAscii.of(FullAscii.SHIFTS.charAt(shift), plain) : plain)));
            }
        }
        return names;
    }

    /** The first of the two checks that fails, else the second. */
    @Override
    public int checkIndex(Symbol symbol) {
        return symbol.length() - (holds(symbol, symbol.length() - 3, 20) ? 2 : 3);
    }
}
