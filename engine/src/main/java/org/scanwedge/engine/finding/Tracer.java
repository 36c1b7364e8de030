package org.scanwedge.engine.finding;

import static org.scanwedge.engine.symbology.Format.UNKNOWN;

import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;

/**
 * Follows a layout through a scan, character by character, from a guard or from the middle, until it meets the other
 * guard or the characters stop. A character that does not decode is kept if it has the right width, since the best fit
 * or another scan may still read it. Specks are taken out on the way, where the narrow width is known.
 */
final class Tracer {
    /** How far, in X, two neighbouring elements of a guard between characters may be off together. */
    static final double INNER_GUARD_TOLERANCE = 0.9;

    /** Neighbouring characters may differ in width by this factor: a hand speeds up, a label is curved. */
    private static final double MOST_CHANGE = 1.5;

    /** The same for a character that does not decode, whose width is all that speaks for it. */
    private static final double MOST_CHANGE_UNKNOWN = 1.22;

    /** The same in a dense alphabet, where it means little that a character decodes, and blur moves its ends. */
    private static final double MOST_CHANGE_DENSE = 1.35;

    private static final int MOST_UNKNOWN_IN_A_ROW = 3;

    /** Behind a quiet zone narrower than this, in X, the first characters must decode. */
    private static final double AMPLE_ZONE = 6;

    private static final int TRIAL_CHARACTERS = 2;

    /** So many characters may be made of a plain guard, a narrow zone and what lies beyond it. */
    private static final int MOST_OVERRUN = 2;

    private final Scan scan;
    private final Walk walk = new Walk();
    private final Specks specks = new Specks();
    private final Trace trace = new Trace();
    private final long[] flipped = new long[QuietZone.OUTSIDE + QuietZone.INSIDE + 1];

    /** Whether the walk stops for specks. */
    private boolean mending;

    /** The first character that may hold a speck, or 0. */
    private int firstUnsteady;

    private boolean onTrial;
    private boolean needsMargins;
    private boolean acceptsNarrowZones;
    private QuietZone farZone = QuietZone.ABSENT;

    /** Whether the walk began with a true guard behind an ample zone, or has met two characters that belong together. */
    private boolean promising;

    /** The edge of the scan at which the last walk stopped. */
    private int reached;

    Tracer(Scan scan) {
        this.scan = scan;
    }

    void acceptNarrowZones() {
        acceptsNarrowZones = true;
    }

    /** What the last walk found. */
    Trace trace() {
        return trace;
    }

    /** The specks that the last walk took out. */
    int specks() {
        return specks.removed();
    }

    int reached() {
        return reached;
    }

    /**
     * Ranks the fragments that one quiet zone gives. Clutter decodes far more often than it keeps a steady width, so those
     * characters count before the length does.
     */
    int merit() {
        Alphabet alphabet = walk.layout.alphabet();
        int steady = 0;
        long previous = 0;
        for (int i = 0; i < walk.count; i++) {
            long width = evened(walk.width(i), (byte) walk.decoded[i]);
            steady += (walk.decoded[i] & LayoutFormat.LENIENT) == 0 && isSteady(width, previous) ? 1 : 0;
            previous = width;
        }
        return (8 * steady + walk.count) * alphabet.elements();
    }

    /** Reads from a guard whose outer edge is {@code outer}. Returns false if the guard or its quiet zone is not there. */
    boolean fromGuard(Entrance entrance, int outer) {
        LayoutFormat format = entrance.format();
        Layout layout = format.layout();
        End end = entrance.end();
        long[] edges = scan.edges;
        int first = outer + entrance.guardElements();
        int far = first + layout.alphabet().elements();
        if (far > scan.last(outer)) {
            return false;
        }
        // Most thin zones are only gaps in clutter, so a symbol behind one must begin well. So must one behind a plain
        // guard, which any few narrow elements make.
        long quiet = edges[outer] - edges[outer - 1];
        onTrial = quiet * layout.alphabet().modules() < AMPLE_ZONE * (edges[far] - edges[first]);
        if (onTrial && layout.isFixed() && !acceptsNarrowZones && isWithinSymbol(entrance, outer, quiet)) {
            return false;
        }
        int decoded = format.decodeOutermost(edges, outer, end);
        boolean asExpected = layout.opens(end, (byte) decoded);
        if (!asExpected && (onTrial || !layout.hasGuardCharacters())) {
            return false;
        }
        needsMargins = entrance.needsMargins() || scan.needsMargins();
        boolean complete = outer >= scan.origin || scan.ended();
        double module = format.guardModule(edges, outer, end, decoded);
        QuietZone zone =
                QuietZone.at(edges, outer, outer - scan.first(outer), complete, format, end, module, needsMargins);
        if (zone == QuietZone.ABSENT && !(acceptsNarrowZones && module > 0)) {
            return false;
        }
        promising = asExpected && !onTrial;
        walk.begin(scan, format, end, first, end == End.START ? 0 : layout.mostCharacters() - 1);
        boolean found = follow(decoded, zone == QuietZone.ABSENT ? QuietZone.NARROW : zone);
        // Within a dense symbol, a wide space and the next bars make a guard and a few digits all too often.
        boolean mayBeInside =
                layout.alphabet().isDense() && quiet < Alphabet.INNER_SPACE * module && outer > scan.first(outer) + 1;
        return found && (trace.symbol().isWhole() || !mayBeInside);
    }

