package org.scanwedge.engine.symbology;

import static org.scanwedge.engine.symbology.Alphabet.MAX_STEPS;
import static org.scanwedge.engine.symbology.Reading.SHAPE;

/**
 * How one symbol was printed and seen: its narrow width, the step to the next width, and its ink spread, each as a share
 * of a character. The step is measured even for Code 128, since blur makes narrow elements look wider than they are.
 */
final class PrintModel {
    /**
     * In a crisp character the errors of all bars lie within this many steps of each other, and so do those of all
     * spaces. The standards' print tolerances allow about 0.42; another character is 2 away.
     */
    private static final float CRISP_RANGE = 0.55f;

    /** The same for a character that is print, and not clutter that happened to decode. */
    private static final float PRINTED_RANGE = 0.7f;

    /** The expected greater of two ranges, each of five normal errors. */
    private static final float RANGE_IN_DEVIATIONS = 2.8f;

    /** Widths are compared as integers, whose least and greatest are cheap to find. */
    private static final float FIXED_POINT = 1 << 20;

    private float narrow;
    private float step;
    private float spread;
    private float scatter;

    float narrow() {
        return narrow;
    }

    float spread() {
        return spread;
    }

    float step() {
        return step;
    }

    /** The standard deviation of an element's width, the worst character aside. */
    float scatter() {
        return scatter;
    }

    /** Fits width to excess by least squares, with one slope, and an intercept each for bars and spaces. */
    void estimate(Reading reading) {
        Alphabet alphabet = reading.reader.alphabet;
        int elements = alphabet.elements();
        int known = 0;
        int barExcess = 0;
        int excessSquares = 0;
        float barWidth = 0;
        float products = 0;
        float[] shapes = reading.shapes;
        for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
            int value = reading.values[slot];
            if (value == Reader.UNKNOWN) {
                continue;
            }
            known++;
            barExcess += alphabet.barExcesses[value];
            excessSquares += alphabet.excessSquares[value];
            int at = slot * SHAPE;
            float bars = 0;
            for (int bar = at; bar < at + elements; bar += 2) {
                bars += shapes[bar + 1] - shapes[bar];
            }
            float stepped = 0;
            for (int place = value * MAX_STEPS; place < value * MAX_STEPS + alphabet.steps(); place++) {
                int element = at + alphabet.stepPlaces[place];
                stepped += shapes[element + 1] - shapes[element];
            }
            barWidth += bars;
            products += stepped;
        }
        float typical = (1 - elements / (float) reading.reader.layout.modules()) / alphabet.steps();
        step = typical;
        spread = 0;
        if (known > 0) {
            float bars = known * ((elements + 1) >> 1);
            float spaces = known * (elements >> 1);
            float spaceWidth = known - barWidth;
            float spaceExcess = known * alphabet.steps() - barExcess;
            float covariance = products - barExcess * barWidth / bars - spaceExcess * spaceWidth / spaces;
            float variance = excessSquares - barExcess * (barExcess / bars) - spaceExcess * spaceExcess / spaces;
            step = Math.max(covariance / variance, typical / 2);
            spread = ((barWidth - step * barExcess) / bars - (spaceWidth - step * spaceExcess) / spaces) / 2;
        }
        narrow = (1 - alphabet.steps() * step - (elements & 1) * spread) / elements;
    }

    /** Notes on a reading how well its characters, as the reference algorithm read them, keep to this model. */
    void judge(Reading reading) {
        int crisp = 0;
        int printed = 0;
        int known = 0;
        int ranges = 0;
        int worst = 0;

        for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
            if (reading.values[slot] != Reader.UNKNOWN) {
                int range = Math.max(errorRange(reading, slot, 0), errorRange(reading, slot, 1));
                known++;
                ranges += range;
                worst = Math.max(worst, range);

                crisp += range <= (int) (CRISP_RANGE * FIXED_POINT * step) ? 1 : 0;
                printed += range <= (int) (PRINTED_RANGE * FIXED_POINT * step) ? 1 : 0;
            }
        }
        scatter = (ranges - worst) / (RANGE_IN_DEVIATIONS * FIXED_POINT * Math.max(known - 1, 1));
        reading.crisp = crisp == reading.length;
        reading.printed = printed >= 2 && 2 * printed > reading.length;
    }

    private int errorRange(Reading reading, int slot, int colour) {
        Alphabet alphabet = reading.reader.alphabet;
        float[] shapes = reading.shapes;
        int value = reading.values[slot];
        int fixedStep = (int) (FIXED_POINT * step);
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int element = colour; element < alphabet.elements(); element += 2) {
            int width = (int) (FIXED_POINT * (shapes[slot * SHAPE + element + 1] - shapes[slot * SHAPE + element]));
            int rest = width - alphabet.excess(value, element) * fixedStep;
            least = Math.min(least, rest);
            most = Math.max(most, rest);
        }
        return most - least;
    }

    /** How many steps each edge of a shape lies beyond where it would be if all elements were narrow. */
    void offsets(float[] shapes, int at, int elements, float[] offsets) {
        float toSteps = 1 / step;
        for (int edge = 0; edge <= elements; edge++) {
            offsets[edge] = (shapes[at + edge] - edge * narrow - (edge & 1) * spread) * toSteps;
        }
    }
}
