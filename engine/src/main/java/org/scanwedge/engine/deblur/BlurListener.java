package org.scanwedge.engine.deblur;

/** Hears what the grey levels of a line show. Readings are borrowed for the call. */
public interface BlurListener {
    /** The line has something like a symbol in it. This comes before its readings, if there are any. */
    void onBusyLine();

    /** Returns whether the reading is, or has now become, a label in view. */
    boolean onReading(BlurredReading reading);

    /** The line looks as it did when it gave this reading, which is no new evidence. Returns the same. */
    boolean onUnchanged(BlurredReading reading);

    /** Whether a reading may yet be confirmed by more lines. */
    boolean awaitsLines();

    /** Whether the lines dwell on a label that was sent, so that another need not be sought in this one. */
    boolean isDwelling();
}