    /**
     * Whether a thin zone is likely to be only a wide space. Any digit of EAN decodes, so a good beginning means nothing;
     * there must be a zone too where the fixed layout would end, or two elements on, after a speck.
     */
    private boolean isWithinSymbol(Entrance entrance, int outer, long quiet) {
        int far = outer + entrance.mostElements();
        int limit = scan.last(outer);
        if (outer <= scan.first(outer) + 1 || far > limit) {
            return outer > scan.first(outer) + 1;
        }
        long widest = Math.max(Scan.width(scan.edges, far), Scan.width(scan.edges, far + 2));
        return far + 1 < limit && 2 * widest < quiet;
    }

    /** Reads toward the stop from the character that begins at edge {@code at}, and has the given place. */
    boolean fromCharacter(LayoutFormat format, int at, int place) {
        onTrial = false;
        promising = false;
        needsMargins = true;
        walk.begin(scan, format, End.START, at, place);
        return follow(format.decode(scan.edges, at, End.START), QuietZone.ABSENT);
    }

    /** Returns whether any character was found. */
    private boolean follow(int firstDecoded, QuietZone nearZone) {
        walk.decoded[0] = firstDecoded;
        specks.begin(walk.firstEdges[0]);
        mending = false;
        firstUnsteady = 0;
        boolean closed = advance();
        if (!closed && !promising) {
            walk.count = 0;
        } else if (!closed && firstUnsteady > 0) {
            // A thin element may be only that, so specks are sought when the symbol does not read as it stands.
            mending = true;
            walk.count = firstUnsteady;
            closed = advance();
        }
        mending = true;
        while (!closed && walk.count > 0 && specks.remove(walk)) {
            // The speck may have been in the last character's last element, so that one is read again.
            if (--walk.count == 0) {
                walk.decoded[0] = walk.format.decode(walk.edges, walk.firstEdges[0], walk.from);
            }
            closed = advance();
        }
        closed = closed || (acceptsNarrowZones && closesNarrowly());
        reached = specks.inScan(walk.nextEdge());
        if (walk.count == 0) {
            return false;
        }
        boolean guessed = !walk.format.hasStrongCheck() && specks.mayHaveErred(walk.nextEdge());
        trace.record(walk, specks.anyRemoved());
        trace.setZones(nearZone, !closed ? QuietZone.ABSENT : guessed ? QuietZone.DOUBTFUL : farZone);
        return true;
    }

    /**
     * Takes characters until the far guard, or until one is doubtful and a speck may be the cause, or there are no more.
     * Returns whether it ended at that guard's quiet zone.
     */
    private boolean advance() {
        Layout layout = walk.layout;
        Alphabet alphabet = layout.alphabet();
        long[] edges = walk.edges;
        int across = alphabet.elements();
        int toOuter = layout.guard(walk.from.opposite()).elements();
        int room = walk.room();
        int near = walk.nextEdge();
        long previous = walk.count == 0 ? 0 : evened(walk.lastWidth(), (byte) walk.decoded[walk.count - 1]);
        int unknown = 0;
        while (walk.count < room) {
            int count = walk.count;
            int far = near + across;
            if ((count > 0 && layout.isFixed() && !passesGuard(near, previous)) || far > walk.limit) {
                return false;
            }
            int decoded = count == 0 ? walk.decoded[0] : walk.format.decode(edges, near, walk.from);
            decoded = layout.allows(walk.place(count), (byte) decoded) ? decoded : UNKNOWN;
            int value = (byte) decoded;
            long width = evened(edges[far] - edges[near], value);
            boolean steady = value != UNKNOWN && isSteady(width, previous);
            if (value == UNKNOWN && onTrial && count < TRIAL_CHARACTERS) {
                walk.count = 0;
                return false;
            }
            if (width == 0 || (layout.isGapped() && count > 0 && isBreak(near, width))) {
                return false;
            }
            if (!steady && count > 0 && !mayFollow(value, width, previous, unknown)) {
                return false;
            }
            promising |= steady;
            unknown = value == UNKNOWN ? unknown + 1 : 0;
            walk.decoded[count] = decoded;
            walk.firstEdges[count] = near;
            walk.count = count + 1;
            boolean atGuard = layout.isFixed() ? count + 1 == room : count > 0 && layout.isGuardCharacter(value);
            if ((atGuard || mayBeLast(far + toOuter, width, value))
                    && closes(far + toOuter, count)
                    && !goesOn(far, width)) {
                return true;
            }
            if (atGuard && steady) {
                return false;
            }
            near = far + walk.elementsAhead();
            previous = width;
        }
        return false;
    }

