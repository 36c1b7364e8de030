package org.scanwedge.hal.keyboard;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.scanwedge.hal.device.HidFunction;
import org.scanwedge.hal.device.Pause;

/** A USB keyboard for another computer, through Linux's HID gadget. */
final class Gadget implements KeyDevice {
    private static final int NUM_LOCK_DELAY_MS = 10;
    private static final int LAMP_WAIT_MS = 300;

    private final Consumer<String> log;
    private final HidFunction function;
    private final Memory report = new Memory(BootReport.SIZE);
    private final Memory lamps = new Memory(1);
    private boolean mustAskLamps;
    private boolean capsLock;
    private boolean keyDown;

    Gadget(Path path, Consumer<String> log) {
        this.log = log;
        this.function = new HidFunction(
                path,
                "set the USB gadget up with 'sudo systemctl enable --now scanwedge-gadget'"
                        + " or 'sudo packaging/usb-gadget start'",
                log);
        report.clear();
    }

    @Override
    public void connect() throws IOException {
        if (!function.isOpen()) {
            function.open();
            capsLock = false;
            mustAskLamps = function.isUsb();
        }
    }

    /** Only a report shows whether a USB host is there. An empty one also lifts a key that a killed process left down. */
    @Override
    public void checkHost() throws IOException {
        if (function.isUsb()) {
            probe();
        } else {
            function.awaitFetch();
        }
    }

    @Override
    public boolean isStalled() {
        return function.isStalled();
    }

    @Override
    public void awaitHost() throws IOException {
        probe();
        awaitListening();
        capsLock();
        if (mustAskLamps) {
            // A host sends its lamps only when they change, and an earlier process may have read the last report.
            tap(Stroke.NUM_LOCK, NUM_LOCK_DELAY_MS);
            tap(Stroke.NUM_LOCK, NUM_LOCK_DELAY_MS);
            Pause.millis(LAMP_WAIT_MS);
            mustAskLamps = false;
        }
    }

    @Override
    public void tap(int stroke, int delayMs) throws IOException {
        connect();
        awaitListening();
        write(stroke);
        boolean fetched = function.isFetchedPromptly();
        Pause.millis(delayMs);
        try {
            write(Stroke.NONE);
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
        while (function.read(lamps, 1) > 0) {
            capsLock = (lamps.getByte(0) & BootReport.CAPS_LOCK_LAMP) != 0;
            mustAskLamps = false;
        }
        return capsLock;
    }

    @Override
    public void close() {
        if (function.isOpen() && keyDown) {
            log.accept("the host stopped polling with a key on its way; the next start or a replug releases it");
        }
        function.close();
    }

    /** Fills the controller and the driver with empty reports, so that no key is left waiting for a sleeping host. */
    private void probe() throws IOException {
        write(Stroke.NONE);
        write(Stroke.NONE);
        function.awaitFetch();
    }

    /** A host that starts to poll discards the first reports as stale: Linux's usbhid does so for 50 ms. */
    private void awaitListening() throws IOException {
        function.awaitFetch();
        Pause.until(function.hostBackAtNanos() + NEW_KEYBOARD_NANOS);
    }

    private void write(int stroke) throws IOException {
        report.setByte(BootReport.MODIFIERS_OFFSET, BootReport.modifiers(stroke));
        report.setByte(BootReport.KEY_OFFSET, BootReport.usage(stroke));
        function.write(report, BootReport.SIZE);
        keyDown = stroke != Stroke.NONE;
    }
}
