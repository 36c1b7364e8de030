package org.scanwedge.hal.keyboard;

import com.sun.jna.Memory;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A USB keyboard for another computer, through Linux's HID gadget. The driver holds one report until the host fetches
 * it, and some controllers hold one more. A disconnection discards both.
 */
final class Gadget implements KeyDevice {
    /** Shorter than any re-enumeration, so that a disconnection cannot pass unseen while a key is on its way. */
    private static final int KEY_RETRY_MS = 10;

    private static final int IDLE_RETRY_MS = 250;
    private static final int STALL_MS = 250;
    private static final int STALL_WARNING_MS = 2000;
    private static final int LAMP_WAIT_MS = 300;
    private static final int FILE_TYPE_MASK = 0xf000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private final Path path;
    private final Consumer<String> log;
    private final DeviceFile file;
    private final Memory report = new Memory(BootReport.SIZE);
    private final Memory lamps = new Memory(1);
    private boolean hasLamps;
    private boolean mustAskLamps;
    private boolean capsLock;
    private boolean keyDown;
    private boolean hostWasAway;

    Gadget(Path path, Consumer<String> log) {
        this.path = path;
        this.log = log;
        this.file = new DeviceFile(path.toString(), Gadget::remedy);
        report.clear();
    }

    @Override
    public void connect() throws IOException {
        if (file.isOpen()) {
            return;
        }
        // Reading a plain file or a pipe would only bring our own reports back.
        hasLamps = Files.isReadable(path)
                && ((int) Files.getAttribute(path, "unix:mode") & FILE_TYPE_MASK) == CHARACTER_DEVICE;
        boolean isUsb = hasLamps && path.toRealPath().toString().startsWith("/dev/hidg");
        file.open(hasLamps);
        capsLock = false;
        mustAskLamps = isUsb;
        if (isUsb) {
            // Fails if there is no host, and lifts a key that a killed process left down.
            hostWasAway = true;
            probe();
        } else if (Files.isRegularFile(path)) {
            log.accept(path + " is a plain file, not a USB gadget: the key reports are appended to it");
        }
    }

    @Override
    public void awaitHost() throws IOException {
        probe();
        capsLock();
        if (mustAskLamps) {
            // A host sends its lamps only when they change, and an earlier process may have read the last report.
            tap(Stroke.NUM_LOCK, KEY_RETRY_MS);
            tap(Stroke.NUM_LOCK, KEY_RETRY_MS);
            Pause.millis(LAMP_WAIT_MS);
            mustAskLamps = false;
        }
    }

    @Override
    public void tap(int stroke, int delayMs) throws IOException {
        connect();
        awaitListening();
        write(stroke, IDLE_RETRY_MS);
        boolean fetched = file.awaitWritable(KEY_RETRY_MS);
        Pause.millis(delayMs);
        try {
            write(Stroke.NONE, KEY_RETRY_MS);
        } catch (IOException e) {
            // A host releases the keys of a keyboard that it loses. What counts is whether it saw the press.
            if (!fetched) {
                throw e;
            }
        }
        Pause.millis(delayMs);
    }

    @Override
    public boolean capsLock() {
        while (hasLamps && file.read(lamps, 1)) {
            capsLock = (lamps.getByte(0) & BootReport.CAPS_LOCK_LAMP) != 0;
            mustAskLamps = false;
        }
        return capsLock;
    }

    @Override
    public void close() {
        if (file.isOpen() && keyDown) {
            log.accept("the host stopped polling with a key on its way; the next start or a replug releases it");
        }
        file.close();
    }

    /** Fills the controller and the driver with empty reports, so that no key is left waiting for a sleeping host. */
    private void probe() throws IOException {
        write(Stroke.NONE, IDLE_RETRY_MS);
        write(Stroke.NONE, IDLE_RETRY_MS);
        awaitListening();
    }

    /** A host that starts to poll discards the first reports as stale: Linux's usbhid does so for 50 ms. */
    private void awaitListening() throws IOException {
        if (!file.awaitWritable(STALL_MS)) {
            hostWasAway = true;
            write(Stroke.NONE, IDLE_RETRY_MS);
        }
        if (hostWasAway) {
            Pause.millis(Pause.NEW_KEYBOARD_MS);
            hostWasAway = false;
        }
    }

    private void write(int stroke, int retryMs) throws IOException {
        report.setByte(BootReport.MODIFIERS_OFFSET, BootReport.modifiers(stroke));
        report.setByte(BootReport.KEY_OFFSET, BootReport.usage(stroke));
        int written = file.write(report, BootReport.SIZE);
        for (long waitedMs = 0; written < BootReport.SIZE; waitedMs += retryMs) {
            if (waitedMs >= STALL_MS) {
                hostWasAway = true;
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("the host is not taking keys");
                }
            }
            if (waitedMs == STALL_WARNING_MS) {
                log.accept("the host is not taking keys (asleep?); messages wait for it");
            }
            file.awaitWritable(retryMs);
            written += file.write(written == 0 ? report : report.share(written), BootReport.SIZE - written);
        }
        keyDown = stroke != Stroke.NONE;
    }

    private static String remedy(int errno) {
        return switch (errno) {
            case DeviceFile.ENOENT, DeviceFile.ENODEV, DeviceFile.ENXIO ->
                "no such device; set the USB gadget up with 'sudo systemctl enable --now scanwedge-gadget'"
                        + " or 'sudo packaging/usb-gadget start'";
            case DeviceFile.EACCES -> "permission denied; " + Typist.PERMISSION_REMEDY;
            case DeviceFile.ESHUTDOWN -> "no USB host; connect the Pi's USB data port to a computer";
            default -> "";
        };
    }
}
