package org.scanwedge.app;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.recordings.Hints;
import org.scanwedge.recordings.capture.Channels;
import picocli.CommandLine.Option;

/** The options that say what a recording's content cannot. */
final class RecordingOptions {
    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "The bar signal of a capture. By default it is found from the content.")
    private @Nullable String channel;

    @Option(
            names = "--sense",
            paramLabel = "NAME",
            description = "The scan-sense signal of a capture, or none to end scans at idle gaps.")
    private @Nullable String sense;

    @Option(names = "--samples", description = "Rows of numbers are light levels, not counts.")
    private boolean samples;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = "The file is a dump of a board's bytes: " + Protocol.NAMES + ".")
    private @Nullable Protocol protocol;

    Hints hints(Settings settings) {
        Problems.require(
                protocol == null || (channel == null && sense == null && !samples),
                "--protocol says what the file holds, so --channel, --sense and --samples do not apply");
        return new Hints(new Channels(channel, sense, settings.get("inverse").equals("on")), samples, protocol);
    }
}
