package org.scanwedge.app;

import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.ScannerBuilder;
import org.scanwedge.hal.camera.FrameSize;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.output.QueuedLog;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.view.LiveView;
import org.scanwedge.view.ViewAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "The scanner: decodes a camera, or a scan engine's serial port, until it is stopped.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanwedge run --camera pi --beeper-device /sys/class/leds/beeper",
            "  scanwedge run --camera pi --view 8080",
            "  scanwedge run --camera /dev/video0 --size 1280x720 --record clip.y4m",
            "  scanwedge run --port /dev/ttyUSB0",
            "  scanwedge run --port /dev/ttyACM0 --output uinput --config scanner.properties",
            "  scanwedge run --port /dev/ttyUSB0 --protocol stream --baud 115200 --set scanner=wand",
            "  my-converter | scanwedge run --port - --protocol text",
            "  scanwedge run --port /dev/ttyUSB0 --protocol tcd1304 --record lines.pgm",
            "%nSettings changed by a programming label or in the live view are saved to the --config file.",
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
            description =
                    "The serial port, which is waited for if it is absent or unplugged; or a named pipe; or - for standard input. With --camera, it gives only the trigger, beeper and lamp.")
    private @Nullable String port;

    @Option(
            names = "--camera",
            paramLabel = "SOURCE",
            description =
                    "pi or pi:N, through rpicam-vid; /dev/videoN, through ffmpeg; or Y4M video, from a file, a named pipe or - for standard input.")
    private @Nullable String camera;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "What the camera is asked for. Default: 1280x960, or the nearest that it has.")
    private @Nullable FrameSize size;

    @Option(
            names = "--camera-option",
            paramLabel = "ARG",
            description =
                    "One more argument for the capture program, as in --camera-option=--lens-position=5. Repeatable.")
    private List<String> cameraOptions = new ArrayList<>();

    @Option(
            names = "--beeper-device",
            paramLabel = "DIR",
            description = "A Linux LED device, such as /sys/class/leds/beeper, to pulse for each signal.")
    private @Nullable Path beeperDevice;

    @Option(names = "--baud", paramLabel = "N", description = "Default: 1000000, or 115200 for tcd1304.")
    private @Nullable Integer baud;

    @Option(names = "--protocol", paramLabel = "NAME", description = Protocol.NAMES + ". Default: frames.")
    private @Nullable Protocol protocol;

    @Option(
            names = "--output",
            paramLabel = "OUTPUT",
            description = "stdout (the default), uinput, hid[:DEV], pos[:DEV] or serial:DEV. Repeatable.")
    private List<String> outputs = new ArrayList<>();

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description =
                    "Also write every scan to this file, replacing it: counts as .scan, samples as .pgm, frames as .y4m.")
    private @Nullable Path recording;

    @Option(
            names = "--view",
            paramLabel = "[HOST:]PORT",
            description =
                    "Serve a page to aim, focus and set up the scanner. HOST is 127.0.0.1 by default; on any but loopback, the page needs the token that is printed.")
    private @Nullable ViewAddress view;

    @Override
    public Integer call() throws IOException, InterruptedException {
        require(
                port != null || camera != null,
                "run needs --camera, as in --camera pi, or --port; 'scanwedge ports' lists the serial ports");
        require(
                camera == null || !camera.isBlank(),
                "--camera is empty; give pi, a device such as /dev/video0, or Y4M video");
        require(port == null || !port.isBlank(), "--port is empty; 'scanwedge ports' lists the serial ports");
        Outputs.requireDistinct(recording, settingsOptions.config(), "the settings file");
        Outputs.requireDistinct(recording, port == null ? null : Path.of(port), "the port");
        Outputs.requireDistinct(recording, camera == null ? null : Path.of(camera), "the camera");
        return runUntilStopped(builder(), view);
    }

    @SuppressWarnings("try") // The view serves by itself.
    static int runUntilStopped(ScannerBuilder builder, @Nullable ViewAddress view)
            throws IOException, InterruptedException {
        QueuedLog log = new QueuedLog(Main::report);
        try (CleanStop stop = new CleanStop(Main.BAD_INPUT, log)) {
            builder.log(log::accept);
            try (LiveView page = view == null ? null : LiveView.of(builder, view, log);
                    BarcodeScanner scanner = builder.open()) {
                stop.stopWith(scanner::close);
                scanner.await();
            }
            stop.succeed();
        }
        return Main.SUCCESS;
    }

    private ScannerBuilder builder() throws IOException {
        ScannerBuilder builder =
                camera == null ? BarcodeScanner.on(Objects.requireNonNull(port)) : BarcodeScanner.onCamera(camera);
        builder.settings(settingsOptions.loadForScanner());
        cameraOptions.forEach(builder::cameraOption);
        Optional.ofNullable(port).ifPresent(builder::port);
        Optional.ofNullable(protocol).map(Protocol::name).ifPresent(builder::protocol);
        Optional.ofNullable(size).ifPresent(asked -> builder.size(asked.width(), asked.height()));
        Optional.ofNullable(beeperDevice).ifPresent(builder::beeperDevice);
        (outputs.isEmpty() ? List.of("stdout") : outputs).forEach(builder::output);
        Optional.ofNullable(baud).ifPresent(builder::baud);
        Optional.ofNullable(settingsOptions.config()).ifPresent(builder::config);
        Optional.ofNullable(recording).ifPresent(builder::record);
        return formatOption.format() == MessagePrinter.Format.JSON ? builder.json() : builder;
    }
}
