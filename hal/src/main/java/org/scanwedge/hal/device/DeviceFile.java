package org.scanwedge.hal.device;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;

/** A file descriptor that never blocks, which Java's own I/O cannot offer. Allocates only on failure. */
public class DeviceFile {
    public static final int ENOENT = 2;
    public static final int ENXIO = 6;
    public static final int ENODEV = 19;
    public static final int ESHUTDOWN = 108;

    /** What {@link #write} returns if the device has no room. */
    public static final int BUSY = -1;

    private static final int EINTR = 4;
    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int O_WRONLY = 0x1;
    private static final int O_RDWR = 0x2;
    private static final int O_NOCTTY = 0x100;
    private static final int O_APPEND = 0x400;
    private static final int O_NONBLOCK = 0x800;
    private static final int O_CLOEXEC = 0x80000;
    private static final short POLLIN = 1;
    private static final short POLLOUT = 4;
    private static final String PERMISSION_REMEDY = "permission denied; with the package installed, run 'sudo usermod"
            + " -aG scanwedge $USER' and log in again; without it, run 'sudo setfacl -m u:$USER:rw' on this device";

    /** Says what a user can do about an error number, or returns an empty string. */
    public interface Remedies {
        String forErrno(int errno);
    }

    private final String path;
    private final Remedies remedies;
    private final Memory pollFd = new Memory(8);
    private int fd = -1;

    public DeviceFile(String path, Remedies remedies) {
        this.path = path;
        this.remedies = remedies;
    }

    public boolean isOpen() {
        return fd >= 0;
    }

    public void open(boolean readable) throws IOException {
        fd = Libc.open(path, (readable ? O_RDWR : O_WRONLY | O_APPEND) | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
        check(fd);
    }

    /** {@return how many bytes were taken, or {@link #BUSY}} A failure closes the file. */
    public int write(Pointer bytes, int length) throws IOException {
        int written = Libc.write(fd, bytes, length);
        if (written < 0 && (Native.getLastError() == EAGAIN || Native.getLastError() == EINTR)) {
            return BUSY;
        }
        return check(written);
    }

    /** Writes nothing, to fail if a write would. */
    void tryEmptyWrite() throws IOException {
        write(pollFd, 0);
    }

    /** {@return how many bytes were there to read} A failure is left for the next write to meet. */
    public int read(Pointer bytes, int length) {
        return Math.max(0, Libc.read(fd, bytes, length));
    }

    /** {@return whether there is room within the time} A hang-up closes the file. */
    public boolean awaitWritable(int timeoutMs) throws IOException {
        return await(POLLOUT, timeoutMs);
    }

    /** {@return whether there is something to read within the time} A hang-up closes the file. */
    boolean awaitReadable(int timeoutMs) throws IOException {
        return await(POLLIN, timeoutMs);
    }

    private boolean await(short event, int timeoutMs) throws IOException {
        pollFd.setInt(0, fd);
        pollFd.setShort(4, event);
        if (Libc.poll(pollFd, 1, timeoutMs) <= 0) {
            return false;
        }
        if (pollFd.getShort(6) != event) {
            close();
            throw new IOException(path + " went away");
        }
        return true;
    }

    public void control(int request, int argument) throws IOException {
        check(Libc.ioctl(fd, request, Pointer.createConstant(argument)));
    }

    public void control(int request, Pointer argument) throws IOException {
        check(Libc.ioctl(fd, request, argument));
    }

    public void close() {
        if (isOpen()) {
            Libc.close(fd);
            fd = -1;
        }
    }

    private int check(int result) throws IOException {
        if (result >= 0) {
            return result;
        }
        int errno = Native.getLastError();
        close();
        String remedy = errno == EACCES ? PERMISSION_REMEDY : remedies.forErrno(errno);
        throw new IOException(path + ": " + (remedy.isEmpty() ? Libc.strerror(errno) : remedy));
    }

    /** Mapped directly, with int for size_t: libffi widens it, and JNA's NativeLong would allocate on each call. */
    private static final class Libc {
        static {
            Native.register(Libc.class, Platform.C_LIBRARY_NAME);
        }

        static native int open(String path, int flags);

        static native int read(int fd, Pointer bytes, int length);

        static native int write(int fd, Pointer bytes, int length);

        static native int poll(Pointer fds, int count, int timeoutMs);

        static native int ioctl(int fd, int request, Pointer argument);

        static native int close(int fd);

        static native String strerror(int errno);
    }
}
