package org.scanwedge.engine.message;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Direction;
import org.scanwedge.engine.presence.Label;
import org.scanwedge.engine.scan.Corners;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/** One stay of a label in view, and what has come of it. Mutable and reused. */
final class Showing {

    /** However short {@code reread-ms} is, a label that counts once for each showing may be missed for so long, and one may wait so long. */
    static final int SHORTEST_FLICKER_MS = 150;

    /** What the label was taken for, when its turn came. */
    enum Role {
        /** Its turn has not come. */
        NONE,
        /** The scanner was paused. */
        IGNORED,
        /** A message by itself, whether sent or a repeat. */
        MESSAGE,
        PART,
        CLOSING,
        PROGRAMMING
    }

    /** A copy, as its turn may come after it has left. */
    final Symbol symbol = new Symbol();

    final Corners corners = new Corners();

    /** Null once it has left. */
    @Nullable
    Label label;

    Verdict verdict = Verdict.DATA;
    Role role = Role.NONE;
    boolean appends;

    /** Whether it was in a message less than {@code reread-ms} ago. */
    boolean isRepeat;

    /** The {@link Issue} that it was last sent as. */
    int issue;

    long arrival;
    long cameMs;
    long cameWatchMs;
    long seenMs;

    // Of the line with which it came.
    Direction direction = Direction.FORWARD;
    long callerTimeMs;

    /** Whether a turn in the queue is its own, or that of a pair which it is in. */
    boolean isPending;

    /** Whether it may pair, and has been in no message yet. */
    boolean isWaiting;

    /** What its turn sends: itself, or a pair from left to right. */
    Showing first = this;

    @Nullable
    Showing second;

    /** The chain that it is a part of, by number. */
    long chain;

    /** A label that should have come after this part, and had its turn before it. */
    @Nullable
    Showing overtaker;

    void begin(Label came, Content content, long number, Line line) {
        symbol.copyFrom(came.symbol());
        corners.clear();
        label = came;
        verdict = content.verdict();
        role = Role.NONE;
        appends = content.appends() && content.kind() != Verdict.PROGRAMMING;
        arrival = number;
        cameMs = line.timeMs();
        cameWatchMs = line.watchMs();
        direction = came.isReversed() ? Direction.BACKWARD : Direction.FORWARD;
        callerTimeMs = line.callerTimeMs();
        isWaiting = mayPair();
        first = this;
        second = null;
        chain = 0;
        overtaker = null;
    }

    boolean mayPair() {
        return mayPair(verdict);
    }

    static boolean mayPair(Verdict verdict) {
        return verdict == Verdict.PAIRABLE || verdict == Verdict.HALF_OF_PAIR;
    }

    /**
     * Whether a neighbour that is new makes a message with this label, which has been sent. An add-on that only comes late
     * does not: a till would count the item twice.
     */
    boolean isRenewedBy(Showing right) {
        return right.symbol.format().isAddOn()
                ? Issue.areTwoOfOneTitle(issue, Issue.of(right.symbol))
                : right.verdict == Verdict.PAIRABLE;
    }

    /** Tells presence when to take the label as gone, after which it can count again. */
    void watch(int lingerMs, boolean solitary) {
        int least = role == Role.MESSAGE || role == Role.IGNORED ? 0 : SHORTEST_FLICKER_MS;
        if (label != null) {
            label.watch(solitary ? 0 : Math.max(lingerMs, least), verdict != Verdict.REFUSED);
        }
    }

    /** Makes the label leave as the next scan begins, so that it is read afresh. */
    void dismiss() {
        if (label != null) {
            label.watch(0, false);
        }
    }
}
