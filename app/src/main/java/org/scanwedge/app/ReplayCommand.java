package org.scanwedge.app;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.labels.diagnosis.Inspector;
import org.scanwedge.labels.report.Phrases;
import org.scanwedge.simulator.replay.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description =
                "Decodes recordings: counts, pictures, and captures from a logic analyser, oscilloscope or sound card.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanwedge replay pass.scan",
            "  scanwedge replay photo.jpg",
            "  scanwedge replay --channel D0 --sense D1 capture.sr",
            "  scanwedge replay --format json --set itf.lengths=14 *.scan",
            "  scanwedge simulate HELLO | scanwedge replay -",
            "%nExit status: 0 something was read, 1 nothing was, 2 bad usage or input."
        })
final class ReplayCommand implements Callable<Integer> {
    @Mixin
    private SettingsOptions settingsOptions = new SettingsOptions();

    @Mixin
    private FormatOption formatOption = new FormatOption();

    @Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @Option(
            names = "--each-scan",
            description = "Print what every scan yields alone: no confirmation, stitching, repeat suppression,"
                    + " append or programming.")
    private boolean eachScan;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A recording, or - for standard input. Each starts from fresh state.")
    private List<String> files = List.of();

    @Override
    public Integer call() throws IOException {
        Settings settings = settingsOptions.load();
        try (MessagePrinter printer = MessagePrinter.standardOutput(formatOption.format(), files.contains("-"))) {
            return switch (new Replay(settings, eachScan, printer, Main::report, ReplayCommand::whyNothing)
                    .decode(files, recordingOptions.hints(settings))) {
                case READ -> Main.SUCCESS;
                case NOTHING_READ -> Main.NOTHING_READ;
                case BAD_FILE -> Main.BAD_INPUT;
            };
        }
    }

    private static String whyNothing(Consumer<ScanConsumer> scans, Settings settings) {
        return Phrases.whyNothing(Inspector.inspect(scans, settings));
    }
}
