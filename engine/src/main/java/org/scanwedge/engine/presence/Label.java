package org.scanwedge.engine.presence;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/** A confirmed symbol, from when it comes into view until it leaves. Mutable and reused. */
public final class Label implements Outlook.Label {
    /** After so long without a sign of a label, a part that matches it may be of the next label. */
    private static final int PARTED_MS = 40;

    private final Line line;
    private final int slot;
    private final Symbol symbol = new Symbol();
    private final Place place = new Place();
    private boolean wanted;
    private boolean reversed;
    private int lingerMs;
    private int site;
    private long seenScan;
    private long seenMs;
    private long seenWatchMs;
    private long wholeLine;
    private long placedLine;

    Label(Line line, int slot) {
        this.line = line;
        this.slot = slot;
    }

    void confirm(Symbol confirmed, long lastWholeLine, boolean fromStop) {
        reversed = fromStop;
        symbol.copyFrom(confirmed);
        wholeLine = lastWholeLine;
        placedLine = Line.NEVER;
        site = line.site();
    }

    void stay() {
        seenScan = line.scan();
        seenMs = line.timeMs();
        seenWatchMs = line.watchMs();
    }

    void see(@Nullable Place whole) {
        stay();
        if (whole != null) {
            place.copyFrom(whole);
            site = line.site();
            wholeLine = line.id();
            placedLine = line.id();
        }
    }

    /** Where in a frame it was confirmed, or last seen whole. */
    int site() {
        return site;
    }

    /** A number below {@link Presence#CAPACITY} that no other label in view has. */
    public int slot() {
        return slot;
    }

    /**
     * Says how the label is to be watched, once it has come.
     *
     * @param absenceMs how long it must be out of sight to have left
     * @param isWanted false if the settings refuse it, so that what looks like a part of it may be another label
     */
    public void watch(int absenceMs, boolean isWanted) {
        lingerMs = absenceMs;
        wanted = isWanted;
    }

    /** Whether it has left, as a scan begins. What a sensor's last line showed has stayed until now. */
    boolean hasLeft() {
        seenMs = line.isSampled() && seenScan == line.scan() - 1 ? line.timeMs() : seenMs;
        return line.timeMs() - seenMs >= lingerMs;
    }

    /** Whether the line that confirmed it ran from stop to start. */
    public boolean isReversed() {
        return reversed;
    }

    public long seenMs() {
        return seenMs;
    }

    /** Whether the line at hand has shown it whole. */
    public boolean isPlaced() {
        return placedLine == line.id();
    }

    /** Where it last lay whole. */
    public Place place() {
        return place;
    }

    @Override
    public Symbol symbol() {
        return symbol;
    }

    @Override
    public long wholeLine() {
        return wholeLine;
    }

    @Override
    public boolean hasStayed() {
        return line.since(seenWatchMs) <= PARTED_MS;
    }

    /** Whether what a line showed may be a part of this label, or a poor view of it. */
    boolean explains(Symbol seen) {
        int slack = symbol.length() - seen.length();
        if (seen.format() != symbol.format() || slack < 0 || !wanted) {
            return false;
        }
        if (seen.structure().isFixed()) {
            return explains(seen, seen.place());
        }
        if ((seen.has(End.START) && explains(seen, 0)) || (seen.has(End.STOP) && explains(seen, slack))) {
            return true;
        }
        for (int offset = 0; offset <= slack && seen.structure().canBeCut(); offset++) {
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
