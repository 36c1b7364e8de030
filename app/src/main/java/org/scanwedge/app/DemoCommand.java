package org.scanwedge.app;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.ScannerBuilder;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.simulator.Demo;
import org.scanwedge.simulator.LiveDemo;
import org.scanwedge.view.ViewAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Runs a simulated scan engine through the whole chain. Needs no hardware.",
        footerHeading = "%nExamples:%n",
        footer = {"  scanwedge demo", "  scanwedge demo --view 8080", "  scanwedge demo --format json 2>/dev/null"})
final class DemoCommand implements Callable<Integer> {
    @Mixin
    private FormatOption formatOption = new FormatOption();

    @Option(
            names = "--view",
            paramLabel = "[HOST:]PORT",
            description =
                    "Serve the live view of a simulated camera, line sensor and laser instead, until it is stopped.")
    private @Nullable ViewAddress view;

    private boolean read;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (view != null) {
            ScannerBuilder scanner = LiveDemo.scanner().output("stdout");
            return RunCommand.runUntilStopped(
                    formatOption.format() == MessagePrinter.Format.JSON ? scanner.json() : scanner, view);
        }
        try (MessagePrinter printer = MessagePrinter.standardOutput(formatOption.format(), true)) {
            printer.source("demo");
            Decoder decoder = new Decoder(Settings.defaults(), message -> {
                printer.send(message);
                read = true;
            });
            System.err.println(
                    "# A simulated laser sweeps each label back and forth and sends its counts as serial frames.");
            Demo.play(new DecoderFeed(decoder), caption -> System.err.println("\n# " + caption));
        }
        return read ? Main.SUCCESS : Main.NOTHING_READ;
    }
}
