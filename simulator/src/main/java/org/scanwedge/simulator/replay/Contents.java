package org.scanwedge.simulator.replay;

import java.util.Optional;

/**
 * What a recording held.
 *
 * @param flaw what in the file itself would explain it if nothing was read, in words for users
 */
public record Contents(long scans, Optional<String> flaw) {}
