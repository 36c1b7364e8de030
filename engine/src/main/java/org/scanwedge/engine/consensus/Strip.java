package org.scanwedge.engine.consensus;

import static org.scanwedge.engine.symbology.Reading.MAX_LENGTH;
import static org.scanwedge.engine.symbology.Reading.SHAPE;

import java.util.Arrays;
import org.scanwedge.engine.symbology.BestFit;
import org.scanwedge.engine.symbology.Landmarks;
import org.scanwedge.engine.symbology.Reader;
import org.scanwedge.engine.symbology.Reading;

/**
 * One label as it builds up over several scans: a row of cells, each the average shape of one character.
 *
 * <p>Shapes are averaged, not votes counted. The beam's noise then cancels, while a flaw in the print, which every scan
 * repeats, stays as doubtful as it was.
 */
final class Strip implements Landmarks {
    /** The cells form a ring, since a strip may grow at either end. */
    static final int CELLS = 512;

    /** The log-odds that the character at a guard needs, in one reading, for that guard to count. */
    private static final float VOUCHING = 4;

    private final float[] sums = new float[CELLS * SHAPE];
    private final float[] weights = new float[CELLS];
    private final byte[] values = new byte[CELLS];
    private final long[] lastSeen = new long[CELLS];
    private final long[] present = new long[2];
    private final Votes votes = new Votes();
    private final Reading average;

    final Track track = new Track();
    final End start = new End();
    final End stop = new End();

    /** The cells in use are {@code from} to before {@code to}. */
    int from;

    int to;

    /** The cells in which a fragment fitted in more than one way. */
    int repeatsFrom;

    int repeatsTo;

    /** Whether a reading that seemed to be of this label could not be placed. */
    boolean suspect;

    /** Whether a reading was ever laid on the strip by its characters alone, which repeats can deceive. */
    boolean joinedBlind;

    /** Whether every reading was crisp as it stood. */
    boolean flawless;

    /** The direction of the last reading, and whether it lengthened the strip by an overlap alone. */
    boolean lastReversed;

    boolean lastWasBlind;
    long lastScan;
    long lastTimeMs;

    /** The readings that have been added, and how many of them since the average was weighed. */
    private int readings;

    private int unweighed;
    private int wholeScans;
    long lastWholeScan;
    private long previousWholeScan;
    private int firstLength;
    private long firstScan;
    private long grownScan;

    /** The sightings of one guard with its quiet zone. */
    static final class End {
        int scans;
        private long lastScan;

        boolean isKnown() {
            return scans > 0;
        }

        private void see(long scan) {
            scans += scans == 0 || lastScan != scan ? 1 : 0;
            lastScan = scan;
        }
    }

    Strip(BestFit bestFit) {
        average = new Reading(bestFit);
    }

    int length() {
        return to - from;
    }

    boolean isClosed() {
        return start.isKnown() && stop.isKnown();
    }

    /** The scans that crossed the label from end to end. */
    int wholeScans() {
        return wholeScans;
    }

    /** Whether another label, last seen whole in the given scan, lay whole beside this one, which is then no cut of it. */
    boolean wasBeside(long otherWholeScan) {
        return otherWholeScan >= 0 && (otherWholeScan == lastWholeScan || otherWholeScan == previousWholeScan);
    }

    Reading average() {
        return average;
    }

    void begin(Reading reading, long scan, long timeMs) {
        from = 0;
        to = 0;
        start.scans = 0;
        stop.scans = 0;
        readings = 0;
        unweighed = 0;
        wholeScans = 0;
        lastWholeScan = -1;
        previousWholeScan = -1;
        firstScan = scan;
        joinedBlind = false;
        flawless = true;
        track.clear();
        firstLength = reading.length();
        forgetRepeats();
        add(reading, 0, scan, timeMs);
    }

    private void forgetRepeats() {
        repeatsFrom = Integer.MAX_VALUE;
        repeatsTo = Integer.MIN_VALUE;
    }

    static int slot(int cell) {
        return cell & (CELLS - 1);
    }

