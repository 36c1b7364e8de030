package org.scanwedge.app;

import java.util.concurrent.Callable;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.simulator.Demo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "demo",
        description = "Runs a simulated scan engine through the whole chain. Needs no hardware.",
        footerHeading = "%nExamples:%n",
        footer = {"  scanwedge demo", "  scanwedge demo --format json 2>/dev/null"})
final class DemoCommand implements Callable<Integer> {
    @Mixin
    private FormatOption formatOption = new FormatOption();

    private boolean read;

    @Override
    public Integer call() {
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