    private static boolean isSteady(long width, long previous) {
        return Math.abs(width - previous) * 20 < previous;
    }

    /** The width that a character of mean size would have in the place of this one. */
    private long evened(long width, int value) {
        Alphabet alphabet = walk.layout.alphabet();
        return alphabet.isEven() ? width : (long) (width / alphabet.size(value));
    }

    /** Whether the guard before the character at edge {@code near}, if it has one, is there. */
    private boolean passesGuard(int near, long characterWidth) {
        int elements = walk.guardAhead().elements();
        if (elements == 0) {
            return true;
        }
        double module = characterWidth / walk.layout.alphabet().modules();
        boolean passes = near <= walk.limit
                && walk.guardAhead().fits(walk.edges, near - elements, walk.from, module, INNER_GUARD_TOLERANCE);
        walk.reachesMiddle |= passes && walk.jointPlace(walk.count) == walk.layout.middlePlace();
        return passes;
    }

    /** A gap of up to half a character, about 7X, is read. Code 39 allows 5.3X (4.4). */
    private boolean isBreak(int near, long width) {
        return 2 * (walk.edges[near] - walk.edges[near - 1]) > width;
    }

    private boolean mayFollow(int value, long width, long previous, int unknown) {
        double change = value == UNKNOWN ? MOST_CHANGE_UNKNOWN : MOST_CHANGE;
        change = walk.layout.alphabet().isDense() ? MOST_CHANGE_DENSE : change;
        if (width >= previous * change
                || previous >= width * change
                || (value == UNKNOWN && unknown == MOST_UNKNOWN_IN_A_ROW)) {
            return false;
        }
        firstUnsteady = firstUnsteady == 0 ? walk.count : firstUnsteady;
        return !mending || !specks.suspects(walk);
    }

    /** Whether the space beyond a character that is not known to be the last is wide enough to look at. */
    private boolean mayBeLast(int outer, long width, int value) {
        Layout layout = walk.layout;
        if (layout.isFixed() || outer > walk.limit || (walk.count == 1 && layout.hasGuardCharacters())) {
            return false;
        }
        long beyond = walk.edges[outer + 1] - walk.edges[outer];
        // A data character can resemble a guard and be followed by a wide space; only a wider one overrules its value.
        if (value != UNKNOWN && layout.hasGuardCharacters()) {
            return beyond * 2 > width;
        }
        return beyond * 9 > width * 2 || outer + 1 >= walk.limit;
    }

    /** Whether a plain guard and a thin zone are rather the beginning of one more character. */
    private boolean goesOn(int far, long width) {
        int next = far + walk.layout.alphabet().elements();
        return walk.layout.canBeCut()
                && !walk.layout.isFixed()
                && next <= walk.limit
                && walk.edges[next] - walk.edges[far] < MOST_CHANGE_UNKNOWN * width
                && (walk.format.decode(walk.edges, far, walk.from) & LayoutFormat.LENIENT) == 0;
    }

    private boolean closes(int outer, int character) {
        int decoded = walk.decoded[character];
        int outside = walk.limit - outer;
        if (outside < 0) {
            return false;
        }
        long[] edges = walk.edges;
        int turned = 2 * scan.origin - outer;
        if (specks.anyRemoved()) {
            // A mended copy has no mirror image, so its far end is turned round here.
            for (int i = 0; i < flipped.length; i++) {
                flipped[i] = -edges[outer + QuietZone.OUTSIDE - i];
            }
            edges = flipped;
            turned = QuietZone.OUTSIDE;
        }
        End end = walk.from.opposite();
        boolean isPoor = walk.layout.hasGuardCharacters() && !walk.layout.opens(end, decoded);
        int outermost = isPoor ? walk.format.decodeOutermost(edges, turned, end) : decoded;
        double module = walk.format.guardModule(edges, turned, end, outermost);
        farZone = QuietZone.at(edges, turned, outside, true, walk.format, end, module, needsMargins);
        if (farZone == QuietZone.ABSENT && acceptsNarrowZones && module > 0) {
            farZone = QuietZone.NARROW;
            return false;
        }
        if (farZone != QuietZone.ABSENT) {
            walk.decoded[character] = outermost;
        }
        return farZone != QuietZone.ABSENT;
    }

    /** Goes back from where a walk broke off, to the far guard if that was passed for want of a quiet zone. */
    private boolean closesNarrowly() {
        Layout layout = walk.layout;
        End end = walk.from.opposite();
        int toOuter = layout.alphabet().elements() + layout.guard(end).elements();
        for (int count = walk.count; count >= Math.max(walk.count - MOST_OVERRUN, layout.leastCharacters()); count--) {
            int decoded = walk.decoded[count - 1];
            farZone = QuietZone.ABSENT;
            if (layout.opens(end, (byte) decoded)
                    && (closes(walk.firstEdges[count - 1] + toOuter, count - 1) || farZone == QuietZone.NARROW)) {
                walk.count = count;
                return true;
            }
        }
        return false;
    }
}
