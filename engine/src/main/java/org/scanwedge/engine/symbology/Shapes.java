package org.scanwedge.engine.symbology;

import static org.scanwedge.engine.symbology.Reading.SHAPE;

/** Measures a reading's characters in its scan: each edge as a share of the character, in reading order. */
final class Shapes {
    /** Neighbouring characters differ in width by this share at a constant speed too. */
    private static final float WIDTH_NOISE = 0.05f;

    private Shapes() {}

    static void take(Reading reading) {
        int elements = reading.reader.alphabet.elements();
        long[] edges = reading.edges;
        float[] shapes = reading.shapes;
        for (int slot = reading.first; slot < reading.first + reading.length; slot++) {
            int at = reading.firstEdges[slot];
            float scale = 1f / reading.widthAt(slot);
            float bend = speedChange(reading, slot) / 2;
            for (int edge = 1; edge < elements; edge++) {
                float walked = (edges[at + edge] - edges[at]) * scale;
                float share = walked + bend * walked * (1 - walked);
                if (reading.from == Guard.START) {
                    shapes[slot * SHAPE + edge] = share;
                } else {
                    shapes[slot * SHAPE + elements - edge] = 1 - share;
                }
            }
            shapes[slot * SHAPE + elements] = 1;
        }
    }

    /** By what share the elements grow along the walk in a character, to judge by its neighbours. A hand wavers. */
    private static float speedChange(Reading reading, int slot) {
        int before = isKnown(reading, slot - 1) ? slot - 1 : slot;
        int after = isKnown(reading, slot + 1) ? slot + 1 : slot;
        long widthBefore = reading.widthAt(before);
        long widthAfter = reading.widthAt(after);
        float change = 2f * (widthAfter - widthBefore) / ((widthAfter + widthBefore) * Math.max(after - before, 1));
        if (Math.abs(change) < WIDTH_NOISE) {
            return 0;
        }
        float beyondNoise = change - Math.copySign(WIDTH_NOISE, change);
        return reading.from == Guard.START ? beyondNoise : -beyondNoise;
    }

    private static boolean isKnown(Reading reading, int slot) {
        return slot >= reading.first && slot < reading.first + reading.length && reading.values[slot] != Reader.UNKNOWN;
    }
}
