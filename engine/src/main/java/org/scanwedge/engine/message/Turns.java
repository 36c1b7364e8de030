package org.scanwedge.engine.message;

import java.util.Arrays;
import java.util.Objects;
import org.scanwedge.engine.presence.Label;
import org.scanwedge.engine.presence.Presence;
import org.scanwedge.engine.scan.Corners;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/**
 * Gives each label that comes into view its turn at the {@link Sequencer}, in the order in which they were read. A label
 * that may have a neighbour, as an EAN its add-on, waits briefly for one line to show both, and those after it wait too.
 */
public final class Turns implements Presence.Listener {
    /** While a label that waits is still being scanned, a slow scanner must also have looked for so long. */
    private static final int WAIT_WATCH_MS = 80;

    /** A label is compared with so many that its line showed before it. */
    private static final int NEIGHBOURS = 6;

    private final Line line;
    private final Sequencer sequencer;
    private final Showing[] bySlot = new Showing[Presence.CAPACITY];
    private final Showing[] queue = new Showing[Presence.CAPACITY];
    private int queued;
    private long arrivals;
    private boolean delivering;

    /** The last labels that a line showed whole, as a ring. */
    private final Showing[] placed = new Showing[NEIGHBOURS];

    private int nextPlaced;

    /** The labels in view that wait for a neighbour. */
    private int waiting;

    public Turns(Line line, Sequencer sequencer) {
        this.line = line;
        this.sequencer = sequencer;
        Arrays.setAll(bySlot, slot -> new Showing());
        Arrays.fill(placed, new Showing());
    }

    @Override
    public void came(Label label) {
        Showing shown = bySlot[label.slot()];
        if (shown.isPending) {
            flush();
        }
        shown.begin(label, sequencer.interpret(label.symbol()), ++arrivals, line);
        sequencer.came(shown);
        waiting += shown.isWaiting ? 1 : 0;
        if (shown.verdict != Verdict.HALF_OF_PAIR) {
            enqueue(shown, queued);
        }
        stays(label);
    }

    @Override
    public void stays(Label label) {
        Showing shown = bySlot[label.slot()];
        shown.seenMs = label.seenMs();
        sequencer.stays(shown);
        if (label.isPlaced()) {
            meetNeighbours(shown, label);
        }
    }

    private void meetNeighbours(Showing shown, Label label) {
        boolean listed = false;
        for (Showing other : placed) {
            listed |= other == shown;
            Label beside = other.label;
            if (other != shown && beside != null && beside.isPlaced()) {
                meet(shown, other, label.place().gapTo(beside.place()));
                meet(other, shown, beside.place().gapTo(label.place()));
            }
        }
        if (!listed) {
            placed[nextPlaced] = shown;
            nextPlaced = (nextPlaced + 1) % NEIGHBOURS;
        }
    }

    @Override
    public void left(Label label) {
        Showing shown = bySlot[label.slot()];
        shown.seenMs = label.seenMs();
        shown.label = null;
        if (!shown.isPending) {
            stopWaiting(shown);
        }
        sequencer.left(shown);
    }

    /** Takes two labels of one line, of which the second starts so many X after the first's stop. */
    private void meet(Showing left, Showing right, double gap) {
        if (gap < 0) {
            return;
        }
        boolean isNews = left.isWaiting || (right.isWaiting && left.isRenewedBy(right));
        if (isNews && left.mayPair() && right.mayPair() && left.symbol.format().pairsWith(right.symbol.format(), gap)) {
            pair(left, right);
        } else if (left.appends && right.arrival < left.arrival && left.symbol.format() == right.symbol.format()) {
            keepAhead(left, right);
        }
    }

