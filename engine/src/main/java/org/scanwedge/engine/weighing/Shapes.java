package org.scanwedge.engine.weighing;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/** A row of characters' shapes. A shape is a character's edges in reading order, each as a share of its width, or
 * in a dense alphabet of the width that its neighbours say it should have. */
public final class Shapes {
    /** The room for one character. */
    static final int SHAPE = Alphabet.MAX_ELEMENTS + 1;

    /** Neighbouring characters differ in width by this share at a constant speed too. */
    private static final float WIDTH_NOISE = 0.05f;

    final float[] edges;

    public Shapes(int characters) {
        edges = new float[characters * SHAPE];
    }

    /** Measures each character of a trace, and takes out the change of speed within it. */
    void measure(Trace trace) {
        Alphabet alphabet = trace.symbol().layout().alphabet();
        int elements = alphabet.elements();
        for (int index = 0; index < trace.symbol().length(); index++) {
            float scale = 1f / trace.width(index);
            float size = alphabet.isDense() ? trace.width(index) / pitch(trace, index) : 1;
            float bend = alphabet.isDense() ? 0 : speedChange(trace, index) / 2;
            for (int edge = 1; edge < elements; edge++) {
                float share = trace.offset(index, edge) * scale;
                edges[index * SHAPE + edge] = size * (share + bend * share * (1 - share));
            }
            edges[index * SHAPE + elements] = size;
        }
    }

    /** The width that a character should have, by a straight line through the widths of the five nearest. */
    private static float pitch(Trace trace, int index) {
        int count = Math.min(trace.symbol().length(), 5);
        int first = Math.max(Math.min(index - 2, trace.symbol().length() - count), 0);
        float middle = (count - 1) / 2f;
        float sum = 0;
        float moment = 0;
        for (int i = 0; i < count; i++) {
            sum += trace.width(first + i);
            moment += (i - middle) * trace.width(first + i);
        }
        float slope = count < 3 ? 0 : 12 * moment / (count * (count * count - 1));
        return sum / count + slope * (index - first - middle);
    }

    /** By what share the elements grow along a character, to judge by its neighbours. A hand wavers. */
    private static float speedChange(Trace trace, int index) {
        Symbol symbol = trace.symbol();
        Alphabet alphabet = symbol.layout().alphabet();
        int before = isKnown(symbol, index - 1) ? index - 1 : index;
        int after = isKnown(symbol, index + 1) ? index + 1 : index;
        float widthBefore = trace.width(before) * alphabet.size(symbol.value(after));
        float widthAfter = trace.width(after) * alphabet.size(symbol.value(before));
        float change = 2f * (widthAfter - widthBefore) / ((widthAfter + widthBefore) * Math.max(after - before, 1));
        return Math.abs(change) < WIDTH_NOISE ? 0 : change - Math.copySign(WIDTH_NOISE, change);
    }

    private static boolean isKnown(Symbol symbol, int index) {
        return index >= 0 && index < symbol.length() && symbol.value(index) != Format.UNKNOWN;
    }

    float element(int index, int element) {
        return edges[index * SHAPE + element + 1] - edges[index * SHAPE + element];
    }

    /** The first, third and further odd elements of a character together. */
    float firstColour(int index, int elements) {
        float sum = 0;
        for (int element = 0; element < elements; element += 2) {
            sum += element(index, element);
        }
        return sum;
    }

    /** Makes one shape a multiple of a shape in another row. */
    public void set(int index, Shapes other, int otherIndex, float factor) {
        for (int edge = 0; edge < SHAPE; edge++) {
            edges[index * SHAPE + edge] = factor * other.edges[otherIndex * SHAPE + edge];
        }
    }

    /** Adds such a multiple to one shape. */
    public void add(int index, Shapes other, int otherIndex, float factor) {
        for (int edge = 0; edge < SHAPE; edge++) {
            edges[index * SHAPE + edge] += factor * other.edges[otherIndex * SHAPE + edge];
        }
    }

    void keep(int from, int to) {
        System.arraycopy(edges, from * SHAPE, edges, 0, (to - from) * SHAPE);
    }
}
