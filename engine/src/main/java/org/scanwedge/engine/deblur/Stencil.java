package org.scanwedge.engine.deblur;

import java.util.Arrays;
import org.scanwedge.engine.symbology.Alphabet;

/**
 * How each character that may stand at one place looks through a spot, at one sample in each X. The samples lag behind the
 * character, so that the next one, which is not known yet, hardly shows in them. What a character adds to the samples of
 * the next is its tail.
 */
final class Stencil {
    static final int LAG = 1;
    static final int TAIL = LAG + 4;

    /** Samples are compared so many at a time. */
    static final int BATCH = 4;

    /** Room for the widest character, at the widest ratio and gap. */
    static final int MOST_SAMPLES = 24;

    /** Room for a character with a guard before it and a gap after it. */
    static final int MOST_ELEMENTS = 2 * Alphabet.MAX_ELEMENTS;

    /** The next element is at least 1X wide, and after so many X as likely ink as paper. */
    private static final float NEXT_ELEMENT = 1.4f;

    /** Lays out the elements for one value. */
    interface Pattern {
        void layOut(int value, Elements elements);
    }

    /** The values that are drawn, and how many of them a valid symbol may have here. */
    record Values(int lowest, int highest, int valid) {
        /** Those of a guard, which has one look. */
        static final Values NONE = new Values(0, 0, 1);
    }

    final int lowest;
    final int values;

    /** The natural logarithm of the number of values that a valid symbol may have here: what it costs to name one. */
    final float choice;

    /** By sample and then by value, so that the compiler can compare many values at once. */
    final float[][] shapes;

    final float[] tails;
    final float[] widths;
    final float[] sums;
    final float[] squares;
    int samples;
    float meanWidth;

    private final Pattern pattern;
    private final boolean last;
    private final int room;

    /** While a value is drawn: the steps that are still rising at each sample, and those that have just settled. */
    private final float[] shape;

    private final float[] settled;

    /**
     * Makes a stencil that is still to be drawn.
     *
     * @param last whether its last element is the quiet zone after the symbol, which has no far edge
     * @param room the most samples that it will need
     */
    Stencil(Values drawn, Pattern pattern, boolean last, int room) {
        this.pattern = pattern;
        this.last = last;
        this.room = room;
        lowest = drawn.lowest;
        values = drawn.highest - lowest + 1;
        choice = (float) Math.log(drawn.valid);
        shapes = new float[(room + BATCH - 1) / BATCH * BATCH][values];
        shape = new float[room];
        settled = new float[room + 1];
        tails = new float[values * TAIL];
        widths = new float[values];
        sums = new float[values];
        squares = new float[values];
    }

    /** Finds the widths, which do not depend on the spot. */
    void measure(Print print, Elements elements) {
        float total = 0;
        for (int index = 0; index < values; index++) {
            pattern.layOut(lowest + index, elements);
            widths[index] = elements.width(print);
            total += widths[index];
        }
        meanWidth = total / values;
        samples = Math.min(Math.round(meanWidth), room);
    }

    void draw(Print print, Spot spot, Elements elements) {
        measure(print, elements);
        Arrays.fill(tails, 0);
        for (int index = 0; index < values; index++) {
            pattern.layOut(lowest + index, elements);
            drawValue(index, print, spot, elements);
        }
    }

    private void drawValue(int index, Print print, Spot spot, Elements elements) {
        int end = elements.count();
        Arrays.fill(shape, 0);
        Arrays.fill(settled, 0);
        for (int edge = 1; edge < (last ? end : end + 1); edge++) {
            float position = elements.printed(edge, print);
            addStep(position, elements.sign(edge), spot);
            float distance = widths[index] + 0.5f - LAG - position;
            for (int sample = 0; sample < TAIL && distance + sample < Spot.REACH; sample++) {
                tails[index * TAIL + sample] += elements.sign(edge) * (spot.rise(distance + sample) - 1);
            }
        }
        if (!last) {
            addStep(widths[index] + NEXT_ELEMENT, -0.5f * elements.sign(end), spot);
        }
        float level = elements.sign(0) * 0.5f;
        sums[index] = 0;
        squares[index] = 0;
        for (int sample = 0; sample < samples; sample++) {
            level += settled[sample];
            float darkness = level + shape[sample];
            shapes[sample][index] = darkness;
            sums[index] += darkness;
            squares[index] += darkness * darkness;
        }
    }

    private void addStep(float position, float height, Spot spot) {
        float first = 0.5f - LAG - position;
        int sample = Math.min(Math.max((int) (1 - Spot.REACH - first), 0), samples);
        for (; sample < samples && first + sample < Spot.REACH; sample++) {
            shape[sample] += height * spot.rise(first + sample);
        }
        settled[sample] += height;
    }
}
