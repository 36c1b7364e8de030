package org.scanwedge.engine.symbology;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanwedge.engine.settings.Configuration;

/**
 * An immutable {@link Symbol}: the character values of a symbol or a fragment, from start to stop.
 *
 * @param place that of the first character, in a fixed layout; else 0
 * @param guards the ends at which a guard was seen
 */
public record Codewords(Format format, int place, List<Integer> values, Set<End> guards) {
    public static Codewords of(Symbol symbol) {
        Set<End> guards = EnumSet.allOf(End.class);
        guards.removeIf(end -> !symbol.has(end));
        return new Codewords(
                symbol.format(), symbol.structure().isFixed() ? symbol.place() : 0, symbol.map(value -> value), guards);
    }

    public Symbol symbol() {
        Symbol symbol = new Symbol();
        symbol.clear(format, place);
        values.forEach(symbol::add);
        symbol.setGuards(has(End.START), has(End.STOP));
        return symbol;
    }

    public Structure structure() {
        return format.structure();
    }

    /** The {@link Format#pattern pattern} of each character. */
    public List<int[]> patterns() {
        Symbol symbol = symbol();
        return IntStream.range(0, length())
                .mapToObj(index -> format.pattern(symbol, index))
                .toList();
    }

    /** Whether it has as many characters as another, each with as many elements. */
    public boolean isShapedLike(Codewords other) {
        return length() == other.length() && (equals(other) || elementCounts().equals(other.elementCounts()));
    }

    private List<Integer> elementCounts() {
        return patterns().stream().map(pattern -> pattern.length).toList();
    }

    /** Whether a character is the start or the stop. */
    public boolean isGuard(int index) {
        return format instanceof LayoutFormat laidOut
                ? laidOut.layout().isGuardCharacter(value(index))
                : structure().hasGuardCharacters()
                        && ((index == 0 && has(End.START)) || (index == length() - 1 && has(End.STOP)));
    }

    public int length() {
        return values.size();
    }

    public int value(int index) {
        return values.get(index);
    }

    public boolean has(End end) {
        return guards.contains(end);
    }

    public boolean isWhole() {
        return has(End.START) && has(End.STOP);
    }

    public boolean isValid() {
        return isWhole() && format.isValid(symbol());
    }

    public List<CharacterName> names() {
        return format.names(symbol());
    }

    /** What the decoder's interpreter makes of a valid symbol. */
    public Content content(Configuration settings) {
        return new Interpreters(List.of(format)).read(symbol(), settings);
    }

    /** Whether, laid over each other in the best way, half of the shorter one's data agrees, and more than one character. */
    public boolean resembles(Codewords other) {
        int shorter = Math.min(agreement(this, 0), other.agreement(other, 0));
        return format == other.format
                && agreement(other, offsetOf(other)) >= Math.max((shorter + 1) / 2, Math.min(shorter, 2));
    }

    /** The index here at which another's first character fits best. */
    public int offsetOf(Codewords other) {
        if (structure().isFixed()) {
            return other.place - place;
        }
        int best = 0;
        int most = agreement(other, 0);
        for (int offset = length() - 1; offset > -other.length(); offset--) {
            int agreed = agreement(other, offset);
            best = agreed > most ? offset : best;
            most = Math.max(most, agreed);
        }
        return best;
    }

    private int agreement(Codewords other, int offset) {
        int agreed = 0;
        for (int index = Math.max(offset, 0); index < Math.min(length(), offset + other.length()); index++) {
            agreed += value(index) == other.value(index - offset) && !isGuard(index) ? 1 : 0;
        }
        return agreed;
    }
}
