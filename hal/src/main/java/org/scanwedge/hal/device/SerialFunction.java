package org.scanwedge.hal.device;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The serial port of a USB gadget, which takes bytes whether or not it has a host. Only its controller can tell. */
public final class SerialFunction implements AutoCloseable {
    private static final String PORT_PREFIX = "ttyGS";
    private static final byte[] CONFIGURED = "configured".getBytes(StandardCharsets.US_ASCII);

    /** Null for a gadget that was not made through configfs, whose host is then taken to be there. */
    private final @Nullable RandomAccessFile state;

    /** The kernel removes this file when the gadget is unbound from its controller. Null if it was not found. */
    private final @Nullable RandomAccessFile suspended;

    private final byte[] buffer = new byte[CONFIGURED.length];

    private SerialFunction(@Nullable RandomAccessFile state, @Nullable RandomAccessFile suspended) {
        this.state = state;
        this.suspended = suspended;
    }

    /**
     * {@return null if the device is some other serial port}
     *
     * @throws IOException if its gadget is being set up or taken down. The latter waits for as long as the port is open
     */
    public static @Nullable SerialFunction of(String device) throws IOException {
        return of(device, new File("/sys"));
    }

    static @Nullable SerialFunction of(String device, File sys) throws IOException {
        String name = new File(device).getCanonicalFile().getName();
        if (!name.startsWith(PORT_PREFIX)) {
            return null;
        }
        for (File gadget : list(new File(sys, "kernel/config/usb_gadget"))) {
            for (File function : list(new File(gadget, "functions"))) {
                if (name.equals(PORT_PREFIX + read(new File(function, "port_num")))) {
                    return on(read(new File(gadget, "UDC")), sys);
                }
            }
        }
        return new SerialFunction(null, null);
    }

    private static SerialFunction on(String controllerName, File sys) throws IOException {
        if (controllerName.isEmpty()) {
            throw new IOException("the USB gadget is stopped; start it with 'sudo systemctl start scanwedge-gadget'");
        }
        File controller = new File(sys, "class/udc/" + controllerName);
        // Before Linux 6.9 there is no link to the gadget, which lies under the device as gadget or gadget.N.
        List<File> gadgets = new ArrayList<>(List.of(new File(controller, "gadget")));
        Arrays.stream(list(new File(controller, "device")))
                .filter(folder -> folder.getName().startsWith("gadget"))
                .forEach(gadgets::add);
        File suspended = gadgets.stream()
                .map(gadget -> new File(gadget, "suspended"))
                .filter(File::canRead)
                .findFirst()
                .orElse(null);
        return new SerialFunction(open(new File(controller, "state")), open(suspended));
    }

    /** {@return false once the gadget has been stopped} Its port must then be closed, and this with it. */
    public boolean isBound() {
        return suspended == null || reread(suspended) > 0;
    }

    /** Throws unless a host has configured the gadget, and is awake. Allocates only then. */
    public void requireHost() throws IOException {
        if (state != null && (reread(state) != buffer.length || !Arrays.equals(buffer, CONFIGURED))) {
            throw new IOException(HidFunction.NO_HOST);
        }
        // A Pi cannot sense the cable, so to it an unplug looks like sleep.
        if (suspended != null && reread(suspended) > 0 && buffer[0] == '1') {
            throw new IOException("the USB host is asleep or unplugged");
        }
    }

    @Override
    public void close() {
        close(state);
        close(suspended);
    }

    private static void close(@Nullable RandomAccessFile file) {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            // It was only read.
        }
    }

    private int reread(RandomAccessFile file) {
        try {
            file.seek(0);
            return file.read(buffer);
        } catch (IOException e) {
            return -1;
        }
    }

    private static @Nullable RandomAccessFile open(@Nullable File file) throws IOException {
        return file != null && file.canRead() ? new RandomAccessFile(file, "r") : null;
    }

    private static File[] list(File folder) {
        return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
    }

    private static String read(File file) throws IOException {
        return file.canRead() ? Files.readString(file.toPath()).strip() : "?";
    }
}
