package org.scanwedge.hal.scanner;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.scanwedge.engine.Signal;

/**
 * Chooses the operator's signal. The operator trusts the beep, so the good one waits until every output has shown that
 * its host is taking data, which as a rule is within milliseconds.
 */
final class Feedback implements ScannerEvents.Receipt {
    /** Longer than an output takes to find that its host has stalled. One that is merely slow gets the good beep. */
    static final int PATIENCE_MS = 400;

    private final Consumer<Signal> beeper;
    private final LongSupplier clockMs;
    private final Signal[] due = new Signal[64];
    private int count;
    private long dueSinceMs;

    // What has been noted since the last signal or review.
    private boolean refused;
    private boolean waiting;
    private boolean undecided;

    /** Whether the operator takes the last message for sent, and so must be told if its host goes away after all. */
    private boolean trusted;

    Feedback(Consumer<Signal> beeper, LongSupplier clockMs) {
        this.beeper = beeper;
        this.clockMs = clockMs;
    }

    @Override
    public void note(Delivery delivery) {
        refused |= delivery == Delivery.REFUSED;
        waiting |= delivery == Delivery.WAITING;
        undecided |= delivery == Delivery.QUEUED;
    }

    boolean isRefused() {
        return refused;
    }

    boolean hasSignalsDue() {
        return count > 0;
    }

    /** Takes the decoder's signal for what has just been noted. */
    void signal(Signal signal) {
        if (waiting) {
            holdDue();
        }
        Signal told = refused ? Signal.ERROR : waiting ? Signal.HELD : signal;
        trusted = told == Signal.GOOD_READ || (trusted && !waiting);
        add(told);
        forget();
    }

    /** A no-read text is silent, unless an output cannot send it. */
    void endNoRead() {
        if (refused || waiting) {
            signal(Signal.ERROR);
        } else {
            trusted = true;
            forget();
        }
    }

    /** Gives the signals that are due, unless an output has yet to answer. */
    void endReview() {
        if (waiting && !holdDue() && trusted) {
            add(Signal.HELD);
        }
        trusted &= !waiting;
        if (count > 0 && (!undecided || clockMs.getAsLong() - dueSinceMs >= PATIENCE_MS)) {
            flush();
        }
        forget();
    }

    void flush() {
        for (int i = 0; i < count; i++) {
            beeper.accept(due[i]);
        }
        count = 0;
    }

    /** {@return whether a good beep was due} */
    private boolean holdDue() {
        boolean any = false;
        for (int i = 0; i < count; i++) {
            if (due[i] == Signal.GOOD_READ) {
                due[i] = Signal.HELD;
                any = true;
            }
        }
        return any;
    }

    private void add(Signal signal) {
        if (count == due.length) {
            flush();
        }
        if (count == 0) {
            dueSinceMs = clockMs.getAsLong();
        }
        due[count++] = signal;
    }

    private void forget() {
        refused = false;
        waiting = false;
        undecided = false;
    }
}
