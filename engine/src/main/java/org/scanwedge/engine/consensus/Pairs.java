package org.scanwedge.engine.consensus;

import org.scanwedge.engine.message.MessageStage;
import org.scanwedge.engine.symbology.Verdict;

/**
 * Sends two confirmed labels as one message when one scan shows them next to each other: an ISBT 128 pair, or an EAN and
 * its add-on. A label that can stand alone waits briefly for such a neighbour.
 */
final class Pairs {
    /** How long a label waits; while it is still being scanned, for so many scans too. */
    static final int WAIT_MS = 150;

    private static final int WAIT_SCANS = 8;

    private final LabelsInView inView;
    private final MessageStage messages;
    private boolean anyWaiting;

    Pairs(LabelsInView inView, MessageStage messages) {
        this.inView = inView;
        this.messages = messages;
    }

    void await() {
        anyWaiting = true;
    }

    boolean isAnyWaiting() {
        return anyWaiting;
    }

    /** Looks for the neighbour of a label that this scan has just shown whole. */
    void match(Label label, long scan, long timeMs) {
        for (int i = 0; anyWaiting && i < inView.count() && inView.get(i).lastScan() == scan; i++) {
            Label other = inView.get(i);
            if (sends(label, other, scan, timeMs) || sends(other, label, scan, timeMs)) {
                return;
            }
        }
    }

    /** An add-on comes too late once its main symbol has been sent: a till would count the item twice. */
    private boolean sends(Label left, Label right, long scan, long timeMs) {
        boolean isNews = left.isWaiting() || (right.isWaiting() && right.verdict() == Verdict.PAIRABLE);
        if (!isNews || !left.isFollowedBy(right, scan)) {
            return false;
        }
        left.stopWaiting();
        right.stopWaiting();
        messages.sendPair(left.symbol(), right.symbol(), scan, timeMs);
        return true;
    }

    /** Sends alone the labels that have waited long enough. */
    void advanceTo(long scan, long timeMs) {
        release(scan, timeMs, false);
    }

    /** Sends alone every label that waits and can stand alone. */
    void flush(long scan, long timeMs) {
        release(scan, timeMs, true);
    }

    private void release(long scan, long timeMs, boolean all) {
        if (!anyWaiting) {
            return;
        }
        anyWaiting = false;
        for (int i = inView.count() - 1; i >= 0; i--) {
            Label label = inView.get(i);
            if (label.isWaiting() && label.verdict() == Verdict.PAIRABLE && (all || hasWaited(label, scan, timeMs))) {
                label.stopWaiting();
                messages.send(label.symbol(), scan, timeMs);
            }
            anyWaiting |= label.isWaiting();
        }
    }

    private static boolean hasWaited(Label label, long scan, long timeMs) {
        return Math.abs(timeMs - label.lastTimeMs()) >= WAIT_MS
                || (timeMs - label.confirmedMs() >= WAIT_MS && scan - label.confirmedScan() >= WAIT_SCANS);
    }
}
