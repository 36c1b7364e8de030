package org.scanwedge.hal.serial;

import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.QuietZoneFinder;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Turns the pauses around a stream's scans into quiet zones. A timer tells a width only when the element ends, so the
 * light after a swipe is never sent, and that before it may be missing, or have overflowed. Takes each scan in one piece.
 */
final class PauseMargins implements ScanConsumer {
    /** In the widest of its neighbours, which is 1X at the least. */
    private static final int QUIET_ZONE = 12;

    private final ScanConsumer scans;
    private final ScanClock clock;
    private final Counters counters;
    private final int[] one = new int[1];
    private boolean afterPause = true;
    private boolean beforePause;
    private boolean discarding;
    private boolean darkGround;

    PauseMargins(ScanConsumer scans, ScanClock clock, Counters counters) {
        this.scans = scans;
        this.clock = clock;
        this.counters = counters;
    }

    /** The scans until {@link #endPause} are those that the pause has ended. */
    void beginPause() {
        beforePause = true;
    }

    void endPause() {
        beforePause = false;
        discarding = false;
        afterPause = true;
    }

    void discardUntilPauseEnds() {
        discarding = true;
    }

    void setDarkGround(boolean dark) {
        darkGround = dark;
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        if (discarding) {
            counters.droppedScans++;
            return;
        }
        int last = offset + length - 1;
        int near = Math.min(QuietZoneFinder.LOOKAHEAD, length - 2);
        long head = widest(counts, offset + 1, near);
        long tail = widest(counts, last - near, near);
        boolean endsInQuietZone = counts[last] > 2 * tail;
        boolean endsLight = length % 2 == 1;
        // Where the first count is no quiet zone, the far end tells the colours: before a pause, only a quiet zone is
        // light.
        boolean beginsWithBar = afterPause
                && counts[offset] <= 2 * head
                && (beforePause || endsInQuietZone)
                && endsLight != endsInQuietZone;
        endsLight ^= beginsWithBar;

        scans.begin(clock.lastToldMs());
        if (darkGround) {
            put(0);
        }
        put(beginsWithBar ? QUIET_ZONE * head : Math.max(counts[offset], afterPause ? QUIET_ZONE * head : 0));
        int from = beginsWithBar ? offset : offset + 1;
        scans.counts(counts, from, last - from + (endsLight ? 0 : 1));
        if (endsLight || beforePause) {
            put(Math.max(endsLight ? counts[last] : 0, beforePause ? QUIET_ZONE * tail : 0));
        }
        afterPause = false;
        counters.scans++;
        scans.end();
    }

    @Override
    public void begin(long timeMs) {}

    @Override
    public void end() {}

    @Override
    public void abandon() {}

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {}

    private void put(long count) {
        one[0] = (int) Math.min(count, Integer.MAX_VALUE);
        scans.counts(one, 0, 1);
    }

    private static int widest(int[] counts, int from, int length) {
        int widest = 0;
        for (int i = from; i < from + length; i++) {
            widest = Math.max(widest, counts[i]);
        }
        return widest;
    }
}
