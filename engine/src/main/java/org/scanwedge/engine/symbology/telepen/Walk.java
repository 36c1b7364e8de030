package org.scanwedge.engine.symbology.telepen;

import static org.scanwedge.engine.scan.Scan.width;
import static org.scanwedge.engine.symbology.telepen.CharacterFit.NO_SPECK;

import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Follows characters through the half of a scan in which they run from start to stop, and learns the print on the way.
 * The next character is as many elements as fit a pattern best, at about the size of the last.
 */
final class Walk {
    /** The least quiet zone, in X. The widest space within a symbol is 3X. */
    static final double QUIET_ZONE = 4.3;

    /** Wide less narrow, in X: as it should be printed, and the least and most that are believed. */
    private static final float USUAL_STEP = 2;

    private static final float LEAST_STEP = 1;
    private static final float MOST_STEP = 2.6f;

    /** How much of what one character shows of the print is believed. */
    private static final float LEARNING = 0.35f;

    /** Neighbouring characters may differ in size by this factor: a hand speeds up, a label is curved. */
    private static final double MOST_CHANGE = 1.4;

    /** A speck is thinner than this share of a narrow element of its colour. */
    private static final double SPECK = 0.6;

    private final Scan scan;
    private final long[] edges;
    private final TelepenReading reading;
    private CharacterFit best = new CharacterFit();
    private CharacterFit trial = new CharacterFit();

    /** The edges at the ends of the half. */
    private int lowest;

    private int highest;

    /** X at the last character, in counts; 0 before the first. */
    private double module;

    private float ink;
    private float step;

    Walk(Scan scan, TelepenReading reading) {
        this.scan = scan;
        this.reading = reading;
        edges = scan.edges;
    }

    private void begin(int element, float firstInk) {
        lowest = scan.first(element);
        highest = scan.last(element);
        module = 0;
        ink = firstInk;
        step = USUAL_STEP;
        reading.clear();
    }

    /** Begins with a guard whose outer edge is {@code outer}, whatever its quiet zone. Returns whether it is there. */
    boolean fromGuard(End end, int outer) {
        // Both guards have eight narrow elements outermost.
        int from = end == End.START ? outer : outer - 8;
        long firstColour = 0;
        for (int element = from; element < from + 8; element += 2) {
            firstColour += width(edges, element);
        }
        float spread = 2f * firstColour / Math.max(edges[from + 8] - edges[from], 1) - 1;
        begin(from, end == End.START ? spread : -spread);
        if (!fitsGuard(end, end == End.START ? outer : outer - Telepen.STOP_ELEMENTS)) {
            return false;
        }
        takeGuard(end);
        return true;
    }

    /** Begins with the character at an edge. Returns whether there is one. */
    boolean fromCharacter(int edge) {
        begin(edge, 0);
        return advance(End.STOP, edge);
    }

    /** {@link #goOn Goes on} for as long as it can. */
    void follow(End towards, boolean cramped) {
        boolean more = true;
        while (more) {
            more = goOn(towards, cramped);
        }
    }

    /**
     * Takes one more character on the way to an end. Returns false if that was the guard, or there is none.
     *
     * @param cramped whether a stop that makes the symbol valid will do without a quiet zone
     */
    boolean goOn(End towards, boolean cramped) {
        int edge = reading.edgeAt(towards);
        if (reading.length() == Symbol.MAX_LENGTH) {
            return false;
        }
        if (fitsGuard(towards, towards == End.STOP ? edge : edge - Telepen.START_ELEMENTS)
                && (hasZone(towards) || (cramped && reading.sum() % Telepen.MODULUS == 0))) {
            takeGuard(towards);
            return false;
        }
        return advance(towards, edge);
    }

    private boolean fitsGuard(End end, int first) {
        boolean start = end == End.START;
        return fits(best, first, start ? Telepen.START_ELEMENTS : Telepen.STOP_ELEMENTS, NO_SPECK)
                && best.value == (start ? Telepen.START_BARS : Telepen.STOP_BARS);
    }

    /** A scan's own end will do, unless it is a frame's border. */
    private boolean hasZone(End end) {
        int beyond = end == End.START ? best.first - lowest : highest - best.last;
        int zone = end == End.START ? best.first - 1 : best.last;
        return (beyond > 0 && width(edges, zone) >= QUIET_ZONE * best.module) || (beyond <= 1 && !scan.needsMargins());
    }

    private void takeGuard(End end) {
        reading.addGuard(end, best, hasZone(end));
        learn();
    }

    private boolean advance(End towards, int edge) {
        if (!choose(towards, edge, false) && (module == 0 || !choose(towards, edge, true))) {
            return false;
        }
        reading.add(towards, best, best.value);
        learn();
        return true;
    }

    /** Leaves the best of the characters that may lie beyond an edge, each with a speck taken out if {@code mending}. */
    private boolean choose(End towards, int edge, boolean mending) {
        boolean any = false;
        for (int elements = Patterns.FEWEST_ELEMENTS; elements <= Patterns.MOST_ELEMENTS; elements += 2) {
            int span = mending ? elements + 2 : elements;
            int first = towards == End.STOP ? edge : edge - span;
            int speck = mending ? speckAmong(first, span) : NO_SPECK;
            if (mending == (speck != NO_SPECK)
                    && fits(trial, first, span, speck)
                    && (!any || trial.misfit < best.misfit)) {
                CharacterFit spare = best;
                best = trial;
                trial = spare;
                any = true;
            }
        }
        return any;
    }

    private int speckAmong(int first, int span) {
        int speck = NO_SPECK;
        double thinnest = SPECK;
        for (int i = 1; i < span - 1; i++) {
            double share = width(edges, first + i) / (module * (1 + (i % 2 == 0 ? ink : -ink)));
            speck = share < thinnest ? first + i : speck;
            thinnest = Math.min(share, thinnest);
        }
        return speck;
    }

    private boolean fits(CharacterFit fit, int first, int span, int speck) {
        if (first < lowest || first + span > highest) {
            return false;
        }
        double expected = module * CharacterFit.nominal(speck == NO_SPECK ? span : span - 2, step);
        long width = edges[first + span] - edges[first];
        return (module == 0 || (width < MOST_CHANGE * expected && expected < MOST_CHANGE * width))
                && fit.fit(edges, first, first + span, speck, ink, step);
    }

    private void learn() {
        module = best.module;
        ink += LEARNING * (best.ink - ink);
        step += LEARNING * (Math.min(Math.max(best.step, LEAST_STEP), MOST_STEP) - step);
    }
}
