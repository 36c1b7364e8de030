package org.scanwedge.engine.consensus;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;

/** The labels that have been confirmed and have not been out of view for long enough to count again. */
final class LabelsInView {
    /** Beyond this many, the label that has been out of view longest is forgotten early. */
    private static final int CAPACITY = 256;

    /** Fragments and lookalikes are compared with only this many of the labels seen last. */
    private static final int NEAR = 6;

    /** The most recently seen first. */
    private final Label[] labels = new Label[CAPACITY];

    private int count;

    LabelsInView() {
        for (int i = 0; i < CAPACITY; i++) {
            labels[i] = new Label();
        }
    }

    int count() {
        return count;
    }

    /** The label that was seen last but so many. */
    Label get(int index) {
        return labels[index];
    }

    void clear() {
        count = 0;
    }

    /** Forgets the labels that the settings kept from being sent, as new settings may not. */
    void forgetUnsent() {
        for (int i = count - 1; i >= 0; i--) {
            Label label = labels[i];
            if (label.verdict() == Verdict.REFUSED || (label.verdict() == Verdict.HALF_OF_PAIR && label.isWaiting())) {
                System.arraycopy(labels, i + 1, labels, i, --count - i);
                labels[count] = label;
            }
        }
    }

    boolean wasSeenIn(long scan) {
        return count > 0 && labels[0].lastScan() == scan;
    }

    /** Takes what the given scan saw as having stayed in view until now. */
    void bridge(long scan, long timeMs) {
        for (int i = 0; i < count && labels[i].lastScan() == scan; i++) {
            labels[i].see(scan, timeMs);
        }
    }

    void expire(long timeMs, long rereadMs) {
        while (count > 0 && Math.abs(timeMs - labels[count - 1].lastTimeMs()) >= rereadMs) {
            count--;
        }
    }

    /** The label that a whole symbol is, to the character. */
    @Nullable
    Label find(Symbol whole) {
        int hash = count == 0 ? 0 : whole.hash();
        for (int i = 0; i < count; i++) {
            if (labels[i].is(whole, hash)) {
                return labels[i];
            }
        }
        return null;
    }

    /** A label of which what a scan showed may be a part or a poor view. */
    @Nullable
    Label explaining(Symbol seen) {
        for (int i = 0; i < Math.min(count, NEAR); i++) {
            if (labels[i].explains(seen)) {
                return labels[i];
            }
        }
        return null;
    }

    /** A label of which a whole symbol may be a misreading. */
    @Nullable
    Label resembling(Symbol whole) {
        for (int i = 0; i < Math.min(count, NEAR); i++) {
            if (labels[i].resembles(whole)) {
                return labels[i];
            }
        }
        return null;
    }

    /**
     * What the labels in view mean for a whole symbol.
     *
     * @param whole the scans that showed it whole; a label that lay whole beside it is another label
     * @param firstScan the first scan that showed any of it
     */
    Company companyOf(Symbol symbol, ScanCount whole, long firstScan) {
        Company company = Company.NONE;
        for (int i = 0; i < Math.min(count, NEAR); i++) {
            Label label = labels[i];
            boolean twin = label.isTwinOf(symbol);
            boolean beside = whole.isRecent(label.lastWholeScan());
            if (twin && !beside && label.lastWholeScan() >= firstScan) {
                return Company.RIVAL;
            }
            if (twin || (label.symbol().elements() > symbol.elements() && !beside)) {
                company = Company.LOOKALIKE;
            }
        }
        return company;
    }

    /** Makes room for one more label, which the caller then confirms and {@link #see sees}. */
    Label add() {
        count = Math.min(count + 1, CAPACITY);
        return labels[count - 1];
    }

    void see(Label label, long scan, long timeMs) {
        int index = 0;
        while (labels[index] != label) {
            index++;
        }
        if (index > 0) {
            System.arraycopy(labels, 0, labels, 1, index);
            labels[0] = label;
        }
        label.see(scan, timeMs);
    }
}
