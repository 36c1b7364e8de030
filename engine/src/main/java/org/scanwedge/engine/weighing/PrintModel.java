package org.scanwedge.engine.weighing;

import static org.scanwedge.engine.weighing.Shapes.SHAPE;

import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/**
 * How one symbol was printed and seen: its narrow width, the step to the next width, and its ink spread, each as a share
 * of a mean character. The step is measured even for Code 128, since blur makes narrow elements look wider than they are.
 */
final class PrintModel {
    /**
     * In a crisp character the errors of all bars lie within this many steps of each other, and so do those of all
     * spaces. The standards' print tolerances allow about 0.42; another character is 2 away.
     */
    private static final float CRISP_RANGE = 0.55f;

    /** The same for a character that is print, and not clutter that happened to decode. In a dense alphabet all clutter does. */
    private static final float PRINTED_RANGE = 0.7f;

    /** The expected greater of two ranges, each of five normal errors. */
    private static final float RANGE_IN_DEVIATIONS = 2.8f;

    /** Print is faint if the narrow elements of one colour are thinner than this many standard deviations. */
    private static final float FAINT_DEVIATIONS = 3;

    /** Widths are compared as integers, whose least and greatest are cheap to find. */
    private static final float FIXED_POINT = 1 << 20;

    private float narrow;
    private float step;
    private float spread;
    private float scatter;
    private boolean crisp;
    private boolean printed;

    float narrow() {
        return narrow;
    }

    float spread() {
        return spread;
    }

    /** How much wider than nominal the first, third and further odd elements of a character are. */
    float firstColourSpread(Symbol symbol, int index) {
        return symbol.layout().startsWithBar(symbol.place() + index) ? spread : -spread;
    }

    float step() {
        return step;
    }

    /** The standard deviation of an element's width, the worst character aside. */
    float scatter() {
        return scatter;
    }

    /** Whether every character is about as near to its pattern as the standard's print tolerance asks. */
    boolean isCrisp() {
        return crisp;
    }

    /** Whether most characters are near enough to be print at all. */
    boolean isPrinted() {
        return printed;
    }

    /** Whether ink spread has left the narrow bars, or the narrow spaces, so thin that noise may close one. */
    boolean isFaint() {
        return narrow - Math.abs(spread) < FAINT_DEVIATIONS * scatter;
    }

    /** Fits width to excess by least squares, with one slope, and an intercept each for bars and spaces. */
    void estimate(Symbol symbol, Shapes shapes, Patterns patterns) {
        Alphabet alphabet = symbol.layout().alphabet();
        int elements = alphabet.elements();
        int known = 0;
        int excess = 0;
        int barExcess = 0;
        int excessSquares = 0;
        float width = 0;
        float barWidth = 0;
        float products = 0;
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            if (value == Format.UNKNOWN) {
                continue;
            }
            int steps = alphabet.steps(value);
            float size = alphabet.size(value);
            float firstColour = shapes.firstColour(index, elements);
            float whole = shapes.edges[index * SHAPE + elements];
            boolean fromBar = symbol.layout().startsWithBar(symbol.place() + index);
            float stepped = 0;
            for (int nth = 0; nth < steps; nth++) {
                stepped += shapes.element(index, Patterns.place(patterns.stepPlaces[value], nth));
            }
            known++;
            excess += steps;
            barExcess += fromBar ? patterns.firstColourExcesses[value] : steps - patterns.firstColourExcesses[value];
            excessSquares += patterns.excessSquares[value];
            width += size * whole;
            barWidth += size * (fromBar ? firstColour : whole - firstColour);
            products += size * stepped;
        }
        step = (float) (alphabet.usualStep() / alphabet.modules());
        narrow = (float) (1 / alphabet.modules());
        spread = 0;
        if (known > 0) {
            float bars = known * ((elements + 1) >> 1);
            float spaces = known * (elements >> 1);
            float spaceWidth = width - barWidth;
            float spaceExcess = excess - barExcess;
            float covariance = products - barExcess * barWidth / bars - spaceExcess * spaceWidth / spaces;
            float variance = excessSquares - barExcess * (barExcess / bars) - spaceExcess * spaceExcess / spaces;
            step = variance > 0 ? Math.max(covariance / variance, step / 2) : step;
            float narrowBar = (barWidth - step * barExcess) / bars;
            float narrowSpace = (spaceWidth - step * spaceExcess) / spaces;
            narrow = (narrowBar + narrowSpace) / 2;
            spread = (narrowBar - narrowSpace) / 2;
        }
    }

    /** Measures how well the characters, as they decoded, keep to this model. */
    void judge(Symbol symbol, Shapes shapes) {
        float printedRange = symbol.layout().alphabet().isDense() ? CRISP_RANGE : PRINTED_RANGE;
        int crispOnes = 0;
        int printedOnes = 0;
        int known = 0;
        int ranges = 0;
        int worst = 0;
        for (int index = 0; index < symbol.length(); index++) {
            if (symbol.value(index) != Format.UNKNOWN) {
                int range = errorRange(symbol, shapes, index);
                known++;
                ranges += range;
                worst = Math.max(worst, range);
                crispOnes += range <= (int) (CRISP_RANGE * FIXED_POINT * step) ? 1 : 0;
                printedOnes += range <= (int) (printedRange * FIXED_POINT * step) ? 1 : 0;
            }
        }
        scatter = (ranges - worst) / (RANGE_IN_DEVIATIONS * FIXED_POINT * Math.max(known - 1, 1));
        crisp = crispOnes == symbol.length();
        printed = printedOnes >= 2 && 2 * printedOnes > symbol.length();
    }

    /**
     * Bars and spaces are compared among themselves, as ink spread varies along a symbol. It may vary by less where it
     * alone can make one character of another.
     */
    private int errorRange(Symbol symbol, Shapes shapes, int index) {
        Alphabet alphabet = symbol.layout().alphabet();
        int value = symbol.value(index);
        float scale = FIXED_POINT * alphabet.size(value);
        int fixedStep = (int) (FIXED_POINT * step);
        int ink = (int) (FIXED_POINT * firstColourSpread(symbol, index));
        int range = 0;
        int leastOfAll = Integer.MAX_VALUE;
        int mostOfAll = Integer.MIN_VALUE;
        for (int colour = 0; colour < 2; colour++) {
            int least = Integer.MAX_VALUE;
            int most = Integer.MIN_VALUE;
            for (int element = colour; element < alphabet.elements(); element += 2) {
                int error =
                        (int) (scale * shapes.element(index, element)) - alphabet.excess(value, element) * fixedStep;
                least = Math.min(least, error);
                most = Math.max(most, error);
            }
            range = Math.max(range, most - least);
            leastOfAll = Math.min(leastOfAll, least - ink);
            mostOfAll = Math.max(mostOfAll, most - ink);
            ink = -ink;
        }
        return Math.max(range, (mostOfAll - leastOfAll) >> (alphabet.isDense() ? 0 : 1));
    }

    /** How many steps each edge of a character lies beyond where it would be if all elements were narrow. */
    void offsets(Symbol symbol, Shapes shapes, int index, float[] offsets) {
        Alphabet alphabet = symbol.layout().alphabet();
        float size = alphabet.size(symbol.value(index));
        float ink = firstColourSpread(symbol, index);
        float toSteps = 1 / step;
        for (int edge = 0; edge <= alphabet.elements(); edge++) {
            offsets[edge] = (size * shapes.edges[index * SHAPE + edge] - edge * narrow - (edge & 1) * ink) * toSteps;
        }
    }
}
