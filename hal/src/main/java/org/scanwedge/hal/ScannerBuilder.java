package org.scanwedge.hal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.camera.FrameSize;
import org.scanwedge.hal.config.SettingsFile;
import org.scanwedge.hal.monitor.Internals;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.output.OutputSet;
import org.scanwedge.hal.output.QueuedOutput;
import org.scanwedge.hal.recording.Recorder;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ScannerCore;
import org.scanwedge.hal.scanner.ScannerEvents;
import org.scanwedge.hal.serial.Protocol;

/** The options of a {@link BarcodeScanner}, which are those of {@code scanwedge run}. For one thread at a time. */
public final class ScannerBuilder {
    /** How long {@link #open} waits for a capture program's first frame. */
    private static final int CAMERA_PATIENCE_SECONDS = 2;

    private final Set<String> outputs = new LinkedHashSet<>();
    private final Inputs inputs;
    private MessagePrinter.Format format = MessagePrinter.Format.TEXT;
    private @Nullable Settings settings;
    private @Nullable Path config;
    private @Nullable Path recording;
    private Consumer<Internals> monitor = internals -> {};
    private Consumer<CharSequence> log =
            line -> System.getLogger("org.scanwedge.hal").log(System.Logger.Level.INFO, line.toString());

    ScannerBuilder(Inputs inputs) {
        this.inputs = inputs;
    }

    /**
     * Names the board's port. With a camera, the board gives the trigger and the beeper, its beam output works a lamp, and
     * its scans are ignored.
     *
     * @param device as for {@link BarcodeScanner#on(String)}
     * @return this
     */
    public ScannerBuilder port(String device) {
        inputs.port = Objects.requireNonNull(device, "port");
        return this;
    }

    /**
     * Names the camera.
     *
     * @param source as for {@link BarcodeScanner#onCamera}
     * @return this
     */
    public ScannerBuilder camera(String source) {
        inputs.camera = Objects.requireNonNull(source, "camera");
        return this;
    }

    /**
     * Sets what the camera is asked for, which is 1280 by 960 by default. It gives the nearest size that it has.
     *
     * @param width in pixels
     * @param height in pixels
     * @return this
     * @throws IllegalArgumentException if no frame can have that size
     */
    public ScannerBuilder size(int width, int height) {
        inputs.size = new FrameSize(width, height);
        return this;
    }

    /**
     * Adds an argument for the camera's capture program.
     *
     * @param argument such as {@code --lens-position=5} for rpicam-vid; for ffmpeg, it stands before the input
     * @return this
     */
    public ScannerBuilder cameraOption(String argument) {
        inputs.cameraArguments.add(Objects.requireNonNull(argument, "argument"));
        return this;
    }

    /**
     * Names a Linux LED device, which is pulsed for each signal.
     *
     * @param folder such as {@code /sys/class/leds/beeper}
     * @return this
     */
    public ScannerBuilder beeperDevice(Path folder) {
        inputs.beeperDevice = folder;
        return this;
    }

    /**
     * Sets the settings to begin with.
     *
     * @param initial by default those in the {@link #config} file, or else the defaults
     * @return this
     */
    public ScannerBuilder settings(Settings initial) {
        settings = initial;
        return this;
    }

    /**
     * Names the settings file, to which programming labels are saved.
     *
     * @param file by default there is none, and a label's changes last until the scanner is closed
     * @return this
     */
    public ScannerBuilder config(Path file) {
        config = file;
        return this;
    }

    /**
     * Sets what the scan engine speaks.
     *
     * @param name {@code frames}, the default, {@code text}, {@code stream}, {@code u16le}, {@code u16be} or {@code
     *     tcd1304}
     * @return this
     * @throws IllegalArgumentException if there is no such protocol
     */
    public ScannerBuilder protocol(String name) {
        inputs.protocol = Protocol.named(name);
        return this;
    }

    /**
     * Sets the port's speed.
     *
     * @param rate by default 1000000, or 115200 for {@code tcd1304}
     * @return this
     */
    public ScannerBuilder baud(int rate) {
        inputs.baud = rate;
        return this;
    }

