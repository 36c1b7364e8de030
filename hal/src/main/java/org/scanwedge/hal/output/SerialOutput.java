package org.scanwedge.hal.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.device.NativeLibraries;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.device.SerialFunction;
import org.scanwedge.hal.device.Stall;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.hal.serial.CharacterFormat;
import org.scanwedge.hal.serial.Port;

/** Messages as UTF-8 on a serial line, and commands back. */
final class SerialOutput implements Output {
    private static final int DEFAULT_BAUD = 9600;

    /** The baud rate, and then perhaps the data bits, parity and stop bits. */
    private static final Pattern LINE = Pattern.compile("([1-9][0-9]{1,6})(?:,([78])([NEOMS])([12]))?");

    private static final int STALLED_RETRY_MS = 50;

    /** Closing a port discards what its driver has not sent. */
    private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final String device;
    private final int baud;
    private final CharacterFormat format;
    private final Consumer<HostCommand> commands;
    private final Stall stall = new Stall();

    /** jSerialComm copies the whole array on every call. */
    private final byte[] character = new byte[Utf8.LONGEST];

    private volatile SerialCommands.Spelling spelling = SerialCommands.Spelling.of(Settings.defaults());
    private @Nullable Port port;
    private @Nullable SerialFunction gadget;
    private long lineFreeAtNanos = System.nanoTime();

    private SerialOutput(String device, int baud, CharacterFormat format, Consumer<HostCommand> commands) {
        NativeLibraries.loadSerial();
        this.device = device;
        this.baud = baud;
        this.format = format;
        this.commands = commands;
    }

    /** {@return the DEV of an address} */
    static String deviceOf(String address) {
        int at = address.lastIndexOf('@');
        return at > 0 ? address.substring(0, at) : address;
    }

    /** Takes {@code DEV}, {@code DEV@BAUD} or such as {@code DEV@9600,7E1}. */
    static SerialOutput parse(String address, Consumer<HostCommand> commands) {
        int at = address.lastIndexOf('@');
        if (at < 0) {
            return new SerialOutput(address, DEFAULT_BAUD, CharacterFormat.USUAL, commands);
        }
        Matcher line = LINE.matcher(address.substring(at + 1).toUpperCase(Locale.ROOT));
        if (at == 0 || !line.matches()) {
            throw new IllegalArgumentException("bad output 'serial:" + address
                    + "': use serial:DEV@BAUD, such as serial:/dev/ttyUSB1@115200, or serial:DEV@BAUD,7E1 with"
                    + " 7 or 8 data bits, parity N, E, O, M or S, and 1 or 2 stop bits");
        }
        CharacterFormat format = line.group(2) == null
                ? CharacterFormat.USUAL
                : new CharacterFormat(
                        Integer.parseInt(line.group(2)), line.group(3).charAt(0), Integer.parseInt(line.group(4)));
        return new SerialOutput(address.substring(0, at), Integer.parseInt(line.group(1)), format, commands);
    }

    @Override
    public void configure(Settings settings) {
        spelling = SerialCommands.Spelling.of(settings);
    }

    @Override
    public @Nullable String encode(Message message, ByteBuffer encoded) {
        CharSequence wedge = message.wedge();
        for (int i = 0; format.dataBits() < Byte.SIZE && i < wedge.length(); i++) {
            if (wedge.charAt(i) > Byte.MAX_VALUE) {
                return String.format(
                        Locale.ROOT,
                        "7 data bits cannot carry U+%04X at position %d",
                        Character.codePointAt(wedge, i),
                        i + 1);
            }
        }
        Utf8.put(wedge, encoded);
        return null;
    }

    @Override
    public boolean isStalled() {
        return stall.isStalled();
    }

    @Override
    public void attend() throws IOException {
        Port open = openPort();
        requirePresent(open.isPresent() && (gadget == null || gadget.isBound()));
        if (gadget != null) {
            gadget.requireHost();
        }
    }

    @Override
    public int write(ByteBuffer encoded) throws IOException {
        if (encoded.position() == 0) {
            attend();
        }
        int length = Utf8.length(encoded.get(encoded.position()));
        encoded.get(encoded.position(), character, 0, length);
        // At the line's own pace, so that a backlog waits in our queue, where an unplug or a stop cannot lose it.
        Pause.until(lineFreeAtNanos);
        lineFreeAtNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(1) * format.bits() * length / baud;
        Port open = openPort();
        boolean written = gadget == null ? write(open, length) : writeToGadget(open, gadget, length);
        if (!written && gadget != null) {
            encoded.position(0); // The host has lost its port, and with it the start of the message.
        }
        requirePresent(written);
        encoded.position(encoded.position() + length);
        return 1;
    }

    @Override
    public void close() {
        Thread.interrupted();
        Pause.until(lineFreeAtNanos + LINGER_NANOS);
        closePort();
    }

    private boolean write(Port open, int length) {
        stall.beginWait();
        try {
            return open.write(character, 0, length);
        } finally {
            stall.endWait();
        }
    }

    /** Its driver drops what is written while the host sleeps, so that is looked at before each character. */
    private boolean writeToGadget(Port open, SerialFunction function, int length) throws IOException {
        if (!open.isPresent() || !function.isBound()) {
            return false;
        }
        function.requireHost();
        stall.beginWait();
        try {
            return open.write(character, 0, length) && awaitFetch(open, function);
        } finally {
            stall.endWait();
        }
    }

    /** A gadget has no line to set the pace, and its driver would hide 8 KiB that no host has asked for. */
    private boolean awaitFetch(Port open, SerialFunction function) throws InterruptedIOException {
        int unsent = open.unsent();
        for (; unsent > 0 && function.isBound(); unsent = open.unsent()) {
            if (stall.isStalled() && Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("the host is not reading");
            }
            Pause.millis(stall.isStalled() ? STALLED_RETRY_MS : 1);
        }
        return unsent == 0 && open.isPresent();
    }

    private void requirePresent(boolean present) throws IOException {
        if (!present) {
            closePort();
            throw new IOException(device + " went away");
        }
    }

    private Port openPort() throws IOException {
        if (port == null) {
            closePort();
            gadget = SerialFunction.of(device);
            Port opened = Port.open(device, baud, format);
            port = opened;
            new SerialCommands(() -> spelling, commands).listen(opened);
            return opened;
        }
        return port;
    }

    private void closePort() {
        if (port != null) {
            port.close();
            port = null;
        }
        if (gadget != null) {
            gadget.close();
            gadget = null;
        }
    }
}
