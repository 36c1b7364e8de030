package org.scanwedge.simulator.replay;

import java.util.Optional;

/**
 * What a recording held.
 *
 * @param flaw what in the file itself would explain it if nothing was read, in words for users; any remedy follows the last semicolon
 */
public record Contents(long scans, Optional<String> flaw) {
    /** The flaw of a recording without scans, if no more is known. */
    public static final String NO_SCANS = "no scans";
}
