package org.scanwedge.hal.device;

import com.sun.jna.Memory;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a terminal with a timeout that none of the terminal's settings can change. */
public final class PolledInput {
    private final DeviceFile file;
    private final Memory bytes;

    private PolledInput(DeviceFile file, int mostBytes) {
        this.file = file;
        this.bytes = new Memory(mostBytes);
    }

    /** {@return null if this system has no way, or the device cannot be opened} */
    public static @Nullable PolledInput openIfPossible(String path, int mostBytes) {
        if (!NativeLibraries.hasLinuxDevices()) {
            return null;
        }
        try {
            DeviceFile file = new DeviceFile(path, errno -> "");
            file.open(true);
            return new PolledInput(file, mostBytes);
        } catch (IOException e) {
            return null;
        }
    }

    /** {@return the number of bytes that came within the time, or -1 if the device is gone or closed} */
    public int read(byte[] buffer, int timeoutMs) {
        if (!file.isOpen()) {
            return -1;
        }
        try {
            // Read even after a timeout: poll keeps quiet about fewer bytes than VMIN.
            boolean announced = file.awaitReadable(timeoutMs);
            int length = file.read(bytes, (int) Math.min(buffer.length, bytes.size()));
            if (announced && length == 0) {
                Pause.millis(1); // Another reader took them, or the terminal has been set to read lines.
            }
            bytes.read(0, buffer, 0, length);
            return length;
        } catch (IOException e) {
            return -1;
        }
    }

    public void close() {
        file.close();
    }
}