    boolean isSure(int cell) {
        return average.isSure(cell - from);
    }

    long lastSeen(int cell) {
        return lastSeen[slot(cell)];
    }

    /** Compares a weighed reading whose first character would lie in cell {@code offset}. */
    void compare(Reading reading, int offset, Match match) {
        match.clear();
        int end = Math.min(to, offset + reading.length());
        for (int cell = Math.max(from, offset); cell < end && !match.isHopeless(); cell++) {
            match.add(
                    values[slot(cell)] == reading.value(cell - offset), isSure(cell) && reading.isSure(cell - offset));
        }
    }

    /** How many of a reading's characters the strip has anywhere. */
    int sharedWith(Reading reading) {
        Arrays.fill(present, 0);
        for (int cell = from; cell < to; cell++) {
            present[values[slot(cell)] / Long.SIZE] |= 1L << values[slot(cell)];
        }
        int shared = 0;
        for (int index = 0; index < reading.length(); index++) {
            shared += (int) (present[reading.value(index) / Long.SIZE] >>> reading.value(index) & 1);
        }
        return shared;
    }

    /** Notes, on both sides, the characters in which a reading that belongs to {@code rival} contradicts this strip. */
    void dispute(Reading reading, int offset, Strip rival, int rivalOffset) {
        for (int cell = Math.max(from, offset); cell < Math.min(to, offset + reading.length()); cell++) {
            int index = cell - offset;
            if (values[slot(cell)] != reading.value(index) && isSure(cell) && reading.isSure(index)) {
                votes.dispute(cell, rival.votes, rivalOffset + index);
            }
        }
    }

    boolean hasRoom(Reading reading, int offset) {
        return Math.max(to, offset + reading.length()) - Math.min(from, offset) <= MAX_LENGTH;
    }

    void add(Reading reading, int offset, long scan, long timeMs) {
        int end = offset + reading.length();
        boolean isFirst = to == from;
        boolean confirms = !isFirst && onlyConfirms(reading, offset);
        Track.Place place = track.compare(reading, offset, from, to, scan);
        for (int cell = offset; cell < end; cell++) {
            if (cell < from || cell >= to) {
                empty(cell, reading.value(cell - offset));
            }
            int slot = slot(cell);
            float weight = 1 / (reading.misfit(cell - offset) + reading.noise());
            reading.sumShape(cell - offset, sums, slot * SHAPE, weight);
            weights[slot] += weight;
            lastSeen[slot] = scan;
        }
        track.follow(reading, offset, place, scan, scan != lastScan);
        boolean anchored = (reading.hasStart() && offset == from) || (reading.hasStop() && end == to);
        joinedBlind |= place == Track.Place.MOVED || (place == Track.Place.UNKNOWN && !isFirst && !anchored);
        flawless &= reading.isCrisp() && !reading.isMended() && !reading.mayHaveLostElements();
        lastReversed = reading.isReversed();
        lastWasBlind = (offset < from || end > to) && !anchored && place != Track.Place.SAME;
        if (offset < from || end > to) {
            grow(offset, end, scan);
        }
        if (reading.isWhole() && reading.length() == length() && lastWholeScan != scan) {
            wholeScans++;
            previousWholeScan = lastWholeScan;
            lastWholeScan = scan;
        }
        lastScan = scan;
        lastTimeMs = timeMs;
        if (isFirst) {
            average.copyVerdict(reading);
        } else if (confirms) {
            unweighed++;
        } else {
            reweigh(reading.reader());
            unweighed = 0;
        }
        readings++;
        countAgreement(reading, offset, scan);
        average.setGuards(start.isKnown(), stop.isKnown());
    }

    /** A reading that agrees need not be weighed in if all is crisp, or while it adds little to many before it. */
    private boolean onlyConfirms(Reading reading, int offset) {
        boolean addsLittle = (reading.isCrisp() && average.isCrisp()) || 3 * (unweighed + 1) < readings;
        boolean same = addsLittle && offset >= from && offset + reading.length() <= to;
        for (int index = 0; same && index < reading.length(); index++) {
            same = values[slot(offset + index)] == reading.value(index);
        }
        return same;
    }

