package org.scanwedge.recordings.capture;

/** The time that one count stands for. */
record CountUnit(double time) {
    /** Far beyond any quiet zone, and small enough that the counts of a symbol can be summed. */
    private static final int MAX_COUNT = 1 << 24;

    /** {@return the power of ten in which a width comes to between 100 and 1,000 counts} */
    static CountUnit suiting(double width) {
        return new CountUnit(width > 0 ? Math.pow(10, Math.floor(Math.log10(width)) - 2) : 1);
    }

    int count(double width) {
        return (int) Math.max(0, Math.min(MAX_COUNT, Math.round(width / time)));
    }
}
