package org.scanwedge.engine.symbology;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.KeyText;
import org.scanwedge.engine.settings.Lengths;
import org.scanwedge.engine.text.Text;

/** What one symbol says, and what the settings have against it. An {@link Interpreter} fills it. Mutable and reused. */
public final class Content {
    private static final String WAND = General.SCANNER.key() + "=wand";

    private final Text identifier = new Text(3);
    private final Text data = new Text(2 * Symbol.MAX_LENGTH);
    private final Set<Refusal> refusals = EnumSet.noneOf(Refusal.class);
    private Symbology symbology = Symbology.CODE128;
    private Verdict kind = Verdict.DATA;
    private boolean appends;
    private @Nullable KeyText control;
    private int length;
    private char foundCheck;
    private char expectedCheck;

    public void clear(Symbology newSymbology) {
        symbology = newSymbology;
        kind = Verdict.DATA;
        data.clear();
        refusals.clear();
        appends = false;
        control = null;
    }

    public Symbology symbology() {
        return symbology;
    }

    /** Names the symbology more closely than the format does, as UPC-A among EAN-13. */
    public void setSymbology(Symbology closer) {
        symbology = closer;
    }

    public Text data() {
        return data;
    }

    public CharSequence identifier() {
        return identifier;
    }

    public void identify(char letter, int modifier) {
        identifier.clear().add(']').add(letter).add((char) ('0' + modifier));
    }

    /** What the symbol would be if nothing refused it. */
    public Verdict kind() {
        return kind;
    }

    public void setKind(Verdict newKind) {
        kind = newKind;
    }

    public Verdict verdict() {
        return refusals.isEmpty() ? kind : Verdict.REFUSED;
    }

    /** Whether it is a programming label that says {@code scanner=wand} and no more, in any spelling. */
    public boolean namesWand() {
        int matched = 0;
        for (int i = 0; i < data.length() && verdict() == Verdict.PROGRAMMING; i++) {
            char c = Character.toLowerCase(data.charAt(i));
            if (matched < WAND.length() && c == WAND.charAt(matched)) {
                matched++;
            } else if (c != ' ' && c != ';') {
                return false;
            }
        }
        return matched == WAND.length();
    }

    /** Whether the data is to be held and sent in front of the next symbol's. */
    public boolean appends() {
        return appends;
    }

    public void setAppends(boolean held) {
        appends = held;
    }

    /** What a control function sends in place of a message. */
    public @Nullable KeyText control() {
        return control;
    }

    public void setControl(@Nullable KeyText text) {
        control = text;
    }

    public boolean isRefusedFor(Refusal refusal) {
        return refusals.contains(refusal);
    }

    public void require(boolean met, Refusal otherwise) {
        if (!met) {
            refusals.add(otherwise);
        }
    }

    public void requireLength(int counted, Lengths allowed) {
        length = counted;
        require(allowed.allows(counted), Refusal.LENGTH);
    }

    public void requireCheck(char found, char expected) {
        foundCheck = found;
        expectedCheck = expected;
        require(found == expected, Refusal.CHECK_CHARACTER);
    }

    /** After {@link Refusal#LENGTH}, the length as the setting counts it. */
    public int length() {
        return length;
    }

    /** After {@link Refusal#CHECK_CHARACTER}, the character that the symbol has. */
    public char foundCheck() {
        return foundCheck;
    }

    /** After {@link Refusal#CHECK_CHARACTER}, the character that it should have. */
    public char expectedCheck() {
        return expectedCheck;
    }
}
