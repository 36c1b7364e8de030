package org.scanwedge.hal.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.hal.device.NativeLibraries;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.device.SerialFunction;
import org.scanwedge.hal.device.Stall;
import org.scanwedge.hal.link.Port;

/** Messages as UTF-8 on a serial line, and commands back. */
final class SerialOutlet implements Outlet {
    private static final int DEFAULT_BAUD = 9600;
    private static final int BITS_PER_BYTE = 10;
    private static final int STALLED_RETRY_MS = 50;

    /** Closing a port discards what its driver has not sent. */
    private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final String device;
    private final int baud;
    private final Consumer<HostCommand> commands;
    private final Stall stall = new Stall();

    /** jSerialComm copies the whole array on every call. */
    private final byte[] character = new byte[Utf8.LONGEST];

    private @Nullable Port port;
    private @Nullable SerialFunction gadget;
    private long lineFreeAtNanos = System.nanoTime();

    private SerialOutlet(String device, int baud, Consumer<HostCommand> commands) {
        NativeLibraries.loadSerial();
        this.device = device;
        this.baud = baud;
        this.commands = commands;
    }

    /** Takes {@code DEV} or {@code DEV@BAUD}. */
    static SerialOutlet parse(String address, Consumer<HostCommand> commands) {
        int at = address.lastIndexOf('@');
        if (at < 0) {
            return new SerialOutlet(address, DEFAULT_BAUD, commands);
        }
        String baud = address.substring(at + 1);
        if (at == 0 || !baud.matches("[1-9][0-9]{1,6}")) {
            throw new IllegalArgumentException(
                    "bad output 'serial:" + address + "': use serial:DEV@BAUD, such as serial:/dev/ttyUSB1@115200");
        }
        return new SerialOutlet(address.substring(0, at), Integer.parseInt(baud), commands);
    }

    @Override
    public @Nullable String encode(Message message, ByteBuffer encoded) {
        Utf8.put(message.wedge(), encoded);
        return null;
    }

    @Override
    public boolean isStalled() {
        return stall.isStalled();
    }

    @Override
    public void attend() throws IOException {
        requirePresent(openPort().isPresent());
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
        lineFreeAtNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(1) * BITS_PER_BYTE * length / baud;
        Port open = openPort();
        stall.beginWait();
        boolean written = open.write(character, 0, length) && (gadget == null || awaitFetch(open));
        stall.endWait();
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

    /** A gadget has no line to set the pace, and its driver would hide 8 KiB that no host has asked for. */
    private boolean awaitFetch(Port open) throws InterruptedIOException {
        int unsent = open.unsent();
        for (; unsent > 0; unsent = open.unsent()) {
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
            Port opened = Port.open(device, baud);
            port = opened;
            SerialCommands.listen(opened, commands);
            gadget = SerialFunction.of(device);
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
