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

    /** What it costs to take one out, in typical misfits. */
    private static final float MENDING = 2;

    private final Scan scan;
    private final long[] edges;
    private final TelepenReading reading;
    private CharacterFit best = new CharacterFit();
    private CharacterFit trial = new CharacterFit();

    /** Whether {@link #best} holds a character. */
    private boolean found;

    /** The least cost of another value. */
    private float rivalCost;

    /** The edges at the ends of the half. */
    private int lowest;

    private int highest;

    /** X at the last character, in counts; 0 before the first. */
    private double module;

    private float ink;
    private float step;
    private float noise;

    Walk(Scan scan, TelepenReading reading) {
        this.scan = scan;
        this.reading = reading;
        edges = scan.edges;
    }

    private void begin(int element, float firstInk) {
        lowest = scan.first(element);
        highest = scan.last(element);
        module = 0;
        noise = 0;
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
        if (!fitsGuard(end, end.opposite(), outer)) {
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
        if (fitsGuard(towards, towards, edge)
                && (hasZone(towards) || (cramped && reading.sum() % Telepen.MODULUS == 0))) {
            takeGuard(towards);
            return false;
        }
        return advance(towards, edge);
    }

    private boolean fitsGuard(End end, End towards, int edge) {
        boolean start = end == End.START;
        found = false;
        consider(towards, edge, start ? Telepen.START_ELEMENTS : Telepen.STOP_ELEMENTS);
        return found && best.value == (start ? Telepen.START_BARS : Telepen.STOP_BARS);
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
        found = false;
        rivalCost = Float.MAX_VALUE;
        for (int elements = Patterns.FEWEST_ELEMENTS; elements <= Patterns.MOST_ELEMENTS; elements += 2) {
            consider(towards, edge, elements);
        }
        if (found) {
            // A cost is a variance, and this is the difference of the squared errors as a margin has it.
            best.margin = Math.min(best.margin, (rivalCost - cost(best)) * (best.last - best.first - 1) / 2);
            reading.add(towards, best, best.value);
            learn();
        }
        return found;
    }

    /** Tries a character of so many elements beyond an edge, as it stands and with a speck taken out. */
    private void consider(End towards, int edge, int elements) {
        for (int span = elements; span <= elements + 2; span += 2) {
            int first = towards == End.STOP ? edge : edge - span;
            if (first < lowest || first + span > highest) {
                return;
            }
            double own = (edges[first + span] - edges[first]) / (double) CharacterFit.nominal(elements, step);
            if (module > 0 && (own >= MOST_CHANGE * module || module >= MOST_CHANGE * own)) {
                continue;
            }
            int speck = span == elements ? NO_SPECK : speckAmong(first, span, own);
            if ((span == elements || speck != NO_SPECK) && trial.fit(edges, first, first + span, speck, ink, step)) {
                keepBetter();
            }
        }
    }

    private void keepBetter() {
        if (!found || cost(trial) < cost(best)) {
            CharacterFit spare = best;
            best = trial;
            trial = spare;
        }
        if (found && trial.value != best.value) {
            rivalCost = Math.min(rivalCost, cost(trial));
        }
        found = true;
    }

    /** In noise, three narrow elements are often like a wide one with a speck, so mending must fit much better. */
    private float cost(CharacterFit fit) {
        return fit.misfit + (fit.speck == NO_SPECK ? 0 : MENDING * noise);
    }

    private int speckAmong(int first, int span, double own) {
        int speck = NO_SPECK;
        double thinnest = SPECK;
        for (int i = 1; i < span - 1; i++) {
            double share = width(edges, first + i) / (own * (1 + (i % 2 == 0 ? ink : -ink)));
            speck = share < thinnest ? first + i : speck;
            thinnest = Math.min(share, thinnest);
        }
        return speck;
    }

    private void learn() {
        noise = module == 0 ? best.misfit : noise + LEARNING * (best.misfit - noise);
        module = best.module;
        ink += LEARNING * (best.ink - ink);
        step += LEARNING * (Math.min(Math.max(best.step, LEAST_STEP), MOST_STEP) - step);
    }
}
