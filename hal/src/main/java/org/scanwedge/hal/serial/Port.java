package org.scanwedge.hal.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.device.FileKind;
import org.scanwedge.hal.device.NativeLibraries;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.device.PolledInput;
import org.scanwedge.hal.scanner.ReadingClock;

/** An open serial port, without flow control. Open a new one after an unplug: a symlink may have moved. */
public final class Port implements Connection {
    /** The size for read buffers: jSerialComm copies the whole array on every call. */
    public static final int BUFFER_BYTES = 4096;

    /** Any timeout makes jSerialComm's writes block where they would spin. No read relies on it. */
    private static final int TIMEOUT_MS = 100;

    /** How often a port that cannot be polled is asked for bytes. */
    private static final int ASK_MS = 2;

    /** jSerialComm's own code for a port that this process has open. It is also the system's ENOENT. */
    private static final int ALREADY_OPEN = 2;

    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;
    private static final int ENOTTY = 25;

    private final SerialPort port;

    /**
     * A second descriptor, for reading. jSerialComm's timeout is the terminal's VMIN and VTIME, which any program can
     * change with {@code stty}; that of poll is our own. Null where there is no JNA, or no Linux.
     */
    private final @Nullable PolledInput input;

    private final Object reading = new Object();
    private volatile boolean closed;

    private Port(SerialPort port, @Nullable PolledInput input) {
        this.port = port;
        this.input = input;
    }

    /** Opens a device, or throws with a message that names the cause and the remedy. */
    public static Port open(String device, int baud) throws IOException {
        return open(device, baud, CharacterFormat.USUAL);
    }

    public static Port open(String device, int baud, CharacterFormat format) throws IOException {
        File file = new File(device);
        // For a missing path jSerialComm would open /dev/<basename>, which is another device.
        if (!file.exists()) {
            throw new IOException(device + " is not there; 'scanwedge ports' lists the serial ports");
        }
        if (file.isFile() || file.isDirectory()) {
            throw new NotAPortException(device);
        }
        NativeLibraries.loadSerial();
        SerialPort port;
        try {
            port = SerialPort.getCommPort(file.getAbsolutePath());
        } catch (SerialPortInvalidPortException e) {
            throw new IOException(device + " went away while it was being opened", e);
        }
        format.apply(port, baud);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, TIMEOUT_MS, 0);
        // This one first, as jSerialComm may make the port exclusive.
        PolledInput input = PolledInput.openIfPossible(file.getAbsolutePath(), BUFFER_BYTES);
        if (!port.openPort(0)) {
            if (input != null) {
                input.close();
            }
            throw failure(device, baud, port.getLastErrorCode());
        }
        return new Port(port, input);
    }

    /** {@return whether a path is a named pipe, which may stand for a port} */
    public static boolean isPipe(String name) {
        return FileKind.isPipe(name);
    }

    static IOException failure(String device, int baud, int errno) {
        return switch (errno) {
            case EACCES ->
                new IOException("no permission to use " + device + "; join its group, usually with"
                        + " 'sudo usermod -aG dialout $USER', then log in again");
            case EAGAIN, EBUSY ->
                new IOException(device + " is in use; stop the other program, such as the scanwedge service");
            case ALREADY_OPEN ->
                new IOException(
                        new File(device).exists()
                                ? device
                                        + " is already open in this program; is it named both as a port and as an output?"
                                : device + " went away while it was being opened");
            case ENOTTY -> new NotAPortException(device);
            default -> new IOException("cannot open " + device + " at " + baud + " baud (system error " + errno + ")");
        };
    }

    /** One line for each serial port of this machine: its path and what it is. */
    public static List<String> describeAll() {
        NativeLibraries.loadSerial();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> port.getSystemPortPath() + "\t"
                        + port.getPortDescription().replaceAll("\\p{Cc}", "?"))
                .sorted()
                .toList();
    }

    /** Runs a task when the JVM stops, before jSerialComm's own hook closes every port. */
    public static void beforeShutdown(Runnable task) {
        NativeLibraries.loadSerial();
        SerialPort.addShutdownHook(new Thread(task, "scanwedge-stop"));
    }

    /** Reads what has come, waiting 50 ms at most: the number of bytes, or -1 if the device is gone or closed. */
    @Override
    public int read(byte[] buffer) {
        if (closed) {
            return LOST;
        }
        synchronized (reading) {
            return input != null ? input.read(buffer, ReadingClock.TICK_MS) : askForBytes(buffer);
        }
    }

    private int askForBytes(byte[] buffer) {
        int available = port.bytesAvailable();
        for (int waitedMs = 0; available == 0 && waitedMs < ReadingClock.TICK_MS; waitedMs += ASK_MS) {
            Pause.millis(ASK_MS);
            available = port.bytesAvailable();
        }
        return Math.max(LOST, available > 0 ? port.readBytes(buffer, Math.min(available, buffer.length)) : available);
    }

    @Override
    public boolean write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int written = port.writeBytes(bytes, length - done, offset + done);
            if (written < 0 || (written == 0 && !isPresent())) {
                return false;
            }
            done += written;
        }
        return true;
    }

    /** {@return how many written bytes the driver still holds, or -1 if the device is gone} */
    public int unsent() {
        return port.bytesAwaitingWrite();
    }

    @Override
    public boolean isSerial() {
        return true;
    }

    /** An unplugged port takes no bytes and reports no error, except when asked what it has to read. */
    public boolean isPresent() {
        return port.bytesAvailable() >= 0;
    }

    @Override
    public void close() {
        closed = true;
        // A read in progress must end first, or it could meet the descriptor's next owner.
        synchronized (reading) {
            if (input != null) {
                input.close();
            }
            port.closePort();
        }
    }
}
