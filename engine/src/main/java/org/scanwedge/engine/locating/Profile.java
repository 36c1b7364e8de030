package org.scanwedge.engine.locating;

import java.util.Arrays;

/** The levels along a line across the bars of a field, each averaged over a stretch of its bar. Reused. */
final class Profile {
    final int[] levels;
    int count;

    /** The u of the first level, and from one to the next. */
    float from;

    float step;

    Profile(int capacity) {
        levels = new int[capacity];
    }

    /** Sets where the levels are taken. They lie further apart than asked if there would be too many. */
    void span(float first, float last, float pace) {
        from = first;
        step = Math.max(pace, (last - first) / (levels.length - 2));
        count = Math.max(0, (int) ((last - first) / step + 1.01f));
    }

    /** As {@link #span}, but ends where the line at height v leaves the frame. */
    void spanWithin(Frame frame, BarField field, float v, float first, float last, float pace) {
        float x = field.x(0, v);
        float y = field.y(0, v);
        float back = frame.reach(x, y, -field.alongX, -field.alongY) / field.spread(v);
        float on = frame.reach(x, y, field.alongX, field.alongY) / field.spread(v);
        span(pace * (float) Math.ceil(Math.max(first, -back) / pace), Math.min(last, on), pace);
    }

    void spanLike(Profile other) {
        from = other.from;
        step = other.step;
        count = other.count;
    }

    /** Sums so many rows, which lie {@code spacing} apart about the height v. */
    void take(Frame frame, BarField field, float v, int rows, float spacing) {
        Arrays.fill(levels, 0, count, 0);
        for (int row = 0; row < rows; row++) {
            float at = v + (row - (rows - 1) / 2f) * spacing;
            float pace = step * field.spread(at);
            frame.addLine(
                    field.x(from, at), field.y(from, at), pace * field.alongX, pace * field.alongY, count, levels);
        }
    }

    float u(float index) {
        return from + index * step;
    }

    int index(float u) {
        return Math.max(0, Math.min(Math.round((u - from) / step), count - 1));
    }

    int brightest(int first, int end) {
        int most = 0;
        for (int i = first; i < end; i++) {
            most = Math.max(most, levels[i]);
        }
        return most;
    }

    int contrast(int first, int end) {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int i = first; i < end; i++) {
            least = Math.min(least, levels[i]);
            most = Math.max(most, levels[i]);
        }
        return Math.max(0, most - least);
    }

    /** The sum of the products of two profiles' slopes over {@code reach} levels. Slopes leave the lighting out. */
    float slopeProduct(Profile other, int first, int end, int reach) {
        int[] others = other.levels;
        float sum = 0;
        for (int i = first + reach; i < end; i++) {
            sum += (float) (levels[i] - levels[i - reach]) * (others[i] - others[i - reach]);
        }
        return sum;
    }

    /** The correlation of two profiles' slopes: near 1 if they show the same bars. */
    float likeness(Profile other, int first, int end, int reach) {
        float own = slopeProduct(this, first, end, reach);
        float others = other.slopeProduct(other, first, end, reach);
        return slopeProduct(other, first, end, reach) / (float) Math.sqrt((double) own * others + 1);
    }

    /** The greatest {@link #likeness} to any stretch of a longer profile, for slopes over two levels. */
    float bestLikenessIn(Profile longer) {
        int[] others = longer.levels;
        float own = slopeProduct(this, 0, count, 2);
        float best = 0;
        for (int shift = 0; shift + count <= longer.count; shift++) {
            float product = 0;
            float energy = 0;
            for (int i = 2; i < count; i++) {
                float slope = others[shift + i] - others[shift + i - 2];
                product += slope * (levels[i] - levels[i - 2]);
                energy += slope * slope;
            }
            best = Math.max(best, product / (float) Math.sqrt((double) own * energy + 1));
        }
        return best;
    }
}
