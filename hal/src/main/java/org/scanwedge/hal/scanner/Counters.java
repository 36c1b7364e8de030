package org.scanwedge.hal.scanner;

/** What a scanner has carried and dropped since the start. Belongs to the decoding thread; the source counts all but reads. */
public final class Counters {
    public long scans;
    public long reads;

    /** Frames, or text lines, or sensor replies. */
    public long goodFrames;

    public long badFrames;
    public long droppedScans;
    public long reconnects;

    @Override
    public String toString() {
        return "scans " + scans + ", reads " + reads + ", bad frames " + badFrames + ", dropped scans " + droppedScans
                + ", reconnects " + reconnects;
    }
}
