package org.scanwedge.hal.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.hal.device.NativeLibraries;

/** An open serial port, 8N1 without flow control. Open a new one after an unplug: a symlink may have moved. */
public final class Port implements AutoCloseable {
    /** The size for read buffers: jSerialComm copies the whole array on every call. */
    public static final int BUFFER_BYTES = 4096;

    /** jSerialComm's shortest timeout. */
    private static final int READ_TIMEOUT_MS = 100;

    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;
    private static final int ENOTTY = 25;

    private final SerialPort port;

    private Port(SerialPort port) {
        this.port = port;
    }

    /** Opens a device, or throws with a message that names the cause and the remedy. */
    public static Port open(String device, int baud) throws IOException {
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
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
        if (!port.openPort(0)) {
            throw failure(device, baud, port.getLastErrorCode());
        }
        return new Port(port);
    }

    static IOException failure(String device, int baud, int errno) {
        return switch (errno) {
            case EACCES ->
                new IOException("no permission to use " + device + "; join its group, usually with"
                        + " 'sudo usermod -aG dialout $USER', then log in again");
            case EAGAIN, EBUSY ->
                new IOException(device + " is in use; stop the other program, such as the scanwedge service");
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

    /** Reads what has come, waiting 100 ms at most: the number of bytes, or -1 if the device is gone. */
    public int read(byte[] buffer) {
        return port.readBytes(buffer, buffer.length);
    }

    /** Writes all the bytes, waiting for room as long as it takes; false if the device is gone. */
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

    /** Whether the port is there, with nothing to read. */
    boolean isSilent() {
        return port.bytesAvailable() == 0;
    }

    /** An unplugged port takes no bytes and reports no error, except when asked what it has to read. */
    public boolean isPresent() {
        return port.bytesAvailable() >= 0;
    }

    @Override
    public void close() {
        port.closePort();
    }
}
