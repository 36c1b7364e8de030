package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Decides between characters that differ only by a module of ink, as EAN's 1 and 7, and 2 and 8. The ink spread is first
 * measured on the guards, which cannot be mistaken.
 */
final class Twins {
    /** The log-odds below which a choice between twins is open. */
    private static final float DECIDED = 4;

    /** Twins are a module of ink apart, so this much, in X, leaves half of the margin. */
    private static final float HARMLESS_INK = 0.25f;

    private static final End[] ENDS = End.values();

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
                float confidence = decoded.value(index) == best.value(index) ? fit.confidence(index) : 0;
                open += confidence < DECIDED ? 1 : 0;
            }
        }
        return open <= 1
                && decoded.format().isValid(decoded)
                && (decoded.sameAs(best) || !best.format().isValid(best));
    }

    /** Makes a first choice, before the best fit, if the guards show so much ink spread that decoding may have erred. */
    static void resolve(Trace trace, Symbol symbol) {
        Alphabet alphabet = symbol.layout().alphabet();
        float ink = inkSpread(trace, symbol);
        for (int index = 0; Math.abs(ink) > HARMLESS_INK && index < symbol.length(); index++) {
            int value = symbol.value(index);
            if (value != Format.UNKNOWN && alphabet.twin(value) != value) {
                int twin = alphabet.twin(value);
                boolean own = Math.abs(inkIf(value, trace, index) - ink) <= Math.abs(inkIf(twin, trace, index) - ink);
                symbol.set(index, own ? value : twin);
            }
        }
    }

    /** How much wider than nominal the bars of the guards are, in X. */
    private static float inkSpread(Trace trace, Symbol symbol) {
        Layout layout = symbol.layout();
        float sum = 0;
        int elements = 0;
        for (End end : ENDS) {
            if (symbol.has(end)) {
                Guard guard = layout.guard(end);
                sum += inkOf(guard, trace, symbol.indexAt(end), layout.firstOfGuard(end));
                elements += guard.elements();
            }
        }
        int middle = layout.middlePlace() - symbol.place();
        if (middle > 0 && middle < symbol.length()) {
            Guard guard = layout.guardBefore(layout.middlePlace());
            sum += inkOf(guard, trace, middle, -guard.elements());
            elements += guard.elements();
        }
        return elements == 0 ? 0 : sum / elements;
    }

    /** The sum of a guard's errors, in X, those of its spaces negated. It begins at a character's element {@code first}. */
    private static float inkOf(Guard guard, Trace trace, int index, int first) {
        float toModules = toModules(trace, index);
        float sum = 0;
        for (int i = 0; i < guard.elements(); i++) {
            float error = trace.element(index, first + i) * toModules - 1 - guard.excess(i, End.START);
            sum += isBar(trace, index, first + i) ? error : -error;
        }
        return sum;
    }

    /** The ink spread, in X, that would give a character its widths if it had this value. */
    private static float inkIf(int value, Trace trace, int index) {
        Alphabet alphabet = trace.symbol().layout().alphabet();
        float sum = 0;
        for (int element = 0; element < alphabet.elements(); element++) {
            float error = trace.element(index, element) * toModules(trace, index) - 1 - alphabet.excess(value, element);
            sum += isBar(trace, index, element) ? error : -error;
        }
        return sum / alphabet.elements();
    }

    private static boolean isBar(Trace trace, int index, int element) {
        return ((element & 1) == 0)
                == trace.symbol().layout().startsWithBar(trace.symbol().place() + index);
    }

    private static float toModules(Trace trace, int index) {
        return (float) trace.symbol().layout().alphabet().modules() / trace.width(index);
    }
}
