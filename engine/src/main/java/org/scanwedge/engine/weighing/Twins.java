package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Decides between characters that differ only by a module of ink, as EAN's 1 and 7, and 2 and 8. The ink spread is
 * measured on what cannot be mistaken: the guards, and the characters that have no twin.
 */
final class Twins {
    /** The log-odds below which a choice between twins is open. */
    private static final float DECIDED = 4;

    private Twins() {}

    /**
     * Completes the reference algorithm, whose last step needs the ink spread: gives each decoded character the twin that
     * the best fit has. The check can vouch for one open choice, but two may both be wrong.
     *
     * @return whether that makes a valid symbol, and the only one
     */
    static boolean settle(Symbol decoded, Fit fit) {
        Symbol best = fit.symbol();
        Alphabet alphabet = best.layout().alphabet();
        int open = 0;
        for (int index = 0; index < decoded.length(); index++) {
            int value = decoded.value(index);
            if (alphabet.twin(value) != value) {
                decoded.set(index, alphabet.twin(value) == best.value(index) ? best.value(index) : value);
                open += decoded.value(index) != best.value(index) || fit.confidence(index) < DECIDED ? 1 : 0;
            }
        }
        return open <= 1
                && decoded.format().isValid(decoded)
                && (decoded.sameAs(best) || !best.format().isValid(best));
    }

    /** Makes a first choice, before the best fit. */
    static void resolve(Trace trace, Shapes shapes, Symbol symbol) {
        Alphabet alphabet = symbol.layout().alphabet();
        float ink = inkSpread(trace, shapes, symbol);
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            if (value != Format.UNKNOWN && alphabet.twin(value) != value) {
                int twin = alphabet.twin(value);
                boolean own = Math.abs(inkIf(value, symbol, shapes, index) - ink)
                        <= Math.abs(inkIf(twin, symbol, shapes, index) - ink);
                symbol.set(index, own ? value : twin);
            }
        }
    }

    /** How much wider than nominal the bars are, in X. */
    private static float inkSpread(Trace trace, Shapes shapes, Symbol symbol) {
        Alphabet alphabet = symbol.layout().alphabet();
        float sum = 0;
        int elements = 0;
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            if (value != Format.UNKNOWN && alphabet.twin(value) == value) {
                sum += alphabet.elements() * inkIf(value, symbol, shapes, index);
                elements += alphabet.elements();
            }
            Guard guard = guardBefore(symbol, index);
            sum += inkOf(guard, trace, index, -guard.elements(), symbol.layout().startsWithBar(symbol.place() + index));
            elements += guard.elements();
        }
        if (symbol.has(End.STOP)) {
            Guard guard = symbol.layout().guard(End.STOP);
            int last = symbol.length() - 1;
            sum += inkOf(
                    guard, trace, last, alphabet.elements(), symbol.layout().startsWithBar(symbol.place() + last));
            elements += guard.elements();
        }
        return elements == 0 ? 0 : sum / elements;
    }

    private static Guard guardBefore(Symbol symbol, int index) {
        if (index > 0) {
            return symbol.layout().guardBefore(symbol.place() + index);
        }
        return symbol.has(End.START) ? symbol.layout().guard(End.START) : Guard.NONE;
    }

    /** The sum of a guard's errors, in X, those of its spaces negated. It begins at a character's element {@code first}. */
    private static float inkOf(Guard guard, Trace trace, int index, int first, boolean characterFromBar) {
        float toModules = (float) trace.symbol().layout().alphabet().modules() / trace.width(index);
        float sum = 0;
        for (int i = 0; i < guard.elements(); i++) {
            float error = trace.element(index, first + i) * toModules - 1 - guard.excess(i, End.START);
            sum += ((first + i) % 2 == 0) == characterFromBar ? error : -error;
        }
        return sum;
    }

    /** The ink spread, in X, that would give a character its shape if it had this value. */
    private static float inkIf(int value, Symbol symbol, Shapes shapes, int index) {
        Alphabet alphabet = symbol.layout().alphabet();
        float error = shapes.firstColour(index, alphabet.elements()) * (float) alphabet.modules();
        for (int element = 0; element < alphabet.elements(); element += 2) {
            error -= 1 + alphabet.excess(value, element);
        }
        return (symbol.layout().startsWithBar(symbol.place() + index) ? 2 : -2) * error / alphabet.elements();
    }
}