    /**
     * Adds an output, which gets every message besides the listener, and whose host may send commands.
     *
     * @param output as for {@code --output}, such as {@code stdout}, {@code uinput} or {@code serial:/dev/ttyGS0}
     * @return this
     */
    public ScannerBuilder output(String output) {
        outputs.add(output);
        return this;
    }

    /**
     * Makes the output {@code stdout} print a line of JSON for each message.
     *
     * @return this
     */
    public ScannerBuilder json() {
        format = MessagePrinter.Format.JSON;
        return this;
    }

    /**
     * Records every scan, for {@code scanwedge replay} and {@code inspect}.
     *
     * @param file is replaced when the first scan comes
     * @return this
     */
    public ScannerBuilder record(Path file) {
        recording = file;
        return this;
    }

    /**
     * Sets where the state of the link and every warning go.
     *
     * @param lines takes a line at a time, from any thread; by default the {@link System.Logger} {@code org.scanwedge.hal}
     * @return this
     */
    public ScannerBuilder log(Consumer<String> lines) {
        Objects.requireNonNull(lines, "lines");
        log = line -> lines.accept(line.toString());
        return this;
    }

    /**
     * For the live view alone.
     *
     * @hidden
     * @param attach is called just before the scanner starts
     * @return this
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc does allow the tag on a method.
    public ScannerBuilder monitor(Consumer<Internals> attach) {
        monitor = attach;
        return this;
    }

    /**
     * Starts the scanner, and returns once the port or camera has been tried. One that is absent, busy or forbidden is
     * waited for.
     *
     * @param listener hears the messages
     * @return the running scanner
     * @throws IOException if the path is not a serial port or camera, a capture program is not installed, or a file cannot be used
     * @throws IllegalArgumentException if an option is wrong. Both messages are for users
     */
    public BarcodeScanner open(ScannerListener listener) throws IOException {
        return start(new ListenerEvents(Objects.requireNonNull(listener, "listener"), log));
    }

    /**
     * Starts the scanner for its outputs alone. With no listener to copy for, a message allocates nothing.
     *
     * @return the running scanner
     * @throws IOException as for {@link #open(ScannerListener)}
     */
    public BarcodeScanner open() throws IOException {
        return start(new ScannerEvents() {});
    }

    private BarcodeScanner start(ScannerEvents listener) throws IOException {
        OutputSet.requireDistinct(inputs.port, outputs);
        Settings initial = settings != null
                ? settings
                : config != null ? SettingsFile.load(config, log::accept) : Settings.defaults();
        initial.warnings().forEach(log);
        Counters counters = new Counters();
        Devices devices = inputs.open(counters, log);
        ScannerCore core =
                new ScannerCore(devices.source(), devices::beep, devices.clockMs(), counters, initial, config, log);
        OutputSet opened = new OutputSet();
        Recorder recorder;
        try {
            for (String output : outputs) {
                core.tell(opened.add(output, openOutput(output, initial, core)));
            }
            recorder = recording == null ? null : new Recorder(recording, log);
        } catch (IOException | RuntimeException e) {
            opened.close();
            devices.close();
            throw e;
        }
        if (recorder != null) {
            core.showScans(recorder);
        }
        CompletableFuture<Boolean> tried = new CompletableFuture<>();
        core.tell(new ScannerEvents() {
            @Override
            public void onConnection(boolean open) {
                tried.complete(open);
            }
        });
        core.tell(listener);
        monitor.accept(new Internals(core, inputs.name(), inputs.camera != null, counters, opened.byName(), config));
        BarcodeScanner scanner = new BarcodeScanner(core, devices, opened, recorder, log);
        scanner.start(
                inputs.camera == null
                        ? tried
                        : tried.completeOnTimeout(false, CAMERA_PATIENCE_SECONDS, TimeUnit.SECONDS));
        return scanner;
    }

    private QueuedOutput openOutput(String output, Settings initial, ScannerCore core) {
        if (!output.equals("stdout")) {
            return OutputSet.open(output, initial, core::command, log::accept);
        }
        MessagePrinter printer = MessagePrinter.standardOutput(format, true);
        printer.source(inputs.name());
        return OutputSet.open(printer, initial, log::accept);
    }
}
