package org.scanwedge.engine.scan;

/**
 * When and where the line at hand was taken: a scan of a beam, a line of a sensor, or one of the lines laid in a frame.
 * Every stage reads its time here, and keeps no clock of its own. Mutable and reused.
 */
public final class Line {
    /** Earlier than any line or time. */
    public static final long NEVER = Long.MIN_VALUE / 2;

    /** Between two lines a scanner cannot look, so however slow it is, its watch gains no more than this. */
    private static final int LONGEST_GLANCE_MS = 10;

    /** What has not been seen for so long is gone. A board may send nothing meanwhile, so such a pause was spent looking. */
    public static final int PATIENCE_MS = 400;

    /** A scan is stamped as it begins, and may arrive so much later than a call that told the time. */
    private static final int MOST_LATE_MS = 1000;

    /** Longer than any delay that can be set. */
    private static final long LONGEST_STEP_MS = Integer.MAX_VALUE;

    /** A line in a frame is compared with so many of those laid before it. */
    private static final int REMEMBERED = 64;

    private final long[] laidAt = new long[REMEMBERED];
    private int laid;

    private boolean sampled;
    private long scan;
    private long id;
    private long lastId;
    private int site;
    private boolean adjoining;
    private long timeMs;
    private long watchMs;
    private long scanMs;

    /** The caller's own times: the latest that it gave, and that of the last scan. */
    private long callerMs;

    private long callerScanMs = Long.MIN_VALUE;
    private boolean started;

    /** Numbers the scans from 1 again, on a new clock of the caller's. */
    public void reset() {
        scan = 0;
        started = false;
        callerScanMs = Long.MIN_VALUE;
    }

    /** Takes the caller's time. Returns how far that has stepped back, which takes no time here. */
    public long advanceTo(long nowMs) {
        long step = started ? distance(nowMs, callerMs) : 0;
        started = true;
        if (nowMs >= callerMs || step == 0) {
            timeMs += step;
            callerMs = nowMs;
        } else if (nowMs < callerScanMs || step > MOST_LATE_MS) {
            callerMs = nowMs;
            callerScanMs = nowMs;
            return step;
        }
        return 0;
    }

    private static long distance(long one, long other) {
        long distance = Math.max(one, other) - Math.min(one, other);
        return distance < 0 ? LONGEST_STEP_MS : Math.min(distance, LONGEST_STEP_MS);
    }

    /** Begins a scan or a frame at the time that was just {@link #advanceTo taken}. It is a line unlike any before. */
    public void begin(long nowMs, boolean ofSamples) {
        long pause = timeMs - scanMs;
        watchMs += pause > PATIENCE_MS && !ofSamples ? pause : Math.min(pause, LONGEST_GLANCE_MS);
        scanMs = timeMs;
        callerScanMs = nowMs;
        sampled = ofSamples;
        scan++;
        id = ++lastId;
        site = 0;
        adjoining = true;
        laid = 0;
    }

    /**
     * Lays a line in the frame that was begun. If one was laid just there before, this is that line again.
     *
     * @param newSite the region that it crosses, by a number that stays the same from frame to frame
     * @param across how far along the bars it lies, in pixels
     * @param nextToLast whether it lies just beside the line before it
     */
    public void lay(int newSite, int across, boolean nextToLast) {
        site = newSite;
        adjoining = nextToLast;
        long where = (long) newSite << Integer.SIZE | Integer.toUnsignedLong(across);
        for (int back = 0; back < Math.min(laid, REMEMBERED); back++) {
            if (laidAt[(laid - 1 - back) % REMEMBERED] == where) {
                id = lastId - back;
                return;
            }
        }
        laidAt[laid++ % REMEMBERED] = where;
        id = ++lastId;
    }

    /** Tells distinct lines apart, and is greater for a later one. */
    public long id() {
        return id;
    }

    /** The number of the scan or frame, from 1. */
    public long scan() {
        return scan;
    }

    /** Evidence from one site is never mixed with that from another. A beam or a line sensor has only one. */
    public int site() {
        return site;
    }

    /** Whether it was laid in a frame. */
    public boolean isLaid() {
        return site != 0;
    }

    /** Whether nothing lies unseen between it and the line before, as under a beam that a hand moves. */
    public boolean adjoinsLast() {
        return adjoining;
    }

    /** Whether it is made of samples. A sensor delivers every line, however slowly, so its pause is no absence. */
    public boolean isSampled() {
        return sampled;
    }

    /** The time, which never steps back. Delays that the user sets run by it. */
    public long timeMs() {
        return timeMs;
    }

    /** The time that the caller gave for the scan or frame. */
    public long callerTimeMs() {
        return callerScanMs;
    }

    /** The time for which the scanner has been looking. Evidence ages by it, and so outlasts the wait for a slow line. */
    public long watchMs() {
        return watchMs;
    }

    /** How long the scanner has been looking since its watch stood at a time. */
    public long since(long earlierWatchMs) {
        return watchMs - earlierWatchMs;
    }
}
