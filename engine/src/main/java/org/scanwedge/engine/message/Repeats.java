package org.scanwedge.engine.message;

import org.scanwedge.engine.symbology.Symbol;

/** When the labels of the last messages were last in view, for {@code reread-ms}. */
final class Repeats {
    /** Beyond this many, the label that has been out of view longest is forgotten early. */
    private static final int CAPACITY = 256;

    private final long[] fingerprints = new long[CAPACITY];
    private final long[] seenMs = new long[CAPACITY];
    private final int[] issues = new int[CAPACITY];
    private int count;

    void clear() {
        count = 0;
    }

    void note(Symbol symbol, int issue, long timeMs) {
        long fingerprint = symbol.fingerprint();
        int index = indexOf(fingerprint);
        if (index == CAPACITY) {
            index = 0;
            for (int other = 1; other < CAPACITY; other++) {
                index = seenMs[other] < seenMs[index] ? other : index;
            }
        }
        count = Math.max(count, index + 1);
        fingerprints[index] = fingerprint;
        seenMs[index] = timeMs;
        issues[index] = issue;
    }

    boolean wasSeenAfter(Symbol symbol, long timeMs) {
        int index = indexOf(symbol.fingerprint());
        return index < count && seenMs[index] > timeMs;
    }

    /** The {@link Issue} of a label that {@link #wasSeenAfter} some time. */
    int issueOf(Symbol symbol) {
        return issues[indexOf(symbol.fingerprint())];
    }

    /** That of the next free place, if it has none. */
    private int indexOf(long fingerprint) {
        int index = 0;
        while (index < count && fingerprints[index] != fingerprint) {
            index++;
        }
        return index;
    }
}
