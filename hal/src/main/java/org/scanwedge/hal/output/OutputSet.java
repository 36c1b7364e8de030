package org.scanwedge.hal.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.keyboard.Typist;
import org.scanwedge.hal.scanner.HostCommand;

/** A live scanner's outputs, each with its queue and thread. They are opened by name, and closed together. */
public final class OutputSet {
    private static final String DEFAULT_GADGET = "/dev/hidg0";
    private static final String DEFAULT_POS = "/dev/hidg1";
    private static final String SERIAL = "serial:";

    private final Map<String, QueuedOutput> outputs = new LinkedHashMap<>();

    /**
     * Opens an output. Its device need not be there yet: the output logs what is missing and keeps trying.
     *
     * @param spec {@code uinput}, {@code hid[:DEV]}, {@code pos[:DEV]}, or {@code serial:DEV[@BAUD[,7E1]]}
     * @param commands takes what the output's host asks for, from any thread
     * @param log takes one line at a time, from any thread
     * @throws IllegalArgumentException if the spec or the keyboard layout is wrong; its message is for users
     */
    public static QueuedOutput open(
            String spec, Settings settings, Consumer<HostCommand> commands, Consumer<String> log) {
        String[] parts = spec.split(":", 2);
        String kind = parts[0];
        boolean named = parts.length == 2;
        String device = switch (named && parts[1].isEmpty() ? "" : kind) {
            case "uinput" -> named ? "" : "/dev/uinput";
            case "hid" -> named ? parts[1] : DEFAULT_GADGET;
            case "pos" -> named ? parts[1] : DEFAULT_POS;
            case "serial" -> named ? SerialOutput.deviceOf(parts[1]) : "";
            default -> "";
        };
        if (device.isEmpty()) {
            throw new IllegalArgumentException("unknown output '" + spec
                    + "': use stdout, uinput, hid[:DEV], pos[:DEV], serial:DEV or serial:DEV@BAUD[,7E1]");
        }
        Consumer<String> namedLog = line -> log.accept(kind + " output " + device + ": " + without(device, line));
        Output output = switch (kind) {
            case "uinput" -> new KeyboardOutput(Typist.onUinput(namedLog), namedLog);
            case "hid" -> new KeyboardOutput(Typist.onGadget(Path.of(device), namedLog), namedLog);
            case "pos" -> new PosOutput(Path.of(device), commands, namedLog);
            default -> SerialOutput.parse(parts[1], commands);
        };
        return QueuedOutput.start(output, settings, namedLog);
    }

    /** Opens standard output, which from now on only the output may print to. */
    public static QueuedOutput open(MessagePrinter printer, Settings settings, Consumer<String> log) {
        return QueuedOutput.start(new StreamOutput(printer), settings, line -> log.accept("standard output: " + line));
    }

    /** Refuses a serial device that is named twice, under whatever links, with a message for users. */
    public static void requireDistinct(@Nullable String port, Collection<String> specs) throws IOException {
        Map<File, String> uses = new HashMap<>();
        if (port != null) {
            uses.put(new File(port).getCanonicalFile(), "the port " + port);
        }
        for (String spec : specs) {
            if (spec.startsWith(SERIAL)) {
                File device = new File(SerialOutput.deviceOf(spec.substring(SERIAL.length())));
                String earlier = uses.put(device.getCanonicalFile(), "the output " + spec);
                if (earlier != null) {
                    throw new IllegalArgumentException(earlier + " and the output " + spec
                            + " are one device, which can be opened only once; give each a port of its own");
                }
            }
        }
    }

    public QueuedOutput add(String name, QueuedOutput output) {
        outputs.put(name, output);
        return output;
    }

    public Map<String, QueuedOutput> byName() {
        return Collections.unmodifiableMap(outputs);
    }

    /** Waits until every message is delivered, for as long as its host is taking them and {@code stopped} is false. */
    public void drain(BooleanSupplier stopped) {
        for (QueuedOutput output : outputs.values()) {
            while (output.isDelivering() && !stopped.getAsBoolean()) {
                Pause.millis(1);
            }
        }
    }

    /** Starts the time that {@link #close} allows, so that the outputs and other things can spend it together. */
    public void beginClose() {
        outputs.values().forEach(QueuedOutput::beginClose);
    }

    public void close() {
        beginClose();
        outputs.values().forEach(QueuedOutput::close);
    }

    /** A device's own complaint begins with its name. */
    private static String without(String device, String line) {
        String prefix = device + ": ";
        return line.startsWith(prefix) ? line.substring(prefix.length()) : line;
    }
}
