package org.scanwedge.hal.serial;

import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanConsumer;

/** Receives {@code stream}: whatever is not a digit parts two counts. Fractions, {@code @N} and comments are skipped. */
final class DecimalReceiver extends StreamReceiver {
    private static final long NONE = -1;

    private final Counters counters;
    private long count = NONE;
    private boolean skippingNumber;
    private boolean inComment;
    private boolean badLine;

    DecimalReceiver(ScanConsumer scans, ScanClock clock, Counters counters) {
        super(scans, clock, counters);
        this.counters = counters;
    }

    /** Whether a byte still parts counts, but was hardly meant to. */
    static boolean isForeign(int next) {
        return next > '~' || Character.isLetter(next) || (next < ' ' && !Character.isWhitespace(next));
    }

    @Override
    void take(int next) {
        if (next == '\n' || next == '\r') {
            endCount();
        } else if (next >= '0' && next <= '9') {
            if (!inComment && !skippingNumber) {
                count = Math.min(Integer.MAX_VALUE, 10 * Math.max(0, count) + next - '0');
            }
        } else if (!inComment) {
            skippingNumber = next == '@' || (next == '.' && (count != NONE || skippingNumber));
            inComment = next == '#';
            passCount();
            if (isForeign(next) && !badLine) {
                badLine = true;
                counters.badFrames++;
            }
        }
    }

    @Override
    void endCount() {
        passCount();
        skippingNumber = false;
        inComment = false;
        badLine = false;
    }

    private void passCount() {
        if (count != NONE) {
            int whole = (int) count;
            count = NONE;
            add(whole);
        }
    }
}
