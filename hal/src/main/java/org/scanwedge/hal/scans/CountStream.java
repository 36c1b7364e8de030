package org.scanwedge.hal.scans;

/**
 * Makes scans of counts that come one by one. Nothing marks a count's colour, so they take turns from a light one, and
 * begin again at each quiet zone. Allocates nothing.
 */
public final class CountStream {
    private final ScanCutter cutter;
    private final boolean darkGround;

    /** The first may be a quiet zone of the wrong colour, which those after it will show. */
    private final double[] waiting = new double[QuietZoneFinder.LOOKAHEAD + 1];

    private final long[] waitingMs = new long[waiting.length];
    private int size;
    private boolean dark;

    public CountStream(ScanConsumer consumer, boolean darkGround) {
        this.cutter = new ScanCutter(consumer, true);
        this.darkGround = darkGround;
    }

    /** The time may be {@link ScanCutter#NO_TIME}. */
    public void add(int count, long timeMs) {
        waitingMs[size] = timeMs;
        waiting[size++] = count;
        while (size > 0) {
            boolean mayBeQuietZone = dark != darkGround && QuietZoneFinder.leads(waiting, 0, size - 1);
            if (mayBeQuietZone && size < waiting.length) {
                return;
            }
            if (mayBeQuietZone) {
                cutter.cut();
                dark = darkGround;
            }
            passFirst();
        }
    }

    /** Ends the scan in progress. The next count is light. */
    public void finish() {
        while (size > 0) {
            passFirst();
        }
        cutter.cut();
        dark = false;
    }

    private void passFirst() {
        cutter.add((int) waiting[0], dark, waitingMs[0]);
        dark = !dark;
        System.arraycopy(waiting, 1, waiting, 0, --size);
        System.arraycopy(waitingMs, 1, waitingMs, 0, size);
    }
}
