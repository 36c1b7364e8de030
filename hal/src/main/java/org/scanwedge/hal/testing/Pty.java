package org.scanwedge.hal.testing;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The engine's end of a Linux pseudo-terminal, for tests and benchmarks. A symlink stands for the device, and closing is
 * an unplug.
 */
public final class Pty implements AutoCloseable {
    private static final int O_RDWR_NOCTTY = 0x102;
    private static final C LIBC = Native.load("c", C.class);

    interface C extends Library {
        int open(String path, int flags);

        int unlockpt(int fd);

        String ptsname(int fd);

        NativeLong read(int fd, byte[] bytes, NativeLong length);

        NativeLong write(int fd, byte[] bytes, NativeLong length);

        int close(int fd);
    }

    private final int fd = LIBC.open("/dev/ptmx", O_RDWR_NOCTTY);
    private final Path device;

    public Pty(Path device) throws IOException {
        if (fd < 0 || LIBC.unlockpt(fd) != 0) {
            throw new IOException("no pseudo-terminal");
        }
        this.device = Files.createSymbolicLink(device, Path.of(LIBC.ptsname(fd)));
    }

    public void write(byte[] bytes) throws IOException {
        if (LIBC.write(fd, bytes, new NativeLong(bytes.length)).intValue() != bytes.length) {
            throw new IOException("short write");
        }
    }

    /** Waits for bytes; none once the other end has closed. */
    public byte[] read() {
        byte[] bytes = new byte[256];
        int length = LIBC.read(fd, bytes, new NativeLong(bytes.length)).intValue();
        return Arrays.copyOf(bytes, Math.max(0, length));
    }

    @Override
    public void close() throws IOException {
        Files.delete(device);
        LIBC.close(fd);
    }
}
