package org.scanwedge.engine.consensus;

import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/** A confirmed symbol that is in view. Mutable and reused. */
final class Label {
    private final Symbol symbol = new Symbol();
    private Verdict verdict = Verdict.DATA;
    private int hash;
    private boolean waiting;
    private long confirmedScan;
    private long confirmedMs;
    private long lastScan;
    private long lastTimeMs;
    private long lastWholeScan;
    private long lastBlurredScan;

    /** Where the guards lay in the scan {@code placedScan}, and X at the stop, in counts. */
    private long placedScan;

    private long startPosition;
    private long stopPosition;
    private double module;

    void confirm(Symbol confirmed, Verdict newVerdict, long wholeScan, long scan, long timeMs) {
        symbol.copyFrom(confirmed);
        hash = confirmed.hash();
        verdict = newVerdict;
        waiting = mayPair();
        lastWholeScan = wholeScan;
        lastBlurredScan = Integer.MIN_VALUE;
        placedScan = -1;
        confirmedScan = scan;
        confirmedMs = timeMs;
    }

    Symbol symbol() {
        return symbol;
    }

    Verdict verdict() {
        return verdict;
    }

    boolean is(Symbol whole, int itsHash) {
        return hash == itsHash && symbol.sameAs(whole);
    }

    boolean mayPair() {
        return verdict == Verdict.PAIRABLE || verdict == Verdict.HALF_OF_PAIR;
    }

    /** Whether it may pair, and has been in no message yet. */
    boolean isWaiting() {
        return waiting;
    }

    void stopWaiting() {
        waiting = false;
    }

    void see(long scan, long timeMs) {
        lastScan = scan;
        lastTimeMs = timeMs;
    }

    void seeWhole(long scan) {
        lastWholeScan = scan;
    }

    void seeWhole(Trace trace, long scan) {
        seeWhole(scan);
        if (mayPair()) {
            seeWhole(trace.position(End.START), trace.position(End.STOP), trace.module(End.STOP), scan);
        }
    }

    void seeWhole(long start, long stop, double moduleAtStop, long scan) {
        lastWholeScan = scan;
        placedScan = scan;
        startPosition = start;
        stopPosition = stop;
        module = moduleAtStop;
    }

    void seeThroughBlur(long scan) {
        lastBlurredScan = scan;
    }

    long lastBlurredScan() {
        return lastBlurredScan;
    }

    long confirmedScan() {
        return confirmedScan;
    }

    long confirmedMs() {
        return confirmedMs;
    }

    long lastScan() {
        return lastScan;
    }

    long lastTimeMs() {
        return lastTimeMs;
    }

    long lastWholeScan() {
        return lastWholeScan;
    }

    /** Whether this scan showed another label after this one's stop, the same way round, as the second half of a pair. */
    boolean isFollowedBy(Label right, long scan) {
        int direction = Long.signum(stopPosition - startPosition);
        return placedScan == scan
                && right.placedScan == scan
                && direction == Long.signum(right.stopPosition - right.startPosition)
                && symbol.format()
                        .pairsWith(right.symbol.format(), direction * (right.startPosition - stopPosition) / module);
    }

    /** Whether a whole symbol differs from this one in a character or two, as a misreading would. */
    boolean isTwinOf(Symbol other) {
        return differences(other) < 3;
    }

    /** Whether a whole symbol has most of this one's characters. */
    boolean resembles(Symbol other) {
        return differences(other) < (symbol.length() + 1) / 2;
    }

    private int differences(Symbol other) {
        if (other.format() != symbol.format() || other.length() != symbol.length()) {
            return Integer.MAX_VALUE;
        }
        int differences = 0;
        for (int i = 0; i < symbol.length(); i++) {
            differences += other.value(i) == symbol.value(i) ? 0 : 1;
        }
        return differences;
    }

    /** Whether what a scan showed may be a part of this label, or a poor view of it. */
    boolean explains(Symbol seen) {
        int slack = symbol.length() - seen.length();
        if (seen.format() != symbol.format() || slack < 0 || verdict == Verdict.REFUSED) {
            return false;
        }
        if (seen.layout().isFixed()) {
            return explains(seen, seen.place());
        }
        if ((seen.has(End.START) && explains(seen, 0)) || (seen.has(End.STOP) && explains(seen, slack))) {
            return true;
        }
        for (int offset = 0; offset <= slack && seen.layout().canBeCut(); offset++) {
            if (explains(seen, offset)) {
                return true;
            }
        }
        return false;
    }

    private boolean explains(Symbol seen, int offset) {
        int agreed = 0;
        int excuses = 0;
        int last = seen.length() - 1;
        for (int i = 0; i <= last; i++) {
            if (seen.value(i) == symbol.value(offset + i)) {
                agreed++;
            } else if (seen.value(i) == Format.UNKNOWN) {
                // Where some characters do not decode, as many may decode wrongly.
                excuses++;
            } else if ((i > 0 || seen.has(End.START)) && (i < last || seen.has(End.STOP))) {
                excuses--;
            }
        }
        return excuses >= 0 && agreed >= 2 && 2 * agreed >= seen.length();
    }
}
