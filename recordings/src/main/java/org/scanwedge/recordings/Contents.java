package org.scanwedge.recordings;

import java.util.Locale;
import java.util.Optional;
import org.scanwedge.recordings.capture.Flaw;

/**
 * What a recording held.
 *
 * @param flaw what in the file itself would explain it if nothing was read
 */
public record Contents(long scans, Unit unit, Optional<Flaw> flaw) {
    /** What it has so many of. */
    public enum Unit {
        SCAN,
        FRAME,
        PICTURE;

        public String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The flaw of a recording without scans, if no more is known. */
    public static final Flaw NO_SCANS = new Flaw("no scans");
}
