package org.scanwedge.hal.device;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The serial port of a USB gadget, which takes bytes whether or not it has a host. Only its controller can tell. */
public final class SerialFunction implements AutoCloseable {
    private static final String PORT_PREFIX = "ttyGS";
    private static final byte[] CONFIGURED = "configured".getBytes(StandardCharsets.US_ASCII);

    /** Null for a gadget that was not made through configfs, whose host is then taken to be there. */
    private final @Nullable RandomAccessFile state;

    private final byte[] buffer = new byte[CONFIGURED.length];

    private SerialFunction(@Nullable RandomAccessFile state) {
        this.state = state;
    }

    /** {@return null if the device is some other serial port} */
    public static @Nullable SerialFunction of(String device) throws IOException {
        String name = new File(device).getCanonicalFile().getName();
        if (!name.startsWith(PORT_PREFIX)) {
            return null;
        }
        for (File gadget : list(new File("/sys/kernel/config/usb_gadget"))) {
            for (File function : list(new File(gadget, "functions"))) {
                if (name.equals(PORT_PREFIX + read(new File(function, "port_num")))) {
                    Path state = Path.of("/sys/class/udc", read(new File(gadget, "UDC")), "state");
                    return new SerialFunction(Files.exists(state) ? new RandomAccessFile(state.toFile(), "r") : null);
                }
            }
        }
        return new SerialFunction(null);
    }

    /** Throws unless a host has configured the gadget. Allocates only then. */
    public void requireHost() throws IOException {
        if (state != null) {
            state.seek(0);
            if (state.read(buffer) != buffer.length || !Arrays.equals(buffer, CONFIGURED)) {
                throw new IOException(HidFunction.NO_HOST);
            }
        }
    }

    @Override
    public void close() {
        try {
            if (state != null) {
                state.close();
            }
        } catch (IOException e) {
            // It was only read.
        }
    }

    private static File[] list(File folder) {
        return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
    }

    private static String read(File file) throws IOException {
        return file.canRead() ? Files.readString(file.toPath()).strip() : "?";
    }
}
