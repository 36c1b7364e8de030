package org.scanwedge.labels.survey;

import java.util.List;
import org.scanwedge.engine.finding.Landmarks;
import org.scanwedge.engine.symbology.Format;

/**
 * The neighbouring characters that the last scans showed. The middle of a symbol often decodes backwards or out of step
 * as well, so it is recognised only by these.
 */
final class RecentPairs implements Landmarks {
    private static final int SCANS = 6;

    private final Format format;

    /** For each pair, the last scan in which it is a landmark. */
    private final long[] expiry;

    private long lastExpiry;
    private long scan;

    RecentPairs(Format format) {
        this.format = format;
        expiry = new long[format.alphabet().values() * format.alphabet().values()];
    }

    void learn(Sighting seen) {
        List<Glyph> glyphs = seen.glyphs();
        for (int i = 1; i < glyphs.size(); i++) {
            if (glyphs.get(i - 1).sure() && glyphs.get(i).sure()) {
                lastExpiry = seen.scan() + SCANS;
                expiry[index(glyphs.get(i - 1).value(), glyphs.get(i).value())] = lastExpiry;
            }
        }
    }

    /** Moves on to a scan, and returns whether any pair is still recent. */
    boolean advanceTo(long number) {
        scan = number;
        return scan <= lastExpiry;
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public boolean hasPair(int value, int next) {
        return next != Format.UNKNOWN && scan <= expiry[index(value, next)];
    }

    private int index(int value, int next) {
        return value * format.alphabet().values() + next;
    }
}
