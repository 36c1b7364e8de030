package org.scanwedge.engine.symbology;

/**
 * Follows a symbol through a scan, character by character, from a guard or from the middle, until it meets the other
 * guard or the characters stop. A character that does not decode is kept if it has the right width, since the best fit
 * or another scan may still read it. Specks are taken out on the way, where the narrow width is known.
 */
final class Tracer {
    /** Neighbouring characters may differ in width by this factor: a hand speeds up, a label is curved. */
    private static final double MOST_CHANGE = 1.5;

    /** The same for a character that does not decode, whose width is all that speaks for it. */
    private static final double MOST_CHANGE_UNKNOWN = 1.22;

    private static final int MOST_UNKNOWN_IN_A_ROW = 3;

    /** Behind a quiet zone narrower than this, in X, the first characters must decode. */
    private static final double AMPLE_ZONE = 6;

    private static final int TRIAL_CHARACTERS = 2;

    private final Scan scan;
    private final Specks specks = new Specks();
    private final Reading reading;
    private final long[] flipped = new long[QuietZone.OUTSIDE + QuietZone.INSIDE + 1];
    private Reader reader = Readers.ALL[0];
    private long[] edges;

    /** The edge at which the next character begins, and the last edge that the walk may touch. */
    private int near;

    private int limit;
    private Guard from = Guard.START;
    private int count;

    /** The first character, which was decoded before the walk began. */
    private int firstValue;

    /** Whether the walk stops for specks. */
    private boolean mending;

    /** The first character that may hold a speck, or 0. */
    private int firstUnsteady;

    private boolean onTrial;
    private QuietZone farZone = QuietZone.ABSENT;

    /** Whether the walk began with a true guard behind an ample zone, or has met two characters that belong together. */
    private boolean promising;

    /** The edge of the scan at which the last walk stopped. */
    private int reached;

    Tracer(Scan scan, Reading reading) {
        this.scan = scan;
        this.edges = scan.edges;
        this.reading = reading;
    }

    int reached() {
        return reached;
    }

    /** Reads from a guard whose outer edge is {@code outer}. Returns false if the guard or its quiet zone is not there. */
    boolean fromGuard(Reader symbology, Guard guard, int outer) {
        long[] all = scan.edges;
        int first = outer + symbology.layout.guardElements(guard);
        int far = first + symbology.alphabet.elements();
        boolean complete = outer > scan.origin || scan.ended();
        if (far > scan.last(outer)) {
            return false;
        }
        // Most thin zones are only gaps in clutter, so a symbol behind one must begin well. So must one behind a plain
        // guard, which any few narrow elements make.
        int value = symbology.decode(all, first, guard);
        boolean asExpected = value >= (symbology.hasGuardCharacters() ? symbology.layout.firstGuardValue() : 0);
        onTrial = (all[outer] - all[outer - 1]) * symbology.layout.modules() < AMPLE_ZONE * (all[far] - all[first]);
        if (!asExpected && (onTrial || !symbology.hasGuardCharacters())) {
            return false;
        }
        QuietZone zone = QuietZone.at(all, outer, outer - scan.first(outer), complete, symbology, guard, value);
        if (zone == QuietZone.ABSENT) {
            return false;
        }
        promising = asExpected && !onTrial;
        firstValue = value;
        boolean closed = walk(symbology, guard, first);
        if (zone == QuietZone.DOUBTFUL) {
            reading.doubt(guard);
        }
        reading.hasStart = closed || guard == Guard.START;
        reading.hasStop = closed || guard == Guard.STOP;
        return reading.length > 0;
    }

    /** Reads toward the stop from the character whose first bar begins at edge {@code at}. */
    void fromCharacter(Reader symbology, int at) {
        onTrial = false;
        promising = false;
        firstValue = symbology.decode(scan.edges, at, Guard.START);
        reading.hasStop = walk(symbology, Guard.START, at);
    }

    /** Returns whether the walk ended at the other guard's quiet zone. */
    private boolean walk(Reader symbology, Guard entrance, int origin) {
        reader = symbology;
        from = entrance;
        edges = scan.edges;
        near = origin;
        limit = scan.last(origin);
        count = 0;
        reading.begin(reader, edges, from, origin < scan.origin);
        specks.begin(origin);
        mending = false;
        firstUnsteady = 0;

        int pitch = reader.alphabet.elements() + reader.layout.gapElements();
        boolean closed = advance();
        if (!closed && !promising) {
            count = 0;
        } else if (!closed && firstUnsteady > 0) {
            // A thin element may be only that, so specks are sought when the symbol does not read as it stands.
            mending = true;
            near = origin + firstUnsteady * pitch;
            count = firstUnsteady;
            closed = advance();
        }
        mending = true;
        while (!closed && count > 0 && specks.remove(edges, near - pitch, limit, reader)) {
            // The speck may have been in the last character's last element, so that one is read again.
            if (specks.removedEdges() == 2) {
                moveToCopy();
            }
            limit = specks.limit();
            near -= pitch;
            count--;
            firstValue = count == 0 ? reader.decode(edges, near, from) : firstValue;
            closed = advance();
        }
        reached = near + specks.shift() + specks.removedEdges();
        Guard goal = from.opposite();
        boolean guessed = closed && !reader.isChecked() && specks.mayHaveErred(near);
        if (guessed || (closed && farZone == QuietZone.DOUBTFUL)) {
            reading.doubt(goal);
        }
        reading.edges = edges;
        reading.mended = specks.removedEdges() > 0;
        reading.first = from == Guard.START ? 0 : Reading.MAX_LENGTH - count;
        reading.length = count;
        return closed;
    }