    /** The pair takes the earlier turn of the two, if either has one. */
    private void pair(Showing left, Showing right) {
        int turn = Math.min(left.isWaiting ? dequeue(left) : queued, right.isWaiting ? dequeue(right) : queued);
        Showing carrier = left.isWaiting ? left : right;
        carrier.first = left;
        carrier.second = right;
        stopWaiting(left);
        stopWaiting(right);
        enqueue(carrier, Math.min(turn, queued));
        left.isPending = true;
        right.isPending = true;
    }

    /** A sweep that runs backwards meets a part after the label that should follow it. */
    private void keepAhead(Showing part, Showing next) {
        int turn = indexOf(next);
        if (turn < indexOf(part) && indexOf(part) < queued) {
            dequeue(part);
            enqueue(part, turn);
        } else if (turn == queued && part.overtaker == null && sequencer.hasOvertaken(next, part)) {
            part.overtaker = next;
            if (!part.isPending) {
                enqueue(part, queued);
            }
        }
    }

    private int indexOf(Showing shown) {
        int index = 0;
        while (index < queued && queue[index] != shown) {
            index++;
        }
        return index;
    }

    private void enqueue(Showing shown, int index) {
        System.arraycopy(queue, index, queue, index + 1, queued++ - index);
        queue[index] = shown;
        shown.isPending = true;
    }

    /** Returns where in the queue it was, or the end of the queue. */
    private int dequeue(Showing shown) {
        int index = indexOf(shown);
        if (index < queued) {
            System.arraycopy(queue, index + 1, queue, index, --queued - index);
        }
        return index;
    }

    private void stopWaiting(Showing shown) {
        waiting -= shown.isWaiting ? 1 : 0;
        shown.isWaiting = false;
    }

    /** How many labels have come. */
    public long arrivals() {
        return arrivals;
    }

    /** Where a label's message is to say that it lies. It may be filled in until the label has its turn. */
    public Corners cornersOf(Label label) {
        return bySlot[label.slot()].corners;
    }

    /** Whether a label of this symbol would wait for a neighbour. */
    public boolean mayPair(Symbol symbol) {
        return Showing.mayPair(sequencer.interpret(symbol).verdict());
    }

    /** Whether a label waits for its neighbour. */
    public boolean isWaiting() {
        return waiting > 0;
    }

    /** Gives their turns to all that have waited long enough. If the listener throws, the rest keep theirs. */
    public void deliver() {
        if (queued == 0 || delivering) {
            return;
        }
        delivering = true;
        try {
            while (queued > 0 && (!queue[0].isWaiting || hasWaited(queue[0]))) {
                Showing shown = queue[0];
                dequeue(shown);
                stopWaiting(shown);
                shown.first.isPending = false;
                Objects.requireNonNullElse(shown.second, shown).isPending = false;
                sequencer.take(shown);
            }
        } finally {
            delivering = false;
        }
    }

    private boolean hasWaited(Showing shown) {
        return line.timeMs() - shown.seenMs >= Showing.SHORTEST_FLICKER_MS
                || (line.timeMs() - shown.cameMs >= Showing.SHORTEST_FLICKER_MS
                        && line.since(shown.cameWatchMs) >= WAIT_WATCH_MS);
    }

    /** Lets no label in the queue wait any longer. */
    public void flush() {
        for (int index = 0; index < queued; index++) {
            stopWaiting(queue[index]);
        }
        deliver();
    }

    /** What the old settings kept from being sent is read afresh under the new. */
    public void reconsider() {
        for (Showing shown : bySlot) {
            sequencer.watch(shown);
            if (shown.verdict == Verdict.REFUSED || (shown.verdict == Verdict.HALF_OF_PAIR && shown.isWaiting)) {
                shown.dismiss();
            }
        }
    }

    /** Ends the delay for every message, as when the caller's time has jumped back by more than that. */
    public void forgetMessages() {
        for (Showing shown : bySlot) {
            if (shown.role == Showing.Role.MESSAGE) {
                shown.role = Showing.Role.IGNORED;
                shown.dismiss();
            }
        }
        sequencer.forgetRepeats();
    }
}
