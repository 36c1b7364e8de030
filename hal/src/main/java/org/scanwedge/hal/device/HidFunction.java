package org.scanwedge.hal.device;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * One function of Linux's HID gadget, or a file or terminal that stands in for it. The driver holds one report until the
 * host fetches it, and some controllers hold one more. A disconnection discards both.
 */
public final class HidFunction {
    static final String NO_HOST = "no USB host; connect the Pi's USB data port to a computer";

    /** Shorter than any re-enumeration, so that a disconnection cannot pass unseen while a report is on its way. */
    private static final int RETRY_MS = 10;

    private static final int STALLED_RETRY_MS = 50;
    private static final int FILE_TYPE_MASK = 0xf000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private final Path path;
    private final DeviceFile file;
    private final Consumer<String> log;
    private final Stall stall = new Stall();
    private boolean readable;
    private boolean usb;
    private long hostBackAtNanos = System.nanoTime() - TimeUnit.DAYS.toNanos(1);

    /** Takes what to tell a user if there is no such device. */
    public HidFunction(Path path, String setUpRemedy, Consumer<String> log) {
        this(path, new DeviceFile(path.toString(), errno -> remedy(errno, setUpRemedy)), log);
    }

    HidFunction(Path path, DeviceFile file, Consumer<String> log) {
        this.path = path;
        this.file = file;
        this.log = log;
    }

    public boolean isOpen() {
        return file.isOpen();
    }

    public void open() throws IOException {
        // Reading a plain file or a pipe would only bring our own reports back.
        readable = Files.isReadable(path)
                && ((int) Files.getAttribute(path, "unix:mode") & FILE_TYPE_MASK) == CHARACTER_DEVICE;
        usb = readable && path.toRealPath().toString().startsWith("/dev/hidg");
        file.open(readable);
        if (usb) {
            hostBackAtNanos = System.nanoTime();
        } else if (Files.isRegularFile(path)) {
            log.accept(path + " is a plain file, not a USB gadget: the reports are appended to it");
        }
    }

    public boolean isUsb() {
        return usb;
    }

    /** Any thread may ask. */
    public boolean isStalled() {
        return stall.isStalled();
    }

    /** {@return when the host last began to fetch reports, as {@link System#nanoTime} has it} */
    public long hostBackAtNanos() {
        return hostBackAtNanos;
    }

    /** Hands a report to the driver, waiting as long as that takes. An interrupt ends a wait that has stalled. */
    public void write(Pointer report, int size) throws IOException {
        stall.beginWait();
        try {
            int taken = file.write(report, size);
            int written = Math.max(0, taken);
            while (taken == DeviceFile.BUSY || written < size) {
                long retryAt = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(retryMs());
                awaitRoom();
                taken = file.write(written == 0 ? report : report.share(written), size - written);
                if (taken <= 0) {
                    // While the host sleeps, dwc2 refuses each report, and f_hid says at once that there is room.
                    Pause.until(retryAt);
                }
                written += Math.max(0, taken);
            }
        } finally {
            endWait();
        }
    }

    /** Waits until the driver is rid of the last report, or throws if the host is disconnected. */
    public void awaitFetch() throws IOException {
        stall.beginWait();
        try {
            while (!awaitRoom()) {
                file.tryEmptyWrite(); // A disconnected f_hid has no room either, and only a write says why.
            }
        } finally {
            endWait();
        }
    }

    /** {@return whether the driver is rid of the last report too soon for a disconnection to be the cause} */
    public boolean isFetchedPromptly() throws IOException {
        return file.awaitWritable(RETRY_MS);
    }

    /** {@return the size of the host's next report, or 0 if there is none} */
    public int read(Pointer report, int size) {
        return readable ? file.read(report, size) : 0;
    }

    /** As {@link #read}, but waits for one. Even a plain file takes the whole time to have none. */
    public int awaitReport(Pointer report, int size, int timeoutMs) throws IOException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMs);
        int length = readable && file.awaitReadable(timeoutMs) ? file.read(report, size) : 0;
        if (length == 0) {
            Pause.until(end);
        }
        return length;
    }

    public void close() {
        file.close();
    }

    private boolean awaitRoom() throws IOException {
        if (stall.isStalled() && Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the host is not taking reports");
        }
        return file.awaitWritable(retryMs());
    }

    private int retryMs() {
        return stall.isStalled() ? STALLED_RETRY_MS : RETRY_MS;
    }

    private void endWait() {
        if (stall.isStalled()) {
            hostBackAtNanos = System.nanoTime();
        }
        stall.endWait();
    }

    private static String remedy(int errno, String setUpRemedy) {
        return switch (errno) {
            case DeviceFile.ENOENT, DeviceFile.ENODEV, DeviceFile.ENXIO -> "no such device; " + setUpRemedy;
            case DeviceFile.ESHUTDOWN -> NO_HOST;
            default -> "";
        };
    }
}
