package org.scanwedge.hal.scanner;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Points to {@code inspect} when scans keep coming and nothing reads. Seldom, as a laser also sweeps an empty counter. */
final class NoReadHint {
    private static final int SCANS = 300;

    /** A label that has been read is often left in view. */
    private static final long AFTER_READ_MS = TimeUnit.MINUTES.toMillis(1);

    private static final long AFTER_HINT_MS = TimeUnit.HOURS.toMillis(1);

    private final Consumer<CharSequence> log;
    private long scansAtRead;
    private long scansAtHint;
    private long notBeforeMs = Long.MIN_VALUE;

    NoReadHint(Consumer<CharSequence> log) {
        this.log = log;
    }

    /** Something was read, whatever became of it. */
    void noteRead(long scans, long nowMs) {
        scansAtRead = scans;
        notBeforeMs = Math.max(notBeforeMs, nowMs + AFTER_READ_MS);
    }

    void observe(long scans, long nowMs) {
        if (scans - Math.max(scansAtRead, scansAtHint) >= SCANS && nowMs >= notBeforeMs) {
            log.accept((scans - scansAtRead) + " scans came and nothing read; if a label was in view, run with"
                    + " --record FILE, and 'scanwedge inspect FILE' says why");
            scansAtHint = scans;
            notBeforeMs = nowMs + AFTER_HINT_MS;
        }
    }
}
