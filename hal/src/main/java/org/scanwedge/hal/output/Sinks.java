package org.scanwedge.hal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.keyboard.Typist;

/** Opens and closes a live scanner's outputs, each with its queue and thread. */
public final class Sinks {
    private static final String DEFAULT_GADGET = "/dev/hidg0";
    private static final String DEFAULT_POS = "/dev/hidg1";

    private Sinks() {}

    /**
     * Opens an output. Its device need not be there yet: the sink logs what is missing and keeps trying.
     *
     * @param spec {@code uinput}, {@code hid[:DEV]}, {@code pos[:DEV]}, {@code serial:DEV} or {@code serial:DEV@BAUD}
     * @param commands takes what the output's host asks for, from any thread
     * @param log takes one line at a time, from any thread
     * @throws IllegalArgumentException if the spec or the keyboard layout is wrong; its message is for users
     */
    public static MessageSink open(
            String spec, Settings settings, Consumer<HostCommand> commands, Consumer<String> log) {
        String[] parts = spec.split(":", 2);
        String kind = parts[0];
        String device = parts.length == 2 ? parts[1] : "";
        Consumer<String> namedLog = line -> log.accept(kind + " output: " + line);
        Outlet outlet;
        if (spec.equals("uinput")) {
            outlet = new KeyboardOutlet(Typist.onUinput(namedLog), namedLog);
        } else if (spec.equals("hid") || (kind.equals("hid") && !device.isEmpty())) {
            Path gadget = Path.of(device.isEmpty() ? DEFAULT_GADGET : device);
            outlet = new KeyboardOutlet(Typist.onGadget(gadget, namedLog), namedLog);
        } else if (spec.equals("pos") || (kind.equals("pos") && !device.isEmpty())) {
            outlet = new PosOutlet(Path.of(device.isEmpty() ? DEFAULT_POS : device), commands, namedLog);
        } else if (kind.equals("serial") && !device.isEmpty()) {
            outlet = SerialOutlet.parse(device, commands);
        } else {
            throw new IllegalArgumentException("unknown output '" + spec
                    + "': use stdout, uinput, hid[:DEV], pos[:DEV], serial:DEV or serial:DEV@BAUD");
        }
        return QueuedSink.start(outlet, settings, namedLog);
    }

    /** Opens standard output, which from now on only the sink may print to. */
    public static MessageSink open(MessagePrinter printer, Settings settings, Consumer<String> log) {
        return QueuedSink.start(new StreamOutlet(printer), settings, line -> log.accept("standard output: " + line));
    }

    /** Closes outputs in the time that one may take. */
    public static void closeAll(List<MessageSink> sinks) {
        sinks.forEach(MessageSink::beginClose);
        sinks.forEach(MessageSink::close);
    }
}
