package org.scanwedge.engine.symbology;

import static org.scanwedge.engine.symbology.Reading.SHAPE;

/**
 * How one symbol was printed and seen: its narrow width, the step to the next width, and its ink spread, each as a share
 * of a character. The step is measured even for Code 128, since blur makes narrow elements look wider than they are.
 */
final class PrintModel {
    private float narrow;
    private float step;
    private float spread;

    float narrow() {
 return narrow;
}

 float spread() {
 return spread;
}

 float step() {
        return step;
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
        for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
            int value = reading.values[slot];
            if (value == Reader.UNKNOWN) {
                continue;
            }
            known++;
            for (int element = 0; element < elements; element++) {
                float width = reading.shapes[slot * SHAPE + element + 1] - reading.shapes[slot * SHAPE + element];
                int excess = alphabet.excess(value, element);
                int isBar = ~element & 1;
                barWidth += isBar * width;
                barExcess += isBar * excess;
                excessSquares += excess * excess;
                products += excess * width;
            }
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

    /** How many steps each edge of a shape lies beyond where it would be if all elements were narrow. */
    void offsets(float[] shapes, int at, int elements, float[] offsets) {
        float toSteps = 1 / step;
        for (int edge = 0; edge <= elements; edge++) {
            offsets[edge] = (shapes[at + edge] - edge * narrow - (edge & 1) * spread) * toSteps;
        }
    }
}
