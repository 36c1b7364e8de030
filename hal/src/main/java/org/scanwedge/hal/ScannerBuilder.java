package org.scanwedge.hal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.config.SettingsFile;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.output.OutputSet;
import org.scanwedge.hal.output.QueuedOutput;
import org.scanwedge.hal.recording.Recorder;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scanner.ScannerCore;
import org.scanwedge.hal.scanner.ScannerEvents;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.serial.SerialSource;

/** The options of a {@link BarcodeScanner}, which are those of {@code scanwedge run}. For one thread at a time. */
public final class ScannerBuilder {
    private final String port;
    private final Set<String> outputs = new LinkedHashSet<>();
    private Protocol protocol = Protocol.FRAMES;
    private MessagePrinter.Format format = MessagePrinter.Format.TEXT;
    private @Nullable Integer baud;
    private @Nullable Settings settings;
    private @Nullable Path config;
    private @Nullable Path recording;
    private Consumer<CharSequence> log =
            line -> System.getLogger("org.scanwedge.hal").log(System.Logger.Level.INFO, line.toString());

    ScannerBuilder(String port) {
        this.port = Objects.requireNonNull(port, "port");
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
        protocol = Protocol.named(name);
        return this;
    }

    /**
     * Sets the port's speed.
     *
     * @param rate by default 1000000, or 115200 for {@code tcd1304}
     * @return this
     */
    public ScannerBuilder baud(int rate) {
        baud = rate;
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
     * Starts the scanner, and returns once the port has been tried. One that is absent, busy or forbidden is waited for.
     *
     * @param listener hears the messages
     * @return the running scanner
     * @throws IOException if the path is not a serial port, or a file cannot be used
     * @throws IllegalArgumentException if an option is wrong. Both messages are for users
     */
    public BarcodeScanner open(ScannerListener listener) throws IOException {
        Objects.requireNonNull(listener, "listener");
        OutputSet.requireDistinct(port, outputs);
        Settings initial = settings != null
                ? settings
                : config != null ? SettingsFile.load(config, log::accept) : Settings.defaults();
        ReadingClock clock = ReadingClock.system();
        Counters counters = new Counters();
        SerialSource board =
                SerialSource.on(port, baud == null ? protocol.defaultBaud() : baud, protocol, clock, counters, log);
        ScannerCore core = new ScannerCore(board, board::beep, clock::nowMs, counters, initial, config, log);
        OutputSet opened = new OutputSet();
        Recorder recorder;
        try {
            for (String output : outputs) {
                core.tell(opened.add(openOutput(output, initial, core)));
            }
            recorder = recording == null ? null : new Recorder(recording, log);
        } catch (IOException | RuntimeException e) {
            opened.close();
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
        core.tell(new ListenerEvents(listener, log));
        BarcodeScanner scanner = new BarcodeScanner(core, board, opened, recorder, log);
        board.start();
        scanner.start(tried);
        return scanner;
    }

    private QueuedOutput openOutput(String output, Settings initial, ScannerCore core) {
        if (!output.equals("stdout")) {
            return OutputSet.open(output, initial, core::command, log::accept);
        }
        MessagePrinter printer = MessagePrinter.standardOutput(format, true);
        printer.source(port);
        return OutputSet.open(printer, initial, log::accept);
    }
}
