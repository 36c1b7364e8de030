package org.scanwedge.app;

import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.link.CleanStop;
import org.scanwedge.hal.link.Dispatcher;
import org.scanwedge.hal.link.Link;
import org.scanwedge.hal.link.Protocol;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.output.MessageSink;
import org.scanwedge.hal.output.QueuedLog;
import org.scanwedge.hal.output.Sinks;
import org.scanwedge.hal.recording.RecordingTap;
import org.scanwedge.hal.scans.DecoderFeed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "The scanner: decodes a scan engine's serial port until it is stopped.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanwedge run --port /dev/ttyUSB0",
            "  scanwedge run --port /dev/ttyACM0 --output uinput --config scanner.properties",
            "  scanwedge run --port /dev/ttyUSB0 --protocol text --baud 115200",
            "  scanwedge run --port /dev/ttyUSB0 --protocol tcd1304 --record lines.pgm",
            "%nSettings changed by a programming label are saved to the --config file.",
            "Exit status: 0 stopped by Ctrl+C, SIGTERM or SIGHUP, 2 bad usage or input."
        })
final class RunCommand implements Callable<Integer> {
    private static final String STDOUT = "stdout";

    @Mixin
    private SettingsOptions settingsOptions = new SettingsOptions();

    @Mixin
    private FormatOption formatOption = new FormatOption();

    @Option(
            names = "--port",
            paramLabel = "DEV",
            required = true,
            description = "The serial port. It is waited for if it is absent or unplugged.")
    private String port = "";

    @Option(names = "--baud", paramLabel = "N", description = "Default: 1000000, or 115200 for tcd1304.")
    private @Nullable Integer baud;

    @Option(names = "--protocol", paramLabel = "NAME", description = "frames (the default), text or tcd1304.")
    private Protocol protocol = Protocol.FRAMES;

    @Option(
            names = "--output",
            paramLabel = "SINK",
            description = "stdout (the default), uinput, hid[:DEV] or serial:DEV. Repeatable.")
    private List<String> outputs = new ArrayList<>();

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Also write every scan to this file, replacing it: counts as .scan, samples as .pgm.")
    private @Nullable Path recording;

    @Override
    public Integer call() throws IOException, InterruptedException {
        require(!port.isBlank(), "--port is empty; 'scanwedge ports' lists the serial ports");
        Outputs.requireDistinct(recording, settingsOptions.config(), "the settings file");
        Outputs.requireDistinct(recording, Path.of(port), "the port");
        Settings settings = settingsOptions.load();
        try (QueuedLog log = new QueuedLog(Main::report)) {
            serve(settings, log);
        }
        return Main.SUCCESS;
    }

    private void serve(Settings settings, QueuedLog log) throws IOException, InterruptedException {
        Link link = new Link(port, baud == null ? protocol.defaultBaud() : baud, protocol, log);
        try (CleanStop stop = new CleanStop(link, Main.BAD_INPUT, log)) {
            List<MessageSink> sinks = new ArrayList<>();
            try {
                for (String output : outputs.isEmpty() ? List.of(STDOUT) : new LinkedHashSet<>(outputs)) {
                    sinks.add(open(output, settings, log));
                }
                Dispatcher dispatcher =
                        new Dispatcher(settings, sinks, link::signal, link.counters(), settingsOptions.config(), log);
                scan(link, dispatcher, log);
            } finally {
                Sinks.closeAll(sinks);
            }
            stop.succeed();
        }
    }

    private void scan(Link link, Dispatcher dispatcher, QueuedLog log) throws IOException, InterruptedException {
        Decoder decoder = dispatcher.decoder();
        try (RecordingTap tap = new RecordingTap(new DecoderFeed(decoder), recording, log)) {
            link.run(tap, timeMs -> {
                decoder.advanceTo(timeMs);
                dispatcher.review();
                tap.flush();
            });
            decoder.reset();
        }
    }

    private MessageSink open(String output, Settings settings, QueuedLog log) {
        if (!output.equals(STDOUT)) {
            return Sinks.open(output, settings, log::accept);
        }
        MessagePrinter printer = MessagePrinter.standardOutput(formatOption.format(), true);
        printer.source(port);
        return Sinks.open(printer, settings, log::accept);
    }
}
