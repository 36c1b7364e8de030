package org.scanwedge.engine.consensus;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Reader;
import org.scanwedge.engine.symbology.Reading;

/** The labels that have been dealt with and have not been out of view for long enough to count again. */
final class LabelsInView {
    /** Beyond this many, the label that has been out of view longest is forgotten early. */
    private static final int CAPACITY = 256;

    /** Fragments are compared with only this many of the labels seen last. */
    private static final int NEAR = 6;

    /** The most recently seen first. */
    private final Label[] labels = new Label[CAPACITY];

    private int count;

    static final class Label {
        private final byte[] values = new byte[Reading.MAX_LENGTH];
        private Symbology symbology = Symbology.CODE128;
        private int length;
        private int elements;
        private int hash;
        private long lastTimeMs;
        long lastWholeScan;
        long lastScan;

        /** Whether the settings refused it, so that new settings may not. */
        boolean refused;

        /** Counts the characters that differ, or returns {@code limit} if there are as many. */
        private int differences(Reading reading, int offset, int limit) {
            int differences = 0;
            for (int i = 0; i < reading.length() && differences < limit; i++) {
                differences += reading.value(i) == values[offset + i] ? 0 : 1;
            }
            return differences;
        }

        private boolean explains(Reading reading, int offset) {
            int agreed = 0;
            int excuses = 0;
            int last = reading.length() - 1;
            for (int i = 0; i <= last; i++) {
                if (reading.value(i) == values[offset + i]) {
                    agreed++;
                } else if (reading.value(i) == Reader.UNKNOWN) {
                    // Where some characters do not decode, as many may decode wrongly.
                    excuses++;
                } else if ((i > 0 || reading.hasStart()) && (i < last || reading.hasStop())) {
                    excuses--;
                }
            }
            return excuses >= 0 && agreed >= 2 && 2 * agreed >= reading.length();
        }

        private boolean explains(Reading reading) {
            int slack = length - reading.length();
            if (symbology != reading.reader().symbology() || slack < 0) {
                return false;
            }
            if ((reading.hasStart() && explains(reading, 0)) || (reading.hasStop() && explains(reading, slack))) {
                return true;
            }
            for (int offset = 0; offset <= slack && !reading.reader().hasGuardCharacters(); offset++) {
                if (explains(reading, offset)) {
                    return true;
                }
            }
            return false;
        }
    }

    LabelsInView() {
        for (int i = 0; i < CAPACITY; i++) {
            labels[i] = new Label();
        }
    }

    void clear() {
        count = 0;
    }

    void forgetRefused() {
        for (int i = count - 1; i >= 0; i--) {
            if (labels[i].refused) {
                Label spare = labels[i];
                System.arraycopy(labels, i + 1, labels, i, --count - i);
                labels[count] = spare;
            }
        }
    }

    boolean wasSeenIn(long scan) {
        return count > 0 && labels[0].lastScan == scan;
    }

    /** Takes what the given scan saw as having stayed in view until now. */
    void bridge(long scan, long timeMs) {
        for (int i = 0; i < count && labels[i].lastScan == scan; i++) {
            labels[i].lastTimeMs = timeMs;
        }
    }

    void expire(long timeMs, long rereadMs) {
        while (count > 0 && Math.abs(timeMs - labels[count - 1].lastTimeMs) >= rereadMs) {
            count--;
        }
    }

    /** Whether a whole reading is, to the character, a label in view; if so, that label has been seen again. */
    boolean seeAgain(Reading reading, long scan, long timeMs) {
        int hash = hash(reading);
        for (int i = 0; i < count; i++) {
            Label label = labels[i];
            if (label.hash == hash
                    && label.length == reading.length()
                    && label.symbology == reading.reader().symbology()
                    && label.differences(reading, 0, 1) == 0) {
                label.lastWholeScan = scan;
                see(i, scan, timeMs);
                return true;
            }
        }
        return false;
    }

    private static int hash(Reading reading) {
        int hash = 0;
        for (int i = 0; i < reading.length(); i++) {
            hash = 31 * hash + reading.value(i);
        }
        return hash;
    }

    /** Finds a label of which the reading may be a part or a poor view. Call {@link #see(Label, long, long)} next. */
    @Nullable
    Label explaining(Reading reading) {
        for (int i = 0; i < Math.min(count, NEAR); i++) {
            if (!labels[i].refused && labels[i].explains(reading)) {
                return labels[i];
            }
        }
        return null;
    }

    /** Whether a whole reading is so like a label in view that it may be a misreading or a cut of it. */
    boolean hasLookalike(Reading reading, @Nullable Strip strip) {
        for (int i = 0; i < Math.min(count, NEAR); i++) {
            Label label = labels[i];
            boolean twin = label.symbology == reading.reader().symbology()
                    && label.length == reading.length()
                    && label.differences(reading, 0, 3) < 3;
            boolean beside = strip != null && strip.wasBeside(label.lastWholeScan);
            if (twin || (label.elements > reading.elements() && !beside)) {
                return true;
            }
        }
        return false;
    }

    Label add(Reading reading, long scan, long timeMs) {
        count = Math.min(count + 1, CAPACITY);
        Label label = labels[count - 1];
        label.symbology = reading.reader().symbology();
        label.length = reading.length();
        label.elements = reading.elements();
        label.hash = hash(reading);

        for (int i = 0; i < label.length; i++) {
            label.values[i] = (byte) reading.value(i);
        }
        see(count - 1, scan, timeMs);
        return label;
    }

    void see(Label label, long scan, long timeMs) {
        int index = 0;
        while (labels[index] != label) {
            index++;
        }
        see(index, scan, timeMs);
    }

    private void see(int index, long scan, long timeMs) {
        Label label = labels[index];
        if (index > 0) {
            System.arraycopy(labels, 0, labels, 1, index);
            labels[0] = label;
        }
        label.lastScan = scan;
        label.lastTimeMs = timeMs;
    }
}
