package org.scanwedge.hal.serial;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.ScanConsumer;

/**
 * Until something reads, tries the longest scan of each second again, as a wand's and with its colours swapped. Its
 * advice is therefore what has been seen to work.
 */
final class ScanDoctor implements ScanConsumer {
    private static final int FEWEST_COUNTS = 16;
    private static final int MOST_COUNTS = 2048;

    /** A laser makes more scans than this in the shortest glimpse of a label. */
    private static final int MOST_SWIPES = 3;

    /** In the widest count of the scan. */
    private static final int QUIET_ZONE = 12;

    private static final String WAND =
            "single scans come, and a laser's must be confirmed by more; for a wand, add --set scanner=wand";
    private static final String BAR_FIRST = "scans seem to begin with a bar; the first count must be the light before"
            + " the label, and the last the light after it";

    private final boolean homeMade;
    private final Consumer<CharSequence> log;
    private final int[] one = new int[1];
    private int[] scan = new int[MOST_COUNTS];
    private int[] longest = new int[MOST_COUNTS];
    private int scanLength;
    private int longestLength;
    private int scans;

    private Settings settings = Settings.defaults();
    private boolean wand;
    private boolean watching;
    private boolean reading = true;
    private long nowMs;
    private long firstScanMs;

    /** Made only when there is a scan to try, since it takes megabytes. */
    private @Nullable Decoder trial;

    private boolean trialRead;

    ScanDoctor(Protocol protocol, Consumer<CharSequence> log) {
        this.homeMade = protocol != Protocol.FRAMES;
        this.log = log;
    }

    void configure(Settings changed) {
        settings = changed;
        wand = changed.get("scanner").equals("wand");
        trial = null;
    }

    /** Between attempts nothing is meant to read. */
    void expectReads(boolean expected) {
        reading = expected;
    }

    void start() {
        watching = true;
        scans = 0;
        longestLength = 0;
    }

    void stop() {
        watching = false;
        trial = null;
    }

    /** Call it before the scans that came at this time. */
    void observe(long timeMs) {
        nowMs = timeMs;
        if (nowMs - firstScanMs >= LineDoctor.WINDOW_MS) {
            examine();
        }
    }

    void examine() {
        boolean swipes = scans <= MOST_SWIPES && !wand;
        if (watching && longestLength >= FEWEST_COUNTS && (swipes || homeMade)) {
            if (reads(false)) {
                advise(swipes ? WAND : null);
            } else if (reads(true)) {
                advise(swipes ? BAR_FIRST + ". Also, " + WAND : BAR_FIRST);
            }
        }
        scans = 0;
        longestLength = 0;
    }

    @Override
    public void begin(long timeMs) {
        scanLength = 0;
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        if (watching) {
            int taken = Math.min(length, MOST_COUNTS - scanLength);
            System.arraycopy(counts, offset, scan, scanLength, taken);
            scanLength += taken;
        }
    }

    @Override
    public void end() {
        if (!watching || !reading) {
            return;
        }
        if (scans++ == 0) {
            firstScanMs = nowMs;
        }
        if (scanLength > longestLength) {
            int[] spare = longest;
            longest = scan;
            longestLength = scanLength;
            scan = spare;
        }
    }

    @Override
    public void abandon() {}

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {}

    private void advise(@Nullable String advice) {
        if (advice != null) {
            log.accept(advice);
            stop();
        }
    }

    /** Swapped, the scan is given a quiet zone before it, and after it if it then ends in a bar. */
    private boolean reads(boolean swapped) {
        if (trial == null) {
            Settings asWand = settings.with("scanner", "wand").with("programming", "false");
            trial = new Decoder(asWand, message -> trialRead = true);
        }
        Decoder decoder = trial;
        long widest = 0;
        for (int i = 0; i < longestLength; i++) {
            widest = Math.max(widest, longest[i]);
        }
        one[0] = (int) Math.min(Integer.MAX_VALUE, QUIET_ZONE * widest);
        trialRead = false;
        decoder.beginScan(0);
        decoder.push(one, 0, swapped ? 1 : 0);
        decoder.push(longest, 0, longestLength);
        decoder.push(one, 0, swapped ? longestLength % 2 : 0);
        decoder.endScan();
        decoder.reset();
        return trialRead;
    }
}
