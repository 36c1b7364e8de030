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
    private int lit;
    private boolean alt;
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
            lit = Lamp.ASSUMED;
            alt = false;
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
        readLamps();
        if (mustAskLamps) {
            // A host sends its lamps only when they change, and an earlier process may have read the last report.
            tap(Stroke.NUM_LOCK, NUM_LOCK_DELAY_MS, NUM_LOCK_DELAY_MS);
            tap(Stroke.NUM_LOCK, NUM_LOCK_DELAY_MS, NUM_LOCK_DELAY_MS);
            Pause.millis(LAMP_WAIT_MS);
            mustAskLamps = false;
        }
    }

    @Override
    public void tap(int stroke, int holdMs, int delayMs) throws IOException {
        connect();
        awaitListening();
        write(stroke);
        boolean fetched = function.isFetchedPromptly();
        Pause.millis(holdMs);
        if (fetched) {
            release();
        } else {
            write(Stroke.NONE);
        }
        Pause.millis(delayMs);
    }

    @Override
    public void setAlt(boolean down) throws IOException {
        if (down) {
            connect();
            awaitListening();
            alt = true;
            write(Stroke.NONE);
        } else {
            alt = false;
            release();
        }
    }

    @Override
    public boolean isLit(Lamp lamp) {
        readLamps();
        return (lit & lamp.bit()) != 0;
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

    private void readLamps() {
        while (function.read(lamps, 1) > 0) {
            lit = lamps.getByte(0);
            mustAskLamps = false;
        }
    }

    private void release() {
        try {
            if (function.isOpen()) {
                write(Stroke.NONE);
            }
        } catch (IOException e) {
            // A host releases the keys of a keyboard that it loses. What counts is that it saw the press.
        }
    }

    private void write(int stroke) throws IOException {
        report.setByte(
                BootReport.MODIFIERS_OFFSET, (byte) (BootReport.modifiers(stroke) | (alt ? BootReport.LEFT_ALT : 0)));
        report.setByte(BootReport.KEY_OFFSET, BootReport.usage(stroke));
        function.write(report, BootReport.SIZE);
        keyDown = alt || stroke != Stroke.NONE;
    }
}
