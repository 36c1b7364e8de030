package org.scanwedge.hal.serial;

import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanConsumer;

/** Receives {@code u16le} and {@code u16be}. Only a pause shows where a word begins. */
final class WordReceiver extends StreamReceiver {
    private static final int NONE = -1;

    private final boolean highFirst;
    private final Counters counters;
    private int first = NONE;

    WordReceiver(boolean highFirst, ScanConsumer scans, ScanClock clock, Counters counters) {
        super(scans, clock, counters);
        this.highFirst = highFirst;
        this.counters = counters;
    }

    @Override
    void take(int next) {
        if (first == NONE) {
            first = next;
        } else {
            int count = highFirst ? first << Byte.SIZE | next : next << Byte.SIZE | first;
            first = NONE;
            add(count);
        }
    }

    @Override
    void endCount() {
        if (first != NONE) {
            counters.badFrames++;
        }
        first = NONE;
    }
}
