package org.scanwedge.engine.symbology.telepen;

import static org.scanwedge.engine.scan.Scan.width;

import org.scanwedge.engine.symbology.Format;

/**
 * Some elements, taken for one character. Their number says how many are wide, so those are the widest so many, and no
 * threshold is needed. Widths are in X. Mutable and reused.
 */
final class CharacterFit {
    static final int NO_SPECK = -1;

    /** The greatest misfit of a character; and the least that any print is taken to have. In steps squared. */
    private static final float MOST_MISFIT = 0.35f * 0.35f;

    private static final float LEAST_MISFIT = 0.09f * 0.09f;

    /** The log-odds below which the elements are rather a character and a bit more, or less. */
    private static final float LEAST_CONFIDENCE = 1;

    int value;

    /** The edges at its two ends. */
    int first;

    int last;

    /** The element that was taken out, if any. */
    int speck;

    /** X, in counts. */
    double module;

    /** The variance of its elements about their pattern, in steps squared. */
    float misfit;

    /** By how many steps the narrowest wide element exceeds the widest narrow one. */
    float margin;

    /** Its own ink spread, and its own step from narrow to wide. */
    float ink;

    float step;

    private final float[] widths = new float[Patterns.MOST_ELEMENTS];

    /** The width of so many elements, in X. */
    static float nominal(int elements, float step) {
        return elements + Patterns.wideAmong(elements) * step;
    }

    /** The log-odds against the nearest other character, in which a wide and a narrow element have changed places. */
    static float confidence(float margin, float misfit) {
        return margin / Math.max(misfit, LEAST_MISFIT);
    }

    /** Fits the elements between two edges, given the print so far. Returns whether they are a character. */
    boolean fit(long[] edges, int from, int to, int removed, float printInk, float printStep) {
        first = from;
        last = to;
        speck = removed;
        int elements = to - from - (removed == NO_SPECK ? 0 : 2);
        module = (edges[to] - edges[from]) / (double) (nominal(elements, printStep) + elements % 2 * printInk);
        if (module == 0) {
            return false;
        }
        int edge = from;
        for (int i = 0; i < elements; i++) {
            long width = edge + 1 == removed ? edges[edge + 3] - edges[edge] : width(edges, edge);
            edge += edge + 1 == removed ? 3 : 1;
            widths[i] = (float) (width / module) - (i % 2 == 0 ? printInk : -printInk);
        }
        int mask = 0;
        float narrowestWide = 1 + printStep;
        for (int wide = 0; wide < Patterns.wideAmong(elements); wide++) {
            int widest = widestBut(mask, elements);
            mask |= 1 << widest;
            narrowestWide = widths[widest];
        }
        margin = (narrowestWide - widths[widestBut(mask, elements)]) / printStep;
        value = Patterns.valueOf(mask, elements + elements % 2);
        if (value == Format.UNKNOWN) {
            return false;
        }
        measure(mask, elements, printInk, printStep);
        return misfit <= MOST_MISFIT && confidence(margin, misfit) >= LEAST_CONFIDENCE;
    }

    private int widestBut(int mask, int elements) {
        int widest = Integer.numberOfTrailingZeros(~mask);
        for (int i = widest + 1; i < elements; i++) {
            widest = (mask >> i & 1) == 0 && widths[i] > widths[widest] ? i : widest;
        }
        return widest;
    }

    private void measure(int mask, int elements, float printInk, float printStep) {
        float squares = 0;
        float inked = 0;
        float wide = 0;
        float narrow = 0;
        for (int i = 0; i < elements; i++) {
            int excess = mask >> i & 1;
            float error = widths[i] - 1 - excess * printStep;
            squares += error * error;
            inked += i % 2 == 0 ? error : -error;
            wide += excess * widths[i];
            narrow += (1 - excess) * widths[i];
        }
        int wides = Integer.bitCount(mask);
        misfit = squares / (elements - 1) / (printStep * printStep);
        ink = printInk + inked / elements;
        step = wides == 0 || narrow <= 0 ? printStep : wide / wides / (narrow / (elements - wides)) - 1;
    }
}
