package org.scanwedge.app;

import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.ScannerBuilder;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.output.QueuedLog;
import org.scanwedge.hal.serial.Protocol;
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
            "  scanwedge run --port /dev/ttyUSB0 --protocol stream --baud 115200 --set scanner=wand",
            "  my-converter | scanwedge run --port - --protocol text",
            "  scanwedge run --port /dev/ttyUSB0 --protocol tcd1304 --record lines.pgm",
            "%nSettings changed by a programming label are saved to the --config file.",
            "Exit status: 0 stopped by Ctrl+C, SIGTERM, SIGHUP or the end of the input, 2 bad usage or input."
        })
final class RunCommand implements Callable<Integer> {
    @Mixin
    private SettingsOptions settingsOptions = new SettingsOptions();

    @Mixin
    private FormatOption formatOption = new FormatOption();

    @Option(
            names = "--port",
            paramLabel = "DEV",
            required = true,
            description =
                    "The serial port, which is waited for if it is absent or unplugged; or a named pipe; or - for standard input.")
    private String port = "";

    @Option(names = "--baud", paramLabel = "N", description = "Default: 1000000, or 115200 for tcd1304.")
    private @Nullable Integer baud;

    @Option(names = "--protocol", paramLabel = "NAME", description = Protocol.NAMES + ". Default: frames.")
    private Protocol protocol = Protocol.FRAMES;

    @Option(
            names = "--output",
            paramLabel = "OUTPUT",
            description = "stdout (the default), uinput, hid[:DEV], pos[:DEV] or serial:DEV. Repeatable.")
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
        ScannerBuilder builder = builder();
        QueuedLog log = new QueuedLog(Main::report);
        try (CleanStop stop = new CleanStop(Main.BAD_INPUT, log)) {
            try (BarcodeScanner scanner = builder.log(log::accept).open(message -> {})) {
                stop.stopWith(scanner::close);
                scanner.await();
            }
            stop.succeed();
        }
        return Main.SUCCESS;
    }

    private ScannerBuilder builder() throws IOException {
        ScannerBuilder builder =
                BarcodeScanner.on(port).protocol(protocol.name()).settings(settingsOptions.load());
        (outputs.isEmpty() ? List.of("stdout") : outputs).forEach(builder::output);
        Optional.ofNullable(baud).ifPresent(builder::baud);
        Optional.ofNullable(settingsOptions.config()).ifPresent(builder::config);
        Optional.ofNullable(recording).ifPresent(builder::record);
        return formatOption.format() == MessagePrinter.Format.JSON ? builder.json() : builder;
    }
}