    private void moveToCopy() {
        edges = specks.edges();
        near -= specks.shift();
        reading.shiftEdges(count, -specks.shift());
    }

    /** Takes characters until the goal, or until one is doubtful and a speck may be the cause, or there are no more. */
    private boolean advance() {
        Reader.Layout layout = reader.layout;
        int across = reader.alphabet.elements();
        int gap = layout.gapElements();
        int toOuter = layout.guardElements(from.opposite());
        long previous = count == 0 ? 0 : edges[near - gap] - edges[near - gap - across];
        int unknown = 0;
        while (count < Reading.MAX_LENGTH && near + across <= limit) {
            int far = near + across;
            long width = edges[far] - edges[near];
            int value = count == 0 ? firstValue : reader.decode(edges, near, from);
            boolean steady = value != Reader.UNKNOWN && isSteady(width, previous);
            if (value == Reader.UNKNOWN && onTrial && count < TRIAL_CHARACTERS) {
                count = 0;
                return false;
            }
            if (width == 0 || (gap > 0 && count > 0 && isBreak(near, gap, width))) {
                return false;
            }
            if (!steady && count > 0 && !mayFollow(value, width, previous, unknown)) {
                return false;
            }
            promising |= steady;
            unknown = value == Reader.UNKNOWN ? unknown + 1 : 0;
            reading.put(count++, value, near);
            near = far + gap;
            boolean atGuard = value >= layout.firstGuardValue() && count > 1;
            if (closes(far + toOuter, width, value, atGuard)) {
                return true;
            }
            if (atGuard && steady) {
                return false;
            }
            previous = width;
        }
        return false;
    }

    private static boolean isSteady(long width, long previous) {
        return Math.abs(width - previous) * 20 < previous;
    }

    /** A gap of up to half a character, about 7X, is read. Code 39 allows 5.3X (4.4). */
    private boolean isBreak(int at, int gap, long width) {
        return 2 * (edges[at] - edges[at - gap]) > width;
    }

    private boolean mayFollow(int value, long width, long previous, int unknown) {
        double change = value == Reader.UNKNOWN ? MOST_CHANGE_UNKNOWN : MOST_CHANGE;
        int lastCharacter = near - reader.alphabet.elements() - reader.layout.gapElements();
        if (width >= previous * change
                || previous >= width * change
                || (value == Reader.UNKNOWN && unknown == MOST_UNKNOWN_IN_A_ROW)) {
            return false;
        }
        firstUnsteady = firstUnsteady == 0 ? count : firstUnsteady;
        return !mending || !specks.suspects(edges, lastCharacter, limit, reader);
    }

    private boolean closes(int outer, long width, int value, boolean atGuard) {
        if (outer >= limit) {
            return false;
        }
        long beyond = edges[outer + 1] - edges[outer];
        // A data character can resemble a guard and be followed by a wide space; only a wider one overrules its value.
        boolean isData = value != Reader.UNKNOWN && reader.hasGuardCharacters();
        boolean mayClose = atGuard || (isData ? beyond * 2 > width : beyond * 9 > width * 2);
        if (!mayClose || (count == 1 && reader.hasGuardCharacters())) {
            return false;
        }
        farZone = zoneBeyond(outer, value);
        return farZone != QuietZone.ABSENT;
    }

    private QuietZone zoneBeyond(int outer, int value) {
        boolean complete = reading.mirrored || scan.ended();
        if (specks.removedEdges() == 0) {
            return QuietZone.at(
                    edges, 2 * scan.origin - outer, limit - outer, complete, reader, from.opposite(), value);
        }
        // A mended copy has no mirror image, so its far end is turned round here.
        for (int i = 0; i < flipped.length; i++) {
            flipped[i] = -edges[outer + QuietZone.OUTSIDE - i];
        }
        return QuietZone.at(flipped, QuietZone.OUTSIDE, limit - outer, complete, reader, from.opposite(), value);
    }
}
