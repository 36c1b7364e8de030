package org.scanwedge.engine.locating;

import java.util.Arrays;

/** The labels of one picture, each once however many lines and regions showed it. */
public final class Finds {
    /** The most labels in a picture. A sheet of the smallest stock has fewer than 200. */
    public static final int CAPACITY = 1024;

    /** A symbol is taken for a part of another if it is shorter than this share of it. */
    private static final float PART = 0.9f;

    private final Outliner outliner;
    private final Find[] finds = new Find[CAPACITY];
    private final BarField mark = new BarField();
    private int count;

    Finds(Outliner outliner) {
        this.outliner = outliner;
        Arrays.setAll(finds, i -> new Find());
    }

    void clear() {
        count = 0;
    }

    public int count() {
        return count;
    }

    public boolean isFull() {
        return count == CAPACITY;
    }

    public Find get(int index) {
        return finds[index];
    }

    /** Remembers where a label lies, for when the picture has been read again. */
    public void mark(int index) {
        mark.copyFrom(finds[index].outline);
    }

    /** The index from which all come after the marked place. */
    public int afterMark() {
        int index = count;
        while (index > 0 && isAfterMark(finds[index - 1].outline)) {
            index--;
        }
        return index;
    }

    private boolean isAfterMark(BarField label) {
        if (Math.abs(mark.u(label.x, label.y)) < mark.halfLength
                && Math.abs(mark.v(label.x, label.y)) < mark.halfHeight) {
            return false;
        }
        return areLevel(label, mark) ? label.x > mark.x : label.y > mark.y;
    }

    private static boolean areLevel(BarField one, BarField other) {
        return Math.abs(one.y - other.y) < Math.max(one.halfRise(), other.halfRise());
    }

    /** Takes a label that a line has confirmed. */
    void add(Sighting sighting, LaidLine line, RowSweep rows) {
        if (isFull()) {
            return;
        }
        Find fresh = finds[count];
        fresh.symbol.copyFrom(sighting.symbol);
        fresh.isStitched = !sighting.isWhole;
        fresh.mayPair = sighting.mayPair;
        fresh.module = sighting.module * line.profile.step;
        fresh.isStacked = rows.outline(sighting, line, fresh.outline);
        for (int index = 0; index < count; index++) {
            Find known = finds[index];
            boolean same = known.symbol.sameAs(fresh.symbol);
            if (same && (known.isStitched || fresh.isStitched) && known.outline.mayTouch(fresh.outline)) {
                swap(index, fresh.isStitched ? index : count);
                return;
            } else if (same && areOneLabel(known, fresh)) {
                known.outline.stretchOver(fresh.outline);
                return;
            } else if (isPartOf(fresh, known)) {
                return;
            } else if (isPartOf(known, fresh)) {
                swap(index, count);
                return;
            }
        }
        count++;
    }

    /** A crease cannot leave all the rows of a stacked symbol on both its sides. */
    private boolean areOneLabel(Find known, Find fresh) {
        BarField one = known.outline;
        BarField other = fresh.outline;
        if (known.isStacked || fresh.isStacked) {
            return one.contains(other.x, other.y) || other.contains(one.x, one.y);
        }
        return outliner.areOneLabel(one, other);
    }

    /** Where some of a label's bars are hidden, the rest can look like a shorter symbol. */
    private boolean isPartOf(Find part, Find whole) {
        return part.symbol.elements() < whole.symbol.elements()
                && part.outline.halfLength < PART * whole.outline.halfLength
                && outliner.areJoined(whole.outline, part.outline);
    }

    /** Sorts them from the top down and then from the left, but keeps each with the neighbour that it may pair with. */
    void sort() {
        int sorted = 0;
        while (sorted < count) {
            swap(sorted, leaderOf(next(sorted), sorted));
            Find last = finds[sorted++];
            last.follows = false;
            last.start = 0;
            for (int index = sorted; index < count; index++) {
                Find next = finds[index];
                if (mayPair(last, next)) {
                    next.follows = true;
                    next.start = last.start + 2 * last.outline.halfLength + last.gapTo(next);
                    last = next;
                    swap(index, sorted);
                    index = sorted++;
                }
            }
        }
    }

    /** The leftmost of those that are level with the highest. */
    private int next(int from) {
        int next = from;
        for (int index = from; index < count; index++) {
            next = finds[index].outline.y < finds[next].outline.y ? index : next;
        }
        BarField highest = finds[next].outline;
        for (int index = from; index < count; index++) {
            BarField other = finds[index].outline;
            next = areLevel(other, highest) && other.x < finds[next].outline.x ? index : next;
        }
        return next;
    }

    /** A pair that is upside down has its second symbol on the left. */
    private int leaderOf(int follower, int from) {
        for (int index = from; index < count; index++) {
            if (mayPair(finds[index], finds[follower])) {
                return index;
            }
        }
        return follower;
    }

    private static boolean mayPair(Find left, Find right) {
        float gap = left.gapTo(right);
        return left.mayPair
                && right.mayPair
                && gap >= 0
                && left.symbol.format().pairsWith(right.symbol.format(), gap / left.module);
    }

    private void swap(int one, int other) {
        Find kept = finds[one];
        finds[one] = finds[other];
        finds[other] = kept;
    }
}
