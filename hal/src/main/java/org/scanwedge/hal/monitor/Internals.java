package org.scanwedge.hal.monitor;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.output.QueuedOutput;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ScannerCore;

/**
 * The parts of a scanner that is about to start, for a monitor such as the live view.
 *
 * @param source the camera or the port, as the user named it
 * @param isCamera whether the source gives frames
 * @param counters go on changing on the decoding thread, so another thread sees them only roughly
 * @param outputs by the user's names for them
 * @param config where changes of the settings are saved, if anywhere
 */
public record Internals(
        ScannerCore core,
        String source,
        boolean isCamera,
        Counters counters,
        Map<String, QueuedOutput> outputs,
        @Nullable Path config) {}