    /** A guard, like a character, is vouched for only by a reading that also has its neighbour right. */
    private void countAgreement(Reading reading, int offset, long scan) {
        boolean before = false;
        for (int index = 0; index < reading.length(); index++) {
            int cell = offset + index;
            boolean agrees = values[slot(cell)] == reading.value(index);
            if (agrees) {
                votes.support(cell, scan);
            }
            boolean sound = agrees && reading.isSound(index);
            if (sound && before) {
                votes.link(cell, scan);
            }
            before = sound;
            boolean vouches = (sound && reading.confidence(index) >= VOUCHING)
                    || reading.reader().isChecked();
            if (vouches && index == 0 && cell == from && reading.hasStart()) {
                start.see(scan);
            }
            if (vouches && index == reading.length() - 1 && cell == to - 1 && reading.hasStop()) {
                stop.see(scan);
            }
        }
    }

    private void empty(int cell, int value) {
        int slot = slot(cell);
        Arrays.fill(sums, slot * SHAPE, (slot + 1) * SHAPE, 0);
        values[slot] = (byte) value;
        weights[slot] = 0;
        votes.empty(cell);
        track.forget(cell);
    }

    /** Characters beyond a guard show that it was only a place where the beam left the label. */
    private void grow(int offset, int end, long scan) {
        if (offset < from) {
            from = offset;
            start.scans = 0;
        }
        if (end > to) {
            to = end;
            stop.scans = 0;
        }
        wholeScans = 0;
        grownScan = scan;
        forgetRepeats();
    }

    private void reweigh(Reader reader) {
        average.clear(reader);
        for (int cell = from; cell < to; cell++) {
            average.addShape(values[slot(cell)], sums, slot(cell) * SHAPE, weights[slot(cell)]);
        }
        average.weigh();
        for (int cell = from; cell < to; cell++) {
            if (values[slot(cell)] != average.value(cell - from)) {
                values[slot(cell)] = (byte) average.value(cell - from);
                forgetAgreement(cell);
            }
        }
    }

    private void forgetAgreement(int cell) {
        votes.withdraw(cell);
        if (!reader().isChecked()) {
            start.scans = cell == from ? 0 : start.scans;
            stop.scans = cell == to - 1 ? 0 : stop.scans;
        }
    }

    /** The fewest scans that showed any two neighbouring characters together. */
    int leastLinks() {
        return votes.leastLinks(from, to);
    }

    /** The fewest scans that agreed on any character, less {@code penalty} for each scan that said otherwise. */
    int leastSupport(int penalty) {
        return votes.leastSupport(from, to, penalty);
    }

    /** Whether both guards were seen in most of the scans that saw the characters next to them. */
    boolean hasSteadyEnds() {
        return 5 * start.scans >= 3 * votes.supportOf(from) && 5 * stop.scans >= 3 * votes.supportOf(to - 1);
    }

    /** Whether a character is doubled, or two neighbours come again, so that a stretch of them may have been skipped. */
    boolean repeatsItself() {
        for (int cell = from + 1; cell < to; cell++) {
            if (values[slot(cell)] == values[slot(cell - 1)]) {
                return true;
            }
            for (int later = cell + 1; later < to; later++) {
                if (values[slot(cell)] == values[slot(later)] && values[slot(cell - 1)] == values[slot(later - 1)]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How many scans the beam took to uncover each further character; 0 if it saw them all at once. */
    int scansPerCharacter() {
        int grown = length() - firstLength;
        return grown == 0 ? 0 : (int) ((grownScan - firstScan + grown - 1) / grown);
    }

    @Override
    public Reader reader() {
        return average.reader();
    }

    @Override
    public boolean hasPair(int value, int next) {
        for (int cell = from + 1; cell < to; cell++) {
            if (values[slot(cell)] == next && values[slot(cell - 1)] == value) {
                return true;
            }
        }
        return false;
    }
}
